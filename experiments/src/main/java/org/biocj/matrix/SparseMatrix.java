package org.biocj.matrix;

import java.util.Arrays;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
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
    private final CompressedList<IntegerList> rows;
    private final AtomicList<?, ?> values;
    private final ValueType type;
    private final Dimnames dimnames;

    SparseMatrix(int rowCount, CompressedList<IntegerList> rows, AtomicList<?, ?> values, Dimnames dimnames) {
        this.rowCount = rowCount;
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
        if (rowCount < 0 || columnPointers.length() == 0 || columnPointers.getOrElse(0, -1) != 0) {
            throw new IllegalArgumentException(
                    "SparseMatrix: the row count must not be negative, and the column pointers must begin with 0");
        }
        Partitioning columns = Partitioning.fromEnds(Bioc.tail(columnPointers, columnPointers.length() - 1));
        Sizes.require("SparseMatrix", "the list of row indices", rowIndices.length(), "value", columns.totalLength());
        Sizes.require("SparseMatrix", "the list of values", values.length(), "value", columns.totalLength());
        for (int column = 0; column < columns.length(); column++) {
            for (int entry = columns.start(column), previous = -1; entry < columns.end(column); entry++) {
                int row = rowIndices.getOrElse(entry, -1);
                if (row <= previous || row >= rowCount) {
                    throw new IllegalArgumentException("SparseMatrix: column " + column + " has row index "
                            + rowIndices.cell(entry) + ", but indices must ascend and be below " + rowCount);
                }
                previous = row;
            }
        }
        return new SparseMatrix(
                rowCount, CompressedList.of(rowIndices, columns), values.withNames(Names.NONE), Dimnames.NONE);
    }

    /** The cells and names of any matrix. */
    public static SparseMatrix copyOf(Matrix matrix) {
        if (matrix instanceof SparseMatrix sparse) {
            return sparse;
        }
        IntegerList.Builder pointers = IntegerList.builder().add(0);
        IntegerList.Builder indices = IntegerList.builder();
        DoubleList.Builder entries = DoubleList.builder();
        double[] buffer = new double[matrix.rowCount()];
        MatrixReader reader = matrix.reader(Axis.COLUMNS);
        for (int column = 0, count = 0; column < matrix.columnCount(); column++) {
            reader.read(column, buffer);
            for (int row = 0; row < buffer.length; row++) {
                if (buffer[row] != 0) {
                    indices.add(row);
                    entries.add(buffer[row]);
                    count++;
                }
            }
            pointers.add(count);
        }
        DoubleList doubles = entries.build();
        double[] stored = new double[doubles.length()];
        doubles.copyTo(0, stored, 0, stored.length);
        return fromColumns(
                        buffer.length,
                        pointers.build(),
                        indices.build(),
                        matrix.valueType().store(stored))
                .withRowNames(matrix.rowNames())
                .withColumnNames(matrix.columnNames());
    }

    /** Where each column's entries start, followed by the number of entries. */
    public IntegerList columnPointers() {
        return IntegerList.range(0, columnCount() + 1)
                .map(i -> i == 0 ? 0 : rows.partitioning().end(i - 1));
    }

    /** The row of each stored entry, without a copy. */
    public IntegerList rowIndices() {
        return rows.unlist();
    }

    /** The value of each stored entry, without a copy. A stored value may be zero. */
    public AtomicList<?, ?> values() {
        return values;
    }

    CompressedList<IntegerList> rowsByColumn() {
        return rows;
    }

    @Override
    public MatrixReader reader(Axis axis) {
        if (axis == Axis.ROWS) {
            return (row, buffer) -> {
                SparseMatrix one = take(Positions.range(rowCount, row, row + 1));
                Partitioning columns = one.rows.partitioning();
                for (int column = 0; column < columns.length(); column++) {
                    buffer[column] = columns.start(column) < columns.end(column)
                            ? ValueType.widen(one.values, columns.start(column))
                            : 0;
                }
            };
        }
        return (column, buffer) -> {
            Arrays.fill(buffer, 0, rowCount, 0);
            for (int entry = rows.partitioning().start(column);
                    entry < rows.partitioning().end(column);
                    entry++) {
                buffer[rows.unlist().get(entry)] = ValueType.widen(values, entry);
            }
        };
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
        return rows.length();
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
        return new SparseMatrix(rowCount, rows, values, dimnames.withRows(names, rowCount));
    }

    @Override
    public SparseMatrix withColumnNames(Names names) {
        return new SparseMatrix(rowCount, rows, values, dimnames.withColumns(names, columnCount()));
    }

    @Override
    public Extras extras() {
        return dimnames.extras();
    }

    @Override
    public SparseMatrix withExtras(Extras extras) {
        return new SparseMatrix(rowCount, rows, values, dimnames.withExtras(extras));
    }

    @Override
    public SparseMatrix take(Positions chosen) {
        if (chosen.isAllOf(rowCount)) {
            return this;
        }
        return chosen.hasMissing()
                ? copyOf(SubsetView.of(this).take(chosen))
                : SparseRows.take(this, chosen, dimnames.takeRows(chosen));
    }

    @Override
    public SparseMatrix takeColumns(Positions chosen) {
        if (chosen.isAllOf(columnCount())) {
            return this;
        }
        if (chosen.hasMissing()) {
            return copyOf(SubsetView.of(this).takeColumns(chosen));
        }
        return new SparseMatrix(
                rowCount, rows.take(chosen), rows.relist(values).take(chosen).unlist(), dimnames.takeColumns(chosen));
    }

    /** Equal to a sparse matrix that stores the same entries under the same names. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof SparseMatrix other
                && rowCount == other.rowCount
                && dimnames.sameNames(other.dimnames)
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
