package org.biocj.matrix;

import org.biocj.utils.parallel.Parallel;
import java.util.Arrays;
import java.util.Objects;
import org.biocj.lists.Partitioning;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.internal.Sizes;
import org.jspecify.annotations.Nullable;

/** A matrix that stores only some cells, compressed by column as Matrix's dgCMatrix is. The other cells are zero. */
public final class SparseMatrix implements Matrix, Extensible {
    private final int rowCount;
    private final int[] pointers;
    private final IntegerList rows;
    private final AtomicList<?, ?> values;
    private final ValueType type;
    private final Dimnames dimnames;

    SparseMatrix(int rowCount, int[] pointers, IntegerList rows, AtomicList<?, ?> values, Dimnames dimnames) {
        this.rowCount = rowCount;
        this.pointers = pointers;
        this.rows = rows;
        this.values = values;
        this.type = ValueType.of("SparseMatrix", values);
        this.dimnames = dimnames;
    }

    /**
     * A matrix over compressed columns, without a copy of the entries.
     *
     * @param columnPointers where each column's entries start, followed by the number of entries
     * @param rowIndices the row of each entry, counted from 0 and ascending within a column
     * @param values the boolean, integer or double of each entry
     * @throws IllegalArgumentException if these do not describe a matrix
     */
    public static SparseMatrix fromColumns(
            int rowCount, IntegerList columnPointers, IntegerList rowIndices, AtomicList<?, ?> values) {
        return compressed(Axis.COLUMNS, rowCount, columnPointers, rowIndices, values);
    }

    /**
     * A matrix from compressed rows, laid out as for {@link #fromColumns}. The entries are copied.
     *
     * @throws IllegalArgumentException if these do not describe a matrix
     */
    public static SparseMatrix fromRows(
            int columnCount, IntegerList rowPointers, IntegerList columnIndices, AtomicList<?, ?> values) {
        return copyOf(compressed(Axis.ROWS, columnCount, rowPointers, columnIndices, values)
                .transpose());
    }

    /**
     * A matrix from entries in any order, with positions counted from 0. Entries for one cell add up; booleans by "or".
     *
     * @throws IllegalArgumentException if an entry lies outside the matrix, or a sum of integers overflows
     */
    public static SparseMatrix fromTriplets(
            int rowCount, int columnCount, IntegerList rows, IntegerList columns, AtomicList<?, ?> values) {
        return Triplets.compress(rowCount, columnCount, rows, columns, values);
    }

    /** Checks compressed lines, and makes them the columns of a matrix. */
    private static SparseMatrix compressed(
            Axis axis, int length, IntegerList starts, IntegerList indices, AtomicList<?, ?> values) {
        String across = axis.other().unit();
        if (length < 0 || starts.length() == 0 || starts.getOrElse(0, -1) != 0) {
            throw new IllegalArgumentException("SparseMatrix: the " + across + " count must not be negative, and the "
                    + axis.unit() + " pointers must begin with 0");
        }
        int total =
                Partitioning.fromEnds(Bioc.tail(starts, starts.length() - 1)).totalLength();
        Sizes.require("SparseMatrix", "the list of " + across + " indices", indices.length(), "value", total);
        Sizes.require("SparseMatrix", "the list of values", values.length(), "value", total);
        int[] pointers = starts.stream().toArray();
        int lines = pointers.length - 1;
        int line = Parallel.both(
                total,
                () -> firstBadLine(pointers, indices, length, 0, lines / 2),
                () -> firstBadLine(pointers, indices, length, lines / 2, lines),
                Math::min);
        if (line < lines) {
            int[] own = new int[pointers[line + 1] - pointers[line]];
            indices.copyTo(pointers[line], own, 0, own.length);
            throw new IllegalArgumentException("SparseMatrix: " + axis.unit() + " " + line + " has " + across
                    + " index " + indices.cell(pointers[line] + countGood(own, own.length, length))
                    + ", but indices must ascend and be below " + length);
        }
        return new SparseMatrix(
                length, pointers, indices.withNames(Names.NONE), values.withNames(Names.NONE), Dimnames.NONE);
    }

    /** The first of these lines whose indices are wrong, or the largest integer. */
    private static int firstBadLine(int[] pointers, IntegerList indices, int length, int from, int to) {
        int[] buffer = new int[0];
        for (int line = from; line < to; line++) {
            int count = pointers[line + 1] - pointers[line];
            buffer = count > buffer.length ? new int[count] : buffer;
            indices.copyTo(pointers[line], buffer, 0, count);
            if (countGood(buffer, count, length) < count) {
                return line;
            }
        }
        return Integer.MAX_VALUE;
    }

