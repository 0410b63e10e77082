package org.biocj.utils.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbered strings whose bytes lie one after the other in pages, so that together they may exceed 2 GB. No string crosses the
 * edge of a page. One thread fills a pool, and it does not change once it is shared.
 */
final class TextPool {
    /** The garbage collector takes a page of this size for a small object. */
    private static final int PAGE_BYTES = (1 << 18) - 64;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private byte[][] pages;

    /** After a zero, where each entry ends: its page in the upper half, and the place in that page in the lower. */
    private long[] ends;

    private int size;
    private boolean hasSurrogates;

    /** The strings that were asked for, if they are worth keeping. Threads may race: one that is lost is made again. */
    private @Nullable String @Nullable [] made;

    TextPool(int expectedSize) {
        this(new byte[][] {new byte[0]}, new long[expectedSize + 1], 0);
    }

    TextPool(byte[][] pages, long[] ends, int size) {
        this.pages = pages;
        this.ends = ends;
        this.size = size;
    }

    /** All entries of the pools in turn, on the pages that they have. */
    static TextPool join(List<TextPool> pools) {
        int size = Math.toIntExact(pools.stream().mapToLong(TextPool::size).sum());
        int pageCount = pools.stream().mapToInt(pool -> pool.lastPage() + 1).sum();
        TextPool all = new TextPool(new byte[pageCount][], new long[size + 1], 0);
        int firstPage = 0;
        for (TextPool pool : pools) {
            System.arraycopy(pool.pages, 0, all.pages, firstPage, pool.lastPage() + 1);
            long shift = (long) firstPage << Integer.SIZE;
            for (int entry = 1; entry <= pool.size; entry++) {
                all.ends[all.size + entry] = pool.ends[entry] + shift;
            }
            all.size += pool.size;
            all.hasSurrogates |= pool.hasSurrogates;
            firstPage += pool.lastPage() + 1;
        }
        return all;
    }

    int size() {
        return size;
    }

    /** Whether all its bytes fill only a small part of a page. */
    boolean isSmall() {
        return ends[size] < PAGE_BYTES / 8;
    }

    private int lastPage() {
        return (int) (ends[size] >>> Integer.SIZE);
    }

    byte[] page(int entry) {
        return pages[(int) (ends[entry + 1] >>> Integer.SIZE)];
    }

    int start(int entry) {
        return (ends[entry] ^ ends[entry + 1]) >>> Integer.SIZE == 0 ? (int) ends[entry] : 0;
    }

    int end(int entry) {
        return (int) ends[entry + 1];
    }

    boolean hasSurrogates() {
        return hasSurrogates;
    }

    void noteSurrogates() {
        hasSurrogates = true;
    }

    String string(int entry) {
        int start = start(entry);
        return hasSurrogates
                ? Utf8.decodeWithSurrogates(page(entry), start, end(entry))
                : new String(page(entry), start, end(entry) - start, StandardCharsets.UTF_8);
    }

    /** For an entry that many rows share. */
    String keptString(int entry) {
        @Nullable String[] known = made;
        if (known == null) {
            known = new String[size];
            made = known;
        }
        String text = known[entry];
        if (text == null) {
            text = string(entry);
            known[entry] = text;
        }
        return text;
    }

    /** Appends an entry, and gives its number. */
    int add(byte[] bytes, int from, int to) {
        int length = to - from;
        long start = ends[size];
        byte[] page = pages[(int) (start >>> Integer.SIZE)];
        if (length > page.length - (int) start) {
            start = makeRoom(length);
            page = pages[(int) (start >>> Integer.SIZE)];
        }
        if (size + 1 == ends.length) {
            ends = Arrays.copyOf(ends, grown(ends.length));
        }
        System.arraycopy(bytes, from, page, (int) start, length);
        ends[size + 1] = start + length;
        return size++;
    }

    /** Makes room for the ends of so many more entries. */
    void reserve(int more) {
        if (more > ends.length - 1 - size) {
            ends = Arrays.copyOf(ends, size + 1 + more);
        }
    }

    /** The first page grows, so that a short list stays small. Gives the place for the next entry. */
    private long makeRoom(int length) {
        int page = lastPage();
        long needed = (long) (int) ends[size] + length;
        if (page == 0 && needed <= PAGE_BYTES) {
            pages[0] = Arrays.copyOf(pages[0], (int) Math.min(PAGE_BYTES, Math.max(needed, 2L * pages[0].length)));
            return ends[size];
        }
        if (page + 1 == pages.length) {
            pages = Arrays.copyOf(pages, 2 * pages.length);
        }
        // A long string gets a page of its own size, which leaves no gap after it.
        pages[page + 1] = new byte[length > PAGE_BYTES / 8 ? length : PAGE_BYTES];
        if (pages[page].length - (int) ends[size] > PAGE_BYTES / 8) {
            pages[page] = Arrays.copyOf(pages[page], (int) ends[size]);
        }
        return (page + 1L) << Integer.SIZE;
    }

    /** A pool of the entries so far. Later ones do not disturb it, as they only fill its spare room. */
    TextPool snapshot() {
        TextPool copy = new TextPool(Arrays.copyOf(pages, lastPage() + 1), ends, size);
        copy.hasSurrogates = hasSurrogates;
        return copy;
    }

    /** Gives back spare room, where there is much. */
    void trim() {
        int filled = (int) ends[size];
        if (pages[lastPage()].length - filled > filled / 8) {
            pages[lastPage()] = Arrays.copyOf(pages[lastPage()], filled);
        }
        if (ends.length - 1 - size > size / 8) {
            ends = Arrays.copyOf(ends, size + 1);
        }
    }

    /** The next length of an array that is full. */
    static int grown(int length) {
        if (length >= LONGEST_ARRAY) {
            throw new IllegalArgumentException("a list can have at most " + (LONGEST_ARRAY - 1) + " strings");
        }
        return (int) Math.min(LONGEST_ARRAY, 2L * length + 8);
    }
}
