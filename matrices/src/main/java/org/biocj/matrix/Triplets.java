package org.biocj.matrix;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.matrix.spi.TypedValues;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.AtomicList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.internal.Sizes;
import org.biocj.utils.internal.Text;

/** Compresses entries that come in any order. */
final class Triplets {
    private Triplets() {}

    static SparseMatrix compress(
            int rowCount, int columnCount, IntegerList rows, IntegerList columns, AtomicList<?, ?> values) {
        ValueType type = TypedValues.typeOf("fromTriplets", values);
        if (rowCount < 0 || columnCount < 0) {
            throw new IllegalArgumentException(
                    "fromTriplets: the size is " + rowCount + " x " + columnCount + ", but must not be negative");
        }
        Sizes.require("fromTriplets", "the list of rows", rows.length(), "value", values.length());
        Sizes.require("fromTriplets", "the list of columns", columns.length(), "value", values.length());
        int[] order = sortedBy(
                columns,
                columnCount,
                "column",
                sortedBy(
                        rows,
                        rowCount,
                        "row",
                        IntStream.range(0, values.length()).toArray()));
        IntPredicate isRepeat = i -> i > 0
                && rows.get(order[i]) == rows.get(order[i - 1])
                && columns.get(order[i]) == columns.get(order[i - 1]);
        Packer indices = new Packer(Room.MEMORY);
        int[] sizes = new int[columnCount];
        Packer cells = new Packer(Room.MEMORY);
        for (int i = 0; i < order.length; ) {
            indices.add(rows.get(order[i]));
            sizes[columns.get(order[i])]++;
            double total = ValueType.widen(values, order[i++]);
            while (i < order.length && isRepeat.test(i)) {
                total = add(type, total, ValueType.widen(values, order[i++]));
            }
            cells.add(type == ValueType.DOUBLE ? total : NumberStore.widen(TypedValues.narrow(type, total)));
        }
        return new SparseMatrix(
                rowCount,
                SparseAssembly.pointers(columnCount, i -> sizes[i]),
                new SparseEntries(indices.finish(), cells.finish(), type),
                Dimnames.NONE);
    }

    private static double add(ValueType type, double left, double right) {
        return type == ValueType.BOOLEAN && (left == 1 || right == 1) ? 1 : MappedView.apply(Double::sum, left, right);
    }

    /** A stable counting sort of the entries, which also checks their keys. */
    private static int[] sortedBy(IntegerList keys, int limit, String unit, int[] entries) {
        int[] sizes = new int[limit];
        for (int entry = 0; entry < entries.length; entry++) {
            int key = keys.getOrElse(entry, -1);
            if (key < 0 || key >= limit) {
                throw new IllegalArgumentException("fromTriplets: entry " + entry + " has " + unit + " "
                        + keys.cell(entry) + ", but the matrix has " + Text.count(limit, unit));
            }
            sizes[key]++;
        }
        int[] next = SparseAssembly.pointers(limit, key -> sizes[key]);
        int[] sorted = new int[entries.length];
        for (int entry : entries) {
            sorted[next[keys.get(entry)]++] = entry;
        }
        return sorted;
    }
}
