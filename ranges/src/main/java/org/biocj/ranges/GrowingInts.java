package org.biocj.ranges;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.biocj.utils.spi.Sizes;

/** A growing list of integers that a search can write into. Each thread has its own. */
final class GrowingInts {
    private static final int DENSE = 256;

    private final String operation;
    int[] values = new int[16];
    int size;

    GrowingInts(String operation) {
        this.operation = operation;
    }

    static <T> int[] join(String operation, List<T> owners, Function<T, GrowingInts> partOf) {
        List<GrowingInts> parts = owners.stream().map(partOf).toList();
        int[] all = new int
                [Sizes.checked(
                        operation, parts.stream().mapToLong(part -> part.size).sum())];
        int filled = 0;
        for (GrowingInts part : parts) {
            System.arraycopy(part.values, 0, all, filled, part.size);
            filled += part.size;
        }
        return all;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    void add(int value) {
        if (size == values.length) {
            makeRoom(1);
        }
        values[size++] = value;
    }

    void addCopies(int value, int count) {
        if (count > values.length - size) {
            makeRoom(count);
        }
        Arrays.fill(values, size, size + count, value);
        size += count;
    }

    /** Appends the rows that a range matches, in no order, and counts them. */
    int addMatches(RangeMatcher matcher, Overlap rule, int lane, int start, int end) {
        return addMatches(matcher, rule, lane, start, end, Integer.MAX_VALUE);
    }

    /** Appends up to so many of them. */
    int addMatches(RangeMatcher matcher, Overlap rule, int lane, int start, int end, int most) {
        int count = matcher.collect(rule, lane, start, end, values, size, most);
        if (count > values.length - size) {
            makeRoom(count);
            matcher.collect(rule, lane, start, end, values, size, most);
        }
        size += count;
        return count;
    }

    /** Sorts the last values, which differ and lie below a limit. Where they are dense, marking them beats comparing them. */
    void sortLast(int count, int limit) {
        if (count > Long.SIZE && count > limit / DENSE) {
            BitSet marks = new BitSet(limit);
            for (int at = size - count; at < size; at++) {
                marks.set(values[at]);
            }
            for (int at = size - count, value = -1; at < size; at++) {
                value = marks.nextSetBit(value + 1);
                values[at] = value;
            }
        } else if (count > 1) {
            Arrays.sort(values, size - count, size);
        }
    }

    private void makeRoom(int more) {
        int needed = Sizes.checked(operation, (long) size + more);
        values = Arrays.copyOf(values, (int) Math.max(needed, Math.min(2L * size, Integer.MAX_VALUE - 8)));
    }
}
