package org.biocj.singlecell;

import java.util.Arrays;

/**
 * For each pair of groups, how often a value of one exceeds a value of the other by a threshold. It counts in halves: a win
 * is two, and a tie is one.
 *
 * <p>A value wins over a prefix of the sorted values, so it needs each group's count in that prefix. The counts of several
 * groups lie side by side in the lanes of one long, so that one addition serves them all.
 */
final class Wins {
    /** A lane has room for at least 2 to this power of additions. */
    private static final int SPARE_BITS = 7;

    private final double threshold;
    private final long[][] halves;
    private final long[] units;
    private final long[] sums;
    private long[] prefixes = new long[1];
    private int[] below = new int[0];
    private int[] notAbove = new int[0];

    Wins(int groupCount, double threshold) {
        this.threshold = threshold;
        halves = new long[groupCount][groupCount];
        units = new long[groupCount];
        sums = new long[groupCount];
    }

    long halves(int group, int other) {
        return halves[other][group];
    }

    /** Counts anew, for ascending values that are not zero, of which no group has more than {@code largest}. */
    void count(double[] values, int[] groups, int count, int largest) {
        if (below.length < count) {
            below = new int[values.length];
            notAbove = new int[values.length];
            prefixes = new long[values.length + 1];
        }
        if (threshold == 0) {
            findTies(values, count);
        } else {
            findPrefixes(values, count);
        }
        for (long[] losses : halves) {
            Arrays.fill(losses, 0);
        }
        long most = 2L * Math.max(1, largest);
        int lanes = Long.SIZE / (Long.SIZE - Long.numberOfLeadingZeros(most) + SPARE_BITS);
        int bits = Math.min(Long.SIZE - 1, Long.SIZE / lanes);
        long room = (-1L >>> -bits) / most;
        int step = largest <= room ? count : (int) room;
        for (int first = 0; first < units.length && count > 0; first += lanes) {
            int end = Math.min(units.length, first + lanes);
            Arrays.fill(units, 0);
            for (int other = first; other < end; other++) {
                units[other] = 1L << ((other - first) * bits);
            }
            countPrefixes(groups, count);
            for (int from = 0; from < count; from += step) {
                addUp(groups, from, from + Math.min(step, count - from));
                unpack(first, end, bits);
            }
        }
    }

    /** Ties come at random, so a branch on them would often be mispredicted. */
    private void findTies(double[] values, int count) {
        for (int i = 0, start = 0; i < count; i++) {
            start += (i - start) & differ(values[i], values[Math.max(0, i - 1)]);
            below[i] = start;
        }
        for (int i = count - 1, end = count; i >= 0; i--) {
            notAbove[i] = end;
            end += (i - end) & ((i - 1 - below[i]) >> 31);
        }
    }

    /** All bits if two numbers differ, and otherwise none. */
    private static int differ(double one, double other) {
        long bits = Double.doubleToRawLongBits(one) ^ Double.doubleToRawLongBits(other);
        return (int) ((bits | -bits) >> 63);
    }

    private void findPrefixes(double[] values, int count) {
        for (int i = 0, less = 0, notMore = 0; i < count; i++) {
            double value = values[i] - threshold;
            while (notMore < count && values[notMore] <= value) {
                notMore++;
            }
            while (less < notMore && values[less] < value) {
                less++;
            }
            below[i] = less;
            notAbove[i] = notMore;
        }
    }

    private void countPrefixes(int[] groups, int count) {
        long passed = 0;
        for (int i = 0; i < count; i++) {
            passed += units[groups[i]];
            prefixes[i + 1] = passed;
        }
    }

    private void addUp(int[] groups, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[groups[i]] += prefixes[below[i]] + prefixes[notAbove[i]];
        }
    }

    private void unpack(int first, int end, int bits) {
        for (int other = first; other < end; other++) {
            long[] losses = halves[other];
            int shift = (other - first) * bits;
            for (int group = 0; group < sums.length; group++) {
                losses[group] += (sums[group] >>> shift) & (-1L >>> -bits);
            }
        }
        Arrays.fill(sums, 0);
    }
}
