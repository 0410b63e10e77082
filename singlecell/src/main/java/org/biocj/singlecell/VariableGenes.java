package org.biocj.singlecell;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Margin;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;
import org.biocj.utils.parallel.Parallel;

/** Finds the genes that vary more than others of the same abundance. */
public final class VariableGenes {
    private VariableGenes() {}

    /**
     * A row for each gene: the "mean" and "variance" of its log values, the variance that a trend across all genes has
     * "fitted" to that mean, and the "residual" above the trend.
     */
    public static BiocFrame model(Matrix logValues) {
        if (logValues.columnCount() < 2) {
            throw new IllegalArgumentException(
                    "variances need two or more cells, but there are " + logValues.columnCount());
        }
        List<DoubleList> moments = Parallel.map(
                List.<Function<Margin, DoubleList>>of(Margin::means, Margin::variances),
                moment -> moment.apply(logValues.byRow()).withNames(Names.NONE));
        DoubleList means = moments.get(0);
        DoubleList variances = moments.get(1);
        for (int gene = 0; gene < means.length(); gene++) {
            if (!Double.isFinite(variances.getOrElse(gene, Double.NaN))) {
                throw new IllegalArgumentException("feature " + Cells.label(logValues.rowNames(), gene)
                        + " has values that are missing or not finite");
            }
        }
        DoubleList fitted = means.map(Trend.fit(means, variances));
        DoubleList residuals = DoubleList.adopt(IntStream.range(0, means.length())
                .mapToDouble(gene -> variances.get(gene) - fitted.get(gene))
                .toArray());
        return BiocFrame.builder()
                .rowNames(logValues.rowNames())
                .column("mean", means)
                .column("variance", variances)
                .column("fitted", fitted)
                .column("residual", residuals)
                .build();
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
