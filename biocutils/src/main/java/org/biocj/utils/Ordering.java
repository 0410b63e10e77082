package org.biocj.utils;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.sort.RadixSort;
import org.biocj.utils.sort.StringKeys;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/** Stable sorting on several keys. Rows are sorted by the first key, and only those that tie are looked at again. */
final class Ordering {
    private static final long LAST = Long.MAX_VALUE;

    /** Beyond this many bytes that strings share, comparing them beats packing them. */
    private static final int DEEPEST_PACKING = 84;

    /** Counting pays while each rank has this many rows on average. */
    private static final int WORTH_COUNTING = 16;

    /** Each row's place among few distinct values, below a limit. The direction is part of it. */
    private record Ranks(IntUnaryOperator ofRow, int limit) {}

    private record Key(
            AtomicList<?, ?> list,
            boolean descending,
            @Nullable Ranks ranks) {}

    private final List<Key> keys = new ArrayList<>();
    private final RadixSort sort;
    private final int[] rows;
    private final long[] numbers;

    /** Hears of each run of rows that tie on all keys. */
    private final RadixSort.@Nullable Ties lastTies;

    private Ordering(int length, RadixSort.@Nullable Ties lastTies) {
        this.lastTies = lastTies;
        rows = new int[length];
        numbers = new long[length];
        sort = new RadixSort(numbers, rows);
    }

    static Positions order(List<SortKey> keys) {
        return order(keys, null);
    }

    /** The listener gets the places of each run of equal rows, on any thread. */
    static Positions order(List<SortKey> keys, RadixSort.@Nullable Ties listener) {
        if (keys.isEmpty()) {
            throw new IllegalArgumentException("order: there are no keys, but at least one is expected");
        }
        int length = keys.get(0).column.length();
        Ordering ordering = new Ordering(length, listener);
        for (int i = 0; i < keys.size(); i++) {
            Sizes.require("order", "key " + i, keys.get(i).column.length(), "row", length);
            ordering.add(keys.get(i).column, keys.get(i).descending, keys.get(i).column);
        }
        ordering.sortAll();
        return Positions.adopt(length, ordering.rows);
    }

    /** An error names {@code shown}: the caller's column, or a frame's, and not a key that was derived from it. */
    private void add(Column column, boolean descending, Column shown) {
        List<Column> inner = column.keys();
        if (!inner.isEmpty()) {
            inner.forEach(key -> add(key, descending, column instanceof TwoWay ? key : shown));
        } else if (column instanceof StringList strings && repeatsMuch(strings)) {
            keys.add(ranks(strings, descending));
        } else if (column instanceof AtomicList<?, ?> list) {
            keys.add(new Key(list, descending, list instanceof Factor factor ? ranks(factor, descending) : null));
        } else {
            throw new IllegalArgumentException("order: the rows of " + shown.typeName() + " have no order");
        }
    }

    /** Judged by the first sixteenth of a long list. */
    private static boolean repeatsMuch(StringList strings) {
        int sample = strings.length() / 16;
        return sample > 1 << 10
                && (strings.utf8().isDictionary()
                        || Groups.of(Bioc.head(strings, sample)).count() < sample / 2);
    }

    /** Each distinct string is sorted once, and the rows by its rank. */
    private static Key ranks(StringList strings, boolean descending) {
        Groups groups = Groups.of(strings);
        StringList distinct = strings.plain().take(groups.firstRows());
        int[] rankOf = Bioc.order(descending ? SortKey.descending(distinct) : SortKey.ascending(distinct))
                .inverse()
                .array();
        return new Key(strings, descending, new Ranks(row -> rankOf[groups.groupOf(row)], rankOf.length));
    }

    private static Ranks ranks(Factor factor, boolean descending) {
        int count = factor.levels().length();
        return new Ranks(
                row -> factor.isMissing(row) ? count : descending ? count - 1 - factor.code(row) : factor.code(row),
                count + 1);
    }

    private void sortAll() {
        Ranks ranks = keys.get(0).ranks();
        if (ranks != null && ranks.limit() <= rows.length / WORTH_COUNTING) {
            int[] ends =
                    CountingSort.sort(rows.length, ranks.ofRow(), ranks.limit(), (row, place) -> rows[place] = row);
            if (keys.size() > 1 || lastTies != null) {
                RadixSort.forEachBucket(0, ends, (start, end) -> sort(start, end, 1, 0));
            }
            return;
        }
        Arrays.setAll(rows, row -> row);
        if (rows.length > 1) {
            sort(0, rows.length, 0, 0);
        }
    }

