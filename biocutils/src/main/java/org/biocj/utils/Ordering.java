package org.biocj.utils;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.internal.Sizes;

/** Stable sorting: one radix sort for each key, from the least significant to the most. */
final class Ordering {
    private Ordering() {}

    static Positions order(List<SortKey> keys) {
        if (keys.isEmpty()) {
            throw new IllegalArgumentException("order: there are no keys, but at least one is expected");
        }
        int length = keys.get(0).column.length();
        int[] rows = IntStream.range(0, length).toArray();
        for (int i = keys.size() - 1; i >= 0; i--) {
            Sizes.require("order", "key " + i, keys.get(i).column.length(), "row", length);
            rows = sort(rows, keys.get(i).column, keys.get(i).descending);
        }
        return Positions.adopt(length, rows);
    }

    private static int[] sort(int[] rows, Column column, boolean descending) {
        List<Column> keys = column.keys();
        if (!keys.isEmpty()) {
            int[] sorted = rows;
            for (int i = keys.size() - 1; i >= 0; i--) {
                sorted = sort(sorted, keys.get(i), descending);
            }
            return sorted;
        }
        if (column instanceof StringList strings) {
            return sort(rows, ranks(strings), descending);
        }
        if (column instanceof AtomicList<?, ?> list) {
            return sortByKey(rows, list, descending);
        }
        throw new IllegalArgumentException("order: the rows of " + column.typeName() + " have no order");
    }

    private static int[] sortByKey(int[] rows, AtomicList<?, ?> list, boolean descending) {
        long[] keys = new long[rows.length];
        long[] places = new long[rows.length];
        IntArrayList unordered = new IntArrayList();
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (list.isUnordered(rows[i])) {
                unordered.add(rows[i]);
            } else {
                keys[count] = descending ? ~list.key(rows[i]) : list.key(rows[i]);
                places[count++] = i;
            }
        }
        // The place breaks ties, which makes the sort stable.
        LongArrays.radixSort(keys, places, 0, count);
        int[] sorted = new int[rows.length];
        for (int i = 0; i < count; i++) {
            sorted[i] = rows[(int) places[i]];
        }
        unordered.getElements(0, sorted, count, unordered.size());
        return sorted;
    }

    /** Each distinct string is sorted once, however often it occurs. */
    private static IntegerList ranks(StringList strings) {
        Groups groups = Groups.of(strings);
        StringList distinct = strings.plain().take(groups.firstRows());
        int[] sorted = IntStream.range(0, groups.count())
                .filter(i -> !distinct.isMissing(i))
                .toArray();
        IntArrays.mergeSort(sorted, distinct::compare);
        int[] ranks = new int[groups.count()];
        Arrays.fill(ranks, IntegerList.MISSING);
        for (int rank = 0; rank < sorted.length; rank++) {
            ranks[sorted[rank]] = rank;
        }
        return IntegerList.range(0, strings.length()).map(row -> ranks[groups.groupOf(row)]);
    }
}
