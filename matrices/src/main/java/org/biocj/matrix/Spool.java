package org.biocj.matrix;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Sizes;

/**
 * Reads any matrix once, and keeps its entries as packed columns. A writer uses it where a length must come before the
 * values, or where a matrix lies in the other direction than the file.
 *
 * <pre>{@code
 * Matrix counts = DenseMatrix.fromRows(new int[][] {{0, 2, 0}, {5, 0, 1}});
 * CompressedColumns columns = new Spool(Room.SPARE_MEMORY, false).columnsOf(counts);
 * long entries = columns.values().length(); // 3
 * }</pre>
 *
 * @param room where they may lie
 * @param keepsZeros whether an entry that is zero stays one
 * @param progress hears how many lines were read
 */
public record Spool(Room room, boolean keepsZeros, Progress progress) {
    private static final int SAMPLED_LINES = 32;

    /** A spool that reports to nobody. */
    public Spool(Room room, boolean keepsZeros) {
        this(room, keepsZeros, Progress.NONE);
    }

    /** The cells of a matrix, which is read in its fast direction unless its columns are stored as they are wanted. */
    public CompressedColumns columnsOf(Matrix matrix) {
        if (keepsZeros
                && matrix.isSparse()
                && matrix.fastAxis() == Axis.COLUMNS
                && matrix.sparseReader(Axis.COLUMNS) instanceof CompressedColumns.WholeColumns reader) {
            CompressedColumns stored = reader.matrix();
            if (stored.rowCount() == matrix.rowCount()
                    && stored.columnCount() == matrix.columnCount()
                    && stored.valueType() == matrix.valueType()
                    && (room != Room.MEMORY || stored.fitsSparseMatrix())) {
                return stored;
            }
        }
        return columnsOf(matrix, matrix.fastAxis());
    }

    /** The cells of a matrix, which is read by row or by column. */
    CompressedColumns columnsOf(Matrix matrix, Axis axis) {
        if (axis == Axis.ROWS) {
            EntrySorter sorter = new EntrySorter(
                    matrix.rowCount(), matrix.columnCount(), room, Room.SPARE_MEMORY, Integer.MAX_VALUE);
            sweep(matrix, axis, sorter::addRow);
            return sorter.finish(matrix.valueType(), Progress.NONE);
        }
        long[] pointers = new long[matrix.columnCount() + 1];
        Packer rows = new Packer(room);
        Packer values = new Packer(room);
        sweep(matrix, axis, (column, places, cells, from, to) -> {
            rows.add(places, from, to - from);
            values.add(cells, from, to - from);
            pointers[column + 1] = rows.length();
        });
        return new CompressedColumns(matrix.rowCount(), pointers, rows.finish(), values.finish(), matrix.valueType());
    }

    private void sweep(Matrix matrix, Axis axis, Sweep.Visitor visitor) {
        int lines = axis.lineCount(matrix);
        Sweep.over(matrix, axis, () -> reader(matrix, ReadPlan.all(matrix, axis)), (line, places, cells, from, to) -> {
            stopIfInterrupted(room);
            visitor.visit(line, places, cells, from, to);
            progress.update("reading values", line + 1L, lines);
        });
    }

    /** Work in memory alone goes on, like all such work. */
    static void stopIfInterrupted(Room room) {
        try {
            if (room != Room.MEMORY) {
                Pipeline.checkInterruption();
            }
        } catch (InterruptedIOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SparseReader reader(Matrix matrix, ReadPlan plan) {
        ValueType type = matrix.valueType();
        SparseReader reader = keepsZeros ? Sweep.exactReader(matrix, plan) : matrix.sparseReader(plan);
        return (line, places, cells) -> {
            int count = reader.read(line, places, cells);
            for (int i = 0; type != ValueType.DOUBLE && i < count; i++) {
                type.narrow(cells[i]);
            }
            return keepsZeros ? count : withoutZeros(places, cells, count);
        };
    }

    private static int withoutZeros(int[] places, double[] cells, int count) {
        int kept = 0;
        while (kept < count && cells[kept] != 0) {
            kept++;
        }
        for (int i = kept; i < count; i++) {
            if (cells[i] != 0) {
                places[kept] = places[i];
                cells[kept++] = cells[i];
            }
        }
        return kept;
    }

    /**
     * Whether a matrix is found to have more entries than an array holds, before any is kept. It is read only if it does
     * not know its entries and a sample of its lines makes that likely.
     */
    public boolean exceedsArrays(Matrix matrix) {
        Axis axis = matrix.fastAxis();
        int lines = axis.lineCount(matrix);
        if (matrix instanceof SparseMatrix || (long) lines * axis.lineLength(matrix) <= Sizes.MAX_LENGTH) {
            return false;
        }
        long known = 0;
        int line = 0;
        for (; line < lines && known <= Sizes.MAX_LENGTH; line++) {
            OptionalInt count = matrix.entryCount(axis, line);
            if (count.isEmpty()) {
                return countExceeds(matrix, axis, line, Sizes.MAX_LENGTH - known);
            }
            known += count.getAsInt();
        }
        return known > Sizes.MAX_LENGTH;
    }

    private boolean countExceeds(Matrix matrix, Axis axis, int from, long limit) {
        SparseReader reader = reader(matrix, ReadPlan.range(matrix, axis, from, axis.lineCount(matrix)));
        int[] places = new int[axis.lineLength(matrix)];
        double[] cells = new double[places.length];
        long lines = (long) axis.lineCount(matrix) - from;
        long sampled = 0;
        for (int i = 0; i < SAMPLED_LINES; i++) {
            sampled += reader.read(from + (int) (lines * i / SAMPLED_LINES), places, cells);
        }
        long counted = 0;
        boolean likely = (double) sampled / SAMPLED_LINES * lines > limit * 0.75;
        for (int line = 0; likely && line < lines && counted <= limit; line++) {
            counted += reader.read(from + line, places, cells);
            progress.update("counting entries", counted, limit);
        }
        return counted > limit;
    }
}
