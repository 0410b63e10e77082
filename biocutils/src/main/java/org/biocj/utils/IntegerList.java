package org.biocj.utils;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.arrays.Gather;
import org.biocj.utils.arrays.Missing;
import org.jspecify.annotations.Nullable;

/**
 * A list of 32-bit integers, any of which may be missing: R's integer vector.
 *
 * <pre>{@code
 * IntegerList counts = IntegerList.of(3, IntegerList.MISSING, 8);
 * IntegerList more = counts.plus(1); // [4, null, 9]
 * int second = counts.getOrElse(1, 0); // 0
 * }</pre>
 *
 * <p>Arithmetic and summaries come from {@link NumberList}, and comparisons and names from {@link AtomicList}.
 */
public final class IntegerList extends AtomicList<IntegerList, Integer> implements NumberList {
    /** How arrays mark a missing value: the smallest int, as in R. */
    public static final int MISSING = Missing.INTEGER;

    private final int[] values;

    private IntegerList(int[] values, View view) {
        super(view);
        this.values = values;
    }

    /** A list of a copy of these values, without names. {@link #MISSING} stands for a missing one. */
    public static IntegerList of(int... values) {
        return adopt(values.clone());
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static IntegerList copyOf(Collection<? extends @Nullable Integer> values) {
        return adopt(values.stream()
                .mapToInt(value -> value == null ? MISSING : value)
                .toArray());
    }

    /** A list that uses this array as its storage, without a copy. The array must not change afterwards. */
    public static IntegerList adopt(int[] values) {
        return new IntegerList(values, View.whole(values.length));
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
    public int get(int row) {
        return values[present(row)];
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public int get(String name) {
        return get(named(name));
    }

    /** The value at a position, counted from 0, or the fallback if it is missing. */
    public int getOrElse(int row, int fallback) {
        return isMissing(row) ? fallback : values[offset + row];
    }

    /** The values. The stream fails at a missing one: see {@link Bioc#dropMissing}. */
    public IntStream stream() {
        return IntStream.range(0, length).map(this::get);
    }

    /**
     * The values as a new array.
     *
     * @throws NoSuchElementException if one is missing; see {@link Bioc#fillMissing} and {@link #copyTo}
     */
    public int[] toArray() {
        return stream().toArray();
    }

    /**
     * Copies {@code count} values, starting at position {@code from}, into an array from {@code targetOffset} on. A
     * missing value becomes {@link #MISSING}.
     */
    public void copyTo(int from, int[] target, int targetOffset, int count) {
        System.arraycopy(values, stretch(from, count), target, targetOffset, count);
    }

    /** The numbers from {@code from} up to, but not including, {@code to}; empty unless {@code from} is the smaller. */
    public static IntegerList range(int from, int to) {
        return adopt(IntStream.range(from, to).toArray());
    }

    /** The function's result for each value. Missing values stay missing, and names are kept. */
    public IntegerList map(IntUnaryOperator function) {
        int[] mapped = new int[length];
        Arrays.setAll(mapped, i -> isMissing(i) ? MISSING : function.applyAsInt(values[offset + i]));
        return adopt(mapped).withNames(names());
    }

    /** The sums with other integers, as integers. Overflow is an error. */
    public IntegerList plus(IntegerList other) {
        return Arithmetic.exactly(Arithmetic.Operation.PLUS, this, other);
    }

    /** The sums with one integer, as integers. Overflow is an error. */
    public IntegerList plus(int value) {
        return plus(of(value));
    }

    /** The differences with other integers, as integers. Overflow is an error. */
    public IntegerList minus(IntegerList other) {
        return Arithmetic.exactly(Arithmetic.Operation.MINUS, this, other);
    }

    /** The differences with one integer, as integers. Overflow is an error. */
    public IntegerList minus(int value) {
        return minus(of(value));
    }

    /** The products with other integers, as integers. Overflow is an error. */
    public IntegerList times(IntegerList other) {
        return Arithmetic.exactly(Arithmetic.Operation.TIMES, this, other);
    }

    /** The products with one integer, as integers. Overflow is an error. */
    public IntegerList times(int value) {
        return times(of(value));
    }

    int[] storage() {
        return values;
    }

    @Override
    public boolean isMissing(int row) {
        return values[at(row)] == MISSING;
    }

    @Override
    public String typeName() {
        return "integer";
    }

    @Override
    IntegerList view(View view) {
        return new IntegerList(values, view);
    }

    @Override
    IntegerList gather(Positions rows) {
        return adopt(Gather.ints(values, offset, rows.array()));
    }

    @Override
    IntegerList join(List<IntegerList> parts, int total) {
        int[] joined = new int[total];
        int filled = 0;
        for (IntegerList part : parts) {
            System.arraycopy(part.values, part.offset, joined, filled, part.length);
            filled += part.length;
        }
        return adopt(joined);
    }

    @Override
    IntegerList single(Integer value) {
        return of(value);
    }

    @Override
    Integer boxed(int row) {
        return get(row);
    }

    @Override
    long key(int row) {
        return values[offset + row];
    }

    /** Collects values one at a time, without boxing. */
    public static final class Builder {
        private final IntArrayList values = new IntArrayList();

        private Builder() {}

        /** Appends a value. */
        public Builder add(int value) {
            values.add(value);
            return this;
        }

        /** Appends a missing value. */
        public Builder addMissing() {
            return add(MISSING);
        }

        /** The values added so far. */
        public IntegerList build() {
            return adopt(values.toIntArray());
        }
    }
}
