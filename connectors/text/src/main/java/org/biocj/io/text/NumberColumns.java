package org.biocj.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;

/** The numbers of a table until their types are known: packed block after block, and without the zeros. */
final class NumberColumns {
    /** The numbers of one block, column after column. */
    static final class Batch {
        private final int rowCount;
        private final int[] starts;
        private int[] rows;
        private double[] values;
        private int size;
        private int columns;

        Batch(int width, int rowCount) {
            this.rowCount = rowCount;
            starts = new int[width + 1];
            rows = new int[Math.max(16, rowCount * Math.max(2, width / 8))];
            values = new double[rows.length];
        }

        /** Adds to the open column. Rows ascend. */
        void add(int row, double value) {
            if (Double.doubleToRawLongBits(value) == 0) {
                return;
            }
            if (size == rows.length) {
                rows = Arrays.copyOf(rows, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            rows[size] = row;
            values[size++] = value;
        }

        void endColumn() {
            starts[++columns] = size;
        }
    }

    /** Takes the batches in order. */
    static final class Builder {
        private final Packer rows = new Packer(Room.MEMORY);
        private final Packer values = new Packer(Room.MEMORY);
        private final List<Part> parts = new ArrayList<>();
        private int rowCount;

        void add(Batch batch) {
            parts.add(new Part(rowCount, rows.length(), batch.starts));
            rows.add(batch.rows, 0, batch.size);
            values.add(batch.values, 0, batch.size);
            rowCount += batch.rowCount;
        }

        NumberColumns build() {
            return new NumberColumns(parts, rows.finish(), values.finish());
        }
    }

    /** Where a block lies in the stores. Its rows count from its own first, so that they stay small. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Part(int firstRow, long offset, int[] starts) {
        int size(int column) {
            return starts[column + 1] - starts[column];
        }
    }

    private final List<Part> parts;
    private final NumberStore rows;
    private final NumberStore values;

    private NumberColumns(List<Part> parts, NumberStore rows, NumberStore values) {
        this.parts = parts;
        this.rows = rows;
        this.values = values;
    }

    int entryCount(int column) {
        int count = 0;
        for (Part part : parts) {
            count += part.size(column);
        }
        return count;
    }

    /** Reads as a {@link org.biocj.matrix.SparseReader} does. */
    int read(int column, int[] places, double[] cells) {
        int count = 0;
        for (Part part : parts) {
            count += read(part, column, places, cells, count);
        }
        return count;
    }

    /** Puts a column among zeros, with buffers for one block only. */
    void scatter(int column, NumberArray target) {
        int[] places =
                new int[parts.stream().mapToInt(part -> part.size(column)).max().orElse(0)];
        double[] cells = new double[places.length];
        for (Part part : parts) {
            target.scatter(places, cells, read(part, column, places, cells, 0));
        }
    }

    private int read(Part part, int column, int[] places, double[] cells, int at) {
        int count = part.size(column);
        long from = part.offset + part.starts[column];
        rows.copyTo(from, places, at, count);
        values.copyTo(from, cells, at, count);
        for (int i = at; i < at + count; i++) {
            places[i] += part.firstRow;
        }
        return count;
    }
}
