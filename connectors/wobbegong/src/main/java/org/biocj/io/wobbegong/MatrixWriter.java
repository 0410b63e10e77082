package org.biocj.io.wobbegong;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.utils.Progress;
import org.biocj.utils.format.spi.RowMajor;

/** Writes a matrix in one pass over its rows, which also gives its statistics. */
final class MatrixWriter {
    private final Matrix matrix;
    private final Encoding type;
    private final Totals rows;
    private final Totals columns;

    MatrixWriter(Matrix matrix) {
        this.matrix = matrix;
        type = Encoding.of(matrix.valueType());
        rows = new Totals(matrix.rowCount());
        columns = new Totals(matrix.columnCount());
    }

    void write(Path folder, String task, Progress progress) throws IOException {
        Files.createDirectories(folder);
        List<Integer> sizes = writeRows(folder.resolve("content"), task, progress);
        Summary.write(
                folder,
                Map.of(
                        "object",
                        "matrix",
                        "byte_order",
                        "little_endian",
                        "row_count",
                        matrix.rowCount(),
                        "column_count",
                        matrix.columnCount(),
                        "type",
                        type.label(),
                        "format",
                        matrix.isSparse() ? "sparse" : "dense",
                        "row_bytes",
                        matrix.isSparse()
                                ? new TreeMap<>(Map.of("value", everyOther(sizes, 0), "index", everyOther(sizes, 1)))
                                : sizes,
                        "statistics",
                        writeStatistics(folder.resolve("stats"))));
    }

    private List<Integer> writeRows(Path file, String task, Progress progress) throws IOException {
        int[] indices = IntStream.range(0, matrix.columnCount()).toArray();
        double[] values = new double[matrix.columnCount()];
        Matrix byRow = RowMajor.of(matrix, progress);
        ReadPlan plan = ReadPlan.all(byRow, Axis.ROWS);
        SparseReader reader = matrix.isSparse() ? byRow.sparseReader(plan) : everyCell(byRow.reader(plan));
        try (SegmentWriter content = new SegmentWriter(file)) {
            for (int row = 0; row < matrix.rowCount(); row++) {
                int count = reader.read(row, indices, values);
                for (int i = 0; i < count; i++) {
                    rows.add(row, values[i]);
                    columns.add(indices[i], values[i]);
                }
                content.add(type.encode(count, i -> values[i]));
                if (matrix.isSparse()) {
                    content.add(Encoding.INTEGER.encode(count, i -> indices[i] - (i == 0 ? 0 : indices[i - 1])));
                }
                progress.update(task, row + 1L, matrix.rowCount());
            }
            return content.finish();
        }
    }

    /** Leaves the indices as they are. */
    private static SparseReader everyCell(MatrixReader dense) {
        return (row, indices, values) -> {
            dense.read(row, values);
            return values.length;
        };
    }

    private static List<Integer> everyOther(List<Integer> sizes, int first) {
        return IntStream.range(0, sizes.size() / 2)
                .mapToObj(i -> sizes.get(2 * i + first))
                .toList();
    }

    private Map<String, Object> writeStatistics(Path file) throws IOException {
        try (SegmentWriter stats = new SegmentWriter(file)) {
            for (Totals totals : List.of(rows, columns)) {
                stats.add(Encoding.DOUBLE.encode(totals.sums.length, i -> totals.sums[i]));
                stats.add(Encoding.INTEGER.encode(totals.nonZero.length, i -> totals.nonZero[i]));
            }
            return new TreeMap<>(Map.of(
                    "names", List.of("row_sum", "row_nonzero", "column_sum", "column_nonzero"),
                    "types", List.of("double", "integer", "double", "integer"),
                    "bytes", stats.finish()));
        }
    }

    /** Missing cells and NaN count for nothing. */
    private static final class Totals {
        private final double[] sums;
        private final int[] nonZero;

        Totals(int length) {
            sums = new double[length];
            nonZero = new int[length];
        }

        void add(int line, double value) {
            if (value != 0 && !Double.isNaN(value)) {
                sums[line] += value;
                nonZero[line]++;
            }
        }
    }
}
