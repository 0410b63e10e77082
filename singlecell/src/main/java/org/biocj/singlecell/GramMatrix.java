package org.biocj.singlecell;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
import org.biocj.utils.SortKey;
import org.biocj.utils.parallel.Parallel;

/**
 * A matrix times its transpose, formed in one pass over the columns. Its memory does not depend on their number.
 *
 * <p>Each entry adds a multiple of its cell to its feature's row. The cell is spelled out with its zeros, because vector
 * instructions outrun a search for the entries, and common features come first, so that most entries have short rows.
 */
final class GramMatrix {
    /** So many cells stay in the cache while all rows pass. */
    private static final int BATCH = 64;

    private static final int SAMPLED_CELLS = 256;
    private static final int ROWS_IN_TASK = 64;
    private static final int STRIPES = 4;
    private static final int WORTH_THREADS = 500;

    /** The row of each feature. */
    private final int[] places;
    /** The lower triangle. */
    private final double[][] rows;

    GramMatrix(Matrix values, IntToDoubleFunction weight, Progress progress) {
        places = commonFirst(values).inverse().stream().toArray();
        rows = new double[places.length][];
        Arrays.setAll(rows, row -> new double[row + 1]);
        double[][] cells = new double[BATCH][rows.length];
        // For each row, a bit for each cell of the batch that has an entry.
        long[] holders = new long[rows.length];
        MatrixLines.LineWork work = (cell, features, entries, count) -> {
            double[] dense = cells[cell % BATCH];
            double factor = Math.sqrt(weight.applyAsDouble(cell));
            Arrays.fill(dense, 0);
            for (int i = 0; i < count; i++) {
                dense[places[features[i]]] = factor * entries[i];
                holders[places[features[i]]] |= 1L << (cell % BATCH);
            }
            if (cell % BATCH == BATCH - 1 || cell == values.columnCount() - 1) {
                MatrixLines.stopIfInterrupted();
                add(cells, holders);
                Arrays.fill(holders, 0);
                progress.update("finding covariances", cell, values.columnCount());
            }
        };
        MatrixLines.walk(values, Axis.COLUMNS, 0, values.columnCount(), work);
    }

    private static Positions commonFirst(Matrix values) {
        SparseReader reader = values.sparseReader(Axis.COLUMNS);
        int[] counts = new int[values.rowCount()];
        int[] features = new int[counts.length];
        double[] entries = new double[counts.length];
        for (int cell = 0; cell < values.columnCount(); cell += 1 + values.columnCount() / SAMPLED_CELLS) {
            Arrays.stream(features, 0, reader.read(cell, features, entries)).forEach(feature -> counts[feature]++);
        }
        return Bioc.order(SortKey.descending(IntegerList.adopt(counts)));
    }

    private void add(double[][] cells, long[] holders) {
        double[] zeros = new double[rows.length];
        int step = rows.length < WORTH_THREADS ? rows.length : ROWS_IN_TASK;
        Parallel.forEach((rows.length + step - 1) / step, task -> {
            double[][] waiting = new double[BATCH + 3][];
            for (int row = task * step; row < Math.min(rows.length, (task + 1) * step); row++) {
                int count = 0;
                for (long bits = holders[row]; bits != 0; bits &= bits - 1) {
                    waiting[count++] = cells[Long.numberOfTrailingZeros(bits)];
                }
                Arrays.fill(waiting, count, count + 3, zeros);
                for (int i = 0; i < count; i += 4) {
                    addFour(rows[row], waiting[i], waiting[i + 1], waiting[i + 2], waiting[i + 3]);
                }
            }
        });
    }

    private static void addFour(double[] row, double[] a, double[] b, double[] c, double[] d) {
        int last = row.length - 1;
        double ofA = a[last];
        double ofB = b[last];
        double ofC = c[last];
        double ofD = d[last];
        for (int i = 0; i < row.length; i++) {
            row[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
        }
    }

    double[] times(double[] vector) {
        double[] ordered = new double[vector.length];
        for (int feature = 0; feature < vector.length; feature++) {
            ordered[places[feature]] = vector[feature];
        }
        int stripes = rows.length < WORTH_THREADS ? 1 : STRIPES;
        double[] sum = CrossProducts.sum(Parallel.map(stripes, stripe -> {
            double[] image = new double[ordered.length];
            for (int i = stripe; i < rows.length; i += stripes) {
                Lanczos.add(image, ordered[i], rows[i]);
                image[i] += Lanczos.dot(rows[i], ordered) - rows[i][i] * ordered[i];
            }
            return image;
        }));
        return Arrays.stream(places).mapToDouble(place -> sum[place]).toArray();
    }
}
