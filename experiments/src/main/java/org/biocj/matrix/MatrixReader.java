package org.biocj.matrix;

import org.biocj.utils.DoubleList;

/** Reads the rows or the columns of one matrix into the caller's buffers. A reader serves one thread. */
@FunctionalInterface
public interface MatrixReader {
    /** Fills the start of the buffer with one row or column. A missing cell is {@link DoubleList#MISSING}. */
    void read(int index, double[] buffer);
}
