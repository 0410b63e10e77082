package org.biocj.matrix;

import java.util.Objects;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that stores every cell in memory, column after column: R's ordinary matrix.
 *
 * <pre>{@code
 * DenseMatrix byRows = DenseMatrix.fromRows(new double[][] {{1, 2, 3}, {4, 5, 6}});
 * DenseMatrix byColumns = DenseMatrix.of(2, 3, DoubleList.of(1, 4, 2, 5, 3, 6));
 * boolean same = byRows.equals(byColumns); // true
 * double corner = byRows.get(1, 2); // 6.0
 * }</pre>
 */
public final class DenseMatrix extends PlannedMatrix implements Extensible {
    private final DenseArray<? extends AtomicList<?, ?>> array;
    private final ValueType type;

    private DenseMatrix(DenseArray<? extends AtomicList<?, ?>> array) {
        super(array.rowCount(), array.columnCount());
        this.array = array;
        this.type = ValueType.of("DenseMatrix", array.values());
    }

    /**
     * A matrix over a list of booleans, integers or doubles, column after column, without a copy.
     *
     * @throws IllegalArgumentException if the list has another type, or its length is not the number of cells
     */
    public static DenseMatrix of(int rowCount, int columnCount, AtomicList<?, ?> values) {
        Sizes.require("DenseMatrix", "the list of values", values.length(), "value", (long) rowCount * columnCount);
        return new DenseMatrix(DenseArray.<AtomicList<?, ?>>of(values.withNames(Names.NONE), rowCount, columnCount));
    }

    /**
     * A matrix of doubles, copied from an array of rows: {@code rows[i][j]} is the cell at row i and column j. {@link
     * DoubleList#MISSING} is a missing cell. If the arrays are columns, {@link #transpose} the result.
     *
     * @throws IllegalArgumentException if the rows differ in length
     */
    public static DenseMatrix fromRows(double[][] rows) {
        return RowArrays.matrix(rows);
    }

    /** As {@link #fromRows(double[][])}, for integers. {@link org.biocj.utils.IntegerList#MISSING} is a missing cell. */
    public static DenseMatrix fromRows(int[][] rows) {
        return RowArrays.matrix(rows);
    }

    static DenseMatrix of(Matrix shape, CellBuffer cells, Dimnames names) {
        return of(shape.rowCount(), shape.columnCount(), cells.build()).with(names);
    }

    private DenseMatrix with(Dimnames names) {
        return new DenseMatrix(array.with(names));
    }

    /**
     * The cells and names of any matrix, read once and stored, zeros included. A dense matrix is returned as it is.
     *
     * @throws IllegalArgumentException if it has more cells than an array holds
     */
    public static DenseMatrix copyOf(Matrix matrix) {
        if (matrix instanceof DenseMatrix dense) {
            return dense;
        }
        Axis axis = matrix.fastAxis();
        CellBuffer cells = cellsFor(matrix);
        if (matrix.rowCount() == 0 || matrix.columnCount() == 0) {
            // The other dimension may be enormous.
            return of(matrix, cells, Dimnames.ofCopy(matrix, "a dense matrix"));
        }
        double[] buffer = new double[axis.lineLength(matrix)];
        MatrixReader reader = matrix.reader(ReadPlan.all(matrix, axis));
        for (int line = 0, lines = axis.lineCount(matrix); line < lines; line++) {
            reader.read(line, buffer);
            if (axis == Axis.COLUMNS) {
                cells.add(buffer, buffer.length);
            } else {
                for (int column = 0; column < buffer.length; column++) {
                    cells.set(column * lines + line, buffer[column]);
                }
            }
        }
        return of(matrix, cells, Dimnames.ofCopy(matrix, "a dense matrix"));
    }

    static CellBuffer cellsFor(Matrix shape) {
        return new CellBuffer(
                shape.valueType(), Sizes.checked("DenseMatrix", (long) shape.rowCount() * shape.columnCount()));
    }

    /** All cells, column after column, without a copy. */
    public AtomicList<?, ?> values() {
        return array.values();
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        int start = plan.checkedFor(this).blockStart();
        int length = plan.blockLength();
        AtomicList<?, ?> values = values();
        int rows = rowCount();
        int columns = columnCount();
        if (plan.axis() == Axis.COLUMNS) {
            return (column, buffer) ->
                    ValueType.widen(values, Objects.checkIndex(column, columns) * rows + start, buffer, 0, length);
        }
        return (row, buffer) -> {
            Objects.checkIndex(row, rows);
            for (int i = 0; i < length; i++) {
                buffer[i] = ValueType.widen(values, (start + i) * rows + row);
            }
        };
    }

    @Override
    public double getOrElse(int row, int column, double fallback) {
        int position = Objects.checkIndex(column, columnCount()) * rowCount() + Objects.checkIndex(row, rowCount());
        return values().isMissing(position) ? fallback : ValueType.widen(values(), position);
    }

    @Override
    public ValueType valueType() {
        return type;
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
        if (rows.isAllOf(rowCount())) {
            return this;
        }
        SubsetView shape = SubsetView.of(this).take(rows);
        CellBuffer cells = cellsFor(shape);
        AtomicList<?, ?> values = values();
        int[] places = rows.stream().toArray();
        double[] buffer = new double[places.length];
        for (int column = 0, start = 0; column < columnCount(); column++, start += rowCount()) {
            for (int i = 0; i < places.length; i++) {
                buffer[i] = places[i] == Positions.MISSING
                        ? DoubleList.MISSING
                        : ValueType.widen(values, start + places[i]);
            }
            cells.add(buffer, buffer.length);
        }
        return of(shape, cells, shape.dimnames());
    }

    @Override
    public DenseMatrix takeColumns(Positions columns) {
        if (columns.isRange()) {
            return new DenseMatrix(array.takeColumns(columns));
        }
        SubsetView view = SubsetView.of(this).takeColumns(columns);
        return copyOf(view).with(view.dimnames());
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

    /**
     * The columns of a frame as a matrix with its row and column names: R's {@code as.matrix}. The cells take the widest
     * type among boolean, integer and double; longs become doubles.
     *
     * @throws IllegalArgumentException if a column holds anything else, or a long that no double equals
     */
    public static DenseMatrix fromFrame(BiocFrame frame) {
        return MatrixFrames.toMatrix(frame);
    }

    /**
     * A frame with this matrix's columns and names, without a copy. Columns without names are called V1, V2 and so on, as
     * in R. For any other matrix, take its {@link #copyOf dense copy} first.
     */
    public BiocFrame toFrame() {
        return MatrixFrames.toFrame(this);
    }
}
