package org.biocj.io.text;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;

/** The numbers of a table until their types are known: packed block after block, and without zeros where those are many. */
final class NumberColumns {
    /**
     * Where a block lies among a writer's numbers. Its rows count from its own first, so that they stay small.
     *
     * @param entries for each column, and after the last, how many values before it are not zero
     * @param starts likewise, how many are stored; the same array if zeros are left out, and rows are stored
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Part(Writer writer, int rowCount, long rowOffset, long valueOffset, int[] entries, int[] starts) {
        boolean isSparse() {
            return starts == entries;
        }
    }

    /** Takes the blocks of one thread row after row, and packs each column after column. */
    static final class Writer {
        private final int width;
        private final Packer packedRows = new Packer(Room.MEMORY);
        private final Packer packedValues = new Packer(Room.MEMORY);
        private double[] cells = {};
        private int[] rows = {};
        private double[] values = {};

        Writer(int width) {
            this.width = width;
        }

        /** The cells of the open block, row after row, up to and with this one. */
        double[] roomFor(int row) {
            if ((row + 1L) * width > cells.length) {
                cells = Arrays.copyOf(cells, Math.multiplyExact(row + row / 2 + 1, width));
            }
            return cells;
        }

        /** Packs the wanted columns of the open block. */
        Part finish(int rowCount, IntPredicate isWanted) {
            int[] entries = new int[width + 1];
            int[] starts = new int[width + 1];
            for (int column = 0; column < width; column++) {
                int size = entries[column];
                entries[column + 1] = isWanted.test(column) ? gatherEntries(column, rowCount, size) : size;
                starts[column + 1] = starts[column] + (entries[column + 1] > size ? rowCount : 0);
            }
            boolean isSparse = entries[width] <= starts[width] / 2;
            Part part = new Part(
                    this, rowCount, packedRows.length(), packedValues.length(), entries, isSparse ? entries : starts);
            if (isSparse) {
                packedRows.add(rows, 0, entries[width]);
            } else {
                gatherAll(starts);
            }
            packedValues.add(values, 0, part.starts[width]);
            return part;
        }

        /** Without a branch, since zeros come at random. */
        private int gatherEntries(int column, int rowCount, int from) {
            reserve(from + rowCount);
            int size = from;
            for (int row = 0, cell = column; row < rowCount; row++, cell += width) {
                long bits = Double.doubleToRawLongBits(cells[cell]);
                rows[size] = row;
                values[size] = cells[cell];
                size += (int) ((bits | -bits) >>> 63);
            }
            return size;
        }

        private void gatherAll(int[] starts) {
            reserve(starts[width]);
            for (int column = 0; column < width; column++) {
                for (int at = starts[column], cell = column; at < starts[column + 1]; at++, cell += width) {
                    values[at] = cells[cell];
                }
            }
        }

        private void reserve(int size) {
            if (size > rows.length) {
                rows = Arrays.copyOf(rows, size + size / 2);
                values = Arrays.copyOf(values, rows.length);
            }
        }
    }

    private record Stores(NumberStore rows, NumberStore values) {}

    /** A part in its table, without the writer and its buffers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Placed(int firstRow, Stores stores, long rowOffset, long valueOffset, int[] starts, boolean isSparse) {
        int size(int column) {
            return starts[column + 1] - starts[column];
        }
    }

    private final Placed[] parts;
    private final int[] entryCounts;

    /** The writers are done, and the parts in order. */
    NumberColumns(List<Part> written, int width) {
        parts = new Placed[written.size()];
        entryCounts = new int[width];
        IdentityHashMap<Writer, Stores> finished = new IdentityHashMap<>();
        int firstRow = 0;
        for (int i = 0; i < parts.length; i++) {
            Part part = written.get(i);
            Stores stores = finished.computeIfAbsent(
                    part.writer, writer -> new Stores(writer.packedRows.finish(), writer.packedValues.finish()));
            parts[i] = new Placed(firstRow, stores, part.rowOffset, part.valueOffset, part.starts, part.isSparse());
            firstRow += part.rowCount;
            for (int column = 0; column < width; column++) {
                entryCounts[column] += part.entries[column + 1] - part.entries[column];
            }
        }
    }

    int entryCount(int column) {
        return entryCounts[column];
    }

    /** Reads as a {@link org.biocj.matrix.SparseReader} does. The arrays have room for all rows. */
    int read(int column, int[] places, double[] cells) {
        int count = 0;
        for (Placed part : parts) {
            count = read(part, column, places, cells, count);
        }
        return count;
    }

    /** Puts a column among zeros, with buffers for one block only. */
    void scatter(int column, NumberArray target) {
        int[] places = {};
        double[] cells = {};
        for (Placed part : parts) {
            int size = part.size(column);
            if (!part.isSparse) {
                target.copy(part.stores.values, part.valueOffset + part.starts[column], part.firstRow, size);
                continue;
            }
            if (size > places.length) {
                places = new int[2 * size];
                cells = new double[2 * size];
            }
            target.scatter(places, cells, read(part, column, places, cells, 0));
        }
    }

    /** Gives the end of what it has put there. */
    private static int read(Placed part, int column, int[] places, double[] cells, int at) {
        int size = part.size(column);
        part.stores.values.copyTo(part.valueOffset + part.starts[column], cells, at, size);
        if (part.isSparse) {
            part.stores.rows.copyTo(part.rowOffset + part.starts[column], places, at, size);
            for (int i = at; i < at + size; i++) {
                places[i] += part.firstRow;
            }
            return at + size;
        }
        int end = at;
        for (int row = 0; row < size; row++) {
            places[end] = part.firstRow + row;
            cells[end] = cells[at + row];
            end += Double.doubleToRawLongBits(cells[end]) == 0 ? 0 : 1;
        }
        return end;
    }
}
