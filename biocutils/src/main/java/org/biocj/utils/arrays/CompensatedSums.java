package org.biocj.utils.arrays;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** Sums that carry their rounding errors along, and so are as exact as R's, which uses wider numbers. */
public final class CompensatedSums {
    private static final int WORTH_HALVING = 1 << 20;

    private CompensatedSums() {}

    /** The sum of a stretch. */
    public static double of(double[] values, int from, int to) {
        Sum all = Sum.ZERO.through(values, from, to, null, 0);
        return corrected(all.sum, all.error);
    }

    /** The mean of a stretch. */
    public static double mean(double[] values, int from, int to) {
        return of(values, from, to) / (to - from);
    }

    /** The sum of the products of two stretches' deviations from their means. */
    public static double ofProducts(
            double[] left, int from, int to, double leftMean, double[] right, int shift, double rightMean) {
        double sum = 0;
        double error = 0;
        for (int i = from; i < to; i++) {
            double product = (left[i] - leftMean) * (right[i + shift] - rightMean);
            double next = sum + product;
            error += lost(sum, product, next);
            sum = next;
        }
        return corrected(sum, error);
    }

    /** The running sums, which are missing from the first missing value on. */
    public static double[] running(double[] values, int from, int to) {
        // While one thread clears the array, another finds the sum at which the second half starts.
        int middle = to - from < WORTH_HALVING || Parallel.threads() == 1 ? from : (from + to) >>> 1;
        long shared = 2L * (middle - from);
        return Parallel.both(
                shared,
                () -> new double[to - from],
                () -> Sum.ZERO.through(values, from, middle, null, 0),
                (sums, half) -> {
                    Sum all = Parallel.both(
                            shared,
                            () -> Sum.ZERO.through(values, from, middle, sums, from),
                            () -> half.through(values, middle, to, sums, from),
                            (first, second) -> second);
                    // A sum that is not finite stays so, which spares the usual case these tests.
                    return Double.isFinite(all.sum) ? sums : withInfinities(values, from, to, sums);
                });
    }

    private record Sum(double sum, double error) {
        static final Sum ZERO = new Sum(0, 0);

        /** After these further values. Each sum on the way is stored, if there is an array, this far before its value. */
        Sum through(double[] values, int from, int to, double @Nullable [] sums, int shift) {
            double total = sum;
            double rounding = error;
            for (int i = from; i < to; i++) {
                double next = total + values[i];
                rounding += lost(total, values[i], next);
                total = next;
                if (sums != null) {
                    sums[i - shift] = total + rounding;
                }
            }
            return new Sum(total, rounding);
        }
    }

    private static double[] withInfinities(double[] values, int from, int to, double[] sums) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            if (Missing.isMark(values[i])) {
                Arrays.fill(sums, i - from, sums.length, Missing.DOUBLE);
                break;
            }
            sum += values[i];
            sums[i - from] = Double.isFinite(sum) ? sums[i - from] : sum;
        }
        return sums;
    }

    /** The sum of integers, or NaN if one is missing. */
    public static double ofIntegers(int[] values, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            if (values[i] == Missing.INTEGER) {
                return Double.NaN;
            }
            sum += values[i];
        }
        return sum;
    }

    /** The sum of each group, given the group of each row. It is taken in one pass over the rows, and divided by its size if means are wanted. */
    public static double[] byGroup(double[] values, int offset, int[] groups, int groupCount, boolean means) {
        // Each stripe has totals for all groups, which must stay small beside its rows.
        int count = Integer.highestOneBit(Math.max(1, Math.min(8, groups.length / Math.max(1 << 16, groupCount) / 4)));
        List<Totals> stripes = Parallel.stripes(count, 0, groups.length, (from, to) -> {
            Totals totals = new Totals(groupCount);
            for (int row = from; row < to; row++) {
                totals.add(groups[row], values[offset + row], 0, 1);
            }
            return totals;
        });
        Totals all = stripes.get(0);
        double[] results = new double[groupCount];
        for (int group = 0; group < results.length; group++) {
            for (Totals other : stripes.subList(1, stripes.size())) {
                all.add(group, other.sums[group], other.errors[group], other.sizes[group]);
            }
            results[group] = corrected(all.sums[group], all.errors[group]) / (means ? all.sizes[group] : 1);
        }
        return results;
    }

    private static final class Totals {
        private final double[] sums;
        private final double[] errors;
        private final int[] sizes;

        Totals(int count) {
            sums = new double[count];
            errors = new double[count];
            sizes = new int[count];
        }

        void add(int group, double value, double error, int size) {
            double next = sums[group] + value;
            errors[group] += error + lost(sums[group], value, next);
            sums[group] = next;
            sizes[group] += size;
        }
    }

    /** What rounding took from a sum of two, by Knuth's method. */
    public static double lost(double sum, double value, double next) {
        double taken = next - sum;
        return (sum - (next - taken)) + (value - taken);
    }

    /** A sum with what rounding took from it, unless it is not finite. */
    public static double corrected(double sum, double error) {
        return Double.isFinite(sum) ? sum + error : sum;
    }
}
