package org.biocj.matrix;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.IntegerList;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;

/**
 * A sparse matrix of any number of entries, whose rows and values lie in {@linkplain NumberStore stores}, column after
 * column. It is what a reader of a file builds, and what a writer gets from a {@link Spool}. Its subsets are lazy.
 */
public final class CompressedColumns extends PlannedMatrix {
    /** Searching one column for a row takes about as long as transposing this many entries. */
    static final int SEARCH_COST = 4;

    private final IntToLongFunction pointers;
    private final NumberStore rows;
    private final NumberStore values;
    private final ValueType type;
    private final SpareCopy byRow = new SpareCopy(this, Axis.ROWS);

    /**
     * A matrix over these stores, without a copy. Nothing is checked; see {@link #requireValidRows}.
     *
     * @param pointers where each column's entries start, followed by their number; the array must not change afterwards
     */
    public CompressedColumns(int rowCount, long[] pointers, NumberStore rows, NumberStore values, ValueType type) {
        this(rowCount, pointers.length - 1, column -> pointers[column], rows, values, type);
    }

    CompressedColumns(
            int rowCount,
            int columnCount,
            IntToLongFunction pointers,
            NumberStore rows,
            NumberStore values,
            ValueType type) {
        super(rowCount, columnCount);
        this.pointers = pointers;
        this.rows = rows;
        this.values = values;
        this.type = type;
    }

    /**
     * Compressed rows or columns as the columns of a matrix, after a check of every entry.
     *
     * @param axis what the lines are to the user, for an error's message
     * @param length the number of cells in a line
     * @param starts where each line's entries start, followed by their number
     * @throws IllegalArgumentException if they do not describe one
     */
    public static CompressedColumns checked(
            Axis axis, int length, IntegerList starts, NumberStore indices, NumberStore values, ValueType type) {
        String line = axis == Axis.ROWS ? "row" : "column";
        String across = axis == Axis.ROWS ? "column" : "row";
        if (length < 0 || starts.length() == 0 || starts.getOrElse(0, -1) != 0) {
            throw new IllegalArgumentException("SparseMatrix: the " + across + " count must not be negative, and the "
                    + line + " pointers must begin with 0");
        }
        int total = 0;
        for (int i = 1; i < starts.length(); total = starts.get(i++)) {
            if (starts.getOrElse(i, -1) < total) {
                throw new IllegalArgumentException("SparseMatrix: " + line + " " + (i - 1) + " ends at "
                        + starts.cell(i) + ", before its start at " + total);
            }
        }
        Sizes.require("SparseMatrix", "the list of " + across + " indices", indices.length(), "value", total);
        Sizes.require("SparseMatrix", "the list of values", values.length(), "value", total);
        CompressedColumns lines =
                new CompressedColumns(length, starts.stream().asLongStream().toArray(), indices, values, type);
        lines.requireValidRows(line, across);
        return lines;
    }

    /** Whether a {@link SparseMatrix} can adopt the entries as they are. */
    public boolean fitsSparseMatrix() {
        return rows.isInMemory() && values.isInMemory() && values.length() <= Sizes.MAX_LENGTH;
    }

    /** A {@link SparseMatrix} if that takes no copy, and otherwise a lazy view. */
    public Matrix asMatrix() {
        return fitsSparseMatrix() ? SparseMatrix.copyOf(this) : lazy();
    }

    /** Where a column's entries start. After the last column, that is their number. */
    public long start(int column) {
        return pointers.applyAsLong(column);
    }

    /** The row of each entry. */
    public NumberStore rows() {
        return rows;
    }

    /** The value of each entry. */
    public NumberStore values() {
        return values;
    }

