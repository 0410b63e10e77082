package org.biocj.matrix;

import java.util.Arrays;
import org.biocj.utils.DoubleList;

/** Running statistics of one line. It sees only cells that are not zero, and accounts for the zeros at the end. */
final class LineTally {
    private int cells;
    private int nonZero;
    private boolean hasMissing;
    private boolean hasNaN;
    private double total;
    private double lost;
    // Welford's recurrence runs on distances from the first value, so that a large offset costs no digits.
    private double origin;
    private double centre;
    private double squares;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    private LineTally(int cells) {
        this.cells = cells;
    }

    /** A tally for each line of the margin. Tracking the spread (variance and extremes) costs a division for each entry. */
    static LineTally[] of(Matrix matrix, Axis margin, boolean withSpread) {
        LineTally[] tallies = new LineTally[margin.lineCount(matrix)];
        Arrays.setAll(tallies, line -> new LineTally(margin.lineLength(matrix)));
        Axis walk = matrix.fastAxis();
        Sweep.over(matrix, walk, (line, indices, values, from, to) -> {
            for (int i = from; i < to; i++) {
                tallies[walk == margin ? line : indices[i]].add(values[i], withSpread);
            }
        });
        return tallies;
    }

    private void add(double value, boolean withSpread) {
        if (Double.isNaN(value)) {
            cells--;
            hasMissing |= DoubleList.isMissingValue(value);
            hasNaN = true;
        } else if (value != 0) {
            nonZero++;
            // Knuth's two-sum recovers exactly what the addition rounds off.
            double sum = total + value;
            double added = sum - total;
            lost += (total - (sum - added)) + (value - added);
            total = sum;
            if (withSpread) {
                lowest = value < lowest ? value : lowest;
                highest = value > highest ? value : highest;
                origin = nonZero == 1 ? value : origin;
                double step = value - origin - centre;
                centre += step / nonZero;
                squares += step * (value - origin - centre);
            }
        }
    }

    /** Whether no cell is missing or NaN. The statistics leave those out. */
    boolean isComplete() {
        return !hasNaN;
    }

    /** What stands for a result that a missing cell or a NaN spoils. */
    double unknown() {
        return hasMissing ? DoubleList.MISSING : Double.NaN;
    }

    long nonZeroCount() {
        return nonZero;
    }

    /** The cells that are not zero, missing ones included, in a line of this length. */
    long entryCount(int lineLength) {
        return (long) nonZero + lineLength - cells;
    }

    double sum() {
        return Double.isFinite(total) ? total + lost : total;
    }

    double mean() {
        return sum() / cells;
    }

    double minimum() {
        return cells > nonZero ? Math.min(lowest, 0) : lowest;
    }

    double maximum() {
        return cells > nonZero ? Math.max(highest, 0) : highest;
    }

    double variance() {
        if (cells < 2) {
            return DoubleList.MISSING;
        }
        double nonZeroMean = origin + centre;
        double toZeros = (double) nonZero * (cells - nonZero) / cells * nonZeroMean * nonZeroMean;
        return (squares + toZeros) / (cells - 1);
    }
}
