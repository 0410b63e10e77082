package org.biocj.singlecell;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;

/** Tells counts, which may be estimates with fractions, from values that were normalised already. */
final class CountsCheck {
    private static final int CELLS = 200;
    /** Estimated counts are whole for most genes, and normalised values for almost none. */
    private static final double MOST_FRACTIONS = 0.9;
    /** The logarithm of a million to the base 2. */
    private static final double LARGEST_LOG = 20;

    private static final double TOLERANCE = 1e-3;

    private CountsCheck() {}

    /** Judged by the first cells. */
    static boolean looksLikeCounts(Matrix matrix) {
        SparseReader reader = matrix.sparseReader(Axis.COLUMNS);
        int[] rows = new int[matrix.rowCount()];
        double[] buffer = new double[rows.length];
        double[][] cells = new double[Math.min(CELLS, matrix.columnCount())][];
        Arrays.setAll(
                cells,
                cell -> Arrays.stream(buffer, 0, reader.read(cell, rows, buffer))
                        .filter(value -> value != 0)
                        .sorted()
                        .toArray());
        double[][] filled = Arrays.stream(cells).filter(cell -> cell.length > 0).toArray(double[][]::new);
        double[] all = Arrays.stream(filled).flatMapToDouble(Arrays::stream).toArray();
        if (Arrays.stream(all).anyMatch(value -> value < 0)) {
            return false;
        } else if (Arrays.stream(all).filter(value -> value != Math.rint(value)).count()
                <= MOST_FRACTIONS * all.length) {
            return true;
        }
        boolean logs = Arrays.stream(all).allMatch(value -> value <= LARGEST_LOG)
                && (2
                                        * Arrays.stream(filled)
                                                .filter(CountsCheck::hasShrinkingSteps)
                                                .count()
                                > filled.length
                        || areAlike(Arrays.stream(filled)
                                .mapToDouble(cell ->
                                        Arrays.stream(cell).map(Math::expm1).sum())));
        return !logs
                && !areAlike(Arrays.stream(filled)
                        .mapToDouble(cell -> Arrays.stream(cell).sum()));
    }

    /** Many genes of a cell have one count. The next value is twice theirs on a linear scale, and less on a log scale. */
    private static boolean hasShrinkingSteps(double[] sorted) {
        double next = Arrays.stream(sorted)
                .filter(value -> value > sorted[0])
                .findFirst()
                .orElse(2 * sorted[0]);
        return sorted.length > 1 && sorted[1] == sorted[0] && next < (2 - TOLERANCE) * sorted[0];
    }

    /** Normalising gives all cells one total. */
    private static boolean areAlike(DoubleStream totals) {
        DoubleSummaryStatistics range = totals.summaryStatistics();
        return range.getCount() > 2 && range.getMax() - range.getMin() <= TOLERANCE * range.getMax();
    }
}
