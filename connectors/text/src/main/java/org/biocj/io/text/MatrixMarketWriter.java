package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Sweep;
import org.biocj.matrix.ValueType;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.parallel.Pipeline;

/** Writes coordinates, the only layout that R reads. The header needs the number of entries, which may take a pass. */
final class MatrixMarketWriter {
    private static final int ENTRIES_PER_BLOCK = 1 << 14;

    private interface EntryAction {
        void take(int row, int column, double value) throws IOException;
    }

    /** Gathers entries, and hands them over a block at a time. */
    private static final class Blocks implements EntryAction {
        private final TextOutput out;
        private int[] places = new int[2 * ENTRIES_PER_BLOCK];
        private double[] values = new double[ENTRIES_PER_BLOCK];
        private int count;

        Blocks(TextOutput out) {
            this.out = out;
        }

        @Override
        public void take(int row, int column, double value) throws IOException {
            places[2 * count] = row;
            places[2 * count + 1] = column;
            values[count++] = value;
            if (count == ENTRIES_PER_BLOCK) {
                flush();
            }
        }

        void flush() throws IOException {
            int[] at = places;
            double[] taken = values;
            out.putBlock(count, (i, text) -> writeEntry(text, at[2 * i], at[2 * i + 1], taken[i]));
            places = new int[at.length];
            values = new double[taken.length];
            count = 0;
        }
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
            Blocks blocks = new Blocks(out);
            if (writer.sweep("writing", blocks) != count) {
                throw new IOException("the matrix changed while it was written");
            }
            blocks.flush();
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

    private static void writeEntry(TextBuffer out, int row, int column, double value) {
        out.putWhole(row + 1L);
        out.put(' ');
        out.putWhole(column + 1L);
        out.put(' ');
        if ((int) value == value) {
            out.putWhole((int) value);
        } else if (DoubleList.isMissingValue(value)) {
            out.put("NA");
        } else {
            out.putDouble(value, '.');
        }
        out.put('\n');
    }
}
