package org.biocj.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/**
 * Makes compressed columns of entries that come in any order, in bounded memory. Entries for one cell add up; booleans by
 * "or". Entries that come column after column need no sorting, and those that come row after row need little.
 *
 * <pre>{@code
 * EntrySorter sorter = new EntrySorter(2, 3, Room.SPARE_MEMORY);
 * sorter.add(1, 2, 5);
 * sorter.add(0, 1, 7);
 * Matrix counts = sorter.finish(ValueType.INTEGER, Progress.NONE).asMatrix();
 * DoubleList second = counts.row(1); // [0.0, 0.0, 5.0]
 * }</pre>
 */
public final class EntrySorter {
    // Each batch is grouped by column and packed as a run. Then each band of columns is gathered from all runs.
    // Entries that come column after column from the start form the first run, however many they are.
    private static final int LARGEST_BATCH = 7 << 18;
    private static final int ORDERED_BATCH = 1 << 14;

    /** A row, a column and a value, and then the row and the value once more. */
    private static final int BYTES_PER_ENTRY = 28;

    private final int rowCount;
    private final int columnCount;
    private final Room room;
    private final int batchSize;
    private final Packer runSizes;
    private final Packer runRows;
    private final Packer runValues;
    private final List<Long> runStarts = new ArrayList<>();

    /** At first the size of each column, one place further on. It grows with the columns that were met. */
    private long[] pointers = new long[1];

    private final RunMerger.Buffer batch = new RunMerger.Buffer();
    private final RunMerger.Buffer sorted = new RunMerger.Buffer();
    private int[] columns = new int[0];
    private int filled;

    private int lastRow = -1;
    private int lastColumn = -1;
    private boolean columnsAscend = true;
    private boolean isColumnMajor = true;
    private boolean isRowMajor = true;

    /** A sorter for a matrix of this size, whose entries may lie in this room. */
    public EntrySorter(int rowCount, int columnCount, Room room) {
        this(rowCount, columnCount, room, room, Integer.MAX_VALUE);
    }

    EntrySorter(int rowCount, int columnCount, Room room, Room roomOfRuns, int largestBatch) {
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.room = room;
        // Each run has a size for every column, which must stay little beside its entries.
        long useful = Math.min(largestBatch, Math.min(1 << 28, Math.max(LARGEST_BATCH, 32L * columnCount)));
        batchSize = Math.max(MemoryBudget.WORKSPACE.count(BYTES_PER_ENTRY, useful), columnCount);
        runSizes = new Packer(roomOfRuns);
        runRows = new Packer(roomOfRuns);
        runValues = new Packer(roomOfRuns);
    }

    /**
     * Adds one entry. A missing value is {@link org.biocj.utils.DoubleList#MISSING}.
     *
     * @throws IndexOutOfBoundsException if it lies outside the matrix
     */
    public void add(int row, int column, double value) {
        follow(Objects.checkIndex(row, rowCount), Objects.checkIndex(column, columnCount));
        makeRoom(1);
        batch.rows[filled] = row;
        columns[filled] = column;
        batch.values[filled++] = value;
    }

    /** Takes the rows of a sweep. No entries may be added in the other way. */
    void addRow(int row, int[] places, double[] cells, int from, int to) {
        columnsAscend = false;
        isColumnMajor = false;
        makeRoom(to - from);
        Arrays.fill(batch.rows, filled, filled + to - from, row);
        System.arraycopy(places, from, columns, filled, to - from);
        System.arraycopy(cells, from, batch.values, filled, to - from);
        filled += to - from;
    }

    private void follow(int row, int column) {
        if (columnsAscend && column < lastColumn) {
            closeFirstRun();
        }
        isColumnMajor &= column > lastColumn || (column == lastColumn && row > lastRow);
        isRowMajor &= row > lastRow || (row == lastRow && column > lastColumn);
        lastRow = row;
        lastColumn = column;
    }

    private void makeRoom(int count) {
        if (columnsAscend && filled == ORDERED_BATCH) {
            packInOrder();
        } else if (!columnsAscend && count > batchSize - filled) {
            packRun();
        }
        if (columns.length - filled < count) {
            int size = (int) Math.min(columnsAscend ? ORDERED_BATCH : batchSize, 4L * (filled + count));
            batch.reserve(size);
            columns = Arrays.copyOf(columns, size);
        }
    }

    private void packInOrder() {
        if (pointers.length <= lastColumn + 1) {
            pointers = Arrays.copyOf(pointers, (int) Math.min(columnCount + 1L, 2 * (lastColumn + 1L)));
        }
        for (int entry = 0; entry < filled; entry++) {
            pointers[columns[entry] + 1]++;
        }
        runRows.add(batch.rows, 0, filled);
        runValues.add(batch.values, 0, filled);
        filled = 0;
    }

    private void closeFirstRun() {
        packInOrder();
        columnsAscend = false;
        runStarts.add(0L);
        int[] sizes = new int[columnCount];
        Arrays.setAll(sizes, column -> column + 1 < pointers.length ? Math.toIntExact(pointers[column + 1]) : 0);
        runSizes.add(sizes, 0, columnCount);
    }

    private void coverEveryColumn() {
        pointers = pointers.length > columnCount ? pointers : Arrays.copyOf(pointers, columnCount + 1);
    }

    /** A stable counting sort, so that a column's entries keep their order. */
    private void packRun() {
        coverEveryColumn();
        int[] next = new int[columnCount];
        for (int entry = 0; entry < filled; entry++) {
            next[columns[entry]]++;
        }
        runSizes.add(next, 0, columnCount);
        for (int column = 0, start = 0; column < columnCount; column++) {
            int size = next[column];
            pointers[column + 1] += size;
            next[column] = start;
            start += size;
        }
        sorted.reserve(columns.length);
        runStarts.add(runRows.length());
        Parallel.both(filled, () -> packRows(next.clone()), () -> packValues(next.clone()), (one, other) -> one);
        filled = 0;
    }

    private Packer packRows(int[] next) {
        for (int entry = 0; entry < filled; entry++) {
            sorted.rows[next[columns[entry]]++] = batch.rows[entry];
        }
        runRows.add(sorted.rows, 0, filled);
        return runRows;
    }

    private Packer packValues(int[] next) {
        for (int entry = 0; entry < filled; entry++) {
            sorted.values[next[columns[entry]]++] = batch.values[entry];
        }
        runValues.add(sorted.values, 0, filled);
        return runValues;
    }

    /**
     * The columns. Nothing may be added afterwards.
     *
     * @param progress hears how many columns are sorted
     * @throws IllegalArgumentException if the entries of a cell add up to more than the type holds
     */
    public CompressedColumns finish(ValueType type, Progress progress) {
        if (isColumnMajor) {
            packInOrder();
        } else if (columnsAscend) {
            closeFirstRun();
        } else {
            packRun();
        }
        coverEveryColumn();
        for (int column = 0; column < columnCount; column++) {
            pointers[column + 1] += pointers[column];
        }
        NumberStore allRows = runRows.finish();
        NumberStore allValues = runValues.finish();
        if (isColumnMajor) {
            return new CompressedColumns(rowCount, pointers, allRows, allValues, type);
        }
        NumberStore sizes = runSizes.finish();
        try {
            return new RunMerger(new RunMerger.Runs(runStarts, sizes, allRows, allValues), pointers, batch, sorted)
                    .merge(rowCount, type, isRowMajor, room, progress);
        } finally {
            List.of(sizes, allRows, allValues).forEach(NumberStore::discard);
        }
    }
}
