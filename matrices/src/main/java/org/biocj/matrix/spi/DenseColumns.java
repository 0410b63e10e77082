package org.biocj.matrix.spi;

import java.util.Objects;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;

/** A dense matrix whose cells lie in a store, column after column. Its subsets are lazy. */
public final class DenseColumns implements Matrix {
    private final int rowCount;
    private final int columnCount;
    private final NumberStore cells;
    private final ValueType type;
    private final RowAccess byRow = new RowAccess(this);

    /** Nothing is checked. */
    public DenseColumns(int rowCount, int columnCount, NumberStore cells, ValueType type) {
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.cells = cells;
        this.type = type;
    }

    @Override
    public MatrixReader reader(Axis axis) {
        if (axis == Axis.ROWS) {
            return byRow.reader().dense(columnCount);
        }
        return (column, buffer) ->
                cells.copyTo((long) Objects.checkIndex(column, columnCount) * rowCount, buffer, 0, rowCount);
    }

    @Override
    public ValueType valueType() {
        return type;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public int columnCount() {
        return columnCount;
    }

    @Override
    public String toString() {
        return lazy().toString();
    }
}
