package org.biocj.matrix;

import java.util.Arrays;
import java.util.List;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/** Merges runs of entries, each grouped by column, by gathering one band of neighbouring columns at a time. */
final class RunMerger {
    /**
     * The runs, one after another.
     *
     * @param starts where each begins among the entries
     * @param sizes for each, the number of entries of every column
     */
    record Runs(List<Long> starts, NumberStore sizes, NumberStore rows, NumberStore values) {}

    /** The rows and values of some entries. */
    static final class Buffer {
        int[] rows = new int[0];
        double[] values = new double[0];

        void reserve(int size) {
            if (rows.length < size) {
                rows = Arrays.copyOf(rows, size);
                values = Arrays.copyOf(values, size);
            }
        }
    }

    private interface Copy {
        void of(long from, int to, int count);
    }

    private final Runs runs;
    private final long[] pointers;
    private final long[] rowCursors;
    private final long[] valueCursors;
    private final Buffer piece;
    private final Buffer band;

    /** The pointers count the entries of all runs together. The buffers are lent. */
    RunMerger(Runs runs, long[] pointers, Buffer piece, Buffer band) {
        this.runs = runs;
        this.pointers = pointers;
        this.piece = piece;
        this.band = band;
        rowCursors = runs.starts.stream().mapToLong(start -> start).toArray();
        valueCursors = rowCursors.clone();
    }

    /** Unless each column's rows are known to ascend through the runs, they are sorted and their repeats added up. */
    CompressedColumns merge(int rowCount, ValueType type, boolean rowsAscend, Room room, Progress progress) {
        int columnCount = pointers.length - 1;
        long[] merged = rowsAscend ? pointers : new long[pointers.length];
        Packer rows = new Packer(room);
        Packer values = new Packer(room);
        for (int first = 0; first < columnCount; ) {
            Spool.stopIfInterrupted(room);
            int from = first;
            int to = endOfBand(from);
            int count = Math.toIntExact(pointers[to] - pointers[from]);
            piece.reserve(count);
            band.reserve(count);
            Parallel.both(
                    count,
                    () -> gatherRows(from, to, rows, rowsAscend ? count : 0),
                    () -> gatherValues(from, to, values, rowsAscend ? count : 0),
                    (one, other) -> one);
            for (int column = from; !rowsAscend && column < to; column++) {
                int kept = sortIntoPiece((int) (pointers[column] - pointers[from]), size(column), type);
                rows.add(piece.rows, 0, kept);
                values.add(piece.values, 0, kept);
                merged[column + 1] = merged[column] + kept;
            }
            progress.update("sorting entries", to, columnCount);
            first = to;
        }
        return new CompressedColumns(rowCount, merged, rows.finish(), values.finish(), type);
    }

    private int size(int column) {
        return (int) (pointers[column + 1] - pointers[column]);
    }

    private int endOfBand(int from) {
        int to = from + 1;
        while (to < pointers.length - 1 && pointers[to + 1] - pointers[from] <= piece.rows.length) {
            to++;
        }
        return to;
    }

    private Packer gatherRows(int from, int to, Packer target, int finished) {
        gather(
                from,
                to,
                rowCursors,
                (start, at, count) -> runs.rows.copyTo(start, piece.rows, at, count),
                (start, at, count) -> System.arraycopy(piece.rows, (int) start, band.rows, at, count));
        target.add(band.rows, 0, finished);
        return target;
    }

    private Packer gatherValues(int from, int to, Packer target, int finished) {
        gather(
                from,
                to,
                valueCursors,
                (start, at, count) -> runs.values.copyTo(start, piece.values, at, count),
                (start, at, count) -> System.arraycopy(piece.values, (int) start, band.values, at, count));
        target.add(band.values, 0, finished);
        return target;
    }

    /** Loads each run's piece of the band, and moves its share of each column to that column's next free places. */
    private void gather(int from, int to, long[] cursors, Copy load, Copy move) {
        int[] sizes = new int[to - from];
        int[] next = new int[sizes.length];
        Arrays.setAll(next, i -> (int) (pointers[from + i] - pointers[from]));
        for (int run = 0; run < cursors.length; run++) {
            runs.sizes.copyTo(run * (pointers.length - 1L) + from, sizes, 0, sizes.length);
            int count = Arrays.stream(sizes).sum();
            load.of(cursors[run], 0, count);
            cursors[run] += count;
            for (int i = 0, at = 0; i < sizes.length; next[i] += sizes[i], at += sizes[i++]) {
                move.of(at, next[i], sizes[i]);
            }
        }
    }

    /** Sorts one column of the band by row, and gives the number of its cells. */
    private int sortIntoPiece(int start, int size, ValueType type) {
        long[] order = new long[size];
        Arrays.setAll(order, i -> ((long) band.rows[start + i] << Integer.SIZE) | (start + i));
        Arrays.sort(order);
        int kept = 0;
        for (int i = 0; i < size; ) {
            int row = band.rows[(int) order[i]];
            double total = band.values[(int) order[i++]];
            if (i < size && band.rows[(int) order[i]] == row) {
                while (i < size && band.rows[(int) order[i]] == row) {
                    total = type.add(total, band.values[(int) order[i++]]);
                }
                type.requireFit(total);
            }
            piece.rows[kept] = row;
            piece.values[kept++] = total;
        }
        return kept;
    }
}
