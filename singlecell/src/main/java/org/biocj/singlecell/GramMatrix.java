package org.biocj.singlecell;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/** A matrix times its transpose, formed in one pass over the columns. Its memory does not depend on their number. */
final class GramMatrix {
    private static final int BATCH = 1 << 17;
    private static final int ROWS_IN_TASK = 32;
    private static final int STRIPES = 4;
    private static final int WORTH_THREADS = 500;

    /** The lower triangle. */
    private final double[][] rows;

    /** The entries of some cells. They are added row by row, so that a row stays in the cache and belongs to one thread. */
    private final class Batch {
        private final int[] features = new int[BATCH + rows.length];
        private final double[] values = new double[features.length];
        private final int[] cellStarts = new int[features.length];
        private final int[] byFeature = new int[features.length];
        private int filled;

        void add(int[] indices, double[] entries, int count, double factor) {
            System.arraycopy(indices, 0, features, filled, count);
            for (int i = 0; i < count; i++) {
                values[filled + i] = factor * entries[i];
            }
            Arrays.fill(cellStarts, filled, filled + count, filled);
            filled += count;
        }

        void flush() {
            int[] starts = new int[rows.length + 1];
            for (int entry = 0; entry < filled; entry++) {
                starts[features[entry]]++;
            }
            for (int row = 0; row < rows.length; row++) {
                starts[row + 1] += starts[row];
            }
            for (int entry = filled - 1; entry >= 0; entry--) {
                byFeature[--starts[features[entry]]] = entry;
            }
            // The longest rows go first, so that the threads end together.
            Parallel.forEach((rows.length + ROWS_IN_TASK - 1) / ROWS_IN_TASK, task -> {
                int end = rows.length - task * ROWS_IN_TASK;
                for (int i = starts[Math.max(0, end - ROWS_IN_TASK)]; i < starts[end]; i++) {
                    addProducts(byFeature[i]);
                }
            });
            filled = 0;
        }

        private void addProducts(int entry) {
            double[] row = rows[features[entry]];
            double value = values[entry];
            for (int other = cellStarts[entry]; other <= entry; other++) {
                row[features[other]] += value * values[other];
            }
        }
    }

    GramMatrix(Matrix values, IntToDoubleFunction weight, Progress progress) {
        rows = new double[values.rowCount()][];
        Arrays.setAll(rows, row -> new double[row + 1]);
        Batch batch = new Batch();
        Lines.LineWork work = (cell, features, entries, count) -> {
            batch.add(features, entries, count, Math.sqrt(weight.applyAsDouble(cell)));
            if (batch.filled >= BATCH) {
                Lines.stopIfInterrupted();
                batch.flush();
                progress.update("finding covariances", cell, values.columnCount());
            }
        };
        Lines.walk(values, Axis.COLUMNS, 0, values.columnCount(), work);
        batch.flush();
    }

    double[] times(double[] vector) {
        int stripes = rows.length < WORTH_THREADS ? 1 : STRIPES;
        return CrossProducts.sum(Parallel.map(stripes, stripe -> {
            double[] image = new double[vector.length];
            for (int i = stripe; i < rows.length; i += stripes) {
                Lanczos.add(image, vector[i], rows[i]);
                image[i] += Lanczos.dot(rows[i], vector) - rows[i][i] * vector[i];
            }
            return image;
        }));
    }
}
