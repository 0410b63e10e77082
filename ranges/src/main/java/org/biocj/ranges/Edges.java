package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;

/**
 * Where the ranges of one sequence open and close. An edge holds the last position before it in its high half, and its
 * range and kind in the low one. Only positions need sorting, and they are short, so a few passes from the lowest digit
 * do it in a time that no order or crowding changes.
 */
final class Edges {
    private static final int FEW = 128;
    private static final int MOST_BITS = 11;

    @SuppressWarnings("ArrayRecordComponent") // It is scratch space, and never compared.
    private record Stripe(int from, int to, int[] next) {}

    private long[] edges = new long[0];
    private long[] spare = new long[0];
    private int size;

    /** Starts anew, with room for so many ranges. */
    void clear(long ranges) {
        size = 0;
        if (edges.length < 2 * ranges) {
            edges = new long[Sizes.checked("coverage", 2 * ranges)];
            spare = new long[edges.length];
        }
    }

    /** Adds a range that covers the positions after one up to another, if there are any. */
    void add(int range, int before, int last) {
        if (before < last) {
            edges[size++] = (long) before << Integer.SIZE | (long) range << 1;
            edges[size++] = (long) last << Integer.SIZE | (long) range << 1 | 1;
        }
    }

    int size() {
        return size;
    }

    int position(int edge) {
        return (int) (edges[edge] >> Integer.SIZE);
    }

    int range(int edge) {
        return (int) edges[edge] >>> 1;
    }

    /** 1 where a range opens, and -1 where it closes. */
    int sign(int edge) {
        return 1 - 2 * ((int) edges[edge] & 1);
    }

    void sort(int highestPosition) {
        if (size <= FEW) {
            Arrays.sort(edges, 0, size);
            return;
        }
        int bits = bitsOf(highestPosition);
        int passes = (bits - 1) / Math.min(MOST_BITS, bitsOf(size)) + 1;
        int digit = (bits - 1) / passes + 1;
        for (int pass = 0; pass < passes; pass++) {
            long[] sorted = spare;
            distribute(edges, sorted, Integer.SIZE + pass * digit, (1 << digit) - 1);
            spare = edges;
            edges = sorted;
        }
    }

    private static int bitsOf(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }

    /** As {@code CountingSort}, whose two calls for each row would cost more than the work itself. */
    private void distribute(long[] source, long[] target, int shift, int mask) {
        List<Stripe> stripes = Parallel.stripes(0, size, (from, to) -> {
            int[] counts = new int[mask + 1];
            for (int i = from; i < to; i++) {
                counts[(int) (source[i] >>> shift) & mask]++;
            }
            return new Stripe(from, to, counts);
        });
        int[][] nexts = stripes.stream().map(Stripe::next).toArray(int[][]::new);
        for (int digit = 0, filled = 0; digit <= mask; digit++) {
            for (int[] next : nexts) {
                int count = next[digit];
                next[digit] = filled;
                filled += count;
            }
        }
        Parallel.forEach(nexts.length, stripe -> {
            int[] next = nexts[stripe];
            for (int i = stripes.get(stripe).from, to = stripes.get(stripe).to; i < to; i++) {
                target[next[(int) (source[i] >>> shift) & mask]++] = source[i];
            }
        });
    }
}
