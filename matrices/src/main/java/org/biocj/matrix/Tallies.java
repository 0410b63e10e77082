package org.biocj.matrix;

import java.util.Arrays;
import org.biocj.utils.AtomicList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.parallel.Parallel;

/**
 * Running statistics of each line of a margin, from one reading of a matrix. They leave out missing cells and NaN. Each line
 * takes its cells in order, so neither the threads nor the direction of reading change a result.
 */
abstract class Tallies {
    private static final int FEWEST_SHARED_ROWS = 1 << 10;
    private static final int[] NO_PLACES = {};

    final int lineCount;
    private final Matrix matrix;
    private final Axis margin;
    private final Axis walk;
    private final int lineLength;
    private final int[] unknowns;
    private final boolean[] hasMissing;

    private Tallies(Matrix matrix, Axis margin) {
        this.matrix = matrix;
        this.margin = margin;
        walk = matrix.fastAxis();
        lineCount = margin.lineCount(matrix);
        lineLength = margin.lineLength(matrix);
        unknowns = new int[lineCount];
        hasMissing = new boolean[lineCount];
    }

    /** Takes all cells of one line. Here and below, a zero must change nothing. */
    abstract void addAlong(int line, double[] values, int from, int to);

    /** Takes one cell for each of these lines. */
    abstract void addAcross(int[] lines, double[] values, int from, int to);

    /** Takes one cell for each line of a stretch, at the line's own place in both arrays. */
    void addToAll(int[] lines, double[] values, int from, int to) {
        addAcross(lines, values, from, to);
    }

    /** Threads share out the lines, which a sparse matrix allows only for its columns. */
    final void read() {
        if (lineCount == 0 || lineLength == 0) {
            return;
        }
        if (matrix instanceof DenseMatrix dense) {
            Lines rows = (from, to) -> readRows(dense.values(), from, to);
            inStripes(dense.values().length(), margin == Axis.ROWS ? rows : this::readColumns);
        } else if (matrix instanceof SparseMatrix sparse && margin == Axis.COLUMNS) {
            inStripes(sparse.entries().count(), (from, to) -> sparse.visitColumns(from, to, this::addEntries));
        } else if (matrix instanceof SparseMatrix sparse) {
            sparse.visitStretches(
                    0,
                    lineLength,
                    (left, right, rows, values) ->
                            addEntries(left, rows, values, 0, sparse.start(right) - sparse.start(left)));
        } else {
            Sweep.over(matrix, walk, this::addEntries);
        }
    }

    private interface Lines {
        void read(int from, int to);
    }

    private void inStripes(int size, Lines lines) {
        // Threads that share a few rows would take each other's cache lines.
        int stripes = margin == Axis.ROWS && lineCount < FEWEST_SHARED_ROWS ? 1 : Sweep.stripesFor(size);
        Parallel.stripes(stripes, 0, lineCount, (from, to) -> {
            lines.read(from, to);
            return to;
        });
    }

    private void readColumns(int from, int to) {
        MatrixReader reader = matrix.reader(Axis.COLUMNS);
        double[] cells = new double[lineLength];
        for (int column = from; column < to; column++) {
            reader.read(column, cells);
            addEntries(column, NO_PLACES, cells, 0, lineLength);
        }
    }

    private void readRows(AtomicList<?, ?> values, int from, int to) {
        double[] cells = new double[to];
        int[] rows = new int[to];
        Arrays.setAll(rows, row -> row);
        for (int column = 0; column < lineLength; column++) {
            ValueType.widen(values, column * lineCount + from, cells, from, to - from);
            clearUnknowns(-1, rows, cells, from, to);
            addToAll(rows, cells, from, to);
        }
    }

    private void addEntries(int line, int[] places, double[] values, int from, int to) {
        boolean isAlong = walk == margin;
        clearUnknowns(isAlong ? line : -1, places, values, from, to);
        if (isAlong) {
            addAlong(line, values, from, to);
        } else {
            addAcross(places, values, from, to);
        }
    }

