package org.biocj.singlecell;

import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;

/** The mean of each row, and the sum of squared distances from it, from one pass over the columns on all processors. */
final class Moments {
    private final double[] means;
    private final double[] squares;
    private int cellCount;

    /** Sums of distances from each row's first entry, so that a constant row has no variance and an offset costs no digits. */
    private static final class Sums implements MatrixLines.LineWork {
        private static final int WIDTH = 4;

        /** Side by side for each row: the number of entries, the first, the sum of distances and that of their squares. */
        private final double[] tallies;

        private int cellCount;

        Sums(int rowCount) {
            tallies = new double[Math.multiplyExact(WIDTH, rowCount)];
        }

        @Override
        public void on(int cell, int[] rows, double[] values, int count) {
            cellCount++;
            for (int i = 0; i < count; i++) {
                int at = WIDTH * rows[i];
                if (tallies[at]++ == 0) {
                    tallies[at + 1] = values[i];
                }
                double distance = values[i] - tallies[at + 1];
                tallies[at + 2] += distance;
                tallies[at + 3] += distance * distance;
            }
        }
    }

    Moments(Matrix values) {
        int rowCount = values.rowCount();
        means = new double[rowCount];
        squares = new double[rowCount];
        MatrixLines.inStripes(
                        values.columnCount(),
                        (from, to) ->
                                MatrixLines.walk(values, Axis.COLUMNS, from, to, new Sums(from < to ? rowCount : 0)))
                .forEach(this::add);
    }

    /** Chan's rule joins a stripe's entries with its zeros, and then the stripe with the earlier ones. */
    private void add(Sums stripe) {
        double share = (double) stripe.cellCount / (cellCount + stripe.cellCount);
        for (int at = 0, row = 0; at < stripe.tallies.length; at += Sums.WIDTH, row++) {
            double entries = stripe.tallies[at];
            double offset = entries == 0 ? 0 : stripe.tallies[at + 2] / entries;
            double entryMean = stripe.tallies[at + 1] + offset;
            double filled = entries / stripe.cellCount;
            double step = entryMean * filled - means[row];
            squares[row] += Math.max(0, stripe.tallies[at + 3] - offset * stripe.tallies[at + 2])
                    + entryMean * entryMean * entries * (1 - filled)
                    + step * step * cellCount * share;
            means[row] += step * share;
        }
        cellCount += stripe.cellCount;
    }

    double mean(int row) {
        return means[row];
    }

    /** The sum of a row's squared distances from any centre. */
    double squaresAround(int row, double centre) {
        return squares[row] + cellCount * (means[row] - centre) * (means[row] - centre);
    }

    double variance(int row) {
        return squares[row] / (cellCount - 1);
    }

    boolean isFinite(int row) {
        return Double.isFinite(squares[row]);
    }
}
