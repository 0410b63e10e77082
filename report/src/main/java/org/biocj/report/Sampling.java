package org.biocj.report;

import java.util.BitSet;
import java.util.Random;
import org.biocj.utils.Positions;

/** Chooses cells at random, and the same ones each time. */
final class Sampling {
    private static final long SEED = 42;

    private Sampling() {}

    /** At most {@code size} of the cells, each as likely as any other, in their order. */
    static Positions of(int cells, int size) {
        Random random = new Random(SEED);
        int[] chosen = new int[Math.min(cells, size)];
        for (int cell = 0, found = 0; found < chosen.length; cell++) {
            if (random.nextInt(cells - cell) < chosen.length - found) {
                chosen[found++] = cell;
            }
        }
        return Positions.adopt(cells, chosen);
    }

    /** The sample, with further cells of each group that has fewer than {@code fewest} in it. */
    static Positions toppedUp(Positions sample, Categories groups, int fewest) {
        BitSet chosen = new BitSet();
        int[] counts = new int[groups.levels().size()];
        sample.stream().forEach(cell -> {
            chosen.set(cell);
            counts[groups.levelOf(cell)]++;
        });
        for (int cell = 0; cell < sample.sourceLength(); cell++) {
            if (!chosen.get(cell) && counts[groups.levelOf(cell)]++ < fewest) {
                chosen.set(cell);
            }
        }
        return Positions.adopt(sample.sourceLength(), chosen.stream().toArray());
    }
}
