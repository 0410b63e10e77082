package org.biocj.matrix.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.PackedNumbers;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.parallel.Parallel;

/**
 * Turns rows into compressed columns in bounded memory. Each batch of rows is sorted by column and packed as a run; then
 * each band of columns is gathered from all runs.
 */
final class Transposition implements Sweep.Visitor {
    private static final int LARGEST_BATCH = 1 << 21;

    /** A batch is held twice, at 12 bytes an entry, in an eighth of the heap. */
    private static final int HEAP_PER_ENTRY = 2 * 12 * 8;

    private final int rowCount;
    private final int columnCount;
    private final int batchSize;
    private final long[] pointers;
    private final Packer runSizes = new Packer(Room.SPARE_MEMORY);
    private final Packer runRows = new Packer(Room.SPARE_MEMORY);
    private final Packer runValues = new Packer(Room.SPARE_MEMORY);
    private final List<Long> runStarts = new ArrayList<>();

    private final Buffer batch = new Buffer();
    private final Buffer sorted = new Buffer();
    private int[] rowEnds = new int[16];
    private int firstRow;
    private int rowsInBatch;
    private int filled;

    /** Places and values of entries. */
    private static final class Buffer {
        int[] places = new int[0];
        double[] values = new double[0];

        void reserve(int size) {
            if (places.length < size) {
                places = Arrays.copyOf(places, size);
                values = Arrays.copyOf(values, size);
            }
        }
    }

    Transposition(int rowCount, int columnCount) {
        this(rowCount, columnCount, (int) Math.min(
                Runtime.getRuntime().maxMemory() / HEAP_PER_ENTRY,
                // Each run has a size for every column, which must stay little beside its entries.
                Math.min(1 << 28, Math.max(LARGEST_BATCH, 32L * columnCount))));
    }

    Transposition(int rowCount, int columnCount, int batchSize) {
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.batchSize = Math.max(batchSize, columnCount);
        pointers = new long[columnCount + 1];
    }

    /** Takes every row, in order. */
    @Override
    public void visit(int row, int[] columns, double[] values, int from, int to) {
        int count = to - from;
        if (count > batchSize - filled) {
            endRun();
        }
        if (batch.places.length - filled < count) {
            batch.reserve((int) Math.min(batchSize, 4L * (filled + count)));
        }
        System.arraycopy(columns, from, batch.places, filled, count);
        System.arraycopy(values, from, batch.values, filled, count);
        filled += count;
        rowEnds = rowsInBatch < rowEnds.length ? rowEnds : Arrays.copyOf(rowEnds, 2 * rowsInBatch);
        rowEnds[rowsInBatch++] = filled;
    }

    private void endRun() {
        int[] next = new int[columnCount];
        for (int entry = 0; entry < filled; entry++) {
            next[batch.places[entry]]++;
        }
        runSizes.add(next, 0, columnCount);
        for (int column = 0, start = 0; column < columnCount; column++) {
            int size = next[column];
            pointers[column + 1] += size;
            next[column] = start;
            start += size;
        }
        sorted.reserve(batch.places.length);
        runStarts.add(runRows.length());
        Parallel.both(filled, () -> packRows(next.clone()), () -> packValues(next.clone()), (rows, values) -> rows);
        firstRow += rowsInBatch;
        rowsInBatch = 0;
        filled = 0;
    }

    private Packer packRows(int[] next) {
        int[] columns = batch.places;
        int[] target = sorted.places;
        for (int row = 0, entry = 0; row < rowsInBatch; row++) {
            for (int end = rowEnds[row]; entry < end; entry++) {
                target[next[columns[entry]]++] = firstRow + row;
            }
        }
        runRows.add(target, 0, filled);
        return runRows;
    }

    private Packer packValues(int[] next) {
        int[] columns = batch.places;
        double[] source = batch.values;
        double[] target = sorted.values;
        for (int entry = 0; entry < filled; entry++) {
            target[next[columns[entry]]++] = source[entry];
        }
        runValues.add(target, 0, filled);
        return runValues;
    }

    /** The columns, after the last row was visited. */
    CompressedColumns finish(ValueType type, Room room) {
        endRun();
        for (int column = 0; column < columnCount; column++) {
            pointers[column + 1] += pointers[column];
        }
        PackedNumbers sizes = runSizes.finish();
        PackedNumbers rows = runRows.finish();
        PackedNumbers values = runValues.finish();
        try {
            return Parallel.both(
                    pointers[columnCount],
                    () -> merge(sizes, rows, room, new Integers(batch.places, sorted.places)),
                    () -> merge(sizes, values, room, new Doubles(batch.values, sorted.values)),
                    (allRows, allValues) -> new CompressedColumns(rowCount, pointers, allRows, allValues, type));
        } finally {
            List.of(sizes, rows, values).forEach(PackedNumbers::discard);
        }
    }

    /** Goes through the runs of rows or of values band by band. A column that fills a band alone needs no gathering. */
    private NumberStore merge(NumberStore sizes, NumberStore runs, Room room, Band band) {
        Packer merged = new Packer(room);
        long[] cursors = runStarts.stream().mapToLong(start -> start).toArray();
        for (int from = 0, to = 0; from < columnCount; from = to) {
            long first = pointers[from];
            do {
                to++;
            } while (to < columnCount && pointers[to + 1] - first <= batch.places.length);
            int[] own = new int[to - from];
            int[] next = new int[own.length];
            for (int i = 0; i < next.length; i++) {
                next[i] = (int) (pointers[from + i] - first);
            }
            for (int run = 0; run < cursors.length; run++) {
                sizes.copyTo((long) run * columnCount + from, own, 0, own.length);
                int count = Arrays.stream(own).sum();
                if (own.length == 1) {
                    merged.add(runs, cursors[run], count);
                } else {
                    band.load(runs, cursors[run], count);
                    distribute(band, own, next);
                }
                cursors[run] += count;
            }
            band.addTo(merged, own.length == 1 ? 0 : (int) (pointers[to] - first));
        }
        return merged.finish();
    }

    /** Moves a run's share of each column to that column's next free places. */
    private static void distribute(Band band, int[] sizes, int[] next) {
        for (int i = 0, at = 0; i < sizes.length; next[i] += sizes[i], at += sizes[i++]) {
            band.move(at, next[i], sizes[i]);
        }
    }

    /** The rows or the values of neighbouring columns. Each has a class, as copies of a known type are faster. */
    private interface Band {
        /** Reads a piece of one run. */
        void load(NumberStore runs, long from, int count);

        /** Copies from that piece into the band. */
        void move(int from, int to, int count);

        void addTo(Packer merged, int count);
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Integers(int[] piece, int[] band) implements Band {
        @Override
        public void load(NumberStore runs, long from, int count) {
            runs.copyTo(from, piece, 0, count);
        }

        @Override
        public void move(int from, int to, int count) {
            System.arraycopy(piece, from, band, to, count);
        }

        @Override
        public void addTo(Packer merged, int count) {
            merged.add(band, 0, count);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Doubles(double[] piece, double[] band) implements Band {
        @Override
        public void load(NumberStore runs, long from, int count) {
            runs.copyTo(from, piece, 0, count);
        }

        @Override
        public void move(int from, int to, int count) {
            System.arraycopy(piece, from, band, to, count);
        }

        @Override
        public void addTo(Packer merged, int count) {
            merged.add(band, 0, count);
        }
    }
}
