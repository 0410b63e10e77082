package org.biocj.utils;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.NoSuchElementException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.biocj.utils.arrays.Missing;
import org.biocj.utils.spi.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A list of doubles: R's numeric vector. A missing value is distinct from NaN, which counts as a value.
 *
 * <pre>{@code
 * DoubleList depth = DoubleList.of(10, DoubleList.MISSING, 30);
 * DoubleList half = depth.dividedBy(2); // [5.0, null, 15.0]
 * double mean = Bioc.dropMissing(depth).mean(); // 20.0
 * }</pre>
 *
 * <p>Arithmetic and summaries come from {@link NumberList}, and comparisons and names from {@link AtomicList}.
 */
public final class DoubleList extends DoubleBacked<DoubleList, Double> implements NumberList {
    /** How arrays mark a missing value: the NaN whose low word is 1954, as in R. Test with {@link #isMissingValue}. */
    public static final double MISSING = Missing.DOUBLE;

    DoubleList(double[] values, View view) {
        super(values, view);
    }

    /** Whether a double from an array marks a missing value. Arithmetic may alter the other bits of the mark. */
    public static boolean isMissingValue(double value) {
        return Missing.isMark(value);
    }

    /** A list of a copy of these values, without names. {@link #MISSING} stands for a missing one. */
    public static DoubleList of(double... values) {
        return adopt(values.clone());
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static DoubleList copyOf(Collection<? extends @Nullable Double> values) {
        return adopt(values.stream()
                .mapToDouble(value -> value == null ? MISSING : value)
                .toArray());
    }

    /** A list that uses this array as its storage, without a copy. The array must not change afterwards. */
    public static DoubleList adopt(double[] values) {
        return new DoubleList(values, View.whole(values.length));
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public double get(int row) {
        return values[present(row)];
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public double get(String name) {
        return get(named(name));
    }

    /** The value at a position, counted from 0, or the fallback if it is missing. */
    public double getOrElse(int row, double fallback) {
        return isMissing(row) ? fallback : values[offset + row];
    }

    /** The values. The stream fails at a missing one: see {@link Bioc#dropMissing}. */
    public DoubleStream stream() {
        return IntStream.range(0, length).mapToDouble(this::get);
    }

    /**
     * The values as a new array.
     *
     * @throws NoSuchElementException if one is missing; see {@link Bioc#fillMissing} and {@link #copyTo}
     */
    public double[] toArray() {
        return stream().toArray();
    }

    /**
     * Copies {@code count} values, starting at position {@code from}, into an array from {@code targetOffset} on. A
     * missing value becomes {@link #MISSING}.
     */
    public void copyTo(int from, double[] target, int targetOffset, int count) {
        System.arraycopy(values, stretch(from, count), target, targetOffset, count);
    }

    /** The function's result for each value. Missing values stay missing, and names are kept. */
    public DoubleList map(DoubleUnaryOperator function) {
        double[] mapped = new double[length];
        Arrays.setAll(mapped, i -> isMissing(i) ? MISSING : function.applyAsDouble(values[offset + i]));
        return adopt(mapped).withNames(names());
    }

    /** Where the values equal this one, which may be written as an integer. */
    public BooleanList isEqualTo(double value) {
        return isEqualTo(of(value));
    }

    /** Where the values are less than this one, which may be written as an integer. */
    public BooleanList isLessThan(double value) {
        return isLessThan(of(value));
    }

    /** Where the values are less than or equal to this one, which may be written as an integer. */
    public BooleanList isAtMost(double value) {
        return isAtMost(of(value));
    }

    /** Where the values are greater than this one, which may be written as an integer. */
    public BooleanList isGreaterThan(double value) {
        return isGreaterThan(of(value));
    }

    /** Where the values are greater than or equal to this one, which may be written as an integer. */
    public BooleanList isAtLeast(double value) {
        return isAtLeast(of(value));
    }

    @Override
    public String typeName() {
        return "double";
    }

    @Override
    public String cell(int row) {
        return isMissing(row) ? "NA" : Numbers.format(get(row), 7);
    }

    @Override
    String label(int row) {
        return Numbers.format(get(row), 15);
    }

    @Override
    DoubleList create(double[] storage, View view) {
        return new DoubleList(storage, view);
    }

    @Override
    DoubleList single(Double value) {
        return of(value);
    }

    @Override
    Double boxed(int row) {
        return get(row);
    }

    /** Collects values one at a time, without boxing. */
    public static final class Builder {
        private final DoubleArrayList values = new DoubleArrayList();

        private Builder() {}

        /** Appends a value. */
        public Builder add(double value) {
            values.add(value);
            return this;
        }

        /** Appends a missing value. */
        public Builder addMissing() {
            return add(MISSING);
        }

        /** The values added so far. */
        public DoubleList build() {
            return adopt(values.toDoubleArray());
        }
    }
}
