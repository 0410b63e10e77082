package org.biocj.matrix;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.NotABean;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;

/**
 * A matrix of booleans, integers or doubles, any of which may be missing, with optional names for rows and columns.
 *
 * <pre>{@code
 * Matrix counts = DenseMatrix.fromRows(new int[][] {{0, 2, 0}, {5, 0, 1}}).withRowNames(Names.of("CD3E", "MS4A1"));
 * DoubleList gene = counts.row("MS4A1"); // [5.0, 0.0, 1.0]
 * DoubleList totals = counts.byColumn().sums(); // [5.0, 2.0, 1.0]
 * double doubled = counts.map(x -> 2 * x).get(0, 1); // 4.0
 * }</pre>
 *
 * <p>Rows and columns count from 0. Cells are handed over as doubles whatever their {@link #valueType}, booleans as 0
 * and 1. {@link DenseMatrix} and {@link SparseMatrix} hold their cells in memory. A <em>lazy view</em>, as {@link #map}
 * and {@link #transpose} give, reads no cell until one is asked for, and keeps none; {@link #realize} stores them.
 * Several threads may read a matrix at once, each through its own reader.
 *
 * <p>An implementation needs only its two sizes and a {@link #reader(Axis) reader}; subsets and renamings of it are then lazy views.
 * Hold your own implementation as a {@code Matrix}, since its subsets are not of its class.
 */
public interface Matrix extends TwoWay, NotABean {
    /**
     * A new reader that copies whole rows, or whole columns, into the caller's array, zeros included. It is the fast
     * way through many cells, above all along the {@link #fastAxis}. If you know which lines you will read, say so
     * with {@link #reader(ReadPlan)}.
     *
     * @param axis whether the reader gives rows or columns
     */
    MatrixReader reader(Axis axis);

    /** A new reader of the entries of rows or of columns. A sparse implementation overrides this to pass over zeros. */
    default SparseReader sparseReader(Axis axis) {
        return reader(axis).sparse(axis.lineLength(this));
    }

    /**
     * A new reader that is told which lines will be read, and gives the plan's block of each. For a matrix in a file this
     * can save most of the work. An implementation that can use the plan extends {@link PlannedMatrix}.
     *
     * @throws IllegalArgumentException if the plan was made for a matrix of another size
     */
    default MatrixReader reader(ReadPlan plan) {
        return plan.checkedFor(this).cut(reader(plan.axis()));
    }

    /** As {@link #reader(ReadPlan)}, for the entries. Their places count from the start of the block. */
    default SparseReader sparseReader(ReadPlan plan) {
        return plan.checkedFor(this).cut(sparseReader(plan.axis()));
    }

    /** How many entries a sparse reader gives for one row or column, if that is known without reading them. */
    default OptionalInt entryCount(Axis axis, int line) {
        return OptionalInt.empty();
    }

    /** The direction in which all cells are read fastest. */
    default Axis fastAxis() {
        return Axis.COLUMNS;
    }

    /** Whether the cells are booleans, integers or doubles. */
    default ValueType valueType() {
        return ValueType.DOUBLE;
    }

    /** Whether most cells are expected to be zero, and are not stored. */
    default boolean isSparse() {
        return false;
    }

    /**
     * The cell in this row and column. Unless the matrix is in memory this reads a whole row or column, so use a
     * {@link #reader(Axis) reader} for many.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrElse}
     */
    default double get(int row, int column) {
        double value = getOrElse(row, column, DoubleList.MISSING);
        if (DoubleList.isMissingValue(value)) {
            throw new NoSuchElementException("get: the cell at row " + row + ", column " + column + " is missing");
        }
        return value;
    }

    /** As {@link #get}, but a missing cell gives the fallback. */
    default double getOrElse(int row, int column, double fallback) {
        Objects.checkIndex(row, rowCount());
        Objects.checkIndex(column, columnCount());
        return fastAxis() == Axis.ROWS
                ? row(row).getOrElse(column, fallback)
                : column(column).getOrElse(row, fallback);
    }

    /** A copy of the row at a position, zeros and missing cells included, named by the columns. */
    default DoubleList row(int row) {
        double[] values = new double[columnCount()];
        reader(ReadPlan.range(this, Axis.ROWS, Objects.checkIndex(row, rowCount()), row + 1))
                .read(row, values);
        return DoubleList.adopt(values).withNames(columnNames());
    }

    /**
     * The first row of this name, as by {@link #row(int)}.
     *
     * @throws IllegalArgumentException if no row has the name
     */
    default DoubleList row(String name) {
        return row(rowNames().positionOf("row", name));
    }

