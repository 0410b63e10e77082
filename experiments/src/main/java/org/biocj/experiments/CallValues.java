package org.biocj.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A FORMAT field of {@link Variants} that no matrix of numbers can hold: text, or several values for each call, as AD
 * and PL have. It is one column with a row for each call, variant after variant, and holds no object for each of them.
 *
 * <pre>{@code
 * CompressedIntegerList depths = CompressedIntegerList.of(List.of(List.of(7, 3), Arrays.asList(7, null)));
 * CallValues<CompressedIntegerList> ad = CallValues.of(1, 2, depths);
 * IntegerList second = ad.values().get(ad.positionOf(0, 1)); // [7, null]
 * }</pre>
 *
 * @param <C> the type of the values, such as {@code StringList} or {@code CompressedIntegerList}
 */
public final class CallValues<C extends Column> implements TwoWay, Extensible {
    /** Has a row for each sample, so that the calls of a variant lie together. */
    private final DenseArray<C> transposed;

    private final Extras extras;

    private CallValues(DenseArray<C> transposed, Extras extras) {
        this.transposed = transposed;
        this.extras = extras;
    }

    /**
     * The calls of the first variant, then those of the second, and so on, without a copy.
     *
     * @throws IllegalArgumentException unless there is a row for each call
     */
    public static <C extends Column> CallValues<C> of(int variantCount, int sampleCount, C values) {
        Sizes.require("CallValues", "the list of values", values.length(), "value", (long) variantCount * sampleCount);
        return new CallValues<>(DenseArray.of(values, sampleCount, variantCount), Extras.NONE);
    }

    /**
     * A copy of an array with a row for each variant and a column for each sample, with its names.
     *
     * @throws IllegalArgumentException if it has more dimensions
     */
    public static <C extends Column> CallValues<C> copyOf(DenseArray<C> array) {
        Sizes.require("CallValues", "the array", array.dimensions().length(), "dimension", 2);
        return new CallValues<>(transpose(array), array.extras());
    }

    private static <C extends Column> DenseArray<C> transpose(DenseArray<C> array) {
        int rows = array.rowCount();
        int columns = array.columnCount();
        int[] cells = new int[array.values().length()];
        Arrays.setAll(cells, cell -> cell % columns * rows + cell / columns);
        return DenseArray.of(Bioc.subset(array.values(), Positions.adopt(cells.length, cells)), columns, rows)
                .withRowNames(array.columnNames())
                .withColumnNames(array.rowNames());
    }

    /** The values of all calls, variant after variant. */
    public C values() {
        return transposed.values();
    }

    /**
     * The values of all calls, which are known to have this class, such as {@code CompressedIntegerList}.
     *
     * @throws IllegalArgumentException if they have another
     */
    public <D extends Column> D values(Class<D> type) {
        return NamedParts.as("values", "the field", values(), type);
    }

    /** The row of {@link #values()} for one variant and one sample, both counted from 0. */
    public int positionOf(int variant, int sample) {
        return transposed.positionOf(sample, variant);
    }

    /** A copy in R's order, sample after sample. */
    public DenseArray<C> toArray() {
        return transpose(transposed).withExtras(extras);
    }

    /**
     * A copy of single numbers as a matrix with a row for each variant.
     *
     * @throws IllegalArgumentException unless the values are booleans, integers or doubles
     */
    public DenseMatrix toMatrix() {
        if (!(values() instanceof AtomicList<?, ?> numbers)) {
            throw new IllegalArgumentException(
                    "toMatrix: the values are " + values().typeName() + ", but single numbers are expected");
        }
        return DenseMatrix.copyOf(
                        DenseMatrix.of(columnCount(), rowCount(), numbers).transpose())
                .withRowNames(rowNames())
                .withColumnNames(columnNames());
    }

    @Override
    public int rowCount() {
        return transposed.columnCount();
    }

    @Override
    public int columnCount() {
        return transposed.rowCount();
    }

    @Override
    public Names rowNames() {
        return transposed.columnNames();
    }

    @Override
    public Names columnNames() {
        return transposed.rowNames();
    }

    @Override
    public CallValues<C> withRowNames(Names names) {
        return new CallValues<>(transposed.withColumnNames(names.requireLength("withRowNames", rowCount())), extras);
    }

    @Override
    public CallValues<C> withColumnNames(Names names) {
        return new CallValues<>(transposed.withRowNames(names.requireLength("withColumnNames", columnCount())), extras);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public CallValues<C> withExtras(Extras changed) {
        return new CallValues<>(transposed, changed);
    }

    @Override
    public CallValues<C> take(Positions rows) {
        return rows.isAllOf(rowCount())
                ? this
                : new CallValues<>(transposed.takeColumns(rows), extras.afterTaking(Along.ROWS, rows));
    }

    @Override
    public CallValues<C> takeColumns(Positions columns) {
        return columns.isAllOf(columnCount())
                ? this
                : new CallValues<>(transposed.take(columns), extras.afterTaking(Along.COLUMNS, columns));
    }

    @Override
    public CallValues<?> concatenate(Inputs<?> inputs) {
        return new CallValues<>(
                transposed.concatenateColumns(arrays(inputs, Axis.ROWS)), Extras.combine(Along.ROWS, inputs));
    }

    @Override
    public CallValues<?> concatenateColumns(Inputs<?> inputs) {
        return new CallValues<>(
                transposed.concatenate(arrays(inputs, Axis.COLUMNS)), Extras.combine(Along.COLUMNS, inputs));
    }

    private static Inputs<DenseArray<?>> arrays(Inputs<?> inputs, Axis growing) {
        Inputs<CallValues<?>> fields = inputs.as(CallValues.class).map(field -> (CallValues<?>) field);
        if (!inputs.isRelaxed()) {
            fields.requireSame(
                    growing == Axis.ROWS ? "column" : "row",
                    growing == Axis.ROWS ? TwoWay::columnCount : TwoWay::rowCount);
        }
        return fields.map(field -> field.transposed);
    }

    @Override
    public boolean isMissing(int row) {
        Objects.checkIndex(row, rowCount());
        return columnCount() > 0
                && IntStream.range(0, columnCount()).allMatch(sample -> values().isMissing(positionOf(row, sample)));
    }

    @Override
    public String cell(int row) {
        Objects.checkIndex(row, rowCount());
        return Text.abridge(columnCount(), sample -> values().cell(positionOf(row, sample)), ":");
    }

    /** The values of each sample, under its name. */
    @Override
    public List<ColumnPart> parts() {
        return CallPrinter.parts(this, sample -> Bioc.subset(values(), CallPrinter.cellsOf(this, sample)));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof CallValues<?> other && transposed.equals(other.transposed);
    }

    @Override
    public int hashCode() {
        return transposed.hashCode();
    }

    @Override
    public String toString() {
        return CallPrinter.print(
                "CallValues of type " + values().typeName(),
                this,
                (variant, sample) -> values().cell(positionOf(variant, sample)));
    }
}
