package org.biocj.experiments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;

/** The values at the start of a matrix, and what they show about being counts. */
final class ValueSample {
    private static final int COLUMNS = 100;
    private static final int MOST_LINES = 50_000;
    private static final int MOST_ENTRIES = 500_000;
    /** So many whole numbers without a fraction need no closer look. */
    private static final int ENOUGH_WHOLE = 20_000;
    /** Fewer values than this have no shape to judge by. */
    private static final int ENOUGH_VALUES = 200;
    /** Estimated counts are whole wherever no read is shared. Values rounded to one decimal are so in a tenth. */
    private static final double WHOLE_AMONG_ESTIMATES = 0.2;
    /** The logarithm of thirty million to the base 2. */
    private static final double LARGEST_LOG = 25;

    private static final List<DoubleUnaryOperator> UNDO_LOGS =
            List.of(Math::expm1, value -> Math.pow(2, value) - 1, value -> Math.pow(10, value) - 1);

    /** For each column that has any, its finite values other than 0, in ascending order. */
    private final List<double[]> columns;

    private final double[] rowSums;
    private final double[] rowSquares;
    private final long size;
    private final long wholeCount;
    private int rowsRead;

    /** Reads along the fast axis only, so a lazy matrix gives up its first block and no more. */
    ValueSample(Matrix matrix) {
        rowSums = new double[matrix.rowCount()];
        rowSquares = new double[rowSums.length];
        columns = Stream.of(read(matrix))
                .map(column -> column.build().sorted().toArray())
                .filter(column -> column.length > 0)
                .toList();
        size = values().count();
        wholeCount = values().filter(value -> value == Math.rint(value)).count();
    }

    private DoubleStream.Builder[] read(Matrix matrix) {
        Axis axis = matrix.fastAxis();
        SparseReader reader = matrix.sparseReader(axis);
        int[] indices = new int[axis.lineLength(matrix)];
        double[] values = new double[indices.length];
        DoubleStream.Builder[] kept = new DoubleStream.Builder[COLUMNS];
        Arrays.setAll(kept, column -> DoubleStream.builder());
        int lines = Math.min(axis.lineCount(matrix), MOST_LINES);
        int line = 0;
        int filled = 0;
        int seen = 0;
        boolean whole = true;
        for (; line < lines && filled < COLUMNS && (line < 3 || seen < (whole ? ENOUGH_WHOLE : MOST_ENTRIES)); line++) {
            int count = reader.read(line, indices, values);
            int before = seen;
            for (int i = 0; i < count; i++) {
                if (values[i] == 0 || !Double.isFinite(values[i])) {
                    continue;
                }
                seen++;
                whole &= values[i] == Math.rint(values[i]);
                int column = axis == Axis.COLUMNS ? filled : indices[i];
                int row = axis == Axis.COLUMNS ? indices[i] : line;
                if (column < COLUMNS) {
                    kept[column].add(values[i]);
                    rowSums[row] += values[i];
                    rowSquares[row] += values[i] * values[i];
                }
            }
            filled += axis == Axis.COLUMNS && seen > before ? 1 : 0;
        }
        rowsRead = axis == Axis.COLUMNS ? rowSums.length : line;
        return kept;
    }

    private DoubleStream values() {
        return columns.stream().flatMapToDouble(Arrays::stream);
    }

    /** Whether so many values are whole that no scaling can have touched them. */
    boolean isLargelyWhole() {
        return wholeCount >= WHOLE_AMONG_ESTIMATES * size;
    }

    boolean hasSameValuesAs(ValueSample other) {
        return Arrays.equals(rowSums, other.rowSums) && Arrays.equals(rowSquares, other.rowSquares);
    }

    /** What the values are, if they prove to be no counts. */
    Optional<String> disproof() {
        if (columns.stream().anyMatch(column -> column[0] < 0)) {
            return Optional.of("negative values");
        } else if (wholeCount == size) {
            return Optional.empty();
        } else if (largest() <= LARGEST_LOG && areLogs()) {
            return Optional.of("log values");
        } else if (largest() <= LARGEST_LOG && size >= ENOUGH_VALUES && !isLargelyWhole() && variesLessThanCounts()) {
            return Optional.of("small fractions that vary less than counts do, as log values and shares do");
        } else if (hasOneTotal(value -> value)) {
            return Optional.of("values that are scaled to one total");
        }
        boolean unitsDiffer =
                2 * columns.stream().mapToDouble(column -> column[0]).distinct().count() > columns.size() + 1;
        return !isLargelyWhole() && unitsDiffer && risesInSteps(value -> value)
                ? Optional.of("values that are scaled column by column")
                : Optional.empty();
    }

