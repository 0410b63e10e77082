package org.biocj.singlecell;

import java.util.Arrays;

/** One gene's values in one block, by group. Zeros are counted, never listed. It is filled anew for each gene. */
final class GeneSummary {
    private final double threshold;
    private final int[] entries;
    private final int[] positives;
    private final double[] means;
    private final double[] roundedOff;
    private final double[] variances;
    // The AUC is counted in halves: a win is two and a tie is one.
    private final long[][] wins;
    private final long[] winsOverZero;
    private final long[] lossesToZero;
    private final long[] passed;
    private int[] sizes;

    GeneSummary(int groupCount, double threshold) {
        this.threshold = threshold;
        sizes = new int[groupCount];
        entries = new int[groupCount];
        positives = new int[groupCount];
        means = new double[groupCount];
        roundedOff = new double[groupCount];
        variances = new double[groupCount];
        wins = new long[groupCount][groupCount];
        winsOverZero = new long[groupCount];
        lossesToZero = new long[groupCount];
        passed = new long[groupCount];
    }

    /** Takes the values that are not zero, in ascending order, and the group of each. */
    void fill(int[] groupSizes, double[] values, int[] groups, int count) {
        sizes = groupSizes;
        findMoments(values, groups, count);
        countWins(values, groups, count);
    }

    private void findMoments(double[] values, int[] groups, int count) {
        Arrays.fill(entries, 0);
        Arrays.fill(means, 0);
        Arrays.fill(roundedOff, 0);
        for (int i = 0; i < count; i++) {
            int group = groups[i];
            entries[group]++;
            // Knuth's two-sum, so that equal sums stay equal in any order, and ranks see their ties.
            double sum = means[group] + values[i];
            double added = sum - means[group];
            roundedOff[group] += (means[group] - (sum - added)) + (values[i] - added);
            means[group] = sum;
        }
        for (int group = 0; group < sizes.length; group++) {
            means[group] = (means[group] + roundedOff[group]) / sizes[group];
            variances[group] = zeros(group) * means[group] * means[group];
            positives[group] = entries[group];
        }
        for (int i = 0; i < count; i++) {
            double distance = values[i] - means[groups[i]];
            variances[groups[i]] += distance * distance;
        }
        for (int group = 0; group < sizes.length; group++) {
            variances[group] /= sizes[group] - 1;
        }
        for (int i = 0; i < count && values[i] < 0; i++) {
            positives[groups[i]]--;
        }
    }

    /** One sweep serves all pairs of groups: each value wins over all that the sweep has passed. */
    private void countWins(double[] values, int[] groups, int count) {
        for (long[] own : wins) {
            Arrays.fill(own, 0);
        }
        Arrays.fill(passed, 0);
        for (int i = 0, below = 0, notAbove = 0; i < count; i++) {
            double value = values[i] - threshold;
            while (notAbove < count && values[notAbove] <= value) {
                passed[groups[notAbove++]]++;
            }
            while (below < notAbove && values[below] < value) {
                passed[groups[below++]]++;
            }
            long[] own = wins[groups[i]];
            for (int other = 0; other < own.length; other++) {
                own[other] += passed[other];
            }
        }
        for (int group = 0; group < sizes.length; group++) {
            winsOverZero[group] = 2L * entries[group];
            lossesToZero[group] = 0;
        }
        for (int i = 0; i < count && values[i] <= Math.abs(threshold); i++) {
            winsOverZero[groups[i]] -= halves(threshold, values[i]);
            lossesToZero[groups[i]] += halves(-threshold, values[i]);
        }
    }

    private static int halves(double value, double other) {
        return value > other ? 2 : value == other ? 1 : 0;
    }

    private int zeros(int group) {
        return sizes[group] - entries[group];
    }

    double mean(int group) {
        return means[group];
    }

    double detected(int group) {
        return positives[group] / (double) sizes[group];
    }

    /** A group of one cell has no variance, so the other group's stands alone. */
    double cohen(int group, int other) {
        double pooled = sizes[group] == 1
                ? variances[other]
                : sizes[other] == 1 ? variances[group] : (variances[group] + variances[other]) / 2;
        double difference = means[group] - means[other] - threshold;
        return difference == 0 ? 0 : difference / Math.sqrt(pooled);
    }

    /** The share of pairs of cells in which the group's is the larger by the threshold, with ties counting half. */
    double auc(int group, int other) {
        long all = wins[group][other]
                + winsOverZero[group] * zeros(other)
                + zeros(group) * (lossesToZero[other] + (long) zeros(other) * halves(0, threshold));
        return all / 2.0 / sizes[group] / sizes[other];
    }
}
