package org.biocj.matrix;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/**
 * A packed copy of a matrix, for lines that cost too much where they lie, such as the rows of a file that is stored by
 * column. It is made when first needed, from one pass in the fast direction, and then serves all readers. So no number of
 * small plans costs much more than one large one. The copy goes to a temporary file if memory is short. A matrix keeps
 * its spare copy in a field, and hands out its readers.
 *
 * <pre>{@code
 * Matrix counts = DenseMatrix.fromRows(new int[][] {{0, 2, 0}, {5, 0, 1}});
 * SpareCopy rows = new SpareCopy(counts, Axis.ROWS);
 * SparseReader reader = rows.gatheringReader(ReadPlan.all(counts, Axis.ROWS));
 * int entries = reader.read(1, new int[3], new double[3]); // 2
 * }</pre>
 */
public final class SpareCopy {
    /** What reading a line where it lies costs beyond reading it from a copy. */
    @FunctionalInterface
    public interface Toll {
        /** The cost of a line after another, in any unit. A negative cost makes up for earlier ones. */
        long of(int previousLine, int line);
    }

    /** The distinct lines of a plan, cut to its block, as columns. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Gathered(ReadPlan plan, int[] lines, Matrix columns) {}

    private final Matrix matrix;
    private final Axis axis;
    private final AtomicLong paid = new AtomicLong();
    private volatile int lastLine;
    /** Its columns are the lines. */
    private volatile @Nullable Matrix copy;

    private @Nullable Gathered gathered;

    /** A copy for reading this matrix's rows, or its columns. Nothing is read yet. */
    public SpareCopy(Matrix matrix, Axis axis) {
        this.matrix = matrix;
        this.axis = axis;
    }

    /** A reader of the copy. */
    public SparseReader reader(ReadPlan plan) {
        return onFirstRead(() -> copy().sparseReader(new ReadPlan(Axis.COLUMNS, plan.lines(), plan.block())));
    }

    /**
     * A reader for lines across the fast direction, of which even one costs a pass. The first plan gets a pass that keeps
     * only its own cells, if those are under half of all. Any other reads from the copy.
     */
    public SparseReader gatheringReader(ReadPlan plan) {
        SparseReader ofCopy = reader(plan.checkedFor(matrix));
        return onFirstRead(() -> {
            Gathered own = gather(plan);
            if (own == null) {
                return ofCopy;
            }
            SparseReader reader = own.columns.sparseReader(Axis.COLUMNS);
            return (line, indices, values) -> {
                int place = Arrays.binarySearch(own.lines, line);
                return place < 0 ? ofCopy.read(line, indices, values) : reader.read(place, indices, values);
            };
        });
    }

    /**
     * A reader that reads lines where they lie while that is cheaper. It takes the copy at once if the tolls of its plan are
     * more than the price, and otherwise when all readers together have paid that much.
     *
     * @param price what making the copy costs, in the toll's unit
     * @param direct reads the plan's block where it lies; it also serves the pass that makes the copy
     */
    public SparseReader cheaperReader(ReadPlan plan, long price, Toll toll, SparseReader direct) {
        SparseReader ofCopy = reader(plan.checkedFor(matrix));
        if (plan.hasEveryLine() && axis == matrix.fastAxis()) {
            return copy == null ? direct : ofCopy;
        }
        long foreseen = 0;
        for (int i = 1; i < plan.lines().length(); i++) {
            foreseen += toll.of(plan.lines().get(i - 1), plan.lines().get(i));
        }
        if (foreseen > price) {
            return ofCopy;
        }
        int[] previous = {lastLine};
        return (line, indices, values) -> {
            if (copy != null || pay(toll.of(previous[0], requireLine(line))) > price) {
                return ofCopy.read(line, indices, values);
            }
            previous[0] = line;
            lastLine = line;
            return direct.read(line, indices, values);
        };
    }

    private long pay(long toll) {
        return paid.updateAndGet(before -> Math.max(0, before + toll));
    }

    private int requireLine(int line) {
        return Objects.checkIndex(line, axis.lineCount(matrix));
    }

    private SparseReader onFirstRead(Supplier<SparseReader> open) {
        return new SparseReader() {
            private @Nullable SparseReader opened;

            @Override
            public int read(int line, int[] indices, double[] values) {
                requireLine(line);
                if (opened == null) {
                    opened = open.get();
                }
                return opened.read(line, indices, values);
            }
        };
    }

    private synchronized Matrix copy() {
        Matrix made = copy;
        if (made == null) {
            gathered = null;
            made = pack(linesAsColumns());
            copy = made;
        }
        return made;
    }

    private synchronized @Nullable Gathered gather(ReadPlan plan) {
        long cells = (long) plan.lines().length() * plan.blockLength();
        if (copy == null
                && gathered == null
                && cells > 0
                && cells < (long) matrix.rowCount() * matrix.columnCount() / 2) {
            int[] lines = plan.lines().stream().sorted().distinct().toArray();
            Positions chosen = Positions.adopt(axis.lineCount(matrix), lines);
            gathered = new Gathered(
                    plan, lines, pack(linesAsColumns().take(plan.block()).takeColumns(chosen)));
        }
        return gathered != null && gathered.plan.equals(plan) ? gathered : null;
    }

    private Matrix linesAsColumns() {
        Matrix bare = SubsetView.of(matrix).with(Dimnames.NONE);
        return axis == Axis.ROWS ? new TransposedView(bare) : bare;
    }

    private static Matrix pack(Matrix lines) {
        return new Spool(Room.SPARE_MEMORY, true).columnsOf(lines, lines.fastAxis());
    }
}
