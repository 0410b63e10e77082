package org.biocj.utils.internal;

import java.util.Arrays;

/** Medians and quantiles by selection, which takes linear time. The values hold no NaN, and are moved about. */
public final class OrderStatistics {
    private static final int SHORT = 16;

    private OrderStatistics() {}

    /** R's quantile of type 7 of a stretch that is not empty. */
    public static double quantile(double[] values, int from, int to, double probability) {
        double place = (to - from - 1) * probability;
        int below = from + (int) place;
        double low = select(values, from, to, below);
        if (place == Math.floor(place)) {
            return low;
        }
        double high = Double.POSITIVE_INFINITY;
        for (int i = below + 1; i < to; i++) {
            high = values[i] < high ? values[i] : high;
        }
        return between(low, high, place - Math.floor(place));
    }

    /** The value at a fraction of the way from one order statistic to the next. */
    public static double between(double low, double high, double fraction) {
        return fraction == 0 || low == high ? low : (1 - fraction) * low + fraction * high;
    }

    /** Checks a probability. */
    public static double requireProbability(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException(
                    "quantile: the probability is " + probability + ", but one from 0 to 1 is expected");
        }
        return probability;
    }

    /** The value that sorting would put at a position. None before that position is then larger, and none after it smaller. */
    public static double select(double[] values, int from, int to, int position) {
        int low = from;
        int high = to;
        // Sorting takes over if the pivots are bad too often.
        for (int tries = 64; high - low > SHORT && tries > 0; tries--) {
            double a = values[low];
            double b = values[(low + high) >>> 1];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[high - 1]));
            int smaller = moveBelow(values, low, high, pivot);
            if (position < smaller) {
                high = smaller;
            } else if (smaller > low) {
                low = smaller;
            } else {
                // The pivot is the smallest value, which may repeat.
                low = pivot == Double.POSITIVE_INFINITY ? high : moveBelow(values, low, high, Math.nextUp(pivot));
                if (position < low) {
                    return values[position];
                }
            }
        }
        Arrays.sort(values, low, high);
        return values[position];
    }

    /** Moves the values below a limit to the front, and gives their end. A branch here would be mispredicted half the time. */
    private static int moveBelow(double[] values, int from, int to, double limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += value < limit ? 1 : 0;
        }
        return end;
    }
}