    /** What is odd about the values, if they are unlike counts though nothing proves them to be none. */
    Optional<String> oddity() {
        double zeroShare = 1 - size / ((double) rowsRead * columns.size());
        if (size < ENOUGH_VALUES) {
            return Optional.empty();
        } else if (isLargelyWhole()) {
            boolean perMillion =
                    columns.size() > 2 && totals(value -> value).allMatch(total -> Math.abs(total - 1e6) < 1e3);
            return perMillion ? Optional.of("a total of a million in each column, as CPM have") : Optional.empty();
        } else if (variesLessThanCounts()) {
            return Optional.of("fractions that vary less than counts do");
        } else if (zeroShare == 0 && largest() > LARGEST_LOG * 10) {
            return Optional.of("fractions and no zero, as intensities have");
        }
        boolean lacksOnes =
                zeroShare > 0.2 && values().filter(value -> value < 3).count() < size / 20;
        return lacksOnes || fallsWithDepth()
                ? Optional.of("fractions that are scaled by depth, as TPM and FPKM are")
                : Optional.empty();
    }

    private boolean areLogs() {
        return UNDO_LOGS.stream().anyMatch(undo -> hasOneTotal(undo) || risesInSteps(undo) || isWholeAfter(undo));
    }

    private double largest() {
        return values().max().orElse(0);
    }

    private DoubleStream totals(DoubleUnaryOperator scale) {
        return columns.stream()
                .mapToDouble(column -> Arrays.stream(column).map(scale).sum());
    }

    private boolean hasOneTotal(DoubleUnaryOperator scale) {
        DoubleSummaryStatistics range = totals(scale).summaryStatistics();
        return (columns.size() > 2 || (columns.size() == 2 && size >= ENOUGH_VALUES))
                && range.getMax() - range.getMin() <= 1e-3 * range.getMax();
    }

    private boolean isWholeAfter(DoubleUnaryOperator scale) {
        return size - wholeCount >= 10
                && values().map(scale).allMatch(value -> Math.abs(value - Math.rint(value)) < 0.01 + 1e-4 * value);
    }

    /** Many features of a cell have one count and the next have two, which shows on the scale that the counts had. */
    private boolean risesInSteps(DoubleUnaryOperator scale) {
        long stepping = columns.stream()
                .filter(column -> {
                    int ones = (int) Arrays.stream(column)
                            .filter(value -> value == column[0])
                            .count();
                    return ones >= 3
                            && ones < column.length
                            && Math.abs(scale.applyAsDouble(column[ones]) / scale.applyAsDouble(column[0]) - 2) < 0.04;
                })
                .count();
        return 2 * stepping > columns.size();
    }

    /** Sampling alone gives counts a variance as large as their mean. The highest rows show best if that is gone. */
    private boolean variesLessThanCounts() {
        int n = columns.size();
        int top = Math.max(1, Math.min(50, rowsRead / 10));
        long calm = IntStream.range(0, rowsRead)
                .filter(row -> rowSums[row] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -rowSums[row]))
                .limit(top)
                .filter(row -> (rowSquares[row] - rowSums[row] * rowSums[row] / n) / (n - 1) < 0.5 * rowSums[row] / n)
                .count();
        return n > 2 && calm > 0.7 * top;
    }

    /** A deeper column detects more features. Its low values are then no lower, unless they were divided by its depth. */
    private boolean fallsWithDepth() {
        List<double[]> byDepth = columns.stream()
                .sorted(Comparator.comparingInt(column -> column.length))
                .toList();
        int third = byDepth.size() / 3;
        long falling = IntStream.range(0, third)
                .filter(i -> low(byDepth.get(byDepth.size() - third + i)) < 0.9 * low(byDepth.get(i)))
                .count();
        return third >= 5 && falling >= 0.85 * third;
    }

    private static double low(double[] ascending) {
        return ascending[ascending.length / 4];
    }
}
