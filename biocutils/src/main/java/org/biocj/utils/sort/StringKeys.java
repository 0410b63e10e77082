package org.biocj.utils.sort;

import java.util.Arrays;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.text.Utf8Strings;

/**
 * Turns the next bytes of some strings into numbers of the same order. Each position is a digit whose base is the
 * spread of the bytes found there, so a shared prefix costs nothing, and most identifiers fit in one number.
 */
public final class StringKeys {
    private static final int WINDOW = 24;
    private static final int BLOCK = 128;
    private static final long ROOM = 1L << 62;

    /** Sees a string, and how many of its bytes lie in the window. */
    private interface Visitor {
        void visit(int place, byte[] page, int first, int length);
    }

    private final Utf8Strings strings;
    private final int[] rows;
    private final int start;
    private final int[] lowest = new int[WINDOW];
    private final int[] highest = new int[WINDOW];
    private int shortest = WINDOW;
    private int longest;

    private StringKeys(Utf8Strings strings, int[] rows, int start) {
        this.strings = strings;
        this.rows = rows;
        this.start = start;
        Arrays.fill(lowest, Integer.MAX_VALUE);
    }

    /** The keys for a stretch of rows, from the byte at {@code start} on. */
    public static StringKeys of(Utf8Strings strings, int[] rows, int from, int to, int start) {
        StringKeys keys =
                Parallel.stripes(from, to, (first, end) -> new StringKeys(strings, rows, start).survey(first, end))
                        .stream()
                        .reduce(StringKeys::include)
                        .orElseThrow();
        // Zero stands for the end of a string, which comes before every byte.
        Arrays.fill(keys.lowest, keys.shortest, WINDOW, 0);
        return keys;
    }

    /**
     * Fills in the number of each string that is not missing, and gives the position of the first byte left out.
     * No number is the largest long.
     */
    public int pack(int from, int to, boolean descending, long[] numbers) {
        int width = width();
        Visitor packer = (place, page, first, length) -> {
            long number = 0;
            for (int i = 0; i < width; i++) {
                number = number * base(i) + (i < length ? digit(page, first + i) : 0) - lowest[i];
            }
            numbers[place] = descending ? ~number : number;
        };
        Parallel.stripes(from, to, (begin, end) -> visit(begin, end, packer));
        return start + width;
    }

    private StringKeys survey(int from, int to) {
        return visit(from, to, (place, page, first, length) -> {
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
            for (int i = 0; i < length; i++) {
                int digit = digit(page, first + i);
                if (digit < lowest[i] || digit > highest[i]) {
                    lowest[i] = Math.min(lowest[i], digit);
                    highest[i] = Math.max(highest[i], digit);
                }
            }
        });
    }

    private StringKeys visit(int from, int to, Visitor visitor) {
        int[] entries = new int[Math.min(BLOCK, to - from)];
        int[] starts = new int[entries.length];
        for (int first = from, count; first < to; first += count) {
            count = Math.min(BLOCK, to - first);
            // In so short a loop, the processor fetches many scattered places from memory at once.
            for (int i = 0; i < count; i++) {
                entries[i] = strings.entry(rows[first + i]);
                starts[i] = entries[i] < 0 ? 0 : strings.start(entries[i]);
            }
            for (int i = 0; i < count; i++) {
                int entry = entries[i];
                if (entry >= 0) {
                    int length = Math.max(0, Math.min(WINDOW, strings.end(entry) - starts[i] - start));
                    visitor.visit(first + i, strings.page(entry), starts[i] + start, length);
                }
            }
        }
        return this;
    }

    private StringKeys include(StringKeys other) {
        shortest = Math.min(shortest, other.shortest);
        longest = Math.max(longest, other.longest);
        for (int i = 0; i < other.longest; i++) {
            lowest[i] = Math.min(lowest[i], other.lowest[i]);
            highest[i] = Math.max(highest[i], other.highest[i]);
        }
        return this;
    }

    /** How many bytes fit in a number. */
    private int width() {
        int width = 0;
        for (long room = ROOM; width < longest && room >= base(width); width++) {
            room /= base(width);
        }
        return width;
    }

    private int base(int position) {
        return highest[position] - lowest[position] + 1;
    }

    private static int digit(byte[] page, int at) {
        return Byte.toUnsignedInt(page[at]) + 1;
    }
}
