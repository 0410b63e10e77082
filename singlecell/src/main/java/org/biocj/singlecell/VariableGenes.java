package org.biocj.singlecell;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;

/** Finds the genes that vary more than others of the same abundance. */
public final class VariableGenes {
    private VariableGenes() {}

    /**
     * A row for each gene: the "mean" and "variance" of its log values, the variance that a trend across all genes has
     * "fitted" to that mean, and the "residual" above the trend.
     */
    public static BiocFrame model(Matrix logValues) {
        return model(logValues, CellChecks.oneBlock(logValues.columnCount()));
    }

    /**
     * As {@link #model(Matrix)}, with a trend for each block, such as a batch, so that differences between blocks do not
     * count as variance. The results are averaged, with each block weighted by its number of cells up to 1,000. A block of
     * one cell is left out.
     */
    public static BiocFrame model(Matrix logValues, Column block) {
        if (logValues.columnCount() < 2) {
            throw new IllegalArgumentException(
                    "variances need two or more cells, but there are " + logValues.columnCount());
        }
        Blocks blocks = new Blocks("model", block, logValues.columnCount());
        List<Matrix> parts = blocks.split(MatrixLines.byColumn(logValues)).stream()
                .filter(part -> part.columnCount() > 1)
                .toList();
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("variances need a block of two or more cells, but each has one");
        }
        double total = parts.stream()
                .mapToDouble(part -> blocks.weight(part.columnCount()))
                .sum();
        double[][] averages = new double[3][logValues.rowCount()];
        for (Matrix part : parts) {
            double[][] own = meansVariancesAndTrend(part);
            for (int i = 0; i < own.length; i++) {
                Lanczos.add(averages[i], blocks.weight(part.columnCount()) / total, own[i]);
            }
        }
        DoubleList variances = DoubleList.adopt(averages[1]);
        DoubleList fitted = DoubleList.adopt(averages[2]);
        return BiocFrame.builder()
                .rowNames(logValues.rowNames())
                .column("mean", DoubleList.adopt(averages[0]))
                .column("variance", variances)
                .column("fitted", fitted)
                .column("residual", variances.minus(fitted))
                .build();
    }

    private static double[][] meansVariancesAndTrend(Matrix logValues) {
        Moments moments = new Moments(logValues);
        double[] means = new double[logValues.rowCount()];
        double[] variances = new double[means.length];
        for (int gene = 0; gene < means.length; gene++) {
            if (!moments.isFinite(gene)) {
                throw new IllegalArgumentException("feature " + CellChecks.label(logValues.rowNames(), gene)
                        + " has values that are missing or not finite");
            }
            means[gene] = moments.mean(gene);
            variances[gene] = moments.variance(gene);
        }
        DoubleUnaryOperator trend = Trend.fit(DoubleList.adopt(means), DoubleList.adopt(variances));
        return new double[][] {means, variances, Arrays.stream(means).map(trend).toArray()};
    }

    /** Marks at most this many genes: those with the largest residuals, of the ones above the trend. */
    public static BooleanList choose(BiocFrame model, int count) {
        DoubleList residuals = model.doubles("residual");
        Positions top = Bioc.order(SortKey.descending(residuals))
                .then(Positions.range(
                        residuals.length(),
                        0,
                        Math.min(count, residuals.isGreaterThan(0).countTrue())));
        return Bioc.assign(Bioc.repeat(BooleanList.of(false), residuals.length()), top, BooleanList.of(true));
    }
}
