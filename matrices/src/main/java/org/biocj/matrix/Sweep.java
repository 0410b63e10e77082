package org.biocj.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.parallel.Parallel;

/**
 * Visits all lines of a matrix in order, on the caller's thread, while other threads read the next ones. It is how a writer
 * gets through a matrix of any size.
 *
 * <pre>{@code
 * Matrix counts = DenseMatrix.fromRows(new int[][] {{0, 2, 0}, {5, 0, 1}});
 * int[] sizes = new int[3];
 * Sweep.over(counts, Axis.COLUMNS, (column, rows, values, from, to) -> sizes[column] = to - from);
 * IntegerList entries = IntegerList.of(sizes); // [1, 1, 1]
 * }</pre>
 */
public final class Sweep {
    private static final int FEWEST_LINES = 256;
    private static final long FEWEST_CELLS = 1 << 18;
    private static final int LARGEST_BLOCK = 1 << 18;
    private static final int ENTRY_BYTES = Integer.BYTES + Double.BYTES;

    /** Work on the entries of one line, which it may change in place. */
    @FunctionalInterface
    public interface Visitor {
        /** The entries lie in both arrays from one position up to another. */
        void visit(int line, int[] indices, double[] values, int from, int to);
    }

    private final Supplier<SparseReader> readers;
    private final int lineCount;
    private final int lineLength;
    private final Queue<Reading> idleReaders = new ConcurrentLinkedQueue<>();
    private final Queue<Block> idleBlocks = new ConcurrentLinkedQueue<>();

    /** A reader with its buffers. */
    private final class Reading {
        final SparseReader reader = readers.get();
        final int[] indices = new int[lineLength];
        final double[] values = new double[lineLength];
    }

    /** The entries of neighbouring lines. It ends early when they are more than was expected. */
    private static final class Block {
        int first;
        int end;
        int filled;
        int[] starts = new int[1];
        int[] indices = new int[0];
        double[] values = new double[0];

        void read(Reading in, int mostEntries) {
            starts = starts.length > end - first ? starts : new int[end - first + 1];
            for (filled = 0; first + filled < end && starts[filled] < mostEntries; filled++) {
                int at = starts[filled];
                int count = in.reader.read(first + filled, in.indices, in.values);
                if (indices.length - at < count) {
                    indices = Arrays.copyOf(indices, at + count + at / 2);
                    values = Arrays.copyOf(values, indices.length);
                }
                System.arraycopy(in.indices, 0, indices, at, count);
                System.arraycopy(in.values, 0, values, at, count);
                starts[filled + 1] = at + count;
            }
        }
    }

    private Sweep(Matrix matrix, Axis axis, Supplier<SparseReader> readers) {
        this.readers = readers;
        lineCount = axis.lineCount(matrix);
        lineLength = axis.lineLength(matrix);
    }

    /** Visits the entries of each row or column. */
    public static void over(Matrix matrix, Axis axis, Visitor visitor) {
        over(matrix, axis, () -> matrix.sparseReader(ReadPlan.all(matrix, axis)), visitor);
    }

    /** As {@link #over}, for a writer that must keep every bit: a dense matrix's negative zeros are entries too. */
    public static void overExactly(Matrix matrix, Axis axis, Visitor visitor) {
        over(matrix, axis, () -> exactReader(matrix, ReadPlan.all(matrix, axis)), visitor);
    }

    /** Into how many stripes, one for each thread, to cut cheap work on so many values. */
    static int stripesFor(int values) {
        return values < FEWEST_CELLS ? 1 : Parallel.threads();
    }

    static SparseReader exactReader(Matrix matrix, ReadPlan plan) {
        return matrix.isSparse()
                ? matrix.sparseReader(plan)
                : withNegativeZeros(matrix.reader(plan), plan.blockLength());
    }

    private static SparseReader withNegativeZeros(MatrixReader reader, int length) {
        return (line, places, cells) -> {
            reader.read(line, cells);
            int count = 0;
            for (int i = 0; i < length; i++) {
                if (Double.doubleToRawLongBits(cells[i]) != 0) {
                    places[count] = i;
                    cells[count++] = cells[i];
                }
            }
            return count;
        };
    }

    static void over(Matrix matrix, Axis axis, Supplier<SparseReader> readers, Visitor visitor) {
        Sweep sweep = new Sweep(matrix, axis, readers);
        if (matrix instanceof SparseMatrix
                || matrix instanceof DenseMatrix
                || sweep.lineCount < FEWEST_LINES
                || (long) sweep.lineCount * sweep.lineLength < FEWEST_CELLS
                || Parallel.threads() == 1) {
            sweep.visitDirectly(0, sweep.lineCount, visitor);
        } else {
            sweep.visitInWaves(visitor);
        }
    }

    private Reading borrowReader() {
        Reading idle = idleReaders.poll();
        return idle == null ? new Reading() : idle;
    }

    private void visitDirectly(int from, int to, Visitor visitor) {
        Reading in = borrowReader();
        for (int line = from; line < to; line++) {
            visitor.visit(line, in.indices, in.values, 0, in.reader.read(line, in.indices, in.values));
        }
        idleReaders.add(in);
    }

    /** While one wave of blocks is visited, the next is read. Each takes a buffer's share of the heap. */
    private void visitInWaves(Visitor visitor) {
        int width = 2 * Parallel.threads() + 1;
        int target = MemoryBudget.BUFFER.count((long) ENTRY_BYTES * width, LARGEST_BLOCK);
        int linesInBlock = Math.max(1, Math.min(target / lineLength, lineCount / width));
        List<Block> ready = List.of();
        for (int next = 0; next < lineCount || !ready.isEmpty(); ) {
            List<Block> wave = new ArrayList<>();
            while (wave.size() < width && next < lineCount) {
                Block block = idleBlocks.isEmpty() ? new Block() : idleBlocks.remove();
                block.first = next;
                next += Math.min(linesInBlock, lineCount - next);
                block.end = next;
                wave.add(block);
            }
            advance(ready, wave, 2 * target, visitor);
            ready = wave;
            long lines = wave.stream().mapToLong(block -> block.filled).sum();
            long entries =
                    wave.stream().mapToLong(block -> block.starts[block.filled]).sum();
            linesInBlock = (int) Math.max(1, Math.min(lines * target / (entries + lines + 1), lineCount / width));
        }
    }

    /** The first task is the caller's. */
    private void advance(List<Block> ready, List<Block> wave, int mostEntries, Visitor visitor) {
        Parallel.forEach(wave.size() + 1, task -> {
            if (task == 0) {
                ready.forEach(block -> visit(block, visitor));
            } else {
                Reading in = borrowReader();
                wave.get(task - 1).read(in, mostEntries);
                idleReaders.add(in);
            }
        });
    }

    private void visit(Block block, Visitor visitor) {
        for (int i = 0; i < block.filled; i++) {
            visitor.visit(block.first + i, block.indices, block.values, block.starts[i], block.starts[i + 1]);
        }
        if (block.first + block.filled < block.end) {
            visitDirectly(block.first + block.filled, block.end, visitor);
        }
        idleBlocks.add(block);
    }
}
