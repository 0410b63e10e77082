package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Sweep;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Pipeline;

/** Writes coordinates, the only layout that R reads. The header needs the number of entries, which may take a pass. */
final class MatrixMarketWriter {
    private interface EntryAction {
        void take(int row, int column, double value) throws IOException;
    }

    private final Matrix matrix;
    private final Axis axis;
    private final Progress progress;

    private MatrixMarketWriter(Matrix matrix, Progress progress) {
        this.matrix = matrix;
        this.progress = progress;
        axis = matrix.fastAxis();
    }

    static void write(Matrix matrix, OutputStream target, FormatOptions options) throws IOException {
        if (matrix.valueType() == ValueType.BOOLEAN) {
            options.warn("booleans are written as 0 and 1");
        }
        MatrixMarketWriter writer = new MatrixMarketWriter(matrix, options.progress());
        String field = matrix.valueType() == ValueType.DOUBLE ? "real" : "integer";
        TextOutput.write(target, options, out -> {
            long count = writer.count();
            out.put("%%MatrixMarket matrix coordinate " + field + " general\n" + matrix.rowCount() + " "
                    + matrix.columnCount() + " " + count + "\n");
            if (writer.sweep("writing", (row, column, value) -> writeEntry(out, row, column, value)) != count) {
                throw new IOException("the matrix changed while it was written");
            }
        });
    }

    private long count() {
        long count = 0;
        for (int line = 0; line < axis.lineCount(matrix); line++) {
            OptionalInt known = matrix.entryCount(axis, line);
            if (known.isEmpty()) {
                return sweep("counting entries", (row, column, value) -> {});
            }
            count += known.getAsInt();
        }
        return count;
    }

    /** Gives the number of entries. */
    private long sweep(String task, EntryAction action) {
        long[] count = {0};
        boolean byRow = axis == Axis.ROWS;
        Sweep.over(matrix, axis, (line, indices, values, from, to) -> {
            try {
                Pipeline.checkInterruption();
                for (int i = from; i < to; i++) {
                    action.take(byRow ? line : indices[i], byRow ? indices[i] : line, values[i]);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            count[0] += to - from;
            progress.update(task, line + 1L, axis.lineCount(matrix));
        });
        return count[0];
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
