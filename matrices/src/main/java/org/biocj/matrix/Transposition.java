package org.biocj.matrix;

import java.util.List;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.parallel.Parallel;

/** Turns a sparse matrix in one counting sort, and drops stored zeros. One that is too large for this needs {@link EntrySorter}. */
final class Transposition {
    private static final int ENTRY_BYTES = Integer.BYTES + Double.BYTES;

    private final SparseMatrix source;
    private final int[] columns;
    private final double[] cells;

    /** Neighbouring columns, with their number of entries in each row, and later the place of the next. */
    private static final class Stripe {
        final int from;
        final int to;
        final int[] next;

        Stripe(int from, int to, int[] next) {
            this.from = from;
            this.to = to;
            this.next = next;
        }
    }

    private Transposition(SparseMatrix source) {
        this.source = source;
        columns = new int[source.entries().count()];
        cells = new double[columns.length];
    }

    static boolean fitsMemory(SparseMatrix source) {
        int count = source.entries().count();
        long counters = (long) Parallel.threads() * source.rowCount() * Integer.BYTES;
        return (long) ENTRY_BYTES * count + counters <= MemoryBudget.WORKSPACE.bytes();
    }

    static SparseMatrix of(SparseMatrix source, Dimnames names) {
        return new Transposition(source).sort(names);
    }

    private SparseMatrix sort(Dimnames names) {
        List<Stripe> stripes = Parallel.stripes(Sweep.stripesFor(cells.length), 0, source.columnCount(), this::count);
        int[] pointers = new int[source.rowCount() + 1];
        for (int row = 0, place = 0; row < source.rowCount(); pointers[++row] = place) {
            for (Stripe stripe : stripes) {
                int size = stripe.next[row];
                stripe.next[row] = place;
                place += size;
            }
        }
        Parallel.forEach(stripes.size(), stripe -> distribute(stripes.get(stripe)));
        int total = pointers[source.rowCount()];
        SparseEntries entries = Parallel.both(
                total,
                () -> packColumns(total),
                () -> packCells(total),
                (rows, values) -> new SparseEntries(rows, values, source.valueType()));
        return new SparseMatrix(source.columnCount(), pointers, entries, names);
    }

    private Stripe count(int first, int end) {
        int[] sizes = new int[source.rowCount()];
        source.visitStretches(first, end, (left, right, rows, values) -> {
            for (int i = 0, count = source.start(right) - source.start(left); i < count; i++) {
                sizes[rows[i]] += values[i] != 0 ? 1 : 0;
            }
        });
        return new Stripe(first, end, sizes);
    }

    private void distribute(Stripe stripe) {
        int[] next = stripe.next;
        source.visitColumns(stripe.from, stripe.to, (column, rows, values, from, to) -> {
            for (int i = from; i < to; i++) {
                if (values[i] != 0) {
                    int place = next[rows[i]]++;
                    columns[place] = column;
                    cells[place] = values[i];
                }
            }
        });
    }

    private NumberStore packColumns(int count) {
        Packer packer = new Packer(Room.MEMORY);
        packer.add(columns, 0, count);
        return packer.finish();
    }

    private NumberStore packCells(int count) {
        Packer packer = new Packer(Room.MEMORY);
        packer.add(cells, 0, count);
        return packer.finish();
    }
}