    /** Notes each NaN, and makes it zero. Without one line for all values, each has its own. */
    private void clearUnknowns(int line, int[] lines, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Double.isNaN(values[i])) {
                int own = line < 0 ? lines[i] : line;
                unknowns[own]++;
                hasMissing[own] |= DoubleList.isMissingValue(values[i]);
                values[i] = 0;
            }
        }
    }

    /** Whether no cell is missing or NaN. */
    final boolean isComplete(int line) {
        return unknowns[line] == 0;
    }

    /** What stands for a result that a missing cell or a NaN spoils. */
    final double unknown(int line) {
        return hasMissing[line] ? DoubleList.MISSING : Double.NaN;
    }

    final int knownCount(int line) {
        return lineLength - unknowns[line];
    }

    /** Totals, with what rounding took from them. */
    static final class Sums extends Tallies {
        private final double[] totals = new double[lineCount];
        private final double[] losses = new double[lineCount];

        Sums(Matrix matrix, Axis margin) {
            super(matrix, margin);
            read();
        }

        /** Knuth's two-sum recovers exactly what an addition rounds off. */
        private static double lost(double total, double value) {
            double sum = total + value;
            double added = sum - total;
            return (total - (sum - added)) + (value - added);
        }

        @Override
        void addAlong(int line, double[] values, int from, int to) {
            double total = 0;
            double loss = 0;
            for (int i = from; i < to; i++) {
                loss += lost(total, values[i]);
                total += values[i];
            }
            totals[line] = total;
            losses[line] = loss;
        }

        @Override
        void addAcross(int[] lines, double[] values, int from, int to) {
            for (int i = from; i < to; i++) {
                add(lines[i], values[i]);
            }
        }

        /** Without the detour through the lines' numbers, the compiler vectorises this. */
        @Override
        void addToAll(int[] lines, double[] values, int from, int to) {
            for (int line = from; line < to; line++) {
                add(line, values[line]);
            }
        }

        private void add(int line, double value) {
            double total = totals[line];
            losses[line] += lost(total, value);
            totals[line] = total + value;
        }

        double sum(int line) {
            return Double.isFinite(totals[line]) ? totals[line] + losses[line] : totals[line];
        }
    }

    /** How many cells are not zero. */
    static final class Counts extends Tallies {
        private final int[] counts = new int[lineCount];

        Counts(Matrix matrix, Axis margin) {
            super(matrix, margin);
            read();
        }

        @Override
        void addAlong(int line, double[] values, int from, int to) {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += values[i] != 0 ? 1 : 0;
            }
            counts[line] = count;
        }

        @Override
        void addAcross(int[] lines, double[] values, int from, int to) {
            for (int i = from; i < to; i++) {
                counts[lines[i]] += values[i] != 0 ? 1 : 0;
            }
        }

        int nonZeroCount(int line) {
            return counts[line];
        }

        /** The cells that are not zero, missing ones included. */
        int entryCount(int line) {
            return counts[line] + super.unknowns[line];
        }
    }

    /** Variances and extremes. They follow the cells that are not zero, and account for the zeros at the end. */
    static final class Spreads extends Tallies {
        private final int[] counts = new int[lineCount];
        // Welford's recurrence runs on distances from the first value, so that a large offset costs no digits.
        private final double[] origins = new double[lineCount];
        private final double[] centres = new double[lineCount];
        private final double[] squares = new double[lineCount];
        private final double[] lowest = new double[lineCount];
        private final double[] highest = new double[lineCount];

        Spreads(Matrix matrix, Axis margin) {
            super(matrix, margin);
            Arrays.fill(lowest, Double.POSITIVE_INFINITY);
            Arrays.fill(highest, Double.NEGATIVE_INFINITY);
            read();
        }

        @Override
        void addAlong(int line, double[] values, int from, int to) {
            for (int i = from; i < to; i++) {
                add(line, values[i]);
            }
        }

        @Override
        void addAcross(int[] lines, double[] values, int from, int to) {
            for (int i = from; i < to; i++) {
                add(lines[i], values[i]);
            }
        }

        private void add(int line, double value) {
            if (value == 0) {
                return;
            }
            int count = ++counts[line];
            if (count == 1) {
                origins[line] = value;
            }
            if (value < lowest[line]) {
                lowest[line] = value;
            }
            if (value > highest[line]) {
                highest[line] = value;
            }
            double distance = value - origins[line];
            double step = distance - centres[line];
            centres[line] += step / count;
            squares[line] += step * (distance - centres[line]);
        }

        double minimum(int line) {
            return knownCount(line) > counts[line] ? Math.min(lowest[line], 0) : lowest[line];
        }

        double maximum(int line) {
            return knownCount(line) > counts[line] ? Math.max(highest[line], 0) : highest[line];
        }

        double variance(int line) {
            int cells = knownCount(line);
            if (cells < 2) {
                return DoubleList.MISSING;
            }
            double nonZeroMean = origins[line] + centres[line];
            double toZeros = (double) counts[line] * (cells - counts[line]) / cells * nonZeroMean * nonZeroMean;
            return (squares[line] + toZeros) / (cells - 1);
        }
    }
}
