package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.utils.AtomicList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;

/** What R and scuttle make of the files in src/test/data. */
final class Expected {
    static final Path SAMPLES = Cluster.DATA.resolve("samples");
    static final Path TENX = Cluster.DATA.resolve("tenx");
    static final List<String> KEYS = List.of("sample", "cell_type");

    private Expected() {}

    static <T> T get(String name, Class<T> type) {
        try {
            return Rds.read(Cluster.DATA.resolve("expected.rds"), NamedList.class)
                    .get(name, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The columns of R's table of this name, as lines of text. */
    static List<String> lines(String name, String... columns) {
        BiocFrame table = get(name, BiocFrame.class);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> line(
                        Stream.of(columns).map(column -> ((AtomicList<?, ?>) table.column(column)).getOrNull(row))))
                .toList();
    }

    static List<String> lines(Dataset<Row> table, String... columns) {
        return table.collectAsList().stream()
                .map(row -> line(Stream.of(columns).map(column -> row.get(row.fieldIndex(column)))))
                .toList();
    }

    private static String line(Stream<Object> values) {
        return values.map(value -> value instanceof Number number
                        ? String.format(Locale.ROOT, "%.10f", number.doubleValue())
                        : String.valueOf(value).replaceFirst(".*/(samples|tenx)/", ""))
                .collect(Collectors.joining(" "));
    }

    static void assertPseudobulk(SummarizedExperiment bulk) {
        for (String assay : List.of("sum", "detected")) {
            Matrix expected = get(assay, Matrix.class);
            assertThat(bulk.rowNames()).isEqualTo(expected.rowNames());
            assertThat(bulk.columnNames().values())
                    .containsExactlyInAnyOrderElementsOf(expected.columnNames().values());
            assertThat(bulk.assay(assay)
                            .subsetColumns(Subscript.names(
                                    expected.columnNames().values().asList()))
                            .toDoubleRows())
                    .isDeepEqualTo(expected.toDoubleRows());
        }
        IntegerList sizes = get("ncells", IntegerList.class);
        assertThat(bulk.columnData().integers("ncells").toArray())
                .containsExactly(bulk.columnNames().values().stream()
                        .mapToInt(sizes::get)
                        .toArray());
    }

    static void assertStatistics(BiocFrame statistics) {
        BiocFrame expected = get("statistics", BiocFrame.class);
        assertThat(statistics.rowNames()).isEqualTo(expected.rowNames());
        for (String column : List.of("mean", "variance")) {
            assertThat(statistics.doubles(column).toArray())
                    .containsExactly(expected.doubles(column).toArray(), within(1e-13));
        }
    }
}
