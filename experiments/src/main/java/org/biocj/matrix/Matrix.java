package org.biocj.matrix;

import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/**
 * A matrix of booleans, integers or doubles, any of which may be missing, with optional names for rows and columns. An
 * implementation needs only its two sizes and a {@link #reader}; subsets and renamings of it are then lazy views.
 */
public interface Matrix extends TwoWay {
    /** A new reader of rows or of columns. */
    MatrixReader reader(Axis axis);

    /** What the cells are. */
    default ValueType valueType() {
        return ValueType.DOUBLE;
    }

    /** Whether most cells are expected to be zero, and are not stored. */
    default boolean isSparse() {
        return false;
    }

    /** One row, named by the columns. */
    default DoubleList row(int row) {
        double[] values = new double[columnCount()];
        reader(Axis.ROWS).read(Objects.checkIndex(row, rowCount()), values);
        return DoubleList.adopt(values).withNames(columnNames());
    }

    /** The first row of this name. */
    default DoubleList row(String name) {
        return row(rowNames().positionOf("row", name));
    }

    /** One column, named by the rows. */
    default DoubleList column(int column) {
        double[] values = new double[rowCount()];
        reader(Axis.COLUMNS).read(Objects.checkIndex(column, columnCount()), values);
        return DoubleList.adopt(values).withNames(rowNames());
    }

    /** The first column of this name. */
    default DoubleList column(String name) {
        return column(columnNames().positionOf("column", name));
    }

    /** This matrix in memory: a {@link SparseMatrix} if it is sparse, and otherwise a {@link DenseMatrix}. */
    default Matrix realize() {
        return isSparse() ? SparseMatrix.copyOf(this) : DenseMatrix.copyOf(this);
    }

    @Override
    default Names rowNames() {
        return Names.NONE;
    }

    @Override
    default Names columnNames() {
        return Names.NONE;
    }

    @Override
    default Matrix withRowNames(Names names) {
        return SubsetView.of(this).withRowNames(names);
    }

    @Override
    default Matrix withColumnNames(Names names) {
        return SubsetView.of(this).withColumnNames(names);
    }

    @Override
    default Matrix take(Positions rows) {
        return rows.isAllOf(rowCount()) ? this : SubsetView.of(this).take(rows);
    }

    @Override
    default Matrix takeColumns(Positions columns) {
        return columns.isAllOf(columnCount()) ? this : SubsetView.of(this).takeColumns(columns);
    }

    @Override
    default Matrix subsetRows(Subscript rows) {
        return (Matrix) TwoWay.super.subsetRows(rows);
    }

    @Override
    default Matrix subsetColumns(Subscript columns) {
        return (Matrix) TwoWay.super.subsetColumns(columns);
    }

    @Override
    default Matrix subset(Subscript rows, Subscript columns) {
        return subsetColumns(columns).subsetRows(rows);
    }

    @Override
    default Matrix concatenate(Inputs<?> inputs) {
        return MatrixBinding.byRow(inputs.as(Matrix.class));
    }

    @Override
    default Matrix concatenateColumns(Inputs<?> inputs) {
        return MatrixBinding.byColumn(inputs.as(Matrix.class));
    }

    /** Whether the matrix has columns, and all of them are missing in this row. */
    @Override
    default boolean isMissing(int row) {
        DoubleList values = row(row);
        return values.length() > 0 && IntStream.range(0, values.length()).allMatch(values::isMissing);
    }

    @Override
    default String cell(int row) {
        return MatrixPrinter.cell(this, row);
    }

    @Override
    default String typeName() {
        return "matrix";
    }
}