    /** Sorts rows that tie on all keys before {@code first}, and on this many bytes of that one. */
    private void sort(int from, int to, int first, int bytes) {
        // Keys on which all rows tie are passed over in a loop, for a frame may have thousands.
        for (int index = first; index < keys.size(); index++) {
            Key key = keys.get(index);
            int next = index + 1;
            if (key.ranks() == null && key.list() instanceof StringList strings) {
                if (!allEqual(strings, from, to)) {
                    sortText(strings, from, to, index, index == first ? bytes : 0);
                    return;
                }
            } else if (fillNumbers(key, from, to)) {
                RadixSort.Ties ties = next == keys.size() ? lastTies : (start, end) -> sort(start, end, next, 0);
                if (key.list() instanceof DoubleBacked) {
                    sort.sortDoubles(from, to, ties);
                } else {
                    sort.sort(from, to, ties);
                }
                return;
            }
        }
        if (lastTies != null) {
            lastTies.resolve(from, to);
        }
    }

    private static long numberOf(Key key, int row) {
        Ranks ranks = key.ranks();
        if (ranks != null) {
            return ranks.ofRow().applyAsInt(row);
        }
        AtomicList<?, ?> list = key.list();
        // No value has the smallest long as its key, so either way there is room for LAST.
        return list.isUnordered(row) ? LAST : key.descending() ? ~list.key(row) : list.key(row) - 1;
    }

    /** Gives each row of a stretch its number, and tells whether they differ. */
    private boolean fillNumbers(Key key, int from, int to) {
        if (key.list() instanceof DoubleBacked<?, ?> doubles && to - from <= RadixSort.IN_CACHE) {
            fillDoubles(doubles, key.descending(), from, to);
            return differ(from, to);
        }
        long first = numberOf(key, rows[from]);
        return Parallel.stripes(from, to, (start, end) -> {
                    boolean differ = false;
                    for (int i = start; i < end; i++) {
                        numbers[i] = numberOf(key, rows[i]);
                        differ |= numbers[i] != first;
                    }
                    return differ;
                })
                .contains(true);
    }

    /** In so short a first loop, the processor fetches many scattered values at once. */
    private void fillDoubles(DoubleBacked<?, ?> list, boolean descending, int from, int to) {
        double[] values = list.values;
        for (int i = from; i < to; i++) {
            numbers[i] = Double.doubleToRawLongBits(values[list.offset + rows[i]]);
        }
        for (int i = from; i < to; i++) {
            double value = Double.longBitsToDouble(numbers[i]);
            numbers[i] = Double.isNaN(value) ? LAST : RadixSort.keyOf(descending ? -value : value);
        }
    }

    private boolean differ(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (numbers[i] != numbers[from]) {
                return true;
            }
        }
        return false;
    }

    private boolean allEqual(StringList strings, int from, int to) {
        boolean isMissing = strings.isMissing(rows[from]);
        for (int i = from + 1; i < to; i++) {
            if (strings.isMissing(rows[i]) != isMissing || (!isMissing && strings.compare(rows[i], rows[from]) != 0)) {
                return false;
            }
        }
        return true;
    }

    private void sortText(StringList strings, int from, int to, int index, int shared) {
        boolean descending = keys.get(index).descending();
        if (shared > DEEPEST_PACKING) {
            IntArrays.mergeSort(rows, from, to, (a, b) -> descending ? strings.compare(b, a) : strings.compare(a, b));
            for (int i = from; i < to; i++) {
                numbers[i] = i == from ? 0 : numbers[i - 1] + (strings.compare(rows[i], rows[i - 1]) == 0 ? 0 : 1);
            }
            sort.sort(from, to, (start, end) -> sort(start, end, index + 1, 0));
            return;
        }
        Arrays.fill(numbers, from, to, LAST);
        int packed = StringKeys.of(strings.utf8(), rows, from, to, shared).pack(from, to, descending, numbers);
        sort.sort(from, to, (start, end) -> sort(start, end, index, packed));
    }
}
