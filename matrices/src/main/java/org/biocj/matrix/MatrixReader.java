package org.biocj.matrix;

import org.biocj.utils.DoubleList;

/** Reads the rows or the columns of one matrix into the caller's buffers. A reader serves one thread. */
@FunctionalInterface
public interface MatrixReader {
    /** Fills the start of the buffer with one row or column. A missing cell is {@link DoubleList#MISSING}. */
    void read(int index, double[] buffer);

    /** This reader as one that leaves out the zeros of lines of this length. */
    default SparseReader sparse(int lineLength) {
        return (index, indices, values) -> {
            read(index, values);
            int count = 0;
            for (int i = 0; i < lineLength; i++) {
                if (values[i] != 0) {
                    indices[count] = i;
                    values[count++] = values[i];
                }
            }
            return count;
        };
    }
}
