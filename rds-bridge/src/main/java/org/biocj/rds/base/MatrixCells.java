package org.biocj.rds.base;

import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.Spool;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Progress;

/** Every cell of a matrix, column after column, read when it is asked for. It is made for reading in order. */
final class MatrixCells implements NumberStore {
    private final MatrixReader reader;
    private final ValueType type;
    private final long length;
    private final double[] column;
    private long held = -1;

    /** A matrix that is stored by row is transposed first, which the listener hears of. */
    MatrixCells(Matrix matrix, Progress progress) {
        reader = (matrix.fastAxis() == Axis.ROWS
                        ? new Spool(Room.SPARE_MEMORY, true, progress).columnsOf(matrix)
                        : matrix)
                .reader(ReadPlan.all(matrix, Axis.COLUMNS));
        type = matrix.valueType();
        length = (long) matrix.rowCount() * matrix.columnCount();
        column = new double[matrix.rowCount()];
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public synchronized void copyTo(long from, double[] target, int offset, int count) {
        for (int done = 0; done < count; ) {
            hold((from + done) / column.length);
            int row = (int) ((from + done) % column.length);
            int step = Math.min(count - done, column.length - row);
            System.arraycopy(column, row, target, offset + done, step);
            done += step;
        }
    }

    private void hold(long wanted) {
        if (wanted != held) {
            held = -1;
            reader.read((int) wanted, column);
            for (int row = 0; type != ValueType.DOUBLE && row < column.length; row++) {
                type.narrow(column[row]);
            }
            held = wanted;
        }
    }
}
