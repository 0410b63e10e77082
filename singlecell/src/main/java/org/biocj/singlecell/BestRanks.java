package org.biocj.singlecell;

import java.util.Arrays;
import org.biocj.utils.IntegerList;

/**
 * The best rank of each gene in several rankings, from 1 for the largest value, with ties at their lowest. No ranking is sorted
 * in full: buckets give each gene a rank that it cannot beat, and for most genes that is no better than the one they have.
 */
final class BestRanks {
    private static final int MOST_BITS = 17;
    /** A larger bucket is sorted and searched, and a smaller one is scanned. */
    private static final int MOST_SCANNED = 64;

    private final double neutral;
    private final int shift;
    private final int[] best;
    private final int[] buckets;
    private final int[] starts;
    private final double[] bucketed;

    /** The buckets are finest around the neutral value, where values crowd. */
    BestRanks(int geneCount, double neutral) {
        this.neutral = neutral;
        int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(geneCount) + 1);
        shift = Integer.SIZE - bits;
        best = new int[geneCount];
        Arrays.fill(best, Integer.MAX_VALUE);
        buckets = new int[geneCount];
        starts = new int[(1 << bits) + 2];
        bucketed = new double[geneCount];
    }

    /** Takes in one ranking, in which NaN has no rank. */
    void add(double[] values) {
        Arrays.fill(starts, 0);
        count(values);
        accumulate();
        distribute(values);
        sortCrowded();
        improve(values);
    }

    /** Buckets descend by the leading bits of a float, and the last is for NaN. */
    private void count(double[] values) {
        for (int gene = 0; gene < values.length; gene++) {
            int bits = Float.floatToRawIntBits((float) (neutral - values[gene]) + 0f);
            int bucket = (bits ^ ((bits >> 31) | Integer.MIN_VALUE)) >>> shift;
            buckets[gene] = Double.isNaN(values[gene]) ? starts.length - 2 : bucket;
            starts[buckets[gene]]++;
        }
    }

    private void accumulate() {
        for (int bucket = 0, end = 0; bucket < starts.length; bucket++) {
            end += starts[bucket];
            starts[bucket] = end;
        }
    }

    private void distribute(double[] values) {
        for (int gene = 0; gene < values.length; gene++) {
            bucketed[--starts[buckets[gene]]] = values[gene];
        }
    }

    private void sortCrowded() {
        for (int bucket = 0; bucket < starts.length - 2; bucket++) {
            if (starts[bucket + 1] - starts[bucket] > MOST_SCANNED) {
                Arrays.sort(bucketed, starts[bucket], starts[bucket + 1]);
            }
        }
    }

    private void improve(double[] values) {
        for (int gene = 0; gene < values.length; gene++) {
            int start = starts[buckets[gene]];
            if (start + 1 < best[gene] && !Double.isNaN(values[gene])) {
                best[gene] = Math.min(best[gene], start + 1 + larger(values[gene], start, starts[buckets[gene] + 1]));
            }
        }
    }

    /** How many values of a bucket are larger than this one. */
    private int larger(double value, int start, int end) {
        int from = start;
        int to = end;
        while (to - from > MOST_SCANNED) {
            int middle = (from + to) >>> 1;
            if (bucketed[middle] > value) {
                to = middle;
            } else {
                from = middle;
            }
        }
        int count = end - to;
        for (int i = from; i < to; i++) {
            count += bucketed[i] > value ? 1 : 0;
        }
        return count;
    }

    /** The ranks. A gene that was never ranked has none. */
    IntegerList finish() {
        return IntegerList.adopt(best).map(rank -> rank == Integer.MAX_VALUE ? IntegerList.MISSING : rank);
    }
}
