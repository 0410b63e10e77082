package org.biocj.matrix;

import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;

/** A direction through a matrix. A <em>line</em> is one row or one column. */
public enum Axis {
    /** One row at a time. */
    ROWS,
    /** One column at a time. */
    COLUMNS;

    /** The direction across this one. */
    public Axis other() {
        return this == ROWS ? COLUMNS : ROWS;
    }

    /** How many lines there are in this direction. */
    public int lineCount(TwoWay matrix) {
        return this == ROWS ? matrix.rowCount() : matrix.columnCount();
    }

    /** How many cells each line has, and so how long a reader's buffers must be. */
    public int lineLength(TwoWay matrix) {
        return other().lineCount(matrix);
    }

    Names names(TwoWay matrix) {
        return this == ROWS ? matrix.rowNames() : matrix.columnNames();
    }

    TwoWay take(TwoWay matrix, Positions lines) {
        return this == ROWS ? matrix.take(lines) : matrix.takeColumns(lines);
    }

    String unit() {
        return this == ROWS ? "row" : "column";
    }
}
