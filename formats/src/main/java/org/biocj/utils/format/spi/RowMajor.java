package org.biocj.utils.format.spi;

import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Spool;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Progress;

/** Prepares a matrix for a format that is written row after row. */
public final class RowMajor {
    private RowMajor() {}

    /**
     * The same cells, perhaps without names, with rows that are fast to read. A matrix that lies by column is read once,
     * and turned in bounded memory.
     */
    public static Matrix of(Matrix matrix, Progress progress) {
        if (matrix.fastAxis() == Axis.ROWS || matrix instanceof DenseMatrix) {
            return matrix;
        }
        return new Spool(Room.SPARE_MEMORY, true, progress)
                .columnsOf(matrix.transpose())
                .transpose();
    }
}