    private static int countGood(int[] indices, int count, int length) {
        for (int i = 0, previous = -1; i < count; previous = indices[i++]) {
            if (indices[i] <= previous || indices[i] >= length) {
                return i;
            }
        }
        return count;
    }

    /** The cells and names of any matrix, read once in its fast direction. */
    public static SparseMatrix copyOf(Matrix matrix) {
        return matrix instanceof SparseMatrix sparse ? sparse : SparseAssembly.copy(matrix);
    }

    /** Where each column's entries start, followed by the number of entries. */
    public IntegerList columnPointers() {
        return IntegerList.adopt(pointers);
    }

    /** The row of each stored entry, without a copy. */
    public IntegerList rowIndices() {
        return rows;
    }

    /** The value of each stored entry, without a copy. A stored value may be zero. */
    public AtomicList<?, ?> values() {
        return values;
    }

    int start(int column) {
        return pointers[column];
    }

    int size(int column) {
        return pointers[column + 1] - pointers[column];
    }

    /** The entry that holds a cell, or -1. */
    int find(int row, int column) {
        for (int low = pointers[column], high = pointers[column + 1]; low < high; ) {
            int middle = (low + high) >>> 1;
            int found = rows.get(middle);
            if (found == row) {
                return middle;
            } else if (found < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return -1;
    }

    @Override
    public double getOrElse(int row, int column, double fallback) {
        int entry = find(Objects.checkIndex(row, rowCount), Objects.checkIndex(column, columnCount()));
        return entry < 0 ? 0 : values.isMissing(entry) ? fallback : ValueType.widen(values, entry);
    }

    @Override
    public MatrixReader reader(Axis axis) {
        return sparseReader(axis).dense(axis.lineLength(this));
    }

    /**
     * {@inheritDoc} A row costs a binary search in each column. A reader that is asked for many rows builds an index of
     * its own, of 8 bytes an entry, and a row then costs its entries.
     */
    @Override
    public SparseReader sparseReader(Axis axis) {
        if (axis == Axis.ROWS) {
            return new SparseRowReader(this);
        }
        return (column, indices, buffer) -> {
            int count = size(Objects.checkIndex(column, columnCount()));
            rows.copyTo(pointers[column], indices, 0, count);
            ValueType.widen(values, pointers[column], buffer, 0, count);
            return count;
        };
    }

    int storedCount() {
        return values.length();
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
    public Names rowNames() {
        return dimnames.rows();
    }

    @Override
    public Names columnNames() {
        return dimnames.columns();
    }

    @Override
    public SparseMatrix withRowNames(Names names) {
        return new SparseMatrix(rowCount, pointers, rows, values, dimnames.withRows(names, rowCount));
    }

    @Override
    public SparseMatrix withColumnNames(Names names) {
        return new SparseMatrix(rowCount, pointers, rows, values, dimnames.withColumns(names, columnCount()));
    }

    @Override
    public Extras extras() {
        return dimnames.extras();
    }

    @Override
    public SparseMatrix withExtras(Extras extras) {
        return new SparseMatrix(rowCount, pointers, rows, values, dimnames.withExtras(extras));
    }

    @Override
    public SparseMatrix take(Positions chosen) {
        return chosen.isAllOf(rowCount)
                ? this
                : SparseAssembly.subset(SubsetView.of(this).take(chosen), values.length());
    }

    @Override
    public SparseMatrix takeColumns(Positions chosen) {
        if (chosen.isAllOf(columnCount())) {
            return this;
        }
        return chosen.hasMissing()
                ? SparseAssembly.subset(SubsetView.of(this).takeColumns(chosen), values.length())
                : SparseAssembly.columns(this, chosen, dimnames.takeColumns(chosen));
    }

    /** Equal to a sparse matrix that stores the same entries under the same names. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof SparseMatrix other
                && rowCount == other.rowCount
                && dimnames.sameNames(other.dimnames)
                && Arrays.equals(pointers, other.pointers)
                && rows.equals(other.rows)
                && values.equals(other.values);
    }

    @Override
    public int hashCode() {
        return 31 * rows.hashCode() + values.hashCode();
    }

    @Override
    public String toString() {
        return MatrixPrinter.print("SparseMatrix", this);
    }
}
