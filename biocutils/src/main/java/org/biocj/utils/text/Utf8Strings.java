package org.biocj.utils.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@code StringList} as UTF-8. Each row is missing or has an <em>entry</em>, whose bytes lie in a page. Rows
 * may share an entry, and equal strings may have different ones.
 *
 * <pre>{@code
 * Utf8Strings text = StringList.of("TP53", null).utf8();
 * int entry = text.entry(0);
 * int length = text.end(entry) - text.start(entry); // 4
 * byte first = text.page(entry)[text.start(entry)]; // 84
 * }</pre>
 */
public final class Utf8Strings {
    /** The entry of a missing row. */
    public static final int MISSING = -1;

    /** Rows are copied out of a pool that has so many entries for each of them, which they would otherwise keep alive. */
    private static final int MOST_SPARE = 4;

    /** So few entries are not worth a page of their own. */
    private static final int FEW = 64;

    private final TextPool pool;

    /** Each row's entry; null if that is the row's own number. */
    private final int @Nullable [] codes;

    private final int offset;
    private final int length;

    Utf8Strings(TextPool pool, int @Nullable [] codes, int offset, int length) {
        this.pool = pool;
        this.codes = codes;
        this.offset = offset;
        this.length = length;
    }

    /**
     * Strings that lie one after the other in an array, which must not change afterwards. The caller has made sure that each
     * is UTF-8.
     *
     * @param ends where each string ends; the first starts at 0
     * @throws IllegalArgumentException if the ends do not ascend within the array
     */
    public static Utf8Strings adopt(byte[] bytes, int[] ends) {
        long[] places = new long[ends.length + 1];
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] < places[i] || ends[i] > bytes.length) {
                throw new IllegalArgumentException("adopt: string " + i + " ends at " + ends[i] + ", out of order");
            }
            places[i + 1] = ends[i];
        }
        return new Utf8Strings(new TextPool(new byte[][] {bytes}, places, ends.length), null, 0, ends.length);
    }

    /** Whether a stretch of bytes is UTF-8. It is fastest for ASCII. */
    public static boolean isValid(byte[] bytes, int from, int to) {
        return Utf8.isValid(bytes, from, to);
    }

    /** The number of rows. */
    public int length() {
        return length;
    }

    /** The entry of a row, or {@link #MISSING}. The row is not checked. */
    public int entry(int row) {
        return codes == null ? offset + row : codes[offset + row];
    }

    /** The array that has an entry's bytes. It must not be changed. */
    public byte[] page(int entry) {
        return pool.page(entry);
    }

    /** Where an entry starts in its page. */
    public int start(int entry) {
        return pool.start(entry);
    }

    /** Where an entry ends in its page. */
    public int end(int entry) {
        return pool.end(entry);
    }

    /** Whether the rows share few entries, so that work is better done once for each of the {@link #entries}. */
    public boolean isDictionary() {
        return pool.size() <= length / 2;
    }

    /** All entries, each as the row of its number. Some may be unused. */
    public Utf8Strings entries() {
        return new Utf8Strings(pool, null, 0, pool.size());
    }

    /**
     * Whether a string may hold half a surrogate pair, which stands for a byte that was invalid in its file. The bytes of such
     * a string are no valid UTF-8, so a writer takes the strings from {@link #getOrNull} then.
     */
    public boolean mayHaveSurrogates() {
        return pool.hasSurrogates();
    }

    /** Whether any row is missing. */
    public boolean hasMissing() {
        for (int row = 0; codes != null && row < length; row++) {
            if (codes[offset + row] < 0) {
                return true;
            }
        }
        return false;
    }

    /** The string of a row, or null if it is missing. */
    public @Nullable String getOrNull(int row) {
        int entry = entry(Objects.checkIndex(row, length));
        if (entry < 0) {
            return null;
        }
        return isDictionary() ? pool.keptString(entry) : pool.string(entry);
    }

    /** Orders a row and a row of other strings by code point. Neither is missing. */
    public int compare(int row, Utf8Strings other, int otherRow) {
        int one = entry(row);
        int two = other.entry(otherRow);
        return one == two && pool == other.pool
                ? 0
                : Arrays.compareUnsigned(
                        page(one), start(one), end(one), other.page(two), other.start(two), other.end(two));
    }

    /** A hash of a row that is not missing. */
    public long hash(int row) {
        int entry = entry(row);
        return Utf8.hash(page(entry), start(entry), end(entry), 0);
    }

    /** The number of bytes in a row, or -1 if it is missing. The row is not checked. */
    public int byteCount(int row) {
        int entry = entry(row);
        return entry < 0 ? -1 : end(entry) - start(entry);
    }

    /** The number of bytes in all rows together. */
    public long byteCount() {
        long count = 0;
        for (int row = 0; row < length; row++) {
            int entry = entry(row);
            count += entry < 0 ? 0 : end(entry) - start(entry);
        }
        return count;
    }

    /** Copies the rows side by side into an array of their {@link #byteCount}, and gives where each ends. */
    public int[] copyTo(byte[] target) {
        int[] ends = new int[length];
        int filled = 0;
        for (int row = 0; row < length; ) {
            int first = entry(row);
            if (first < 0) {
                ends[row++] = filled;
                continue;
            }
            // Entries that follow each other on a page are copied at once.
            int start = start(first);
            int next = first;
            do {
                ends[row++] = filled + end(next++) - start;
            } while (row < length && entry(row) == next && start(next) > 0);
            System.arraycopy(page(first), start, target, filled, ends[row - 1] - filled);
            filled = ends[row - 1];
        }
        return ends;
    }

    /** So many rows from this one on, without a copy. */
    public Utf8Strings window(int from, int count) {
        return new Utf8Strings(pool, codes, offset + Objects.checkFromIndexSize(from, count, length), count);
    }

    /** These rows, which are not checked. A negative one gives a missing string. */
    public Utf8Strings take(int[] rows) {
        int[] taken = new int[rows.length];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = rows[i] < 0 ? MISSING : entry(rows[i]);
        }
        Utf8Strings sharing = new Utf8Strings(pool, taken, 0, taken.length);
        return isWorthSharing(pool, taken.length)
                ? sharing
                : sharing.addTo(new Utf8Builder(taken.length)).build();
    }

    private static boolean isWorthSharing(TextPool pool, long rows) {
        return pool.size() <= rows * MOST_SPARE;
    }

    private Utf8Builder addTo(Utf8Builder builder) {
        for (int row = 0; row < length; row++) {
            builder.add(this, row);
        }
        return builder;
    }

    /** The rows of all parts in turn. Their pages are shared, except those that are tiny or mostly unused. */
    public static Utf8Strings concatenate(List<Utf8Strings> parts) {
        IdentityHashMap<TextPool, Long> uses = new IdentityHashMap<>();
        parts.forEach(part -> uses.merge(part.pool, (long) part.length, Long::sum));
        uses.entrySet()
                .removeIf(use -> !isWorthSharing(use.getKey(), use.getValue())
                        || (use.getKey().size() < FEW
                                && use.getValue() < FEW
                                && use.getKey().isSmall()));
        Utf8Builder builder = new Utf8Builder();
        parts.stream().filter(part -> !uses.containsKey(part.pool)).forEach(part -> part.addTo(builder));
        Utf8Strings copied = builder.build();
        if (uses.isEmpty()) {
            return copied;
        }
        List<Utf8Strings> shared = new ArrayList<>();
        int from = 0;
        for (Utf8Strings part : parts) {
            boolean isShared = uses.containsKey(part.pool);
            shared.add(isShared ? part : copied.window(from, part.length));
            from += isShared ? 0 : part.length;
        }
        return overPools(shared);
    }

    private static Utf8Strings overPools(List<Utf8Strings> parts) {
        IdentityHashMap<TextPool, Integer> firstEntries = new IdentityHashMap<>();
        List<TextPool> pools = new ArrayList<>();
        int entries = 0;
        int rows = 0;
        boolean needsCodes = false;
        for (Utf8Strings part : parts) {
            if (firstEntries.putIfAbsent(part.pool, entries) == null) {
                pools.add(part.pool);
                entries = Math.addExact(entries, part.pool.size());
            }
            needsCodes |= part.codes != null || firstEntries.getOrDefault(part.pool, 0) + part.offset != rows;
            rows = Math.addExact(rows, part.length);
        }
        int[] codes = needsCodes ? new int[rows] : null;
        for (int i = 0, filled = 0; codes != null && i < parts.size(); filled += parts.get(i++).length) {
            parts.get(i).copyEntries(firstEntries.getOrDefault(parts.get(i).pool, 0), codes, filled);
        }
        return new Utf8Strings(pools.size() == 1 ? pools.get(0) : TextPool.join(pools), codes, 0, rows);
    }

    private void copyEntries(int shift, int[] target, int from) {
        for (int row = 0; row < length; row++) {
            int entry = entry(row);
            target[from + row] = entry < 0 ? MISSING : entry + shift;
        }
    }
}
