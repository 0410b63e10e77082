package org.biocj.matrix.spi;

import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;

/** A sparse matrix that may know how many entries a line stores without reading them. */
public interface EntryCounts {
    /** Stands for a number that only reading can tell. */
    int UNKNOWN = -1;

    /** The entries of one row or column, or {@link #UNKNOWN}. */
    int entryCount(Axis axis, int line);

    /** The entries of one line of any matrix, or {@link #UNKNOWN}. */
    static int entryCount(Matrix matrix, Axis axis, int line) {
        return matrix instanceof EntryCounts counted ? counted.entryCount(axis, line) : UNKNOWN;
    }
}
