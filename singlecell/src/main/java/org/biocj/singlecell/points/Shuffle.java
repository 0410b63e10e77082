package org.biocj.singlecell.points;

import java.util.SplittableRandom;

/** Random orders. */
public final class Shuffle {
    private Shuffle() {}

    /** The numbers below a size, each once. */
    public static int[] of(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
