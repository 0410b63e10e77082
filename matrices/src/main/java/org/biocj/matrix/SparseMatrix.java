package org.biocj.matrix;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that keeps in memory only some cells, its <em>entries</em>; the others are zero. It is compressed by column,
 * as the dgCMatrix of R's package Matrix is.
 *
 * <pre>{@code
 * IntegerList rows = IntegerList.of(0, 1, 1);
 * IntegerList columns = IntegerList.of(1, 0, 2);
 * SparseMatrix counts = SparseMatrix.fromTriplets(2, 3, rows, columns, IntegerList.of(2, 5, 1));
 * DoubleList second = counts.row(1); // [5.0, 0.0, 1.0]
 * long stored = counts.nonZeroCount(); // 3
 * }</pre>
 *
 * <p>Entries that BiocJ reads, copies, subsets or binds are packed: a small count and its row take three or four bytes.
 */
public final class SparseMatrix extends PlannedMatrix implements Extensible {
    private static final int UNPACKED_ENTRIES = 1 << 11;

    private final int[] pointers;
    private final SparseEntries entries;
    private final Dimnames dimnames;

    SparseMatrix(int rowCount, int[] pointers, SparseEntries entries, Dimnames dimnames) {
        super(rowCount, pointers.length - 1);
        this.pointers = pointers;
        this.entries = entries;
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
     * @param rows the row of each entry
     * @param columns the column of each entry
     * @param values the boolean, integer or double of each entry
     * @throws IllegalArgumentException if an entry lies outside the matrix, or a sum of integers overflows
     */
    public static SparseMatrix fromTriplets(
            int rowCount, int columnCount, IntegerList rows, IntegerList columns, AtomicList<?, ?> values) {
        return Triplets.compress(rowCount, columnCount, rows, columns, values);
    }

    /** Checks compressed lines, and makes them the columns of a matrix. */
    private static SparseMatrix compressed(
            Axis axis, int length, IntegerList starts, IntegerList indices, AtomicList<?, ?> values) {
        return copyOf(CompressedColumns.checked(
                axis,
                length,
                starts,
                NumberStore.of(indices.withNames(Names.NONE)),
                NumberStore.of(values.withNames(Names.NONE)),
                ValueType.of("SparseMatrix", values)));
    }

    /**
     * The cells and names of any matrix, read once in its fast direction, without the zeros. A {@code SparseMatrix} is
     * returned as it is.
     *
     * @throws IllegalArgumentException if it has more entries than an array holds
     */
    public static SparseMatrix copyOf(Matrix matrix) {
        return matrix instanceof SparseMatrix sparse ? sparse : SparseAssembly.copy(matrix);
    }

    /** Where each column's entries start, followed by the number of entries. */
    public IntegerList columnPointers() {
        return IntegerList.adopt(pointers);
    }

    /** The row of each stored entry. Packed rows are unpacked at the first call, and stay so; a reader avoids that. */
    public IntegerList rowIndices() {
        return entries.rowList();
    }

    /** The value of each stored entry, which may be zero. Packed values are unpacked at the first call, and stay so. */
    public AtomicList<?, ?> values() {
        return entries.valueList();
    }

    SparseEntries entries() {
        return entries;
    }

    /** Work on the entries of neighbouring columns, which start at 0 in both arrays. */
    interface StretchVisitor {
        void visit(int left, int right, int[] rows, double[] values);
    }

    void visitColumns(int from, int to, Sweep.Visitor visitor) {
        visitStretches(from, to, (left, right, rows, values) -> {
            for (int column = left, first = start(left); column < right; column++) {
                visitor.visit(column, rows, values, start(column) - first, start(column + 1) - first);
            }
        });
    }

    /** Unpacks short columns many at a time. */
    void visitStretches(int from, int to, StretchVisitor visitor) {
        int room = Math.min(start(to) - start(from), Math.max(rowCount(), UNPACKED_ENTRIES));
        int[] rows = new int[room];
        double[] values = new double[room];
        for (int column = from; column < to; ) {
            int first = start(column);
            int end = column + 1;
            while (end < to && start(end + 1) - first <= UNPACKED_ENTRIES) {
                end++;
            }
            entries.rows().copyTo(first, rows, 0, start(end) - first);
            entries.values().copyTo(first, values, 0, start(end) - first);
            visitor.visit(column, end, rows, values);
            column = end;
        }
    }

    int start(int column) {
        return pointers[column];
    }

    int size(int column) {
        return pointers[column + 1] - pointers[column];
    }

    @Override
    public double getOrElse(int row, int column, double fallback) {
        Objects.checkIndex(row, rowCount());
        long entry = CompressedColumns.find(
                entries.rows(), start(Objects.checkIndex(column, columnCount())), start(column + 1), row);
        double value = entry < 0 ? 0 : entries.values().get(entry);
        return DoubleList.isMissingValue(value) ? fallback : value;
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return sparseReader(plan).dense(plan.blockLength());
    }

    /**
     * {@inheritDoc} A row costs a binary search in each column. For many rows, the reader makes a packed, transposed copy of
     * its own, and a row then costs its entries.
     */
    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        return new CompressedColumns(
                        rowCount(), columnCount(), this::start, entries.rows(), entries.values(), valueType())
                .sparseReader(plan);
    }

    @Override
    public OptionalInt entryCount(Axis axis, int line) {
        return axis == Axis.COLUMNS ? OptionalInt.of(size(line)) : OptionalInt.empty();
    }

    @Override
    public ValueType valueType() {
        return entries.type();
    }

    @Override
    public boolean isSparse() {
        return true;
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
        return new SparseMatrix(rowCount(), pointers, entries, dimnames.withRows(names, rowCount()));
    }

    @Override
    public SparseMatrix withColumnNames(Names names) {
        return new SparseMatrix(rowCount(), pointers, entries, dimnames.withColumns(names, columnCount()));
    }

    @Override
    public Extras extras() {
        return dimnames.extras();
    }

    @Override
    public SparseMatrix withExtras(Extras extras) {
        return new SparseMatrix(rowCount(), pointers, entries, dimnames.withExtras(extras));
    }

    @Override
    public SparseMatrix take(Positions chosen) {
        return chosen.isAllOf(rowCount())
                ? this
                : SparseAssembly.subset(SubsetView.of(this).take(chosen), entries.count());
    }

    @Override
    public SparseMatrix takeColumns(Positions chosen) {
        if (chosen.isAllOf(columnCount())) {
            return this;
        }
        return chosen.hasMissing()
                ? SparseAssembly.subset(SubsetView.of(this).takeColumns(chosen), entries.count())
                : SparseAssembly.columns(this, chosen, dimnames.takeColumns(chosen));
    }

    /** Equal to a sparse matrix that stores the same entries under the same names. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof SparseMatrix other
                && rowCount() == other.rowCount()
                && dimnames.sameNames(other.dimnames)
                && Arrays.equals(pointers, other.pointers)
                && entries.equals(other.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return MatrixPrinter.print("SparseMatrix", this);
    }
}
