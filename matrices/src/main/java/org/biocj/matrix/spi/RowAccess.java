package org.biocj.matrix.spi;

import java.util.Arrays;
import java.util.Objects;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.store.Room;
import org.jspecify.annotations.Nullable;

/** The rows of a matrix that is stored by column. It is transposed once, for all readers, when more than one row is wanted. */
public final class RowAccess {
    private final Matrix matrix;
    private boolean asked;
    private @Nullable CompressedColumns transposed;

    /** Nothing is read until a row is wanted. */
    public RowAccess(Matrix matrix) {
        this.matrix = matrix;
    }

    /** A new reader of rows. */
    public SparseReader reader() {
        return new SparseReader() {
            private @Nullable SparseReader rows;

            @Override
            public int read(int row, int[] indices, double[] values) {
                Objects.checkIndex(row, matrix.rowCount());
                if (rows == null) {
                    if (mayBeTheOnlyOne(row)) {
                        return search(row, indices, values);
                    }
                    rows = transposed().sparseReader(Axis.COLUMNS);
                }
                return rows.read(row, indices, values);
            }
        };
    }

    /** Who asks for the first row most likely goes on. */
    private synchronized boolean mayBeTheOnlyOne(int row) {
        boolean first = !asked;
        asked = true;
        return first && row > 0;
    }

    private synchronized CompressedColumns transposed() {
        if (transposed == null) {
            transposed = new Spool(Room.SPARE_MEMORY, true).rowsOf(matrix);
        }
        return transposed;
    }

    private int search(int row, int[] indices, double[] values) {
        int[] count = {0};
        Sweep.over(matrix, Axis.COLUMNS, (column, rows, cells, from, to) -> {
            int found = Arrays.binarySearch(rows, from, to, row);
            if (found >= 0) {
                indices[count[0]] = column;
                values[count[0]++] = cells[found];
            }
        });
        return count[0];
    }
}
