package org.biocj.matrix;

import org.biocj.utils.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.internal.Sizes;

/** Makes new sparse matrices, at a cost that follows the entries and not the cells. */
final class SparseAssembly {
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Line(int[] indices, double[] values) {}

    private static final Line EMPTY = new Line(new int[0], new double[0]);

    private SparseAssembly() {}

    /** Reads any matrix once, in its fast direction, and leaves out the zeros. */
    static SparseMatrix copy(Matrix matrix) {
        Axis axis = matrix.fastAxis();
        List<Line> lines = read(matrix, axis, 0, axis.lineCount(matrix), false);
        Dimnames names = Dimnames.ofCopy(matrix, "a sparse matrix");
        return axis == Axis.COLUMNS ? fromColumns(matrix, lines, names) : fromRows(matrix, lines, names);
    }

    /** Realises a subset of a sparse matrix in memory, on two threads. Stored zeros stay. */
    static SparseMatrix subset(SubsetView view, int sourceEntries) {
        int count = view.columnCount();
        if ((long) view.rowCount() * count < sourceEntries / SparseRowReader.SEARCH_COST) {
            // Searching for a few rows is cheaper than scanning every entry.
            return fromRows(view, read(view, Axis.ROWS, 0, view.rowCount(), true), view.dimnames());
        }
        List<Line> lines = Parallel.both(
                sourceEntries,
                () -> read(view, Axis.COLUMNS, 0, count / 2, true),
                () -> read(view, Axis.COLUMNS, count / 2, count, true),
                (left, right) -> Stream.concat(left.stream(), right.stream()).toList());
        return fromColumns(view, lines, view.dimnames());
    }

    /** Whole columns, none of them missing, by bulk copies. A range is a window. */
    static SparseMatrix columns(SparseMatrix matrix, Positions chosen, Dimnames names) {
        int[] pointers = pointers(chosen.length(), i -> matrix.size(chosen.get(i)));
        int total = pointers[chosen.length()];
        if (chosen.isRange()) {
            int from = chosen.length() == 0 ? 0 : matrix.start(chosen.get(0));
            Positions window = Positions.range(matrix.values().length(), from, from + total);
            return new SparseMatrix(
                    matrix.rowCount(),
                    pointers,
                    matrix.rowIndices().take(window),
                    matrix.values().take(window),
                    names);
        }
        return assemble(
                matrix,
                pointers,
                (rows, i) -> matrix.rowIndices()
                        .copyTo(matrix.start(chosen.get(i)), rows, pointers[i], matrix.size(chosen.get(i))),
                (cells, i) -> cells.add(matrix.values(), matrix.start(chosen.get(i)), matrix.size(chosen.get(i))),
                names);
    }

    /** Realises a binding of these sparse matrices by bulk copies. */
    static SparseMatrix bind(BoundView bound, List<SparseMatrix> parts, Dimnames names) {
        if (bound.axis() == Axis.COLUMNS) {
            IntFunction<SparseMatrix> part = column -> parts.get(bound.partOf(column));
            IntUnaryOperator start = column -> part.apply(column).start(bound.placeInPart(column));
            IntUnaryOperator size = column -> part.apply(column).size(bound.placeInPart(column));
            int[] pointers = pointers(bound.columnCount(), size::applyAsInt);
            return assemble(
                    bound,
                    pointers,
                    (rows, i) -> part.apply(i)
                            .rowIndices()
                            .copyTo(start.applyAsInt(i), rows, pointers[i], size.applyAsInt(i)),
                    (cells, i) -> cells.add(part.apply(i).values(), start.applyAsInt(i), size.applyAsInt(i)),
                    names);
        }
        int[] pointers = pointers(
                bound.columnCount(),
                i -> parts.stream().mapToLong(part -> part.size(i)).sum());
        return assemble(
                bound,
                pointers,
                (rows, i) -> stackRows(parts, i, rows, pointers[i]),
                (cells, i) -> parts.forEach(part -> cells.add(part.values(), part.start(i), part.size(i))),
                names);
    }

    private static void stackRows(List<SparseMatrix> parts, int column, int[] rows, int from) {
        int filled = from;
        int rowsAbove = 0;
        for (SparseMatrix part : parts) {
            int end = filled + part.size(column);
            part.rowIndices().copyTo(part.start(column), rows, filled, end - filled);
            while (filled < end) {
                rows[filled++] += rowsAbove;
            }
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

    private static List<Line> read(Matrix matrix, Axis axis, int from, int to, boolean keepZeros) {
        SparseReader reader = matrix.sparseReader(axis);
        int[] indices = new int[axis.lineLength(matrix)];
        double[] values = new double[indices.length];
        List<Line> lines = new ArrayList<>(to - from);
        for (int line = from; line < to; line++) {
            int count = reader.read(line, indices, values);
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (keepZeros || values[i] != 0) {
                    indices[kept] = indices[i];
                    values[kept++] = values[i];
                }
            }
            lines.add(kept == 0 ? EMPTY : new Line(Arrays.copyOf(indices, kept), Arrays.copyOf(values, kept)));
        }
        return lines;
    }

    private static SparseMatrix fromColumns(Matrix shape, List<Line> columns, Dimnames names) {
        int[] pointers = pointers(columns.size(), i -> columns.get(i).indices.length);
        return assemble(
                shape,
                pointers,
                (rows, i) ->
                        System.arraycopy(columns.get(i).indices, 0, rows, pointers[i], pointers[i + 1] - pointers[i]),
                (cells, i) -> cells.add(columns.get(i).values, pointers[i + 1] - pointers[i]),
                names);
    }

    private static SparseMatrix fromRows(Matrix shape, List<Line> lines, Dimnames names) {
        int[] sizes = new int[shape.columnCount()];
        for (Line line : lines) {
            for (int column : line.indices) {
                sizes[column]++;
            }
        }
        int[] pointers = pointers(sizes.length, i -> sizes[i]);
        int[] next = pointers.clone();
        int[] rows = new int[pointers[sizes.length]];
        Cells cells = new Cells(shape.valueType(), rows.length);
        for (int row = 0; row < lines.size(); row++) {
            Line line = lines.get(row);
            for (int i = 0; i < line.indices.length; i++) {
                int entry = next[line.indices[i]]++;
                rows[entry] = row;
                cells.set(entry, line.values[i]);
            }
        }
        return new SparseMatrix(lines.size(), pointers, IntegerList.adopt(rows), cells.build(), names);
    }

    /** Fills the row indices and the values column by column, each on a thread of its own. */
    private static SparseMatrix assemble(
            Matrix shape,
            int[] pointers,
            ObjIntConsumer<int[]> addRows,
            ObjIntConsumer<Cells> addValues,
            Dimnames names) {
        int columns = pointers.length - 1;
        ValueType type = shape.valueType();
        return Parallel.both(
                pointers[columns],
                () -> fill(new Cells(type, pointers[columns]), columns, addValues),
                () -> fill(new int[pointers[columns]], columns, addRows),
                (cells, rows) ->
                        new SparseMatrix(shape.rowCount(), pointers, IntegerList.adopt(rows), cells.build(), names));
    }

    private static <T> T fill(T target, int columns, ObjIntConsumer<T> addColumn) {
        for (int column = 0; column < columns; column++) {
            addColumn.accept(target, column);
        }
        return target;
    }
}
