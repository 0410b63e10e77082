package org.biocj.singlecell;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.QualityControl.Thresholds;
import org.biocj.singlecell.points.GroupMembers;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;

/** Finds cells of low quality by their antibody tags or CRISPR guides, as scran.js does. {@link QualityControl} is for RNA. */
public final class TagQuality {
    private static final double MAD_SCALE = 1.4826;
    private static final double USUAL_DROP = 0.1;
    /** A count that lies on its limit stays, whichever way the logarithms were rounded. */
    private static final double ROUNDING = 1e-12;

    private TagQuality() {}

    /**
     * A row for each cell: its total count "sum", the number of tags "detected" and, for each subset of tags such as the
     * isotype controls, its total "subsets_NAME_sum".
     *
     * @throws IllegalArgumentException if a count is negative, missing or not finite
     */
    public static BiocFrame antibodyMetrics(Matrix counts, Map<String, ? extends Subscript> subsets) {
        BiocFrame metrics = QualityControl.metrics(counts, Map.of());
        for (Map.Entry<String, ? extends Subscript> subset : subsets.entrySet()) {
            int[] rows = subset.getValue().resolve("antibodyMetrics", counts.rowCount(), counts.rowNames()).stream()
                    .distinct()
                    .toArray();
            DoubleList sums = counts.lazy()
                    .take(Positions.adopt(counts.rowCount(), rows))
                    .byColumn()
                    .sums();
            metrics = metrics.withColumn("subsets_" + subset.getKey() + "_sum", sums.withNames(Names.NONE));
        }
        return metrics;
    }

    /** As {@link #antibodyThresholds(BiocFrame, double, double, Column)}, with a drop of 0.1 and all cells in one block. */
    public static Thresholds antibodyThresholds(BiocFrame metrics, double deviations) {
        return antibodyThresholds(metrics, deviations, USUAL_DROP, CellChecks.oneBlock(metrics.rowCount()));
    }

    /**
     * Limits that lie this many median absolute deviations (3 is usual) from each block's median, on a log scale: below it for
     * "detected", and above it for each subset's total. The total count has no limit, as it differs between cell types.
     *
     * @param drop the least share by which the limit of "detected" lies below the median, as most cells detect all tags
     */
    public static Thresholds antibodyThresholds(BiocFrame metrics, double deviations, double drop, Column block) {
        if (!(drop >= 0 && drop < 1)) {
            throw new IllegalArgumentException(
                    "antibodyThresholds: the drop is " + drop + ", but 0 to under 1 is expected");
        }
        Limits limits = new Limits("antibodyThresholds", metrics, deviations, block);
        limits.add("detected", -1, -Math.log1p(-drop), limits.members);
        metrics.columnNames().values().stream()
                .filter(name -> name.startsWith("subsets_") && name.endsWith("_sum"))
                .forEach(name -> limits.add(name, 1, 0, limits.members));
        return limits.thresholds();
    }

    /**
     * A row for each cell: its total count "sum", the number of guides "detected", and the most abundant guide's row
     * "maxIndex", count "maxCount" and share of the total "maxProportion". A cell without counts has no row and no share.
     *
     * @throws IllegalArgumentException if a count is negative, missing or not finite
     */
    public static BiocFrame guideMetrics(Matrix counts) {
        BiocFrame metrics = QualityControl.metrics(counts, Map.of());
        double[] largest = new double[counts.columnCount()];
        int[] guides = new int[largest.length];
        Arrays.fill(guides, Positions.MISSING);
        MatrixLines.forEach(counts, Axis.COLUMNS, (cell, rows, values, count) -> {
            for (int i = 0; i < count; i++) {
                if (values[i] > largest[cell]) {
                    largest[cell] = values[i];
                    guides[cell] = rows[i];
                }
            }
        });
        DoubleList sums = metrics.doubles("sum");
        double[] shares = new double[largest.length];
        Arrays.setAll(shares, cell -> largest[cell] == 0 ? DoubleList.MISSING : largest[cell] / sums.get(cell));
        return metrics.withColumn(
                        "maxIndex",
                        IntegerList.range(0, counts.rowCount()).take(Positions.adopt(counts.rowCount(), guides)))
                .withColumn("maxCount", DoubleList.adopt(largest))
                .withColumn("maxProportion", DoubleList.adopt(shares));
    }

