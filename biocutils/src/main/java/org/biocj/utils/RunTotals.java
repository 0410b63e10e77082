package org.biocj.utils;

import org.biocj.utils.arrays.CompensatedSums;

/** The sum, the count and the extremes of some runs of numbers. Missing values and NaN are only noted. */
final class RunTotals {
    private double sum;
    private double error;
    long count;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    boolean hasMissing;
    boolean hasNaN;

    void add(double value, int length) {
        if (Double.isNaN(value)) {
            hasMissing |= DoubleList.isMissingValue(value);
            hasNaN = true;
        } else {
            include(value * length, length, value, value);
        }
    }

    void add(RunTotals other) {
        include(other.sum, other.count, other.min, other.max);
        error += other.error;
        hasMissing |= other.hasMissing;
        hasNaN |= other.hasNaN;
    }

    private void include(double term, long length, double least, double most) {
        double next = sum + term;
        error += CompensatedSums.lost(sum, term, next);
        sum = next;
        count += length;
        min = least < min ? least : min;
        max = most > max ? most : max;
    }

    double sum() {
        return CompensatedSums.corrected(sum, error);
    }

    /** That of equal values is their value, which dividing their sum need not give. */
    double mean() {
        return min == max ? min : sum() / count;
    }
}
