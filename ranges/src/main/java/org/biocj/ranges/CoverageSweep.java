package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntToDoubleFunction;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.internal.ExactSum;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Sums the weights of the ranges over each position of each sequence, whatever the strand. The ranges are grouped by
 * sequence. Then the edges of each sequence are sorted, and passed from left to right.
 */
final class CoverageSweep {
    /** Below this weight no sum can overflow, however many ranges and turns of a circle there are. */
    private static final double SAFE_WEIGHT = 0x1p958;

    private static final double SAFE_SCALE = 0x1p66;

    /** Makes the values of a sequence's runs from the sums that a sweep left. */
    private interface Values<C extends Column> {
        C of(Sweep sweep);
    }

    private final Seqinfo genome;
    private final int[] groupEnds;

    /** By sequence, each range's start in the high half and its end in the low one. */
    private final long[] bounds;

    /** In the same order, divided by the scale. */
    private final double @Nullable [] weights;

    private final double scale;

    private CoverageSweep(FlatRanges ranges, @Nullable IntToDoubleFunction weightOf) {
        genome = ranges.seqinfo;
        long[] packed = new long[ranges.size()];
        double[] moved = new double[weightOf == null ? 0 : packed.length];
        groupEnds = CountingSort.sort(packed.length, ranges::sequenceOrLast, genome.length() + 1, (row, place) -> {
            packed[place] = (long) ranges.starts[row] << Integer.SIZE | Integer.toUnsignedLong(ranges.ends[row]);
            if (weightOf != null) {
                moved[place] = weightOf.applyAsDouble(row);
            }
        });
        bounds = packed;
        weights = weightOf == null ? null : moved;
        scale = scaleDown(moved);
    }

    static Coverage<IntegerList> of(FlatRanges ranges) {
        return new CoverageSweep(ranges, null).run(Sweep::integers);
    }

    static Coverage<IntegerList> of(FlatRanges ranges, IntegerList weights) {
        Sizes.require("coverage", "the list of weights", weights.length(), "value", ranges.size());
        IntToDoubleFunction weightOf =
                row -> weights.isMissing(row) ? unusable(ranges, weights, row) : weights.getOrElse(row, 0);
        return new CoverageSweep(ranges, weightOf).run(Sweep::integers);
    }

    static Coverage<DoubleList> of(FlatRanges ranges, DoubleList weights) {
        Sizes.require("coverage", "the list of weights", weights.length(), "value", ranges.size());
        IntToDoubleFunction weightOf = row -> {
            double weight = weights.getOrElse(row, Double.NaN);
            return Double.isFinite(weight) ? weight : unusable(ranges, weights, row);
        };
        return new CoverageSweep(ranges, weightOf).run(Sweep::doubles);
    }

    /** Takes scores that are missing or not finite too. They decide the sum where their ranges lie, and only there. */
    static Coverage<DoubleList> ofScores(FlatRanges ranges, DoubleList scores) {
        return new CoverageSweep(ranges, row -> scores.getOrElse(row, DoubleList.MISSING)).run(Sweep::doubles);
    }

    private static double unusable(FlatRanges ranges, Column weights, int row) {
        if (ranges.lanes[row] != FlatRanges.NO_LANE) {
            throw new IllegalArgumentException(
                    "coverage: weight " + row + " is " + weights.cell(row) + ", but a finite number is expected");
        }
        return 0;
    }

    /** Divides the weights by a power of two if a sum of them could overflow, and gives the divisor. */
    private static double scaleDown(double[] weights) {
        boolean safe = true;
        for (double weight : weights) {
            safe &= Math.abs(weight) < SAFE_WEIGHT || !Double.isFinite(weight);
        }
        for (int i = 0; !safe && i < weights.length; i++) {
            double weight = weights[i];
            if (Double.isFinite(weight)) {
                weights[i] = weight / SAFE_SCALE;
                if (weights[i] * SAFE_SCALE != weight) {
                    throw new IllegalArgumentException("coverage: the weight " + weight
                            + " is too small to be summed exactly beside one of " + SAFE_WEIGHT + " or more");
                }
            }
        }
        return safe ? 1 : SAFE_SCALE;
    }

