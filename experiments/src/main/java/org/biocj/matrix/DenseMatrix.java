package org.biocj.matrix;

import java.util.Objects;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.internal.Sizes;
import org.jspecify.annotations.Nullable;

/** A matrix that stores every cell, column after column, as R does. */
public final class DenseMatrix implements Matrix, Extensible {
    private final DenseArray<? extends AtomicList<?, ?>> array;
    private final ValueType type;

    private DenseMatrix(DenseArray<? extends AtomicList<?, ?>> array) {
        this.array = array;
        this.type = ValueType.of("DenseMatrix", array.values());
    }

    /** A matrix over a list of booleans, integers or doubles, column after column, without a copy. */
    public static DenseMatrix of(int rowCount, int columnCount, AtomicList<?, ?> values) {
        Sizes.require("DenseMatrix", "the list of values", values.length(), "value", (long) rowCount * columnCount);
        return new DenseMatrix(DenseArray.<AtomicList<?, ?>>of(values.withNames(Names.NONE), rowCount, columnCount));
    }

    /** The cells and names of any matrix. */
    public static DenseMatrix copyOf(Matrix matrix) {
        if (matrix instanceof DenseMatrix dense) {
            return dense;
        }
        int rows = matrix.rowCount();
        double[] values = new double[Sizes.checked("DenseMatrix", (long) rows * matrix.columnCount())];
        double[] buffer = new double[rows];
        MatrixReader reader = matrix.reader(Axis.COLUMNS);
        for (int column = 0; column < matrix.columnCount(); column++) {
            reader.read(column, buffer);
            System.arraycopy(buffer, 0, values, column * rows, rows);
        }
        return of(rows, matrix.columnCount(), matrix.valueType().store(values))
                .withRowNames(matrix.rowNames())
                .withColumnNames(matrix.columnNames());
    }

    static DenseMatrix bind(Inputs<DenseMatrix> matrices, Axis axis) {
        Inputs<DenseArray<? extends AtomicList<?, ?>>> arrays = matrices.map(matrix -> matrix.array);
        return new DenseMatrix(axis == Axis.ROWS ? arrays.combineRows() : arrays.combineColumns());
    }

    /** All cells, column after column, without a copy. */
    public AtomicList<?, ?> values() {
        return array.values();
    }

    @Override
    public MatrixReader reader(Axis axis) {
        AtomicList<?, ?> values = values();
        int rows = rowCount();
        int columns = columnCount();
        if (axis == Axis.COLUMNS) {
            return (column, buffer) ->
                    ValueType.widen(values, Objects.checkIndex(column, columns) * rows, buffer, rows);
        }
        return (row, buffer) -> {
            Objects.checkIndex(row, rows);
            for (int column = 0; column < columns; column++) {
                buffer[column] = ValueType.widen(values, column * rows + row);
            }
        };
    }

    @Override
    public ValueType valueType() {
        return type;
    }

    @Override
    public int rowCount() {
        return array.rowCount();
    }

    @Override
    public int columnCount() {
        return array.columnCount();
    }

    @Override
    public Names rowNames() {
        return array.rowNames();
    }

    @Override
    public Names columnNames() {
        return array.columnNames();
    }

    @Override
    public DenseMatrix withRowNames(Names names) {
        return new DenseMatrix(array.withRowNames(names));
    }

    @Override
    public DenseMatrix withColumnNames(Names names) {
        return new DenseMatrix(array.withColumnNames(names));
    }

    @Override
    public Extras extras() {
        return array.extras();
    }

    @Override
    public DenseMatrix withExtras(Extras extras) {
        return new DenseMatrix(array.withExtras(extras));
    }

    @Override
    public DenseMatrix take(Positions rows) {
        return new DenseMatrix(array.take(rows));
    }

    @Override
    public DenseMatrix takeColumns(Positions columns) {
        return new DenseMatrix(array.takeColumns(columns));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof DenseMatrix other && array.equals(other.array);
    }

    @Override
    public int hashCode() {
        return array.hashCode();
    }

    @Override
    public String toString() {
        return MatrixPrinter.print("DenseMatrix", this);
    }
}
