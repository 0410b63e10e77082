package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.biocj.utils.spi.Words;
import org.biocj.utils.text.TextDictionary;

/** The numbers that one thread collects for a column. They lie in pages, so that growing copies nothing. */
abstract class Pages<A> {
    private static final int SIZE = 1 << 12;

    private final List<A> pages = new ArrayList<>();
    private final IntFunction<A> allocator;

    /** The free places of the last page. */
    int room;

    private Pages(IntFunction<A> allocator) {
        this.allocator = allocator;
    }

    final A newPage() {
        A page = allocator.apply(SIZE);
        pages.add(page);
        room = SIZE;
        return page;
    }

    final int length() {
        return Math.toIntExact((long) pages.size() * SIZE - room);
    }

    @SuppressWarnings("SuspiciousSystemArraycopy") // A is an array.
    final void copyTo(int from, int to, A target, int place) {
        for (int at = from; at < to; ) {
            int count = Math.min(to - at, SIZE - at % SIZE);
            System.arraycopy(pages.get(at / SIZE), at % SIZE, target, place + (at - from), count);
            at += count;
        }
    }

    static class Ints extends Pages<int[]> {
        private int[] page = {};

        Ints() {
            super(int[]::new);
        }

        final void add(int value) {
            if (room == 0) {
                page = newPage();
            }
            page[SIZE - room--] = value;
        }
    }

    static final class Doubles extends Pages<double[]> {
        private double[] page = {};

        Doubles() {
            super(double[]::new);
        }

        void add(double value) {
            if (room == 0) {
                page = newPage();
            }
            page[SIZE - room--] = value;
        }
    }

    /** The codes of a factor, by this thread's own levels. */
    static final class Labels extends Ints {
        private static final int RECENT_BITS = 10;

        final TextDictionary levels = new TextDictionary();

        // The labels of under eight bytes that were last met, each as a word with its length, and their codes.
        private final long[] recent = new long[1 << RECENT_BITS];
        private final int[] recentCodes = new int[recent.length];

        void add(byte[] bytes, int from, int to) {
            if (to - from >= Long.BYTES) {
                add(levels.numberOf(bytes, from, to));
                return;
            }
            long word = (Words.upTo(bytes, from, to) << Byte.SIZE) | (to - from + 1);
            int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
            if (recent[slot] != word) {
                recent[slot] = word;
                recentCodes[slot] = levels.numberOf(bytes, from, to);
            }
            add(recentCodes[slot]);
        }
    }
}