    /** A copy of the column at a position, zeros and missing cells included, named by the rows. */
    default DoubleList column(int column) {
        double[] values = new double[rowCount()];
        reader(ReadPlan.range(this, Axis.COLUMNS, Objects.checkIndex(column, columnCount()), column + 1))
                .read(column, values);
        return DoubleList.adopt(values).withNames(rowNames());
    }

    /**
     * The first column of this name, as by {@link #column(int)}.
     *
     * @throws IllegalArgumentException if no column has the name
     */
    default DoubleList column(String name) {
        return column(columnNames().positionOf("column", name));
    }

    /**
     * A copy of every cell, zeros included, as {@code [row][column]}.
     *
     * @throws NoSuchElementException if a cell is missing
     */
    default double[][] toDoubleRows() {
        return RowArrays.doubles(this, OptionalDouble.empty());
    }

    /** As {@link #toDoubleRows()}, with a fallback, such as NaN, for each missing cell. */
    default double[][] toDoubleRows(double fallback) {
        return RowArrays.doubles(this, OptionalDouble.of(fallback));
    }

    /**
     * A copy of every cell, zeros included, as {@code [row][column]}.
     *
     * @throws NoSuchElementException if a cell is missing
     * @throws IllegalArgumentException if a cell is not a whole number that fits an integer
     */
    default int[][] toIntRows() {
        return RowArrays.integers(this);
    }

    /** The way to a statistic of each row, as in {@code byRow().means()}: R's {@code rowMeans} and its kin. */
    default Margin byRow() {
        return new Margin(this, Axis.ROWS, false);
    }

    /** The way to a statistic of each column, as in {@code byColumn().sums()}: R's {@code colSums} and its kin. */
    default Margin byColumn() {
        return new Margin(this, Axis.COLUMNS, false);
    }

    /** How many cells are not zero, missing ones included. Reads the whole matrix. */
    default long nonZeroCount() {
        Tallies.Counts counts = new Tallies.Counts(this, fastAxis());
        return IntStream.range(0, counts.lineCount)
                .mapToLong(counts::entryCount)
                .sum();
    }

    /** This matrix as a lazy view, so that subsets and bindings of it copy nothing. */
    default Matrix lazy() {
        return SubsetView.of(this);
    }

    /** A lazy view with the rows as columns. */
    default Matrix transpose() {
        return TiledView.shallow(new TransposedView(this));
    }

    /**
     * A lazy view of doubles: a pure function of each cell. Missing cells stay missing. The view is sparse if this matrix
     * is, and the function takes zero to zero.
     */
    default Matrix map(DoubleUnaryOperator function) {
        return MappedView.of(this, Axis.ROWS, DoubleList.of(0), (cell, unused) -> function.applyAsDouble(cell));
    }

    /** As {@link #map(DoubleUnaryOperator)}, with a function of a cell and a scalar, which may be missing. */
    default Matrix map(double scalar, DoubleBinaryOperator function) {
        return MappedView.of(this, Axis.ROWS, DoubleList.of(scalar), function);
    }

    /**
     * As {@link #map(DoubleUnaryOperator)}, with a function of a cell and the value for its row or column, as R's
     * {@code sweep}. The view is sparse if this matrix is, and zero stays zero with each of the values.
     *
     * @param axis whether there is a value for each row or for each column
     * @param function gets the cell first, and then the value
     */
    default Matrix map(Axis axis, DoubleList values, DoubleBinaryOperator function) {
        Sizes.require("map", "the list for the " + axis.unit() + "s", values.length(), "value", axis.lineCount(this));
        return MappedView.of(this, axis, values, function);
    }

    /**
     * A lazy view of doubles: a pure function of the corresponding cells of two matrices of one size, missing where either
     * is. The view is sparse if both are, and two zeros give zero.
     */
    default Matrix zip(Matrix other, DoubleBinaryOperator function) {
        return new ZippedView(this, other, function);
    }

    /**
     * Matrices side by side, over the row names that all of them have, in the order of the first.
     *
     * @throws IllegalArgumentException if there is no matrix, or one lacks row names
     */
    static Matrix combineColumnsOnSharedRows(List<? extends Matrix> matrices) {
        return MatrixBinding.onSharedRows(matrices);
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
        return MatrixBinding.bind(inputs.as(Matrix.class), Axis.ROWS);
    }

    @Override
    default Matrix concatenateColumns(Inputs<?> inputs) {
        return MatrixBinding.bind(inputs.as(Matrix.class), Axis.COLUMNS);
    }

    /** Whether one cell is missing. */
    default boolean isMissing(int row, int column) {
        return DoubleList.isMissingValue(getOrElse(row, column, DoubleList.MISSING));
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
