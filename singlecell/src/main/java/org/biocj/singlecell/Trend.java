package org.biocj.singlecell;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.LoessInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.biocj.lists.CompressedList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;

/**
 * The variance of a typical gene, by its mean. Genes are binned by mean, so that the many faint ones do not outweigh the few
 * abundant ones, and a robust local regression smooths the bins' median log ratios of variance to mean.
 */
final class Trend {
    /** Below this, counts are too discrete to say anything. */
    private static final double LOWEST_MEAN = 0.1;

    private static final int BINS = 100;
    private static final double SPAN = 0.3;
    private static final int FEWEST_IN_SPAN = 5;

    private Trend() {}

    static DoubleUnaryOperator fit(DoubleList means, DoubleList variances) {
        BooleanList varying = variances.isGreaterThan(0).and(means.isGreaterThan(0));
        BooleanList abundant = varying.and(means.isAtLeast(LOWEST_MEAN));
        Positions genes = Bioc.which(abundant.countTrue() >= FEWEST_IN_SPAN ? abundant : varying);
        if (genes.length() == 0) {
            return mean -> 0;
        }
        DoubleList x = means.take(genes);
        DoubleList y = DoubleList.adopt(genes.stream()
                .mapToDouble(gene -> Math.log(variances.get(gene) / means.get(gene)))
                .toArray());
        double width = x.stream().max().orElseThrow() / BINS;
        IntegerList bins = IntegerList.adopt(
                x.stream().mapToInt(mean -> (int) (mean / width)).toArray());
        double[] centres = medians(x, bins);
        double[] ratios = medians(y, bins);
        if (centres.length < FEWEST_IN_SPAN) {
            double ratio = Math.exp(new Median().evaluate(ratios));
            return mean -> Math.max(mean, 0) * ratio;
        }
        double[] smooth = new LoessInterpolator(Math.min(1, Math.max(SPAN, (FEWEST_IN_SPAN + 0.5) / centres.length)), 2)
                .smooth(centres, ratios);
        // A neighbourhood that the robust pass rejects as a whole has no estimate.
        Arrays.setAll(smooth, i -> Double.isFinite(smooth[i]) ? smooth[i] : ratios[i]);
        PolynomialSplineFunction line = new LinearInterpolator().interpolate(centres, smooth);
        return mean -> Math.max(mean, 0)
                * Math.exp(line.value(Math.min(Math.max(mean, centres[0]), centres[centres.length - 1])));
    }

    private static double[] medians(DoubleList values, IntegerList bins) {
        return CompressedList.split(values, bins).stream()
                .mapToDouble(bin -> new Median().evaluate(bin.stream().toArray()))
                .toArray();
    }
}
