package org.biocj.io.anndata.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Sweep;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Pipeline;

/** Streams one matrix into a store, a line at a time. */
abstract class MatrixOutput {
    /** The size of a chunk. Several fit in HDF5's cache, and the garbage collector takes them for small. */
    static final int CHUNK_BYTES = 1 << 18;

    final Matrix matrix;
    final Axis axis;
    final NumberEncoder type;

    /** Ends the writing of a matrix that has a cell which its type cannot hold. */
    static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1;

        Misfit() {
            super(null, null, false, false);
        }
    }

    MatrixOutput(Matrix matrix, Axis axis, NumberEncoder type) {
        this.matrix = matrix;
        this.axis = axis;
        this.type = type;
    }

    /** Takes the entries of the next line. */
    abstract void add(int line, int[] places, double[] cells, int from, int to) throws IOException;

    /** Ends the array or group, after the last line. */
    abstract StoredMatrices.Written finish() throws IOException;

    /** Stores a stretch of cells side by side, from a position in bytes on. */
    final void put(ByteBuffer target, int at, double[] cells, int from, int count) {
        if (!type.putCells(target, at, cells, from, count)) {
            throw new Misfit();
        }
    }

    final StoredMatrices.Written write(String task, Progress progress) throws IOException {
        int lines = axis.lineCount(matrix);
        Sweep.overExactly(matrix, axis, (line, places, cells, from, to) -> {
            try {
                Pipeline.checkInterruption();
                add(line, places, cells, from, to);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            progress.update(task, line + 1L, lines);
        });
        return finish();
    }
}
