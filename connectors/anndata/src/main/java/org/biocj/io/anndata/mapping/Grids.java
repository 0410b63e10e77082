package org.biocj.io.anndata.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Matrices and arrays: as arrays without names, which the hint keeps, or spread over the columns of a table. */
final class Grids {
    private static final String SHAPE = "shape";
    private static final String DIMNAMES = "dimnames";
    private static final String SPARSE = "sparse";
    private static final String ARRAY = "array";
    private static final String TEXT = "text";

    private Grids() {}

    /** Whether NumPy holds the cells as they are. */
    static boolean isPlain(@Nullable Object value) {
        return value instanceof Matrix
                || (value instanceof DenseArray<?> array && (Forms.isStored(array) || hasNoMask(array.values())));
    }

    /** Whether NumPy holds the list without a mask or levels. */
    static boolean hasNoMask(Column column) {
        return column instanceof DoubleList
                || column instanceof ComplexList
                || column instanceof RawList
                || (column instanceof AtomicList<?, ?> list
                        && (list instanceof NumberList || list instanceof StringList)
                        && !list.hasMissing());
    }

    /** An entry of uns without its names. */
    static Restated bare(TwoWay grid) {
        Hint hint = dimnames(grid, 0);
        TwoWay bare = grid;
        for (int i = 0; i < shape(grid).length; i++) {
            bare = withNames(bare, i, Names.NONE);
        }
        return new Restated(Forms.carried(grid, bare), hint);
    }

    /** The same for a value with a row for each of these names, whose rows Python may subset. */
    static Restated aligned(TwoWay grid, Names rows, String path, Omissions omissions) {
        omissions.leaveExtras(path, grid);
        omissions.leaveNames("the own row names of " + path, grid.rowNames(), rows);
        return new Restated(
                bare(grid).value(),
                dimnames(grid, 1).with(Hint.ROWS_NAMED, grid.rowNames().isPresent()));
    }

    private static Hint dimnames(TwoWay grid, int first) {
        Hint names = Hint.NONE;
        for (int i = first; i < shape(grid).length; i++) {
            names = namesOf(grid, i).isPresent()
                    ? names.with(String.valueOf(i), namesOf(grid, i).values())
                    : names;
        }
        return Hint.NONE.with(DIMNAMES, names);
    }

    /** With the names that the hint keeps. They must still be as many as the rows or columns. */
    static TwoWay named(TwoWay grid, Hint hint) {
        TwoWay named = grid;
        Hint names = hint.hint(DIMNAMES);
        for (Object dimension : names.facts().keySet()) {
            named = withNames(
                    named, Integer.parseInt((String) dimension), Names.from(JsonCells.strings(names.list((String)
                            dimension))));
        }
        return named;
    }

    static int[] shape(TwoWay grid) {
        return grid instanceof DenseArray<?> array
                ? array.dimensions().toArray()
                : new int[] {grid.rowCount(), grid.columnCount()};
    }

    private static Names namesOf(TwoWay grid, int dimension) {
        return grid instanceof DenseArray<?> array
                ? array.names(dimension)
                : dimension == 0 ? grid.rowNames() : grid.columnNames();
    }

    private static TwoWay withNames(TwoWay grid, int dimension, Names names) {
        Hint.require(dimension < shape(grid).length);
        if (namesOf(grid, dimension).equals(names)) {
            return grid;
        }
        return grid instanceof DenseArray<?> array
                ? array.withNames(dimension, names)
                : dimension == 0 ? grid.withRowNames(names) : grid.withColumnNames(names);
    }

    static Kind.Split spread(TwoWay grid) {
        Column cells = grid instanceof DenseArray<?> array
                ? array.values()
                : DenseMatrix.copyOf((Matrix) grid).values();
        int[] shape = shape(grid);
        int height = shape[0];
        boolean isLabelled = shape.length == 2 && grid.columnNames().isPresent();
        List<ColumnPart> parts = IntStream.range(0, Arrays.stream(shape).skip(1).reduce(1, Math::multiplyExact))
                .mapToObj(i -> new ColumnPart(
                        isLabelled ? grid.columnNames().getOrNull(i) : String.valueOf(i + 1),
                        cells.take(Positions.range(cells.length(), i * height, (i + 1) * height))))
                .toList();
        Hint facts = isLabelled
                ? Hint.NONE
                : dimnames(grid, 1)
                        .with(SHAPE, Arrays.stream(shape).skip(1).boxed().toList());
        return new Kind.Split(
                parts,
                facts.with(ARRAY, grid instanceof DenseArray)
                        .with(TEXT, cells instanceof StringList)
                        .with(SPARSE, grid instanceof Matrix matrix && matrix.isSparse()));
    }

    static TwoWay gather(BiocFrame parts, Hint hint) {
        List<Column> columns = parts.columns().stream()
                .map(column -> hint.has(TEXT) ? Kind.text(column) : column)
                .toList();
        Hint.require(columns.stream().map(Object::getClass).distinct().count() <= 1);
        Column cells = columns.isEmpty() ? DoubleList.of() : Bioc.combine(columns);
        IntStream others = hint.has(SHAPE)
                ? hint.list(SHAPE).stream()
                        .mapToInt(size -> Hint.as(size, Number.class).intValue())
                : IntStream.of(columns.size());
        TwoWay grid = hint.has(ARRAY)
                ? DenseArray.of(
                        cells,
                        IntStream.concat(IntStream.of(parts.rowCount()), others).toArray())
                : DenseMatrix.of(parts.rowCount(), columns.size(), Hint.as(cells, AtomicList.class));
        grid = hint.has(SPARSE) ? SparseMatrix.copyOf(Hint.as(grid, Matrix.class)) : grid;
        return hint.has(SHAPE) ? named(grid, hint) : grid.withColumnNames(parts.columnNames());
    }
}
