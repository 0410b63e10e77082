package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.NumberList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The files that each release wrote open with no setting and no loss, and hold what their format keeps of the objects that
 * R made. The script write-with-releases makes them.
 */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TestFactory
    Stream<DynamicTest> everyFileHoldsItsSource() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED, 2)) {
            List<Path> written = files.filter(
                            file -> RELEASED.relativize(file).toString().matches("[0-9.]+[/\\\\].+"))
                    .sorted()
                    .toList();
            assertThat(written).isNotEmpty();
            return written.stream()
                    .map(file ->
                            DynamicTest.dynamicTest(RELEASED.relativize(file).toString(), () -> check(file)));
        }
    }

    private static void check(Path file) throws IOException {
        String[] name = file.getFileName().toString().split("\\.", 2);
        Path source = RELEASED.resolve("sources/" + name[0] + ".rds");
        String format = name[1];
        if (format.equals("rds") || format.equals("rdata")) {
            Object made = read(source, Object.class);
            assertThat(read(file, made.getClass())).isEqualTo(made);
            return;
        }
        switch (name[0]) {
            case "table" -> checkTable(read(file, BiocFrame.class), read(source, BiocFrame.class));
            case "matrix" -> checkMatrix(read(file, Matrix.class), read(source, Matrix.class), !format.equals("mtx"));
            case "ranges" -> checkRanges(read(file, GRanges.class), read(source, GRanges.class), format);
            default ->
                checkExperiment(
                        read(file, SingleCellExperiment.class), read(source, SingleCellExperiment.class), format);
        }
    }

    private static <T> T read(Path file, Class<T> type) throws IOException {
        return Formats.read(file, type, FormatOptions.defaults().withStrict());
    }

    private static void checkTable(BiocFrame read, BiocFrame source) {
        assertThat(read.columnNames()).isEqualTo(source.columnNames());
        for (int i = 0; i < source.columnCount(); i++) {
            assertThat(values(read.column(i))).isEqualTo(values(source.column(i)));
        }
    }

    /** Text has no factors or dates, so those are compared by their labels. */
    private static List<?> values(Column column) {
        AtomicList<?, ?> list = (AtomicList<?, ?>) column;
        return (list instanceof NumberList ? list : list.asText()).asList();
    }

    private static void checkMatrix(Matrix read, Matrix source, boolean keepsNames) {
        assertThat(read.toDoubleRows()).isDeepEqualTo(source.toDoubleRows());
        if (keepsNames) {
            assertThat(read.rowNames()).isEqualTo(source.rowNames());
            assertThat(read.columnNames()).isEqualTo(source.columnNames());
        }
    }

    private static void checkRanges(GRanges read, GRanges source, String format) {
        assertThat(cells(read)).isEqualTo(cells(format.equals("bedgraph") ? source.unstranded() : source));
        assertThat(read.elementMetadata().doubles("score"))
                .isEqualTo(source.elementMetadata().doubles("score"));
    }

    private static List<String> cells(GRanges ranges) {
        return IntStream.range(0, ranges.length()).mapToObj(ranges::cell).toList();
    }

    private static void checkExperiment(SingleCellExperiment read, SingleCellExperiment source, String format) {
        checkMatrix(read.assay("counts"), source.assay("counts"), true);
        if (format.equals("10x") || format.equals("h5")) {
            return;
        }
        checkMatrix(read.assay("logcounts"), source.assay("logcounts"), true);
        checkMatrix(read.reducedDimension("PCA"), source.reducedDimension("PCA"), false);
        checkTable(read.columnData(), source.columnData());
        checkTable(read.rowData(), source.rowData());
    }
}
