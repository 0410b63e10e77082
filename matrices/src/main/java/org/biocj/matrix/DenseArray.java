package org.biocj.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * An array of two or more dimensions over any column, in R's order: the first index varies fastest. It serves for what a
 * {@link Matrix} cannot hold, such as a matrix of strings or a cube. Its rows and columns are its first two dimensions.
 *
 * @param <C> the type of the values
 */
public final class DenseArray<C extends Column> implements TwoWay, Extensible {
    private final C values;
    private final int[] dimensions;
    private final Dimnames dimnames;
    private final List<Names> furtherNames;

    private DenseArray(C values, int[] dimensions, Dimnames dimnames, List<Names> furtherNames) {
        this.values = values;
        this.dimensions = dimensions;
        this.dimnames = dimnames;
        this.furtherNames = furtherNames;
    }

    /** An array over these values, without a copy. */
    public static <C extends Column> DenseArray<C> of(C values, int... dimensions) {
        if (dimensions.length < 2 || Arrays.stream(dimensions).anyMatch(size -> size < 0)) {
            throw new IllegalArgumentException("DenseArray: the dimensions are " + Arrays.toString(dimensions)
                    + ", but at least two are expected, none negative");
        }
        Sizes.require("DenseArray", "the list of values", values.length(), "value", cellCount(dimensions));
        return new DenseArray<>(
                values, dimensions.clone(), Dimnames.NONE, Collections.nCopies(dimensions.length - 2, Names.NONE));
    }

    private static long cellCount(int[] dimensions) {
        // As a double the product cannot wrap around, and it is exact wherever it could match a length.
        return (long) Arrays.stream(dimensions).asDoubleStream().reduce(1, (product, size) -> product * size);
    }

    /** All values, the first index varying fastest. */
    public C values() {
        return values;
    }

    /** The size of each dimension. */
    public IntegerList dimensions() {
        return IntegerList.of(dimensions);
    }

    /** The place in {@link #values} of the cell at these indices, one for each dimension. */
    public int positionOf(int... indices) {
        Sizes.require("positionOf", "the list of indices", indices.length, "value", dimensions.length);
        int position = 0;
        for (int d = indices.length - 1; d >= 0; d--) {
            position = position * dimensions[d] + Objects.checkIndex(indices[d], dimensions[d]);
        }
        return position;
    }

    /** The names along a dimension, counted from 0. */
    public Names names(int dimension) {
        return dimension == 0 ? rowNames() : dimension == 1 ? columnNames() : furtherNames.get(dimension - 2);
    }

    /** This array with other names along a dimension, counted from 0. */
    public DenseArray<C> withNames(int dimension, Names names) {
        if (dimension == 0 || dimension == 1) {
            return dimension == 0 ? withRowNames(names) : withColumnNames(names);
        }
        List<Names> changed = new ArrayList<>(furtherNames);
        changed.set(dimension - 2, names.requireLength("withNames", dimensions[dimension]));
        return new DenseArray<>(values, dimensions, dimnames, List.copyOf(changed));
    }

    DenseArray<C> with(Dimnames newDimnames) {
        return new DenseArray<>(values, dimensions, newDimnames, furtherNames);
    }

    @Override
    public int rowCount() {
        return dimensions[0];
    }

    @Override
    public int columnCount() {
        return dimensions[1];
    }

    @Override
    public Names rowNames() {
        return dimnames.rows();
    }

    @Override
    public Names columnNames() {
        return dimnames.columns();
    }

    @Override
    public DenseArray<C> withRowNames(Names names) {
        return with(dimnames.withRows(names, rowCount()));
    }

    @Override
    public DenseArray<C> withColumnNames(Names names) {
        return with(dimnames.withColumns(names, columnCount()));
    }

    @Override
    public Extras extras() {
        return dimnames.extras();
    }

    @Override
    public DenseArray<C> withExtras(Extras extras) {
        return with(dimnames.withExtras(extras));
    }

    @Override
    public DenseArray<C> take(Positions rows) {
        return rows.isAllOf(rowCount()) ? this : take(0, rows, dimnames.takeRows(rows));
    }

    @Override
    public DenseArray<C> takeColumns(Positions columns) {
        return columns.isAllOf(columnCount()) ? this : take(1, columns, dimnames.takeColumns(columns));
    }

