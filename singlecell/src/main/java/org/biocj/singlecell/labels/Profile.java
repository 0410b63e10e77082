package org.biocj.singlecell.labels;

import java.util.Arrays;

/** The order of one sample's values, from which its ranks among any genes follow without another sort. Zeros are not listed. */
final class Profile {
    private final int[] genes;
    /** Each value's place among the distinct values. */
    private final int[] levels;

    private final int levelCount;
    private final int zeroLevel;

    /**
     * Ranks with ties averaged, doubled and centred, which makes them whole numbers: sums of their products are exact.
     * Each gene has the rank of a zero, and the first {@code count} of the slots have an excess on top of it.
     */
    static final class Ranks {
        final int[] slots;
        final double[] excess;
        int count;
        double ofZero;
        /** The Euclidean length, which is 0 if all values are equal. */
        double norm;

        private Ranks(int capacity) {
            slots = new int[capacity];
            excess = new double[capacity];
        }
    }

    /** Takes the first entries of both arrays, none of which is zero or NaN. */
    Profile(int[] genes, double[] values, int count) {
        this.genes = Arrays.copyOf(genes, count);
        double[] sorted = new double[count + 1];
        System.arraycopy(values, 0, sorted, 0, count);
        Arrays.sort(sorted);
        int distinct = 1;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[i];
            }
        }
        levelCount = distinct;
        zeroLevel = Arrays.binarySearch(sorted, 0, levelCount, 0.0);
        levels = new int[count];
        Arrays.setAll(levels, i -> Arrays.binarySearch(sorted, 0, levelCount, values[i]));
    }

    /** The ranks among the genes that have a slot; the others have -1. */
    Ranks rank(int[] slotOf, int slotCount) {
        int[] ties = new int[levelCount];
        int listed = 0;
        for (int i = 0; i < genes.length; i++) {
            int chosen = ~slotOf[genes[i]] >>> 31;
            ties[levels[i]] += chosen;
            listed += chosen;
        }
        ties[zeroLevel] = slotCount - listed;
        int[] rankOf = new int[levelCount];
        double squares = 0;
        int below = 0;
        for (int level = 0; level < levelCount; level++) {
            rankOf[level] = 2 * below + ties[level] - slotCount;
            squares += (double) ties[level] * rankOf[level] * rankOf[level];
            below += ties[level];
        }
        Ranks ranks = new Ranks(listed);
        ranks.ofZero = rankOf[zeroLevel];
        ranks.norm = Math.sqrt(squares);
        for (int i = 0; ranks.count < listed; i++) {
            // Written always and kept only if chosen, as a branch here cannot be predicted.
            ranks.slots[ranks.count] = slotOf[genes[i]];
            ranks.excess[ranks.count] = rankOf[levels[i]] - ranks.ofZero;
            ranks.count += ~slotOf[genes[i]] >>> 31;
        }
        return ranks;
    }
}
