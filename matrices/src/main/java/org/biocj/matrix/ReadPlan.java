package org.biocj.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;

/**
 * What a reader will be asked for, so that a matrix in a file can fetch just that, in few steps.
 *
 * <pre>{@code
 * Matrix counts = DenseMatrix.fromRows(new int[][] {{0, 2, 0}, {5, 0, 1}});
 * ReadPlan plan = ReadPlan.of(counts, Axis.ROWS, Subscript.positions(1)).withBlock(1, 3);
 * double[] cells = new double[plan.blockLength()];
 * counts.reader(plan).read(1, cells);
 * DoubleList block = DoubleList.of(cells); // [0.0, 1.0]
 * }</pre>
 *
 * <p>The lines only make reading faster: a reader gives any line, planned or not. Threads that share the work each open a
 * reader with the whole plan, and skip each other's lines.
 *
 * @param axis whether rows or columns are read
 * @param lines those that will be read, in that order; empty if they are not known
 * @param block the range of cells that the reader gives of each line; its first cell comes at place 0 of the buffers
 */
public record ReadPlan(Axis axis, Positions lines, Positions block) {
    /** Checks that no line is missing, and that the block is a range. */
    public ReadPlan {
        if (lines.hasMissing() || !block.isRange()) {
            throw new IllegalArgumentException("ReadPlan: the lines are " + lines + " and the block is " + block
                    + ", but no line may be missing, and the block must be a range");
        }
    }

    /** Every row or column, whole and in order. */
    public static ReadPlan all(Matrix matrix, Axis axis) {
        return range(matrix, axis, 0, axis.lineCount(matrix));
    }

    /** These rows or columns, whole, in the order given. */
    public static ReadPlan of(Matrix matrix, Axis axis, Subscript lines) {
        int length = axis.lineLength(matrix);
        return new ReadPlan(
                axis,
                lines.resolve("ReadPlan", axis.lineCount(matrix), axis.names(matrix)),
                Positions.range(length, 0, length));
    }

    static ReadPlan range(Matrix matrix, Axis axis, int from, int to) {
        int length = axis.lineLength(matrix);
        return new ReadPlan(
                axis, Positions.range(axis.lineCount(matrix), from, to), Positions.range(length, 0, length));
    }

    /** The same lines, but of each only the cells from one position up to, but not including, another. */
    public ReadPlan withBlock(int from, int to) {
        return new ReadPlan(axis, lines, Positions.range(block.sourceLength(), from, to));
    }

    /** The position in a line at which the block begins. */
    public int blockStart() {
        return block.length() == 0 ? 0 : block.get(0);
    }

    /** How many cells the reader gives of each line, and so how long its buffers must be. */
    public int blockLength() {
        return block.length();
    }

    /** A reader of whole lines as one that gives only the block. */
    public MatrixReader cut(MatrixReader whole) {
        if (hasWholeLines()) {
            return whole;
        }
        double[] cells = new double[block.sourceLength()];
        return (line, buffer) -> {
            whole.read(line, cells);
            System.arraycopy(cells, blockStart(), buffer, 0, blockLength());
        };
    }

    /** A reader of the entries of whole lines as one that gives only those in the block. */
    public SparseReader cut(SparseReader whole) {
        if (hasWholeLines()) {
            return whole;
        }
        int start = blockStart();
        int[] places = new int[block.sourceLength()];
        double[] cells = new double[places.length];
        return (line, indices, values) -> {
            int all = whole.read(line, places, cells);
            int from = firstAtLeast(places, all, start);
            int count = firstAtLeast(places, all, start + blockLength()) - from;
            for (int i = 0; i < count; i++) {
                indices[i] = places[from + i] - start;
            }
            System.arraycopy(cells, from, values, 0, count);
            return count;
        };
    }

    private static int firstAtLeast(int[] ascending, int count, int place) {
        int found = Arrays.binarySearch(ascending, 0, count, place);
        return found < 0 ? ~found : found;
    }

    boolean hasWholeLines() {
        return block.length() == block.sourceLength();
    }

    boolean hasEveryLine() {
        return lines.isAllOf(lines.sourceLength());
    }

    /** This plan for the transposed matrix. */
    ReadPlan flipped() {
        return new ReadPlan(axis.other(), lines, block);
    }

    /**
     * This plan, after a check that it fits a matrix.
     *
     * @throws IllegalArgumentException if it was made for one of another size
     */
    public ReadPlan checkedFor(Matrix matrix) {
        if (lines.sourceLength() != axis.lineCount(matrix) || block.sourceLength() != axis.lineLength(matrix)) {
            throw new IllegalArgumentException("reader: the plan is for " + lines.sourceLength() + " " + axis.unit()
                    + "s of length " + block.sourceLength() + ", but the matrix is " + matrix.rowCount() + " x "
                    + matrix.columnCount());
        }
        return this;
    }

    /** Tells, for a line of a view, which lines of which of its parts fill it. */
    interface Router {
        void route(int line, IntFunction<IntStream.Builder> linesOfPart);
    }

    /** Opens a reader for a part of a view when it is first needed, with the plan of the part's own whole lines. */
    <R> IntFunction<R> readersOfParts(IntFunction<Matrix> parts, Router router, BiFunction<Integer, ReadPlan, R> open) {
        Map<Integer, IntStream.Builder> shares = new HashMap<>();
        for (int i = 0; i < lines.length() && !hasEveryLine(); i++) {
            router.route(lines.get(i), part -> shares.computeIfAbsent(part, unseen -> IntStream.builder()));
        }
        Map<Integer, R> readers = new HashMap<>();
        Function<Integer, R> opener = part -> {
            Matrix matrix = parts.apply(part);
            IntStream.Builder own = shares.remove(part);
            return open.apply(
                    part,
                    own == null
                            ? range(matrix, axis, 0, hasEveryLine() ? axis.lineCount(matrix) : 0)
                            : of(
                                    matrix,
                                    axis,
                                    Positions.adopt(
                                            axis.lineCount(matrix), own.build().toArray())));
        };
        return part -> readers.computeIfAbsent(part, opener);
    }
}
