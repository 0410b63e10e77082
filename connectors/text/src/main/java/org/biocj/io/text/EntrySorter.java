package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.spi.CompressedColumns;
import org.biocj.matrix.spi.TypedValues;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.PackedNumbers;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Pipeline;

/**
 * Makes compressed columns of entries in any order, in bounded memory. Each batch is grouped by column and packed as a run.
 * Unless all came in order, the runs are then merged, and the entries of one cell are added up.
 */
final class EntrySorter {
    /** A batch takes 28 bytes an entry while it is grouped, in an eighth of the heap. */
    private static final int BATCH =
            (int) Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 8 / 28);

    /** While entries come in order, nothing is gained by a batch that outgrows the cache. */
    private static final int ORDERED_BATCH = 1 << 14;

    private final int rowCount;
    private final int columnCount;
    private final Room room;
    private final int batchSize;

    /** For each run, pairs of a column and its number of entries. */
    private final Packer groups;

    private final Packer runRows;
    private final Packer runValues;
    private final List<Start> starts = new ArrayList<>(List.of(new Start(0, 0)));

    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int filled;
    private long lastCell = -1;
    private boolean isOrdered = true;

    /** Where a run starts among the groups and among the entries. */
    private record Start(long group, long entry) {}

    EntrySorter(int rowCount, int columnCount, Room room) {
        this(rowCount, columnCount, room, BATCH);
    }

    EntrySorter(int rowCount, int columnCount, Room room, int batchSize) {
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.room = room;
        this.batchSize = batchSize;
        groups = new Packer(room);
        runRows = new Packer(room);
        runValues = new Packer(room);
    }

    void add(int row, int column, double value) {
        if (filled >= batchSize || (isOrdered && filled == ORDERED_BATCH)) {
            packBatch();
        } else if (filled == rows.length) {
            rows = Arrays.copyOf(rows, Math.min(2 * filled, batchSize));
            columns = Arrays.copyOf(columns, rows.length);
            values = Arrays.copyOf(values, rows.length);
        }
        long cell = ((long) column << Integer.SIZE) | row;
        isOrdered &= cell > lastCell;
        lastCell = cell;
        rows[filled] = row;
        columns[filled] = column;
        values[filled++] = value;
    }

    private void packBatch() {
        if (!isOrdered && filled > 0) {
            starts.add(new Start(groups.length(), runRows.length()));
            groupByColumn();
        }
        for (int from = 0, to = 0; from < filled; from = to) {
            while (to < filled && columns[to] == columns[from]) {
                to++;
            }
            groups.add(columns[from]);
            groups.add(to - from);
        }
        runRows.add(rows, 0, filled);
        runValues.add(values, 0, filled);
        filled = 0;
    }

    /** A stable counting sort. */
    private void groupByColumn() {
        var span = Arrays.stream(columns, 0, filled).summaryStatistics();
        int first = span.getMin();
        int[] next = new int[span.getMax() - first + 2];
        for (int i = 0; i < filled; i++) {
            next[columns[i] - first + 1]++;
        }
        for (int i = 1; i < next.length; i++) {
            next[i] += next[i - 1];
        }
        int[] sortedRows = new int[rows.length];
        double[] sortedValues = new double[rows.length];
        for (int i = 0; i < filled; i++) {
            int place = next[columns[i] - first]++;
            sortedRows[place] = rows[i];
            sortedValues[place] = values[i];
        }
        for (int i = 0; i < next.length - 1; i++) {
            Arrays.fill(columns, i == 0 ? 0 : next[i - 1], next[i], first + i);
        }
        rows = sortedRows;
        values = sortedValues;
    }

    /** The columns, after the last entry. */
    CompressedColumns finish(ValueType type, Progress progress) throws IOException {
        packBatch();
        starts.add(new Start(groups.length(), runRows.length()));
        PackedNumbers allGroups = groups.finish();
        PackedNumbers allRows = runRows.finish();
        PackedNumbers allValues = runValues.finish();
        try {
            if (isOrdered) {
                return new CompressedColumns(rowCount, pointers(allGroups), allRows, allValues, type);
            }
            List<Run> runs = new ArrayList<>();
            for (int i = 1; i < starts.size(); i++) {
                runs.add(new Run(allGroups, allRows, allValues, starts.get(i - 1), starts.get(i)));
            }
            return merge(runs, type, progress);
        } finally {
            (isOrdered ? List.of(allGroups) : List.of(allGroups, allRows, allValues)).forEach(PackedNumbers::discard);
        }
    }

    private long[] pointers(NumberStore pairs) {
        long[] pointers = new long[columnCount + 1];
        for (Cursor cursor = new Cursor(pairs, 0, pairs.length()); cursor.hasNext(); ) {
            int column = (int) cursor.next();
            pointers[column + 1] += (long) cursor.next();
        }
        for (int column = 0; column < columnCount; column++) {
            pointers[column + 1] += pointers[column];
        }
        return pointers;
    }

    /** The buffers of the batches now hold one column at a time. */
    private CompressedColumns merge(List<Run> runs, ValueType type, Progress progress) throws IOException {
        long[] pointers = new long[columnCount + 1];
        Packer mergedRows = new Packer(room);
        Packer mergedValues = new Packer(room);
        for (int column = 0; column < columnCount; column++) {
            Pipeline.checkInterruption();
            filled = 0;
            for (Run run : runs) {
                while (run.column == column) {
                    takeGroup(run);
                }
            }
            sortColumn(type);
            mergedRows.add(rows, 0, filled);
            mergedValues.add(values, 0, filled);
            pointers[column + 1] = mergedRows.length();
            progress.update("sorting entries", column + 1L, columnCount);
        }
        return new CompressedColumns(rowCount, pointers, mergedRows.finish(), mergedValues.finish(), type);
    }

    private void takeGroup(Run run) {
        int end = Math.addExact(filled, (int) run.groups.next());
        if (end > rows.length) {
            rows = Arrays.copyOf(rows, Math.max(end, 2 * filled));
            values = Arrays.copyOf(values, rows.length);
        }
        for (; filled < end; filled++) {
            rows[filled] = (int) run.rows.next();
            values[filled] = run.values.next();
        }
        run.advance();
    }

    private void sortColumn(ValueType type) {
        int ascending = 1;
        while (ascending < filled && rows[ascending - 1] < rows[ascending]) {
            ascending++;
        }
        if (ascending >= filled) {
            return;
        }
        long[] order = new long[filled];
        Arrays.setAll(order, i -> ((long) rows[i] << Integer.SIZE) | i);
        Arrays.sort(order);
        double[] unsorted = Arrays.copyOf(values, filled);
        filled = 0;
        for (long entry : order) {
            int row = (int) (entry >>> Integer.SIZE);
            if (filled > 0 && rows[filled - 1] == row) {
                values[filled - 1] = sum(type, values[filled - 1], unsorted[(int) entry]);
            } else {
                rows[filled] = row;
                values[filled++] = unsorted[(int) entry];
            }
        }
    }

    private static double sum(ValueType type, double left, double right) {
        if (DoubleList.isMissingValue(left) || DoubleList.isMissingValue(right)) {
            return DoubleList.MISSING;
        }
        return switch (type) {
            case BOOLEAN -> 1;
            case INTEGER -> TypedValues.narrow(type, left + right);
            case DOUBLE -> left + right;
        };
    }

    /** A run that is read group by group. */
    private static final class Run {
        final Cursor groups;
        final Cursor rows;
        final Cursor values;

        /** That of the next group, or -1 after the last. */
        int column;

        Run(NumberStore allGroups, NumberStore allRows, NumberStore allValues, Start from, Start to) {
            groups = new Cursor(allGroups, from.group(), to.group());
            rows = new Cursor(allRows, from.entry(), to.entry());
            values = new Cursor(allValues, from.entry(), to.entry());
            advance();
        }

        void advance() {
            column = groups.hasNext() ? (int) groups.next() : -1;
        }
    }

    /** Reads a stretch of a store through a buffer, since the store may lie in a file. */
    private static final class Cursor {
        private final NumberStore store;
        private final long end;
        private final double[] buffer = new double[1024];
        private long position;
        private int at = buffer.length;

        Cursor(NumberStore store, long from, long end) {
            this.store = store;
            this.end = end;
            position = from;
        }

        boolean hasNext() {
            return position < end;
        }

        double next() {
            if (at == buffer.length) {
                store.copyTo(position, buffer, 0, (int) Math.min(buffer.length, end - position));
                at = 0;
            }
            position++;
            return buffer[at++];
        }
    }
}
