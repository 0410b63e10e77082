package org.biocj.singlecell;

import java.util.List;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;

/** Cuts the lines of a matrix into a fixed number of stripes for all processors, so that no result depends on their number. */
final class Stripes {
    private static final int COUNT = 8;

    /** Work on one stripe. */
    interface Work<T> {
        T on(int from, int to);
    }

    /** Work on the entries of one line. */
    interface LineWork {
        void on(int line, int[] indices, double[] values, int count);
    }

    private Stripes() {}

    static <T> List<T> map(int length, Work<T> work) {
        return IntStream.range(0, COUNT)
                .parallel()
                .mapToObj(i -> work.on((int) ((long) length * i / COUNT), (int) ((long) length * (i + 1) / COUNT)))
                .toList();
    }

    /** Visits every line, several at once. */
    static void forEachLine(Matrix matrix, Axis axis, LineWork work) {
        map(axis.lineCount(matrix), (from, to) -> walk(matrix, axis, from, to, work));
    }

    /** Visits a stretch of lines in order, and gives the work back. */
    static <W extends LineWork> W walk(Matrix matrix, Axis axis, int from, int to, W work) {
        SparseReader reader = matrix.sparseReader(axis);
        int[] indices = new int[axis.lineLength(matrix)];
        double[] values = new double[indices.length];
        for (int line = from; line < to; line++) {
            work.on(line, indices, values, reader.read(line, indices, values));
        }
        return work;
    }
}