    /**
     * Checks that the rows of each column ascend and lie within the matrix.
     *
     * @param line what a message calls a column
     * @param place what it calls a row
     */
    public void requireValidRows(String line, String place) {
        int stripes = rows.length() < 1 << 20 ? 1 : Parallel.threads();
        Parallel.stripes(stripes, 0, columnCount(), (from, to) -> {
            int[] own = new int[0];
            for (int column = from; column < to; column++) {
                int count = size(column);
                own = count > own.length ? new int[count] : own;
                rows.copyTo(start(column), own, 0, count);
                int bad = firstMisplaced(own, count);
                if (bad < count) {
                    throw new IllegalArgumentException("SparseMatrix: " + line + " " + column + " has " + place
                            + " index " + (own[bad] == Integer.MIN_VALUE ? "NA" : own[bad])
                            + ", but indices must ascend and be below " + rowCount());
                }
            }
            return to;
        });
    }

    private int firstMisplaced(int[] places, int count) {
        int limit = rowCount();
        for (int i = 0, previous = -1; i < count; i++) {
            int place = places[i];
            if (place <= previous || place >= limit) {
                return i;
            }
            previous = place;
        }
        return count;
    }

    int size(int column) {
        return (int) (start(column + 1) - start(column));
    }

    @Override
    public OptionalInt entryCount(Axis axis, int line) {
        return axis == Axis.COLUMNS ? OptionalInt.of(size(line)) : OptionalInt.empty();
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return sparseReader(plan).dense(plan.blockLength());
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        if (plan.checkedFor(this).axis() == Axis.COLUMNS) {
            return plan.hasWholeLines() || !rows.isInMemory()
                    ? plan.cut(new WholeColumns(this))
                    : blocksOfColumns(plan);
        }
        long search = (long) SEARCH_COST * plan.blockLength();
        return rows.isInMemory() && values.isInMemory()
                ? byRow.cheaperReader(plan, rows.length() + rowCount(), (previous, row) -> search, searchForRows(plan))
                : byRow.gatheringReader(plan);
    }

    /** Views that change no cell hand this reader on, which tells a {@link Spool} that no copy is needed. */
    record WholeColumns(CompressedColumns matrix) implements SparseReader {
        @Override
        public int read(int column, int[] indices, double[] cells) {
            long from = matrix.start(Objects.checkIndex(column, matrix.columnCount()));
            return matrix.copy(from, matrix.start(column + 1), indices, cells);
        }
    }

    private int copy(long from, long to, int[] indices, double[] cells) {
        int count = (int) (to - from);
        rows.copyTo(from, indices, 0, count);
        values.copyTo(from, cells, 0, count);
        return count;
    }

    private SparseReader blocksOfColumns(ReadPlan plan) {
        int top = plan.blockStart();
        return (column, indices, cells) -> {
            long end = start(Objects.checkIndex(column, columnCount()) + 1);
            long first = find(rows, start(column), end, top);
            long from = first < 0 ? ~first : first;
            long last = find(rows, from, Math.min(end, from + plan.blockLength()), top + plan.blockLength());
            int count = copy(from, last < 0 ? ~last : last, indices, cells);
            for (int i = 0; i < count; i++) {
                indices[i] -= top;
            }
            return count;
        };
    }

    private SparseReader searchForRows(ReadPlan plan) {
        int left = plan.blockStart();
        int length = plan.blockLength();
        return (row, indices, cells) -> {
            int count = 0;
            for (int i = 0; i < length; i++) {
                long entry = find(rows, start(left + i), start(left + i + 1), row);
                if (entry >= 0) {
                    indices[count] = i;
                    cells[count++] = values.get(entry);
                }
            }
            return count;
        };
    }

    /** The entry of a column that has this row, or else the complement of the first entry below it. */
    static long find(NumberStore rows, long from, long to, int row) {
        long low = from;
        for (long high = to; low < high; ) {
            long middle = (low + high) >>> 1;
            double found = rows.get(middle);
            if (found == row) {
                return middle;
            } else if (found < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return ~low;
    }

    @Override
    public ValueType valueType() {
        return type;
    }

    @Override
    public boolean isSparse() {
        return true;
    }
}
