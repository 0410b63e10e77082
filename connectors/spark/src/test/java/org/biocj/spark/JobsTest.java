package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.biocj.spark.Cluster.samples;
import static org.biocj.spark.Cluster.warningsOf;
import static org.biocj.spark.Expected.KEYS;
import static org.biocj.spark.Expected.SAMPLES;
import static org.biocj.spark.Expected.TENX;
import static org.biocj.spark.Experiments.NA;
import static org.biocj.spark.Experiments.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Margin;
import org.biocj.rds.Rds;
import org.biocj.singlecell.Aggregation;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsTest {
    private static final List<String> GROUP = List.of("group");

    @TempDir
    Path folder;

    @Test
    @Tag("everySpark")
    void theJobsGiveWhatScuttleGives() {
        Cluster.with("spark.sql.files.maxPartitionBytes", "12000", () -> {
            String[] columns = {"file", "cell", "sum", "detected", "subsets_mito_percent"};
            assertThat(Expected.lines(samples(SAMPLES, TENX).cellMetrics(), columns))
                    .containsExactlyElementsOf(Expected.lines("metrics", columns));
            Expected.assertStatistics(samples(SAMPLES).featureStatistics());
            Expected.assertPseudobulk(samples(SAMPLES).pseudobulk(KEYS));
        });
    }

    @Test
    void subsetsAndAssaysAreChosenByName() {
        String[] columns = {"file", "cell", "subsets_some_percent"};
        Dataset<Row> metrics = samples(TENX).cellMetrics(Map.of("some", List.of("G2", "G9", "none")));
        assertThat(warningsOf(() -> assertThat(Expected.lines(metrics, columns))
                        .hasSize(13)
                        .isSubsetOf(Expected.lines("metrics", columns))))
                .contains("it lacks 1 of the 3 features of the subset some");
        assertThat(samples(TENX)
                        .cellMetrics(Map.of("absent", List.of("none")))
                        .where("subsets_absent_percent is not null")
                        .count())
                .isZero();
        BiocFrame statistics = samples(SAMPLES.resolve("xz.rds"))
                .withOption("part", "assays/logcounts")
                .featureStatistics();
        assertThat(statistics.doubles("mean").toArray())
                .containsExactly(Expected.get("logMeans", DoubleList.class).toArray(), within(1e-14));
    }

    @Test
    void manyFilesGiveWhatOneMachineGives() throws IOException {
        Random random = new Random(18);
        List<SingleCellExperiment> all = new ArrayList<>();
        for (int i = 0; i < 18; i++) {
            int cells = i % 4;
            double[] unknown = new double[cells];
            Arrays.fill(unknown, i == 17 ? NA : i == 1 ? Double.NaN : 1);
            SingleCellExperiment sample = Experiments.of(
                    Names.of("far", "unknown", "nan"),
                    Names.NONE,
                    Factor.copyOf(random.ints(cells, 0, 4)
                            .mapToObj(type -> "t" + type)
                            .toList()),
                    random.ints(cells, 0, 9).mapToDouble(count -> 1e8 + count).toArray(),
                    unknown,
                    IntStream.range(0, cells)
                            .mapToDouble(cell -> cells == 1 ? Double.NaN : 0)
                            .toArray());
            all.add(sample.withColumnData(sample.columnData()
                    .withColumn("batch", Bioc.repeat(IntegerList.of(12 - i % 5), cells))));
            Rds.write(all.get(i), folder.resolve((100 + i) + ".rds"));
        }
        SingleCellExperiment whole = Bioc.combineColumns(all);
        SummarizedExperiment expected = Aggregation.acrossCells(whole.assay("counts"), whole.columnData());
        SummarizedExperiment bulk = samples(folder).pseudobulk(List.of("group", "batch"));
        assertThat(bulk.columnData()).isEqualTo(expected.columnData());
        assertThat(bulk.assays()).isEqualTo(expected.assays());

        BiocFrame statistics = samples(folder).featureStatistics();
        Margin features = whole.assay("counts").byRow();
        assertThat(statistics.doubles("mean")).isEqualTo(features.means().withNames(Names.NONE));
        assertThat(statistics.doubles("variance").get(0))
                .isCloseTo(features.variances().get(0), within(1e-7));
        assertThat(statistics.doubles("variance").asList().subList(1, 3)).containsOnlyNulls();
    }

    @Test
    void featuresThatDifferAreAnErrorUnlessSharedOnesAreAskedFor() throws IOException {
        SingleCellExperiment first = Experiments.of(
                Names.of("a", "b", "c"), Names.NONE, StringList.of("x", null), row(1, 9), row(2, 9), row(3, 9));
        SingleCellExperiment second =
                Experiments.of(Names.of("c", "a"), Names.NONE, StringList.of("x"), row(30), row(10));
        Rds.write(annotated(first, StringList.of("A", "B", "C"), IntegerList.of(1, 2, 3)), folder.resolve("1.rds"));
        Rds.write(annotated(second, StringList.of("C", "A"), IntegerList.of(1, 3)), folder.resolve("2.rds"));
        assertThatThrownBy(() -> samples(folder).pseudobulk(GROUP))
                .hasMessageContainingAll("the feature \"b\" is in ", "1.rds but not in ", "withSharedFeatures");
        String warnings = warningsOf(() -> {
            SummarizedExperiment bulk = samples(folder).withSharedFeatures().pseudobulk(GROUP);
            assertThat(bulk.assay("sum").column("x"))
                    .isEqualTo(DoubleList.of(11, 33).withNames(Names.of("a", "c")));
            assertThat(bulk.rowData().columnNames()).isEqualTo(Names.of("symbol"));
            assertThat(bulk.rowData().strings("symbol")).containsExactly("A", "C");
        });
        assertThat(warnings)
                .contains("1.rds: its features that other files lack", "1.rds: cells with a missing value in [group]");

        Rds.write(first.withRowNames(Names.NONE), folder.resolve("1.rds"));
        Rds.write(second.withRowNames(Names.NONE), folder.resolve("2.rds"));
        assertThatThrownBy(() -> samples(folder).withSharedFeatures().featureStatistics())
                .hasMessageContaining("cannot be matched");
    }

    private static SingleCellExperiment annotated(SingleCellExperiment sample, StringList symbols, IntegerList ranks) {
        return sample.withRowData(sample.rowData().withColumn("symbol", symbols).withColumn("rank", ranks));
    }

    @Test
    void filesCanBeTheGroups() {
        SummarizedExperiment bulk = samples(TENX).pseudobulk(List.of("file"));
        assertThat(bulk.columnData().strings("file"))
                .containsExactly("file:" + TENX + "/folder", "file:" + TENX + "/sample.h5");
        assertThat(bulk.columnData().integers("ncells")).containsExactly(6, 7);
        assertThatThrownBy(() -> samples(TENX + "/folder").pseudobulk(KEYS))
                .hasMessageContainingAll("folder: ", "\"sample\"");
    }
}
