package org.biocj.io.text;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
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

        // The entries of the open block, row after row.
        private long[] places = {};
        private double[] cells = {};
        private int size;

        // The same, column after column.
        private int[] rows = {};
        private double[] values = {};

        Writer(int width) {
            this.width = width;
        }

        void start() {
            size = 0;
        }

        /** Keeps what is not zero, without a branch, since zeros come at random. */
        void add(int row, long[] bitsOfValues) {
            if (size + width > places.length) {
                places = Arrays.copyOf(places, size + size / 2 + width);
                cells = Arrays.copyOf(cells, places.length);
            }
            int count = size;
            for (int column = 0; column < width; column++) {
                long bits = bitsOfValues[column];
                places[count] = (long) row << Integer.SIZE | column;
                cells[count] = Double.longBitsToDouble(bits);
                count += (int) ((bits | -bits) >>> 63);
            }
            size = count;
        }

        /** Packs the open block. */
        Part finish(int rowCount) {
            int[] entries = new int[width + 1];
            for (int i = 0; i < size; i++) {
                entries[(int) places[i] + 1]++;
            }
            int[] starts = new int[width + 1];
            for (int column = 0; column < width; column++) {
                starts[column + 1] = Math.addExact(starts[column], entries[column + 1] > 0 ? rowCount : 0);
                entries[column + 1] += entries[column];
            }
            boolean isSparse = size <= starts[width] / 2;
            Part part = new Part(
                    this, rowCount, packedRows.length(), packedValues.length(), entries, isSparse ? entries : starts);
            int stored = part.starts[width];
            if (stored > values.length) {
                rows = new int[stored + stored / 4];
                values = new double[rows.length];
            }
            if (isSparse) {
                sortByColumn(entries.clone());
                packedRows.add(rows, 0, stored);
            } else {
                putAmongZeros(starts);
            }
            packedValues.add(values, 0, stored);
            return part;
        }

        private void sortByColumn(int[] next) {
            for (int i = 0; i < size; i++) {
                int at = next[(int) places[i]]++;
                rows[at] = (int) (places[i] >>> Integer.SIZE);
                values[at] = cells[i];
            }
        }

        private void putAmongZeros(int[] starts) {
            Arrays.fill(values, 0, starts[width], 0);
            for (int i = 0; i < size; i++) {
                values[starts[(int) places[i]] + (int) (places[i] >>> Integer.SIZE)] = cells[i];
            }
        }
    }

    private record Stores(NumberStore rows, NumberStore values) {}

    /** A part in its table, without the writer and its buffers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Placed(
            int firstRow, Stores stores, long rowOffset, long valueOffset, int[] starts, boolean isSparse) {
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
