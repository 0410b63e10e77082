package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Pipeline;

/** Writes coordinates, the only layout that R reads, in two passes: the header needs the number of entries. */
final class MatrixMarketWriter {
    private final Axis axis;
    private final int lineCount;
    private final SparseReader reader;
    private final int[] indices;
    private final double[] cells;
    private final Progress progress;

    private MatrixMarketWriter(Matrix matrix, Progress progress) {
        this.progress = progress;
        axis = matrix.fastAxis();
        lineCount = axis.lineCount(matrix);
        reader = matrix.sparseReader(axis);
        indices = new int[axis.lineLength(matrix)];
        cells = new double[indices.length];
    }

    static void write(Matrix matrix, Path target, FormatOptions options) throws IOException {
        if (matrix.valueType() == ValueType.BOOLEAN) {
            options.warn("booleans are written as 0 and 1");
        }
        MatrixMarketWriter writer = new MatrixMarketWriter(matrix, options.progress());
        String field = matrix.valueType() == ValueType.DOUBLE ? "real" : "integer";
        TextOutput.write(target, options, out -> {
            long count = writer.count();
            out.put("%%MatrixMarket matrix coordinate " + field + " general\n" + matrix.rowCount() + " "
                    + matrix.columnCount() + " " + count + "\n");
            if (writer.writeEntries(out) != count) {
                throw new IOException("the matrix changed while it was written");
            }
        });
    }

    private long count() throws IOException {
        long count = 0;
        for (int line = 0; line < lineCount; line++) {
            count += read(line, "counting entries");
        }
        return count;
    }

    private long writeEntries(TextOutput out) throws IOException {
        long count = 0;
        for (int line = 0; line < lineCount; line++) {
            int entries = read(line, "writing");
            for (int i = 0; i < entries; i++) {
                writeEntry(out, axis == Axis.ROWS ? line : indices[i], axis == Axis.ROWS ? indices[i] : line, cells[i]);
            }
            count += entries;
        }
        return count;
    }

    private int read(int line, String task) throws IOException {
        Pipeline.checkInterruption();
        progress.update(task, line + 1L, lineCount);
        return reader.read(line, indices, cells);
    }

    private static void writeEntry(TextOutput out, int row, int column, double value) throws IOException {
        out.putWhole(row + 1);
        out.put(' ');
        out.putWhole(column + 1);
        out.put(' ');
        if ((int) value == value) {
            out.putWhole((int) value);
        } else {
            out.putDouble(value, '.');
        }
        out.put('\n');
    }
}
