package org.biocj.singlecell;

import java.util.Arrays;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.Progress;

/** The first principal component of a few features, centred within blocks. Zeros stay unlisted. */
final class SetActivity {
    /** Blocks of this many cells or more weigh the same, and smaller ones by their size. */
    private static final double FULL_BLOCK = 1000;

    private static final double NOISE = 1e-10;

    private final int[][] rows;
    private final double[][] values;
    private final int[] blockOf;
    private final int[] sizes;
    private final double[][] means;
    private final double[] scales;

    SetActivity(Matrix matrix, Factor blocks, boolean scaled) {
        rows = new int[matrix.columnCount()][];
        values = new double[rows.length][];
        MatrixLines.forEach(MatrixLines.byColumn(matrix), Axis.COLUMNS, (cell, indices, entries, count) -> {
            for (int i = 0; i < count; i++) {
                if (!Double.isFinite(entries[i])) {
                    throw new IllegalArgumentException(
                            "score: feature " + CellChecks.label(matrix.rowNames(), indices[i])
                                    + " has values that are missing or not finite");
                }
            }
            rows[cell] = Arrays.copyOf(indices, count);
            values[cell] = Arrays.copyOf(entries, count);
        });
        blockOf = blocks.codes().stream().toArray();
        sizes = Bioc.table(blocks).stream().toArray();
        means = new double[sizes.length][matrix.rowCount()];
        for (int cell = 0; cell < rows.length; cell++) {
            add(means[blockOf[cell]], 1.0 / sizes[blockOf[cell]], cell);
        }
        scales = new double[matrix.rowCount()];
        Arrays.fill(scales, 1);
        if (scaled) {
            scaleToUnitVariance();
        }
    }

    private double weight(int block) {
        return Math.min(1, FULL_BLOCK / sizes[block]);
    }

    private void scaleToUnitVariance() {
        double[] squares = new double[scales.length];
        double[] residuals = new double[scales.length];
        for (int cell = 0; cell < rows.length; cell++) {
            for (int i = 0; i < rows[cell].length; i++) {
                squares[rows[cell][i]] += weight(blockOf[cell]) * values[cell][i] * values[cell][i];
            }
        }
        for (int row = 0; row < scales.length; row++) {
            residuals[row] = squares[row];
            for (int block = 0; block < sizes.length; block++) {
                residuals[row] -= weight(block) * sizes[block] * means[block][row] * means[block][row];
            }
            // Only the ratios of the scales matter. What is left of a constant feature is rounding, and must not be
            // magnified.
            scales[row] = residuals[row] > NOISE * squares[row] ? Math.sqrt(residuals[row]) : 0;
        }
    }

    private void add(double[] sum, double factor, int cell) {
        for (int i = 0; i < rows[cell].length; i++) {
            sum[rows[cell][i]] += factor * values[cell][i];
        }
    }

    private double[] overScales(double[] vector) {
        double[] result = new double[vector.length];
        Arrays.setAll(result, row -> scales[row] == 0 ? 0 : vector[row] / scales[row]);
        return result;
    }

    /** Each centred and scaled cell's coordinate along a direction. */
    private double[] project(double[] direction) {
        double[] along = overScales(direction);
        double[] shifts = Arrays.stream(means)
                .mapToDouble(mean -> Lanczos.dot(mean, along))
                .toArray();
        double[] places = new double[rows.length];
        ParallelRounds.once(rows.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double place = -shifts[blockOf[cell]];
                for (int i = 0; i < rows[cell].length; i++) {
                    place += values[cell][i] * along[rows[cell][i]];
                }
                places[cell] = place;
            }
        });
        return places;
    }

    /** The places add up to zero in each block, so weighting the cells as they are equals weighting the centred ones. */
    private double[] covarianceTimes(double[] vector) {
        double[] places = project(vector);
        double[] total = new double[vector.length];
        MatrixLines.inStripes(rows.length, (from, to) -> {
                    double[] sum = new double[vector.length];
                    for (int cell = from; cell < to; cell++) {
                        add(sum, weight(blockOf[cell]) * places[cell], cell);
                    }
                    return sum;
                })
                .forEach(sum -> Lanczos.add(total, 1, sum));
        return overScales(total);
    }

    /** A feature's weight, with the sign that makes their sum positive. */
    double[] weights(Progress progress) {
        double[] weights = new Lanczos(this::covarianceTimes, scales.length, 0).leading(1, progress)[0];
        double sign = Arrays.stream(weights).sum() < 0 ? -1 : 1;
        return Arrays.stream(weights).map(weight -> sign * weight).toArray();
    }

    /** Each cell's mean over the features, as the first component alone would have them. */
    double[] scores(double[] weights) {
        double slope = Lanczos.dot(weights, scales) / weights.length;
        double[] levels = Arrays.stream(means)
                .mapToDouble(mean -> Arrays.stream(mean).sum() / mean.length)
                .toArray();
        double[] places = project(weights);
        Arrays.setAll(places, cell -> levels[blockOf[cell]] + slope * places[cell]);
        return places;
    }
}
