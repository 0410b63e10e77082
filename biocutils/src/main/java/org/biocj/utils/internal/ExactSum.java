package org.biocj.utils.internal;

import static org.biocj.utils.arrays.CompensatedSums.lost;

import java.util.Arrays;
import org.biocj.utils.arrays.Missing;

/**
 * A sum whose terms come and go without a trace: it is kept exactly, and rounded only when it is read. Two doubles
 * mostly hold it. What they cannot goes to a list of parts that share no bits, by Shewchuk's method. The finite terms
 * must be small enough for no sum to overflow.
 */
public final class ExactSum {
    private static final double[] NOT_FINITE = {
        Missing.DOUBLE, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    private double high;
    private double low;

    /** From the smallest to the largest. */
    private double[] parts = new double[4];

    private int partCount;
    private final int[] notFinite = new int[NOT_FINITE.length];
    private int notFiniteCount;

    /** A sum of no terms. */
    public ExactSum() {}

    /** Adds a term if the sign is 1, and takes it back if the sign is -1. */
    public void change(double term, int sign) {
        double signed = term * sign;
        double newHigh = high + signed;
        double carried = lost(high, signed, newHigh);
        double newLow = low + carried;
        double rest = lost(low, carried, newLow);
        if (rest != 0) {
            if (!Double.isFinite(term)) {
                notFinite[Missing.isMark(term) ? 0 : Double.isNaN(term) ? 1 : term > 0 ? 2 : 3] += sign;
                notFiniteCount += sign;
                return;
            }
            addPart(rest);
        }
        high = newHigh;
        low = newLow;
    }

    /** Adds a term many times. */
    public void addTimes(double term, int times) {
        double product = term * times;
        change(Double.isFinite(term) ? product : term, 1);
        change(Double.isFinite(term) ? Math.fma(term, times, -product) : 0, 1);
    }

    /** The double nearest to the sum, and never -0. */
    public double value() {
        return (partCount | notFiniteCount) == 0 ? high + low : notFiniteCount > 0 ? notFiniteValue() : rounded();
    }

    private double notFiniteValue() {
        double sum = 0;
        for (int kind = 1; kind < notFinite.length; kind++) {
            sum += notFinite[kind] > 0 ? NOT_FINITE[kind] : 0;
        }
        return notFinite[0] > 0 ? Missing.DOUBLE : sum;
    }

    private double rounded() {
        addPart(low);
        addPart(high);
        high = 0;
        low = 0;
        // The largest parts go back to the two doubles, until their sum has to be rounded.
        while (partCount > 0 && low == 0) {
            double part = parts[--partCount];
            double sum = high + part;
            low = lost(high, part, sum);
            high = sum;
        }
        // If it lies halfway between two doubles, the smaller parts decide.
        boolean leansAway = partCount > 0 && (low > 0) == (parts[partCount - 1] > 0);
        return leansAway && (high + 2 * low) - high == 2 * low ? high + 2 * low : high;
    }

    private void addPart(double term) {
        double sum = term;
        int kept = 0;
        for (int i = 0; i < partCount; i++) {
            double next = sum + parts[i];
            parts[kept] = lost(sum, parts[i], next);
            kept += parts[kept] == 0 ? 0 : 1;
            sum = next;
        }
        if (kept == parts.length) {
            parts = Arrays.copyOf(parts, 2 * kept);
        }
        parts[kept] = sum;
        partCount = sum == 0 ? kept : kept + 1;
    }
}
