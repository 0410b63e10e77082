package org.biocj.singlecell;

import java.util.Arrays;

/** One gene's values, by group. Zeros are counted, never listed. */
final class GeneSummary {
    private final int[] sizes;
    private final double[][] sorted;
    private final double[] means;
    private final double[] variances;
    private final int[] negatives;

    GeneSummary(int[] sizes, int[] groupOf, int[] cells, double[] values, int count) {
        this.sizes = sizes;
        int[] filled = new int[sizes.length];
        for (int i = 0; i < count; i++) {
            filled[groupOf[cells[i]]] += values[i] == 0 ? 0 : 1;
        }
        sorted = Arrays.stream(filled).mapToObj(double[]::new).toArray(double[][]::new);
        negatives = new int[sizes.length];
        for (int i = 0; i < count; i++) {
            if (values[i] != 0) {
                int group = groupOf[cells[i]];
                sorted[group][--filled[group]] = values[i];
                negatives[group] += values[i] < 0 ? 1 : 0;
            }
        }
        means = new double[sizes.length];
        variances = new double[sizes.length];
        for (int group = 0; group < sizes.length; group++) {
            Arrays.sort(sorted[group]);
            double mean = Arrays.stream(sorted[group]).sum() / sizes[group];
            double squares = Arrays.stream(sorted[group])
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            means[group] = mean;
            variances[group] = (squares + zeros(group) * mean * mean) / (sizes[group] - 1);
        }
    }

    private int zeros(int group) {
        return sizes[group] - sorted[group].length;
    }

    double mean(int group) {
        return means[group];
    }

    double detected(int group) {
        return (sorted[group].length - negatives[group]) / (double) sizes[group];
    }

    /** A group of one cell has no variance, so the other group's stands alone. */
    double cohen(int group, int other) {
        double pooled = sizes[group] == 1
                ? variances[other]
                : sizes[other] == 1 ? variances[group] : (variances[group] + variances[other]) / 2;
        double difference = means[group] - means[other];
        return difference == 0 ? 0 : difference / Math.sqrt(pooled);
    }

    /** The share of pairs of cells in which the group's is the larger, with ties counting half. */
    double auc(int group, int other) {
        double[] theirs = sorted[other];
        double wins = zeros(group) * (negatives[other] + zeros(other) / 2.0);
        int below = 0;
        int notAbove = 0;
        for (double value : sorted[group]) {
            while (below < theirs.length && theirs[below] < value) {
                below++;
            }
            while (notAbove < theirs.length && theirs[notAbove] <= value) {
                notAbove++;
            }
            wins += (below + notAbove) / 2.0 + (value > 0 ? zeros(other) : 0);
        }
        return wins / sizes[group] / sizes[other];
    }
}
