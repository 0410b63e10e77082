package org.biocj.utils.sort;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Sorts rows by a number each, stably, by the highest bits in which the numbers differ. It hands on each run of ties while
 * that is still in the cache, and shares the buckets of a long stretch among the processors; fastutil's sorts do neither.
 */
public final class RadixSort {
    /** The longest stretch whose numbers and rows fit the fastest caches. */
    public static final int IN_CACHE = 1 << 12;

    private static final int SHORT = 24;
    private static final int MOST_BITS = 15;
    private static final int WORTH_THREADS = 1 << 17;

    /** Work on a stretch of rows whose numbers are equal. It may overwrite those numbers, and sort the stretch again. */
    public interface Ties {
        /** Works on the rows from one place up to another. */
        void resolve(int from, int to);
    }

    private final long[] numbers;
    private final int[] rows;
    private final long[] spareNumbers;
    private final int[] spareRows;

    /** A sort that moves both arrays alike. */
    public RadixSort(long[] numbers, int[] rows) {
        this.numbers = numbers;
        this.rows = rows;
        spareNumbers = new long[numbers.length];
        spareRows = new int[rows.length];
    }

    /** Sorts a stretch, and hands each run of equal numbers to {@code ties}. */
    public void sort(int from, int to, @Nullable Ties ties) {
        if (to - from <= SHORT) {
            insertionSort(from, to, ties);
            return;
        }
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int i = from; i < to; i++) {
            min = Math.min(min, numbers[i]);
            max = Math.max(max, numbers[i]);
        }
        if (min == max) {
            if (ties != null) {
                ties.resolve(from, to);
            }
            return;
        }
        forEachBucket(from, distribute(from, to, min, max - min), (start, end) -> sort(start, end, ties));
    }

    /** Works on each bucket of more than one row. */
    public static void forEachBucket(int from, int[] ends, Ties work) {
        IntConsumer onBucket = bucket -> {
            int start = bucket == 0 ? from : ends[bucket - 1];
            if (ends[bucket] - start > 1) {
                work.resolve(start, ends[bucket]);
            }
        };
        if (ends[ends.length - 1] - from >= WORTH_THREADS) {
            Parallel.stripes(Math.min(ends.length, 256), 0, ends.length, (first, end) -> {
                IntStream.range(first, end).forEach(onBucket);
                return end;
            });
        } else {
            for (int bucket = 0; bucket < ends.length; bucket++) {
                onBucket.accept(bucket);
            }
        }
    }

    /**
     * As {@link #sort}, for numbers that are {@link #keyOf keys} of doubles. Their high bits are the sign and the exponent, which
     * crowd a few buckets; equal steps of the value mostly leave so few rows in each that one insertion sort ends the work.
     */
    public void sortDoubles(int from, int to, @Nullable Ties ties) {
        if (to - from <= SHORT || to - from > IN_CACHE) {
            sort(from, to, ties);
            return;
        }
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int i = from; i < to; i++) {
            min = Math.min(min, numbers[i]);
            max = Math.max(max, numbers[i]);
        }
        double least = valueOf(min);
        int buckets = 2 * (to - from);
        double scale = (buckets - 1) / (valueOf(max) - least);
        // The scale is NaN or zero if a value is missing or infinite.
        if (!(scale > 0 && Double.isFinite(scale)) || !spread(from, to, least, scale, new int[buckets])) {
            sort(from, to, ties);
        } else {
            insertionSort(from, to, ties);
        }
    }

    /** Moves the rows into buckets of equal width, unless one would be crowded. */
    private boolean spread(int from, int to, double least, double scale, int[] next) {
        int[] buckets = new int[to - from];
        for (int i = from; i < to; i++) {
            int bucket = (int) ((valueOf(numbers[i]) - least) * scale);
            buckets[i - from] = bucket;
            if (++next[bucket] > SHORT) {
                return false;
            }
        }
        countsToStarts(from, next);
        for (int i = from; i < to; i++) {
            int place = next[buckets[i - from]]++;
            spareNumbers[place] = numbers[i];
            spareRows[place] = rows[i];
        }
        copyBack(from, to);
        return true;
    }

    /** A number that orders doubles as their values do. */
    public static long keyOf(double value) {
        // Adding zero turns -0 into 0; flipping a negative number's bits makes their order that of the values.
        // A branch on the sign would be mispredicted for half the values.
        long bits = Double.doubleToLongBits(value + 0.0);
        return bits ^ (bits >> 63 >>> 1);
    }

    /** The inverse of {@link #keyOf}. */
    private static double valueOf(long key) {
        return Double.longBitsToDouble(key ^ (key >> 63 >>> 1));
    }

    private static void countsToStarts(int from, int[] counts) {
        for (int bucket = 0, start = from; bucket < counts.length; bucket++) {
            int size = counts[bucket];
            counts[bucket] = start;
            start += size;
        }
    }

    private void copyBack(int from, int to) {
        System.arraycopy(spareNumbers, from, numbers, from, to - from);
        System.arraycopy(spareRows, from, rows, from, to - from);
    }

    /** Moves the rows into buckets, and gives where each ends. The span is unsigned. */
    private int[] distribute(int from, int to, long min, long span) {
        int bits = Math.min(MOST_BITS, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - bits);
        int[] next = new int[(int) (span >>> shift) + 1];
        for (int i = from; i < to; i++) {
            next[(int) ((numbers[i] - min) >>> shift)]++;
        }
        countsToStarts(from, next);
        for (int i = from; i < to; i++) {
            int place = next[(int) ((numbers[i] - min) >>> shift)]++;
            spareNumbers[place] = numbers[i];
            spareRows[place] = rows[i];
        }
        copyBack(from, to);
        return next;
    }

    private void insertionSort(int from, int to, @Nullable Ties ties) {
        for (int i = from + 1; i < to; i++) {
            long number = numbers[i];
            int row = rows[i];
            int place = i;
            for (; place > from && numbers[place - 1] > number; place--) {
                numbers[place] = numbers[place - 1];
                rows[place] = rows[place - 1];
            }
            numbers[place] = number;
            rows[place] = row;
        }
        for (int start = from, end = from + 1; ties != null && start < to; start = end++) {
            while (end < to && numbers[end] == numbers[start]) {
                end++;
            }
            if (end - start > 1) {
                ties.resolve(start, end);
            }
        }
    }
}
