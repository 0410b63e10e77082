package org.biocj.matrix;

import org.biocj.matrix.store.Room;
import org.biocj.utils.AtomicList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Progress;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** Compresses entries that come in any order. */
final class Triplets {
    private static final int SMALLEST_BATCH = 1 << 16;

    private Triplets() {}

    static SparseMatrix compress(
            int rowCount, int columnCount, IntegerList rows, IntegerList columns, AtomicList<?, ?> values) {
        ValueType type = ValueType.of("fromTriplets", values);
        if (rowCount < 0 || columnCount < 0) {
            throw new IllegalArgumentException(
                    "fromTriplets: the size is " + rowCount + " x " + columnCount + ", but must not be negative");
        }
        Sizes.require("fromTriplets", "the list of rows", rows.length(), "value", values.length());
        Sizes.require("fromTriplets", "the list of columns", columns.length(), "value", values.length());
        // The entries are in memory already, so the batches stay small beside them.
        EntrySorter sorter = new EntrySorter(
                rowCount, columnCount, Room.MEMORY, Room.MEMORY, Math.max(SMALLEST_BATCH, values.length() / 16));
        for (int entry = 0; entry < values.length(); entry++) {
            sorter.add(
                    place(rows, entry, rowCount, "row"),
                    place(columns, entry, columnCount, "column"),
                    ValueType.widen(values, entry));
        }
        return SparseMatrix.copyOf(sorter.finish(type, Progress.NONE));
    }

    private static int place(IntegerList places, int entry, int limit, String unit) {
        int place = places.getOrElse(entry, -1);
        if (place < 0 || place >= limit) {
            throw new IllegalArgumentException("fromTriplets: entry " + entry + " has " + unit + " "
                    + places.cell(entry) + ", but the matrix has " + Text.count(limit, unit));
        }
        return place;
    }
}
