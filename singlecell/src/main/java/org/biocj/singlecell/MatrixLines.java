package org.biocj.singlecell;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.Spool;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.Room;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/** Walks over the lines of a matrix, in a fixed number of stripes, so that no result depends on the threads. */
final class MatrixLines {
    private static final int STRIPES = 8;
    /** A small count and its row, packed. */
    private static final int BYTES_PER_ENTRY = 3;

    /** Work on the entries of one line. */
    interface LineWork {
        void on(int line, int[] indices, double[] values, int count);
    }

    private MatrixLines() {}

    static <T> List<T> inStripes(int length, Parallel.Stripe<T> work) {
        return Parallel.stripes(STRIPES, 0, length, work);
    }

    /** The matrix as packed columns, in a temporary file if memory is short. Columns that are stored so are not copied. */
    static Matrix packed(Matrix matrix, Progress progress) {
        return new Spool(isSmall(matrix) ? Room.MEMORY : Room.SPARE_MEMORY, true, progress)
                .columnsOf(matrix)
                .withRowNames(matrix.rowNames())
                .withColumnNames(matrix.columnNames());
    }

    /** Whether it is known to be whole numbers that fit well in the heap, of which spare memory would count the garbage. */
    private static boolean isSmall(Matrix matrix) {
        long entries = IntStream.range(0, matrix.columnCount())
                .mapToLong(cell -> matrix.entryCount(Axis.COLUMNS, cell).orElse(matrix.rowCount()))
                .sum();
        return matrix.valueType() == ValueType.INTEGER && entries < MemoryBudget.KEPT.bytes() / BYTES_PER_ENTRY;
    }

    /** The matrix in a form whose columns are quick to read. */
    static Matrix byColumn(Matrix matrix) {
        return matrix.fastAxis() == Axis.COLUMNS ? matrix : packed(matrix, Progress.NONE);
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** Visits every line, several at once. */
    static void forEach(Matrix matrix, Axis axis, LineWork work) {
        inStripes(axis.lineCount(matrix), (from, to) -> walk(matrix, axis, from, to, work));
    }

    /** Visits one stripe of a pass over all lines, in order, and gives the work back. */
    static <W extends LineWork> W walk(Matrix matrix, Axis axis, int from, int to, W work) {
        SparseReader reader = matrix.sparseReader(ReadPlan.all(matrix, axis));
        int[] indices = new int[axis.lineLength(matrix)];
        double[] values = new double[indices.length];
        for (int line = from; line < to; line++) {
            work.on(line, indices, values, reader.read(line, indices, values));
        }
        return work;
    }
}
