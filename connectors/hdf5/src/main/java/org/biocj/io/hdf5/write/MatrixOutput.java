package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Sweep;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Pipeline;

/** Streams one matrix into a file, a line at a time. */
abstract class MatrixOutput {
    final Hdf5Output file;
    final Matrix matrix;
    final Axis axis;
    final CellType type;

    MatrixOutput(Hdf5Output file, Matrix matrix, Axis axis, CellType type) {
        this.file = file;
        this.matrix = matrix;
        this.axis = axis;
        this.type = type;
    }

    /** Takes the entries of the next line. */
    abstract void add(int line, int[] places, double[] cells, int from, int to) throws IOException;

    /** The dataset or group, after the last line. */
    abstract Node finish() throws IOException;

    /** Makes an output for cells of a type. A sparse one has indices of 64 bits if it is wide. */
    interface Maker<M extends MatrixOutput> {
        M make(CellType type, boolean wide);
    }

    /**
     * Writes a matrix in narrow types. Seldom does a late cell not fit when the early ones do, so it is cheaper to start
     * again with wider types then than to read every matrix twice.
     *
     * @return the output that has taken all lines
     */
    static <M extends MatrixOutput> M narrowly(CellType narrow, Maker<M> outputs, String name, Progress progress)
            throws IOException {
        CellType type = narrow;
        boolean wide = false;
        while (true) {
            M output = outputs.make(type, wide);
            long start = output.file.mark();
            try {
                output.addAll(name, progress);
                return output;
            } catch (CellType.Misfit e) {
                type = CellType.DOUBLE;
            } catch (SparseOutput.TooManyEntries e) {
                wide = true;
            }
            output.file.rewind(start);
        }
    }

    final void addAll(String name, Progress progress) {
        String task = "writing " + name;
        int lines = axis.lineCount(matrix);
        Sweep.over(matrix, axis, (line, places, cells, from, to) -> {
            try {
                Pipeline.checkInterruption();
                add(line, places, cells, from, to);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            progress.update(task, line + 1L, lines);
        });
    }
}
