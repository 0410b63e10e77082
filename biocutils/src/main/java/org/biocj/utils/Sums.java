package org.biocj.utils;

import java.util.Arrays;

/** Sums that carry their rounding errors along, and so are as exact as R's, which uses wider numbers. */
final class Sums {
    private Sums() {}

    static double of(double[] values, int from, int to) {
        double sum = 0;
        double error = 0;
        for (int i = from; i < to; i++) {
            double next = sum + values[i];
            error += lost(sum, values[i], next);
            sum = next;
        }
        return corrected(sum, error);
    }

    static double mean(double[] values, int from, int to) {
        return of(values, from, to) / (to - from);
    }

    /** The sum of the products of two stretches' deviations from their means. */
    static double ofProducts(
            double[] left, int from, int to, double leftMean, double[] right, int shift, double rightMean) {
        double sum = 0;
        double error = 0;
        for (int i = from; i < to; i++) {
            double product = (left[i] - leftMean) * (right[i + shift] - rightMean);
            double next = sum + product;
            error += lost(sum, product, next);
            sum = next;
        }
        return corrected(sum, error);
    }

    /** The running sums, which are missing from the first missing value on. */
    static double[] running(double[] values, int from, int to) {
        double[] sums = new double[to - from];
        double sum = 0;
        double error = 0;
        for (int i = from; i < to; i++) {
            if (DoubleList.isMissingValue(values[i])) {
                Arrays.fill(sums, i - from, sums.length, DoubleList.MISSING);
                break;
            }
            double next = sum + values[i];
            error += lost(sum, values[i], next);
            sum = next;
            sums[i - from] = corrected(sum, error);
        }
        return sums;
    }

    /** What rounding took from a sum of two, by Knuth's method. */
    private static double lost(double sum, double value, double next) {
        double taken = next - sum;
        return (sum - (next - taken)) + (value - taken);
    }

    private static double corrected(double sum, double error) {
        return Double.isFinite(sum) ? sum + error : sum;
    }
}
