package org.biocj.singlecell;

import java.util.Arrays;
import java.util.List;

/** One gene's effect sizes for all pairs of groups, averaged over the blocks that hold both. It serves one thread. */
final class Comparisons implements RankedValues.BlockWork {
    static final List<String> EFFECTS = List.of("cohen", "auc", "logFoldChange", "deltaDetected");
    static final int EFFECT_COUNT = EFFECTS.size();

    private final Blocks blocks;
    private final int[][] sizes;
    private final int groupCount;
    private final GeneSummary summary;
    private final Averages means;
    private final Averages detected;
    private final Averages effects;

    /** Weighted means that leave out what is undefined. */
    private static final class Averages {
        private final double[] sums;
        private final double[] weights;

        Averages(int count) {
            sums = new double[count];
            weights = new double[count];
        }

        void clear() {
            Arrays.fill(sums, 0);
            Arrays.fill(weights, 0);
        }

        void add(int place, double value, double weight) {
            if (!Double.isNaN(value)) {
                sums[place] += weight * value;
                weights[place] += weight;
            }
        }

        double get(int place) {
            return sums[place] / weights[place];
        }
    }

    /** The sizes are those of each group in each block. */
    Comparisons(Blocks blocks, int[][] sizes, double threshold) {
        this.blocks = blocks;
        this.sizes = sizes;
        groupCount = sizes[0].length;
        summary = new GeneSummary(groupCount, threshold);
        means = new Averages(groupCount);
        detected = new Averages(groupCount);
        effects = new Averages(Math.multiplyExact(EFFECT_COUNT * groupCount, groupCount));
    }

    /** The first block starts a new gene. */
    @Override
    public void on(int block, double[] values, int[] groups, int count) {
        if (block == 0) {
            means.clear();
            detected.clear();
            effects.clear();
        }
        int[] own = sizes[block];
        summary.fill(own, values, groups, count);
        for (int group = 0; group < groupCount; group++) {
            double weight = blocks.weight(own[group]);
            means.add(group, summary.mean(group), weight);
            detected.add(group, summary.detected(group), weight);
            for (int other = 0; other < groupCount && own[group] > 0; other++) {
                if (other != group && own[other] > 0) {
                    compare(group, other, weight * blocks.weight(own[other]));
                }
            }
        }
    }

    private void compare(int group, int other, double weight) {
        effects.add(place(0, group, other), summary.cohen(group, other), weight);
        effects.add(place(1, group, other), summary.auc(group, other), weight);
        effects.add(place(2, group, other), summary.mean(group) - summary.mean(other), weight);
        effects.add(place(3, group, other), summary.detected(group) - summary.detected(other), weight);
    }

    private int place(int effect, int group, int other) {
        return (group * EFFECT_COUNT + effect) * groupCount + other;
    }

    /** The size of one of the {@link #EFFECTS} for groups that do not differ. */
    static double neutral(int effect) {
        return EFFECTS.get(effect).equals("auc") ? 0.5 : 0;
    }

    double mean(int group) {
        return means.get(group);
    }

    double detected(int group) {
        return detected.get(group);
    }

    /**
     * Writes the sizes by group, effect and other group, at equal steps from a start. One that is undefined, as for a group
     * against itself, is NaN.
     */
    void copyEffects(double[] target, int start, int step) {
        for (int place = 0; place < effects.sums.length; place++) {
            target[start + place * step] = effects.get(place);
        }
    }
}