    /** As {@link #guideThresholds(BiocFrame, double, Column)}, with all cells in one block. */
    public static Thresholds guideThresholds(BiocFrame metrics, double deviations) {
        return guideThresholds(metrics, deviations, CellChecks.oneBlock(metrics.rowCount()));
    }

    /**
     * A limit for "maxCount" that lies this many median absolute deviations (3 is usual) below each block's median, on a log
     * scale. Many cells may have no guide, so it is learnt from the half whose "maxProportion" is highest.
     */
    public static Thresholds guideThresholds(BiocFrame metrics, double deviations, Column block) {
        Limits limits = new Limits("guideThresholds", metrics, deviations, block);
        double[] shares = numbers(metrics, "maxProportion");
        int[][] clear = Arrays.stream(limits.members)
                .map(cells -> {
                    double median = median(Arrays.stream(cells).mapToDouble(cell -> shares[cell]));
                    return Arrays.stream(cells)
                            .filter(cell -> shares[cell] >= median)
                            .toArray();
                })
                .toArray(int[][]::new);
        limits.add("maxCount", -1, 0, clear);
        return limits.thresholds();
    }

    private static double[] numbers(BiocFrame metrics, String name) {
        DoubleList values = metrics.doubles(name);
        return IntStream.range(0, values.length())
                .mapToDouble(cell -> values.getOrElse(cell, Double.NaN))
                .toArray();
    }

    private static double median(DoubleStream values) {
        double[] known = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return known.length == 0 ? Double.NaN : (known[(known.length - 1) / 2] + known[known.length / 2]) / 2;
    }

    /** The limits so far, and the cells that have counts and are within them. */
    private static final class Limits {
        final int[][] members;
        private final BiocFrame metrics;
        private final double deviations;
        private final BiocFrame.Builder frame;
        private final boolean[] keep;

        Limits(String operation, BiocFrame metrics, double deviations, Column block) {
            if (!(deviations >= 0)) {
                throw new IllegalArgumentException(
                        operation + ": got " + deviations + " deviations, but 0 or more are expected");
            }
            Factor blocks = CellChecks.groups(operation, block, metrics.rowCount());
            this.metrics = metrics;
            this.deviations = deviations;
            members = GroupMembers.of(
                    blocks.codes().stream().toArray(), blocks.levels().length());
            frame = BiocFrame.builder().rowNames(Names.from(blocks.levels()));
            double[] sums = numbers(metrics, "sum");
            keep = new boolean[sums.length];
            IntStream.range(0, sums.length).forEach(cell -> keep[cell] = sums[cell] > 0);
        }

        /** The side is -1 for a lower limit and 1 for an upper. Each block's limit is learnt from its teachers. */
        void add(String name, int side, double leastDistance, int[][] teachers) {
            double[] logs = Arrays.stream(numbers(metrics, name)).map(Math::log).toArray();
            double[] limits = new double[members.length];
            for (int block = 0; block < limits.length; block++) {
                double[] own = Arrays.stream(teachers[block])
                        .mapToDouble(cell -> logs[cell])
                        .toArray();
                double centre = median(Arrays.stream(own));
                double spread = Double.isInfinite(centre)
                        ? 0
                        : median(Arrays.stream(own).map(log -> Math.abs(log - centre)));
                // A median of 0 would make an outlier of every cell with a single count.
                double limit = Double.isInfinite(centre)
                        ? side * Double.POSITIVE_INFINITY
                        : centre + side * Math.max(leastDistance, deviations * MAD_SCALE * spread);
                for (int cell : members[block]) {
                    keep[cell] &= !(side * logs[cell] > side * limit + ROUNDING);
                }
                limits[block] = Math.exp(limit);
            }
            frame.column(name, DoubleList.adopt(limits));
        }

        Thresholds thresholds() {
            return new Thresholds(frame.build(), BooleanList.generate(keep.length, cell -> false, cell -> keep[cell]));
        }
    }
}
