package org.biocj.matrix;

/** A direction through a matrix. */
public enum Axis {
    /** One row at a time. */
    ROWS,
    /** One column at a time. */
    COLUMNS
}
