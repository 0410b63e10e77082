package org.biocj.io.hdf5.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.jspecify.annotations.Nullable;

/** Rows of one matrix that is stored by column. One pass over it gathers a band of rows with a bounded number of entries. */
final class RowBands {
    private static final int BAND_ENTRIES = 1 << 22;

    private long @Nullable [] starts;
    private @Nullable Band latest;

    private static final class Band {
        final int from;
        final int to;
        final int[] starts;
        final int[] columns;
        final double[] values;

        Band(int from, int to, long[] allStarts) {
            this.from = from;
            this.to = to;
            starts = IntStream.rangeClosed(from, to)
                    .map(row -> (int) (allStarts[row] - allStarts[from]))
                    .toArray();
            columns = new int[starts[to - from]];
            values = new double[columns.length];
        }

        boolean holds(int row) {
            return row >= from && row < to;
        }
    }

    private interface Visitor {
        void visit(int row, int column, double value);
    }

    SparseReader reader(Matrix matrix) {
        return new SparseReader() {
            private @Nullable Band band;

            @Override
            public int read(int row, int[] indices, double[] values) {
                if (band == null || !band.holds(row)) {
                    band = around(matrix, Objects.checkIndex(row, matrix.rowCount()));
                }
                int start = band.starts[row - band.from];
                int count = band.starts[row - band.from + 1] - start;
                System.arraycopy(band.columns, start, indices, 0, count);
                System.arraycopy(band.values, start, values, 0, count);
                return count;
            }
        };
    }

    private synchronized Band around(Matrix matrix, int wanted) {
        if (latest != null && latest.holds(wanted)) {
            return latest;
        }
        if (starts == null) {
            long[] counts = new long[matrix.rowCount() + 1];
            scan(matrix, (row, column, value) -> counts[row + 1]++);
            Arrays.parallelPrefix(counts, Long::sum);
            starts = counts;
        }
        int from = 0;
        int to = 1;
        for (; to < matrix.rowCount(); to++) {
            if (starts[to + 1] - starts[from] > BAND_ENTRIES) {
                if (to > wanted) {
                    break;
                }
                from = to;
            }
        }
        Band band = new Band(from, to, starts);
        int[] next = band.starts.clone();
        scan(matrix, (row, column, value) -> {
            if (band.holds(row)) {
                int at = next[row - band.from]++;
                band.columns[at] = column;
                band.values[at] = value;
            }
        });
        latest = band;
        return band;
    }

    private static void scan(Matrix matrix, Visitor visitor) {
        SparseReader reader = matrix.sparseReader(Axis.COLUMNS);
        int[] rows = new int[matrix.rowCount()];
        double[] values = new double[rows.length];
        for (int column = 0; column < matrix.columnCount(); column++) {
            int count = reader.read(column, rows, values);
            for (int i = 0; i < count; i++) {
                visitor.visit(rows[i], column, values[i]);
            }
        }
    }
}
