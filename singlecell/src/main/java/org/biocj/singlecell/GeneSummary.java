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
    private final Wins wins;
    private final long[] winsOverZero;
    private final long[] lossesToZero;
    private int[] sizes;

    GeneSummary(int groupCount, double threshold) {
        this.threshold = threshold;
        sizes = new int[groupCount];
        entries = new int[groupCount];
        positives = new int[groupCount];
        means = new double[groupCount];
        roundedOff = new double[groupCount];
        variances = new double[groupCount];
        wins = new Wins(groupCount, threshold);
        winsOverZero = new long[groupCount];
        lossesToZero = new long[groupCount];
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

    private void countWins(double[] values, int[] groups, int count) {
        int largest = 0;
        for (int group = 0; group < sizes.length; group++) {
            largest = Math.max(largest, entries[group]);
            winsOverZero[group] = 2L * entries[group];
            lossesToZero[group] = 0;
        }
        wins.count(values, groups, count, largest);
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
        long all = wins.halves(group, other)
                + winsOverZero[group] * zeros(other)
                + zeros(group) * (lossesToZero[other] + (long) zeros(other) * halves(0, threshold));
        return all / 2.0 / sizes[group] / sizes[other];
    }
}
