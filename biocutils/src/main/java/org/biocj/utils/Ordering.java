package org.biocj.utils;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.biocj.utils.internal.Sizes;

/** Stable sorting on several keys. Rows are sorted by the first key, and only those that tie are looked at again. */
final class Ordering {
    private static final long LAST = Long.MAX_VALUE;

    /** Beyond this many characters that strings share, comparing them beats packing them. */
    private static final int DEEPEST_PACKING = 84;

    private record Key(AtomicList<?, ?> list, boolean descending) {}

    private final List<Key> keys = new ArrayList<>();
    private final RadixSort sort;
    private final int[] rows;
    private final long[] numbers;

    private Ordering(int length) {
        rows = new int[length];
        Arrays.setAll(rows, row -> row);
        numbers = new long[length];
        sort = new RadixSort(numbers, rows);
    }

    static Positions order(List<SortKey> keys) {
        if (keys.isEmpty()) {
            throw new IllegalArgumentException("order: there are no keys, but at least one is expected");
        }
        int length = keys.get(0).column.length();
        Ordering ordering = new Ordering(length);
        for (int i = 0; i < keys.size(); i++) {
            Sizes.require("order", "key " + i, keys.get(i).column.length(), "row", length);
            ordering.add(keys.get(i).column, keys.get(i).descending, keys.get(i).column);
        }
        if (length > 1) {
            ordering.sort(0, length, 0, 0);
        }
        return Positions.adopt(length, ordering.rows);
    }

    /** An error names {@code shown}: the caller's column, or a frame's, and not a key that was derived from it. */
    private void add(Column column, boolean descending, Column shown) {
        List<Column> inner = column.keys();
        if (!inner.isEmpty()) {
            inner.forEach(key -> add(key, descending, column instanceof TwoWay ? key : shown));
        } else if (column instanceof StringList strings && repeatsMuch(strings)) {
            keys.add(new Key(ranks(strings), descending));
        } else if (column instanceof AtomicList<?, ?> list) {
            keys.add(new Key(list, descending));
        } else {
            throw new IllegalArgumentException("order: the rows of " + shown.typeName() + " have no order");
        }
    }

    /** Judged by the first sixteenth of a long list. */
    private static boolean repeatsMuch(StringList strings) {
        int sample = strings.length() / 16;
        return sample > 1 << 10 && Groups.of(Bioc.head(strings, sample)).count() < sample / 2;
    }

    /** Each distinct string is sorted once, and the rows by its rank. */
    private static IntegerList ranks(StringList strings) {
        Groups groups = Groups.of(strings);
        Positions rankOf = Bioc.order(strings.plain().take(groups.firstRows())).inverse();
        int[] ranks = new int[strings.length()];
        Arrays.parallelSetAll(
                ranks, row -> strings.stored(row) == null ? IntegerList.MISSING : rankOf.get(groups.groupOf(row)));
        return IntegerList.adopt(ranks);
    }

    /** Sorts rows that tie on all keys before {@code first}, and on this many characters of that one. */
    private void sort(int from, int to, int first, int characters) {
        // Keys on which all rows tie are passed over in a loop, for a frame may have thousands.
        for (int index = first; index < keys.size(); index++) {
            Key key = keys.get(index);
            int next = index + 1;
            if (key.list() instanceof StringList strings) {
                if (!allEqual(strings, from, to)) {
                    sortText(strings, from, to, index, index == first ? characters : 0);
                    return;
                }
            } else if (fillNumbers(key, from, to)) {
                sort.sort(from, to, next == keys.size() ? null : (start, end) -> sort(start, end, next, 0));
                return;
            }
        }
    }

    private static long numberOf(Key key, int row) {
        AtomicList<?, ?> list = key.list();
        // No value has the smallest long as its key, so either way there is room for LAST.
        return list.isUnordered(row) ? LAST : key.descending() ? ~list.key(row) : list.key(row) - 1;
    }

    /** Gives each row of a stretch its number, and tells whether they differ. */
    private boolean fillNumbers(Key key, int from, int to) {
        long first = numberOf(key, rows[from]);
        return Stripes.map(from, to, (start, end) -> {
                    boolean differ = false;
                    for (int i = start; i < end; i++) {
                        numbers[i] = numberOf(key, rows[i]);
                        differ |= numbers[i] != first;
                    }
                    return differ;
                })
                .contains(true);
    }

    private boolean allEqual(StringList strings, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (!Objects.equals(strings.stored(rows[i]), strings.stored(rows[from]))) {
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
        int packed = TextPacking.of(strings, rows, from, to, shared).pack(from, to, descending, numbers);
        sort.sort(from, to, (start, end) -> sort(start, end, index, packed));
    }
}
