package org.biocj.matrix;

import java.util.Arrays;
import org.biocj.utils.DoubleList;

/** Reads the entries of the rows or the columns of one matrix into the caller's buffers. A reader serves one thread. */
@FunctionalInterface
public interface SparseReader {
    /**
     * Fills the start of both buffers, which are at least as long as a line, with the entries of one row or column. Every
     * cell left out is zero; an entry may be zero too. A missing cell is an entry of {@link DoubleList#MISSING}.
     *
     * @param indices receives each entry's place in the line, ascending
     * @return the number of entries
     */
    int read(int index, int[] indices, double[] values);

    /** This reader as one that fills in the zeros of lines of this length. */
    default MatrixReader dense(int lineLength) {
        int[] indices = new int[lineLength];
        double[] values = new double[lineLength];
        return (index, buffer) -> {
            int count = read(index, indices, values);
            Arrays.fill(buffer, 0, lineLength, 0);
            for (int i = 0; i < count; i++) {
                buffer[indices[i]] = values[i];
            }
        };
    }
}
