package org.biocj.singlecell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/** Finds cells of low quality, as scuttle does. */
public final class QualityControl {
    /** Scales the median absolute deviation to the standard deviation of a normal distribution, with R's digits. */
    private static final double MAD_SCALE = 1.4826;

    private QualityControl() {}

    /**
     * A row for each cell: its total count "sum", the number of features "detected" and, for each subset of features,
     * "subsets_NAME_percent", the subset's share of the total.
     *
     * @throws IllegalArgumentException if a count is negative, missing or not finite
     */
    public static BiocFrame metrics(Matrix counts, Map<String, ? extends Subscript> subsets) {
        List<BitSet> members = subsets.values().stream()
                .map(subset -> subset.resolve("metrics", counts.rowCount(), counts.rowNames()).stream()
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        double[] sums = new double[counts.columnCount()];
        int[] detected = new int[sums.length];
        double[][] shares = new double[members.size()][sums.length];
        MatrixLines.forEach(counts, Axis.COLUMNS, (cell, features, values, count) -> {
            double sum = 0;
            int nonZero = 0;
            for (int i = 0; i < count; i++) {
                if (!(values[i] >= 0 && values[i] <= Double.MAX_VALUE)) {
                    throw new IllegalArgumentException("the count of feature "
                            + CellChecks.label(counts.rowNames(), features[i]) + " in cell "
                            + CellChecks.label(counts.columnNames(), cell) + " is "
                            + DoubleList.of(values[i]).cell(0) + ", but counts must be known, finite and not negative");
                }
                sum += values[i];
                nonZero += values[i] > 0 ? 1 : 0;
            }
            sums[cell] = sum;
            detected[cell] = nonZero;
            for (int subset = 0; subset < shares.length; subset++) {
                shares[subset][cell] = 100 * sumOf(members.get(subset), features, values, count) / sum;
            }
        });
        BiocFrame.Builder frame = BiocFrame.builder()
                .rowNames(counts.columnNames())
                .column("sum", DoubleList.adopt(sums))
                .column("detected", IntegerList.adopt(detected));
        Iterator<double[]> share = Arrays.asList(shares).iterator();
        subsets.keySet().forEach(name -> frame.column("subsets_" + name + "_percent", DoubleList.adopt(share.next())));
        return frame.build();
    }

    private static double sumOf(BitSet members, int[] features, double[] values, int count) {
        double sum = 0;
        // Subsets are mostly small, or runs of neighbours, so searching for the next member passes over most entries.
        for (int i = 0, member = members.nextSetBit(0); i < count && member >= 0; ) {
            if (features[i] < member) {
                int found = Arrays.binarySearch(features, i, count, member);
                i = found < 0 ? ~found : found;
            } else {
                sum += members.get(features[i]) ? values[i] : 0;
                member = members.nextSetBit(features[i++] + 1);
            }
        }
        return sum;
    }

    /** As {@link #thresholds(BiocFrame, double, Column)}, with all cells in one block. */
    public static Thresholds thresholds(BiocFrame metrics, double deviations) {
        return thresholds(metrics, deviations, CellChecks.oneBlock(metrics.rowCount()));
    }

    /**
     * Limits that lie this many median absolute deviations (3 is usual) from each block's median: below it for "sum" and
     * "detected", on a log scale, and above it for every other column of the metrics.
     */
    public static Thresholds thresholds(BiocFrame metrics, double deviations, Column block) {
        return thresholds(metrics, deviations, block, null);
    }

    /** With a listener, a limit that comes from a deviation of 0 is not applied. It hears of the metrics where that spares cells. */
    static Thresholds thresholds(
            BiocFrame metrics, double deviations, Column block, @Nullable Consumer<String> spared) {
        Factor blocks = CellChecks.groups("thresholds", block, metrics.rowCount());
        BiocFrame.Builder limits = BiocFrame.builder().rowNames(Names.from(blocks.levels()));
        BooleanList keep = metrics.doubles("sum").isGreaterThan(0);
        for (String name : metrics.columnNames().values().asList()) {
            boolean lower = name.equals("sum") || name.equals("detected");
            DoubleList values = lower ? metrics.doubles(name).map(Math::log) : metrics.doubles(name);
            DoubleList limit = DoubleList.adopt(CompressedList.split(values, blocks).stream()
                    .mapToDouble(own -> {
                        double bound = limit(own, lower ? -deviations : deviations);
                        if (spared == null || bound != limit(own, 0)) {
                            return bound;
                        } else if ((lower ? own.isLessThan(bound) : own.isGreaterThan(bound)).anyTrue()) {
                            spared.accept(name);
                        }
                        return lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
                    })
                    .toArray());
            DoubleList ofCell = Bioc.subset(limit, Subscript.positions(blocks.codes()));
            BooleanList outlier = lower ? values.isLessThan(ofCell) : values.isGreaterThan(ofCell);
            keep = keep.and(
                    BooleanList.generate(outlier.length(), cell -> false, cell -> !outlier.getOrElse(cell, false)));
            limits.column(name, lower ? limit.map(Math::exp) : limit);
        }
        return new Thresholds(limits.build(), keep);
    }

    private static double limit(DoubleList values, double deviations) {
        double[] known = Bioc.dropMissing(values).stream()
                .filter(value -> !Double.isNaN(value))
                .toArray();
        double median = new Median().evaluate(known);
        return median
                + deviations
                        * MAD_SCALE
                        * new Median()
                                .evaluate(Arrays.stream(known)
                                        .map(value -> Math.abs(value - median))
                                        .toArray());
    }

    /**
     * The outcome of quality control.
     *
     * @param limits a row for each block and a column for each metric
     * @param keep for each cell, whether it has counts and is within all its block's limits
     */
    public record Thresholds(BiocFrame limits, BooleanList keep) {}
}
