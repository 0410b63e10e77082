package org.biocj.matrix.spi;

import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.IntegerList;
import org.biocj.utils.internal.Sizes;
import org.biocj.utils.parallel.Parallel;

/** A sparse matrix of any number of entries, whose rows and values lie in stores. Its subsets are lazy. */
public final class CompressedColumns implements Matrix, EntryCounts {
    private final int rowCount;
    private final long[] pointers;
    private final NumberStore rows;
    private final NumberStore values;
    private final ValueType type;
    private final RowAccess byRow = new RowAccess(this);

    /** Adopts the pointers: where each column's entries start, followed by their number. Nothing is checked. */
    public CompressedColumns(int rowCount, long[] pointers, NumberStore rows, NumberStore values, ValueType type) {
        this.rowCount = rowCount;
        this.pointers = pointers;
        this.rows = rows;
        this.values = values;
        this.type = type;
    }

    /**
     * Compressed rows or columns as the columns of a matrix.
     *
     * @throws IllegalArgumentException if they do not describe one
     */
    public static CompressedColumns checked(
            Axis axis, int length, IntegerList starts, NumberStore indices, NumberStore values, ValueType type) {
        String line = axis == Axis.ROWS ? "row" : "column";
        String across = axis == Axis.ROWS ? "column" : "row";
        if (length < 0 || starts.length() == 0 || starts.getOrElse(0, -1) != 0) {
            throw new IllegalArgumentException("SparseMatrix: the " + across + " count must not be negative, and the "
                    + line + " pointers must begin with 0");
        }
        int total = 0;
        for (int i = 1; i < starts.length(); total = starts.get(i++)) {
            if (starts.getOrElse(i, -1) < total) {
                throw new IllegalArgumentException("SparseMatrix: " + line + " " + (i - 1) + " ends at "
                        + starts.cell(i) + ", before its start at " + total);
            }
        }
        Sizes.require("SparseMatrix", "the list of " + across + " indices", indices.length(), "value", total);
        Sizes.require("SparseMatrix", "the list of values", values.length(), "value", total);
        CompressedColumns lines =
                new CompressedColumns(length, starts.stream().asLongStream().toArray(), indices, values, type);
        lines.requireValidRows(line, across);
        return lines;
    }

    /** Whether a {@link SparseMatrix} can adopt the entries as they are. */
    public boolean fitsSparseMatrix() {
        return rows.isInMemory() && values.isInMemory() && values.length() <= Sizes.MAX_LENGTH;
    }

    /** A {@link SparseMatrix} if that takes no copy, and otherwise a lazy view. */
    public Matrix asMatrix() {
        return fitsSparseMatrix() ? SparseMatrix.copyOf(this) : lazy();
    }

    /** Where a column's entries start. After the last column, that is their number. */
    public long start(int column) {
        return pointers[column];
    }

    /** The row of each entry. */
    public NumberStore rows() {
        return rows;
    }

    /** The value of each entry. */
    public NumberStore values() {
        return values;
    }

    /**
     * Checks that the rows of each column ascend and lie within the matrix.
     *
     * @param line what a message calls a column
     * @param place what it calls a row
     */
    public void requireValidRows(String line, String place) {
        int stripes = rows.length() < 1 << 20 ? 1 : Parallel.threads();
        Parallel.stripes(stripes, 0, columnCount(), (from, to) -> {
            int[] own = new int[0];
            for (int column = from; column < to; column++) {
                int count = size(column);
                own = count > own.length ? new int[count] : own;
                rows.copyTo(pointers[column], own, 0, count);
                int bad = firstMisplaced(own, count);
                if (bad < count) {
                    throw new IllegalArgumentException("SparseMatrix: " + line + " " + column + " has " + place
                            + " index " + (own[bad] == Integer.MIN_VALUE ? "NA" : own[bad])
                            + ", but indices must ascend and be below " + rowCount);
                }
            }
            return to;
        });
    }

    private int firstMisplaced(int[] places, int count) {
        int limit = rowCount;
        for (int i = 0, previous = -1; i < count; i++) {
            int place = places[i];
            if (place <= previous || place >= limit) {
                return i;
            }
            previous = place;
        }
        return count;
    }

    private int size(int column) {
        return (int) (pointers[column + 1] - pointers[column]);
    }

    @Override
    public int entryCount(Axis axis, int line) {
        return axis == Axis.COLUMNS ? size(line) : UNKNOWN;
    }

    @Override
    public MatrixReader reader(Axis axis) {
        return sparseReader(axis).dense(axis.lineLength(this));
    }

    @Override
    public SparseReader sparseReader(Axis axis) {
        if (axis == Axis.ROWS) {
            return byRow.reader();
        }
        return new StoredColumns(columnCount(), this::start, rows, values, () -> this);
    }

    @Override
    public ValueType valueType() {
        return type;
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public int columnCount() {
        return pointers.length - 1;
    }

    @Override
    public String toString() {
        return lazy().toString();
    }
}
