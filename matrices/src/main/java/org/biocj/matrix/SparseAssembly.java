package org.biocj.matrix;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Positions;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;

/** Makes new sparse matrices, packed, at a cost that follows the entries and not the cells. */
final class SparseAssembly {
    private SparseAssembly() {}

    /** Reads any matrix once, in its fast direction, and leaves out the zeros. Columns in memory are adopted as they are. */
    static SparseMatrix copy(Matrix matrix) {
        Dimnames names = Dimnames.ofCopy(matrix, "a sparse matrix");
        if (matrix instanceof CompressedColumns columns && columns.fitsSparseMatrix()) {
            return adopt(columns, names);
        } else if (matrix instanceof TransposedView view
                && view.source() instanceof SparseMatrix source
                && Transposition.fitsMemory(source)) {
            return Transposition.of(source, names);
        }
        Spool spool = new Spool(Room.MEMORY, false);
        if (spool.exceedsArrays(matrix)) {
            throw new IllegalArgumentException("SparseMatrix: the matrix has more than " + Sizes.MAX_LENGTH
                    + " entries, which is the limit; leave it lazy, or take a subset");
        }
        return adopt(spool.columnsOf(matrix), names);
    }

    /** Realises a subset of a sparse matrix in memory. Stored zeros stay. */
    static SparseMatrix subset(SubsetView view, int sourceEntries) {
        // Searching for a few rows is cheaper than scanning every entry.
        boolean few = (long) view.rowCount() * view.columnCount() < sourceEntries / CompressedColumns.SEARCH_COST;
        return adopt(new Spool(Room.MEMORY, true).columnsOf(view, few ? Axis.ROWS : Axis.COLUMNS), view.dimnames());
    }

    private static SparseMatrix adopt(CompressedColumns columns, Dimnames names) {
        int[] pointers = pointers(columns.columnCount(), columns::size);
        return new SparseMatrix(
                columns.rowCount(),
                pointers,
                new SparseEntries(columns.rows(), columns.values(), columns.valueType()),
                names);
    }

    /** Whole columns, none of them missing, by bulk copies. A range is a window. */
    static SparseMatrix columns(SparseMatrix matrix, Positions chosen, Dimnames names) {
        int[] pointers = pointers(chosen.length(), i -> matrix.size(chosen.get(i)));
        if (chosen.isRange()) {
            int from = chosen.length() == 0 ? 0 : matrix.start(chosen.get(0));
            return new SparseMatrix(
                    matrix.rowCount(), pointers, matrix.entries().window(from, pointers[chosen.length()]), names);
        }
        return assemble(
                matrix,
                pointers,
                (rows, i) -> addColumn(rows, matrix, SparseEntries::rows, chosen.get(i)),
                (values, i) -> addColumn(values, matrix, SparseEntries::values, chosen.get(i)),
                names);
    }

    /** Realises a binding of these sparse matrices by bulk copies. */
    static SparseMatrix bind(BoundView bound, List<SparseMatrix> parts, Dimnames names) {
        if (bound.axis() == Axis.COLUMNS) {
            IntUnaryOperator place = bound::placeInPart;
            return assemble(
                    bound,
                    pointers(
                            bound.columnCount(), i -> parts.get(bound.partOf(i)).size(place.applyAsInt(i))),
                    (rows, i) -> addColumn(rows, parts.get(bound.partOf(i)), SparseEntries::rows, place.applyAsInt(i)),
                    (values, i) ->
                            addColumn(values, parts.get(bound.partOf(i)), SparseEntries::values, place.applyAsInt(i)),
                    names);
        }
        return assemble(
                bound,
                pointers(
                        bound.columnCount(),
                        i -> parts.stream().mapToLong(part -> part.size(i)).sum()),
                (rows, i) -> stackRows(rows, parts, i),
                (values, i) -> parts.forEach(part -> addColumn(values, part, SparseEntries::values, i)),
                names);
    }

    private static void addColumn(
            Packer target, SparseMatrix matrix, Function<SparseEntries, NumberStore> store, int column) {
        target.add(store.apply(matrix.entries()), matrix.start(column), matrix.size(column));
    }

    private static void stackRows(Packer target, List<SparseMatrix> parts, int column) {
        int rowsAbove = 0;
        for (SparseMatrix part : parts) {
            int[] rows = new int[part.size(column)];
            part.entries().rows().copyTo(part.start(column), rows, 0, rows.length);
            for (int i = 0; i < rows.length; i++) {
                rows[i] += rowsAbove;
            }
            target.add(rows, 0, rows.length);
            rowsAbove += part.rowCount();
        }
    }

    /** The running totals of these sizes, from 0. */
    static int[] pointers(int count, IntToLongFunction size) {
        int[] pointers = new int[count + 1];
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += size.applyAsLong(i);
            pointers[i + 1] = (int) total;
        }
        Sizes.checked("SparseMatrix", total);
        return pointers;
    }

    /** Packs the row indices and the values column by column, each on a thread of its own. */
    private static SparseMatrix assemble(
            Matrix shape,
            int[] pointers,
            ObjIntConsumer<Packer> addRows,
            ObjIntConsumer<Packer> addValues,
            Dimnames names) {
        int columns = pointers.length - 1;
        SparseEntries entries = Parallel.both(
                pointers[columns],
                () -> pack(columns, addRows),
                () -> pack(columns, addValues),
                (rows, values) -> new SparseEntries(rows, values, shape.valueType()));
        return new SparseMatrix(shape.rowCount(), pointers, entries, names);
    }

    private static NumberStore pack(int columns, ObjIntConsumer<Packer> addColumn) {
        Packer packer = new Packer(Room.MEMORY);
        for (int column = 0; column < columns; column++) {
            addColumn.accept(packer, column);
        }
        return packer.finish();
    }
}
