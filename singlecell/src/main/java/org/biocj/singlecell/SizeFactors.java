package org.biocj.singlecell;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Sweep;
import org.biocj.singlecell.points.KMeans;
import org.biocj.singlecell.points.Points;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;

/**
 * Size factors that a few abundant features do not distort, as in scran.js. Their mean is 1, and they are for
 * {@link Normalization#logNormalize}. A cell without counts, or a count that is negative or missing, is an error.
 */
public final class SizeFactors {
    private static final double PRIOR_COUNT = 10;
    private static final int CLUSTERS = 20;
    private static final int COMPONENTS = 25;

    private SizeFactors() {}

    /** As {@link #median(Matrix, DoubleList, double)}, against the mean of all columns and with a prior count of 10. */
    public static DoubleList median(Matrix counts) {
        double[] totals = totals(counts);
        return centred(medians(counts, totals, counts.byRow().means().stream().toArray(), PRIOR_COUNT), counts);
    }

    /**
     * Each column's median ratio to a reference, which suits counts with few zeros, such as sums of many cells.
     *
     * @param reference a count for each feature
     * @param priorCount how many counts, spread as in the reference, pull each factor toward the column's relative total
     */
    public static DoubleList median(Matrix counts, DoubleList reference, double priorCount) {
        double[] profile = IntStream.range(0, reference.length())
                .mapToDouble(row -> reference.getOrElse(row, Double.NaN))
                .toArray();
        if (profile.length != counts.rowCount()
                || !Arrays.stream(profile).allMatch(count -> count >= 0 && Double.isFinite(count))) {
            throw new IllegalArgumentException(
                    "median: the reference needs a finite count, not below 0, for each of the " + counts.rowCount()
                            + " features");
        }
        return centred(medians(counts, totals(counts), profile, priorCount), counts);
    }

    /** As {@link #grouped(Matrix, Column, double)}, with a prior count of 10. */
    public static DoubleList grouped(Matrix counts, Column grouping) {
        return grouped(counts, grouping, PRIOR_COUNT);
    }

    /**
     * Median factors between the sums of groups, such as clusters, shared out within each by the cells' totals (Lun et al.
     * 2016). The reference is the group with the largest sum of square roots, which is both deep and broad.
     */
    public static DoubleList grouped(Matrix counts, Column grouping, double priorCount) {
        Factor groups = CellChecks.groups("grouped", grouping, counts.columnCount());
        double[] totals = totals(counts);
        if (totals.length == 0) {
            return DoubleList.of();
        }
        double[][] sums = new double[groups.levels().length()][counts.rowCount()];
        Sweep.over(counts, Axis.COLUMNS, (cell, rows, values, from, to) -> {
            double[] sum = sums[groups.code(cell)];
            for (int i = from; i < to; i++) {
                sum[rows[i]] += values[i];
            }
        });
        double[] reference =
                Arrays.stream(sums).reduce(sums[0], (best, next) -> breadth(next) > breadth(best) ? next : best);
        double[] groupTotals =
                Arrays.stream(sums).mapToDouble(sum -> Arrays.stream(sum).sum()).toArray();
        double[] factors = medians(
                DenseMatrix.fromRows(sums).transpose().withColumnNames(Names.from(groups.levels())),
                groupTotals,
                reference,
                priorCount);
        Arrays.setAll(totals, cell -> totals[cell] / groupTotals[groups.code(cell)] * factors[groups.code(cell)]);
        return centred(totals, counts);
    }

    /** As {@link #forAntibodies(Matrix, int, int, long, Progress)}, with 20 clusters and 25 components. */
    public static DoubleList forAntibodies(Matrix counts, long seed) {
        return forAntibodies(counts, CLUSTERS, COMPONENTS, seed, Progress.NONE);
    }

    /** {@linkplain #grouped Grouped} factors for antibody tags, whose groups are k-means clusters of principal components. */
    public static DoubleList forAntibodies(Matrix counts, int clusters, int components, long seed, Progress progress) {
        if (clusters < 1 || components < 1) {
            throw new IllegalArgumentException("forAntibodies: got " + clusters + " clusters and " + components
                    + " components, but 1 or more of each are expected");
        }
        DoubleList depths = centred(totals(counts), counts);
        if (counts.rowCount() < 2 || counts.columnCount() < 2) {
            return depths;
        }
        Pca pca = Pca.of(
                Normalization.logNormalize(counts, depths),
                Math.min(components, counts.rowCount() - 1),
                seed,
                progress);
        int[] groups = KMeans.cluster(
                Points.of("forAntibodies", pca.scores()), Math.min(clusters, counts.columnCount()), seed, progress);
        return grouped(counts, IntegerList.adopt(groups));
    }

    private static double breadth(double[] counts) {
        return Arrays.stream(counts).map(Math::sqrt).sum();
    }

    private static double[] totals(Matrix counts) {
        double[] totals =
                QualityControl.metrics(counts, Map.of()).doubles("sum").stream().toArray();
        for (int cell = 0; cell < totals.length; cell++) {
            if (totals[cell] == 0) {
                throw new IllegalArgumentException("cell " + CellChecks.label(counts.columnNames(), cell)
                        + " has no counts, so it has no size factor; filter out such cells");
            }
        }
        return totals;
    }

    private static DoubleList centred(double[] factors, Matrix counts) {
        return Normalization.sizeFactors(DoubleList.adopt(factors)).withNames(counts.columnNames());
    }

    /** Features that are zero in both the column and the reference say nothing, and are left out. */
    private static double[] medians(Matrix counts, double[] totals, double[] reference, double priorCount) {
        if (!(priorCount >= 0 && Double.isFinite(priorCount))) {
            throw new IllegalArgumentException(
                    "the prior count is " + priorCount + ", but a finite number from 0 is expected");
        }
        int inReference =
                (int) Arrays.stream(reference).filter(count -> count > 0).count();
        double referenceTotal = Arrays.stream(reference).sum();
        double pull = priorCount / Arrays.stream(totals).average().orElse(1);
        double[] factors = new double[totals.length];
        MatrixLines.forEach(counts, Axis.COLUMNS, (column, rows, values, count) -> {
            int ratios = 0;
            int zeros = inReference;
            for (int i = 0; i < count; i++) {
                if (values[i] > 0) {
                    zeros -= reference[rows[i]] > 0 ? 1 : 0;
                    values[ratios++] = values[i] / reference[rows[i]];
                }
            }
            Arrays.sort(values, 0, ratios);
            int low = (zeros + ratios - 1) / 2 - zeros;
            int high = (zeros + ratios) / 2 - zeros;
            double median = ((low < 0 ? 0 : values[low]) + (high < 0 ? 0 : values[high])) / 2;
            factors[column] = (median + pull * totals[column] / referenceTotal) / (1 + pull);
            if (!(factors[column] > 0 && Double.isFinite(factors[column]))) {
                throw new IllegalArgumentException(
                        "the median size factor of " + CellChecks.label(counts.columnNames(), column)
                                + " is " + factors[column] + ", as most features are zero in "
                                + (median == 0 ? "it" : "the reference")
                                + "; use a prior count, larger groups or fewer features");
            }
        });
        return factors;
    }
}