    private DenseArray<C> take(int dimension, Positions chosen, Dimnames newDimnames) {
        int[] sizes = dimensions.clone();
        sizes[dimension] = chosen.length();
        int inner = dimension == 0 ? 1 : rowCount();
        if (dimension == dimensions.length - 1 && chosen.isRange()) {
            int from = chosen.length() == 0 ? 0 : chosen.get(0) * inner;
            return new DenseArray<>(
                    Bioc.subset(values, Subscript.range(from, from + chosen.length() * inner)),
                    sizes,
                    newDimnames,
                    furtherNames);
        }
        int[] cells = new int[Sizes.checked("take", cellCount(sizes))];
        for (int filled = 0, outer = 0; filled < cells.length; outer++) {
            for (int i = 0; i < chosen.length(); i++) {
                int start = (outer * dimensions[dimension] + chosen.get(i)) * inner;
                for (int j = 0; j < inner; j++) {
                    cells[filled++] = chosen.get(i) == Positions.MISSING ? Positions.MISSING : start + j;
                }
            }
        }
        return new DenseArray<>(
                Bioc.subset(values, Positions.adopt(values.length(), cells)), sizes, newDimnames, furtherNames);
    }

    @Override
    public DenseArray<?> concatenate(Inputs<?> inputs) {
        Inputs<DenseArray<?>> arrays = aligned(inputs, Axis.COLUMNS);
        return bind(arrays, 0, Dimnames.ofRowsCombined(arrays));
    }

    @Override
    public DenseArray<?> concatenateColumns(Inputs<?> inputs) {
        Inputs<DenseArray<?>> arrays = aligned(inputs, Axis.ROWS);
        return bind(arrays, 1, Dimnames.ofColumnsCombined(arrays));
    }

    private static Inputs<DenseArray<?>> aligned(Inputs<?> inputs, Axis axis) {
        return MatrixBinding.aligned(inputs.as(DenseArray.class), axis).map(array -> (DenseArray<?>) array);
    }

    private static DenseArray<?> bind(Inputs<DenseArray<?>> arrays, int dimension, Dimnames names) {
        int[] sizes = new int[arrays.requireSame("dimension", array -> array.dimensions.length)];
        Arrays.setAll(
                sizes,
                d -> d == dimension
                        ? Sizes.checked(
                                "combine",
                                arrays.list().stream()
                                        .mapToLong(array -> array.dimensions[d])
                                        .sum())
                        : arrays.requireSame(
                                d == 0 ? "row" : d == 1 ? "column" : "layer", array -> array.dimensions[d]));
        Column joined = arrays.<Column>map(DenseArray::values).combineRows();
        if (dimension == sizes.length - 1) {
            return new DenseArray<>(joined, sizes, names, arrays.first().furtherNames);
        }
        int[] cells = new int[joined.length()];
        int inner = dimension == 0 ? 1 : sizes[0];
        for (int filled = 0, outer = 0; filled < cells.length; outer++) {
            int start = 0;
            for (DenseArray<?> array : arrays.list()) {
                int block = inner * array.dimensions[dimension];
                for (int j = 0; j < block; j++) {
                    cells[filled++] = start + outer * block + j;
                }
                start += array.values.length();
            }
        }
        return new DenseArray<>(
                joined.take(Positions.adopt(cells.length, cells)), sizes, names, arrays.first().furtherNames);
    }

    private IntStream cellsOf(int row) {
        Objects.checkIndex(row, rowCount());
        return IntStream.range(0, values.length() / rowCount()).map(i -> i * rowCount() + row);
    }

    @Override
    public boolean isMissing(int row) {
        return cellsOf(row).allMatch(values::isMissing) && values.length() > 0;
    }

    @Override
    public String cell(int row) {
        String cells = cellsOf(row).limit(3).mapToObj(values::cell).collect(Collectors.joining(":"));
        return values.length() / rowCount() > 3 ? cells + ":..." : cells;
    }

    @Override
    public String typeName() {
        return "array";
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof DenseArray<?> other
                && Arrays.equals(dimensions, other.dimensions)
                && dimnames.sameNames(other.dimnames)
                && furtherNames.equals(other.furtherNames)
                && values.equals(other.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(dimensions) + values.hashCode();
    }

    @Override
    public String toString() {
        String sizes = Arrays.stream(dimensions).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
        String title = "<" + sizes + "> DenseArray of type " + values.typeName();
        return values.length() == 0
                ? title
                : title
                        + MatrixPrinter.corners(
                                this,
                                (rows, column) -> values.take(Positions.adopt(
                                        values.length(),
                                        rows.stream()
                                                .map(row -> column * rowCount() + row)
                                                .toArray())));
    }
}