    private <C extends Column> Coverage<C> run(Values<C> values) {
        Queue<Sweep> idle = new ConcurrentLinkedQueue<>();
        List<Rle<C>> sequences = Parallel.map(genome.length(), sequence -> {
            Sweep used = idle.poll();
            Sweep sweep = used == null ? new Sweep() : used;
            sweep.over(sequence);
            Rle<C> runs = Rle.of(values.of(sweep), sweep.lengths());
            idle.add(sweep);
            return runs;
        });
        return Coverage.of(sequences).withNames(Names.from(genome.sequenceNames()));
    }

    /** One thread's arrays, which serve one sequence after another. */
    private final class Sweep {
        private final Edges edges = new Edges();
        private double[] sums = new double[0];
        private int[] lengths = new int[0];
        private int runs;

        void over(int sequence) {
            int from = sequence == 0 ? 0 : groupEnds[sequence - 1];
            int to = groupEnds[sequence];
            int length = Sizes.checked(
                    "coverage",
                    genome.lengths().isMissing(sequence)
                            ? lastEnd(from, to)
                            : genome.lengths().get(sequence));
            ExactSum depth = new ExactSum();
            if (genome.circleLength(sequence) > 0) {
                addAroundCircle(from, to, length, depth);
            } else {
                addAlongLine(from, to, length);
            }
            edges.sort(length);
            if (sums.length <= edges.size()) {
                sums = new double[edges.size() + 1];
                lengths = new int[sums.length];
            }
            pass(length, depth);
        }

        private int lastEnd(int from, int to) {
            int last = 0;
            for (int place = from; place < to; place++) {
                last = Math.max(last, (int) bounds[place]);
            }
            return last;
        }

        private void addAlongLine(int from, int to, int length) {
            edges.clear(to - from);
            for (int place = from; place < to; place++) {
                int start = (int) (bounds[place] >> Integer.SIZE);
                edges.add(place, Math.max(1, start) - 1, Math.min(length, (int) bounds[place]));
            }
        }

        /** Whole turns count everywhere, so they go straight into the depth. */
        private void addAroundCircle(int from, int to, int length, ExactSum depth) {
            edges.clear(2L * (to - from));
            for (int place = from; place < to; place++) {
                long start = bounds[place] >> Integer.SIZE;
                int width = (int) ((int) bounds[place] - start + 1);
                if (width >= length) {
                    depth.addTimes(weight(place), width / length);
                }
                int before = Math.floorMod(start - 1, length);
                long end = (long) before + width % length;
                edges.add(place, before, (int) Math.min(end, length));
                edges.add(place, 0, (int) (end - length));
            }
        }

        private double weight(int place) {
            return weights == null ? 1 : weights[place];
        }

        /** The stretch before each edge is noted, and overwritten if it is empty, which spares a branch. */
        private void pass(int length, ExactSum depth) {
            int run = 0;
            int done = 0;
            for (int edge = 0; edge < edges.size(); edge++) {
                int position = edges.position(edge);
                sums[run] = depth.value();
                lengths[run] = position - done;
                run += (done - position) >>> (Integer.SIZE - 1);
                done = position;
                depth.change(weight(edges.range(edge)), edges.sign(edge));
            }
            sums[run] = depth.value();
            lengths[run] = length - done;
            runs = length > done ? run + 1 : run;
        }

        IntegerList lengths() {
            return IntegerList.adopt(lengths).take(Positions.range(lengths.length, 0, runs));
        }

        IntegerList integers() {
            int[] depths = new int[runs];
            for (int run = 0; run < runs; run++) {
                if (Math.abs(sums[run]) > Integer.MAX_VALUE) {
                    int position = Arrays.stream(lengths, 0, run).sum() + 1;
                    throw new IllegalArgumentException("coverage: the depth at " + position + " is "
                            + String.format(Locale.ROOT, "%.0f", sums[run]) + ", but it must fit an integer");
                }
                depths[run] = (int) sums[run];
            }
            return IntegerList.adopt(depths);
        }

        DoubleList doubles() {
            DoubleList depths = DoubleList.adopt(Arrays.copyOf(sums, runs));
            return scale == 1 ? depths : depths.times(scale);
        }
    }
}
