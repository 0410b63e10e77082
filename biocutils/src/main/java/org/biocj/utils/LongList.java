package org.biocj.utils;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.biocj.utils.arrays.Gather;
import org.biocj.utils.arrays.Missing;
import org.jspecify.annotations.Nullable;

/**
 * A list of 64-bit integers, any of which may be missing: the integer64 of R's package bit64.
 *
 * <pre>{@code
 * LongList reads = LongList.of(3_000_000_000L, LongList.MISSING);
 * long first = reads.get(0); // 3000000000
 * BooleanList deep = reads.isAtLeast(1_000_000L); // [true, null]
 * }</pre>
 *
 * <p>The arithmetic of {@link NumberList} gives doubles, and refuses a long that no double equals.
 */
public final class LongList extends AtomicList<LongList, Long> implements NumberList {
    /** How arrays mark a missing value: the smallest long, as in R. */
    public static final long MISSING = Missing.LONG;

    private final long[] values;

    private LongList(long[] values, View view) {
        super(view);
        this.values = values;
    }

    /** A list of a copy of these values, without names. {@link #MISSING} stands for a missing one. */
    public static LongList of(long... values) {
        return adopt(values.clone());
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static LongList copyOf(Collection<? extends @Nullable Long> values) {
        return adopt(values.stream()
                .mapToLong(value -> value == null ? MISSING : value)
                .toArray());
    }

    /** A list that uses this array as its storage, without a copy. The array must not change afterwards. */
    public static LongList adopt(long[] values) {
        return new LongList(values, View.whole(values.length));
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
    public long get(int row) {
        return values[present(row)];
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public long get(String name) {
        return get(named(name));
    }

    /** The value at a position, counted from 0, or the fallback if it is missing. */
    public long getOrElse(int row, long fallback) {
        return isMissing(row) ? fallback : values[offset + row];
    }

    /** The values. The stream fails at a missing one: see {@link Bioc#dropMissing}. */
    public LongStream stream() {
        return IntStream.range(0, length).mapToLong(this::get);
    }

    /**
     * The values as a new array.
     *
     * @throws NoSuchElementException if one is missing; see {@link Bioc#fillMissing} and {@link #copyTo}
     */
    public long[] toArray() {
        return stream().toArray();
    }

    /**
     * Copies {@code count} values, starting at position {@code from}, into an array from {@code targetOffset} on. A
     * missing value becomes {@link #MISSING}.
     */
    public void copyTo(int from, long[] target, int targetOffset, int count) {
        System.arraycopy(values, stretch(from, count), target, targetOffset, count);
    }

    /** The function's result for each value. Missing values stay missing, and names are kept. */
    public LongList map(LongUnaryOperator function) {
        long[] mapped = new long[length];
        Arrays.setAll(mapped, i -> isMissing(i) ? MISSING : function.applyAsLong(values[offset + i]));
        return adopt(mapped).withNames(names());
    }

    @Override
    public boolean isMissing(int row) {
        return values[at(row)] == MISSING;
    }

    @Override
    public String typeName() {
        return "long";
    }

    @Override
    LongList view(View view) {
        return new LongList(values, view);
    }

    @Override
    LongList gather(Positions rows) {
        return adopt(Gather.longs(values, offset, rows.array()));
    }

    @Override
    LongList join(List<LongList> parts, int total) {
        long[] joined = new long[total];
        int filled = 0;
        for (LongList part : parts) {
            System.arraycopy(part.values, part.offset, joined, filled, part.length);
            filled += part.length;
        }
        return adopt(joined);
    }

    @Override
    LongList single(Long value) {
        return of(value);
    }

    @Override
    Long boxed(int row) {
        return get(row);
    }

    @Override
    long key(int row) {
        return values[offset + row];
    }

    /** Collects values one at a time, without boxing. */
    public static final class Builder {
        private final LongArrayList values = new LongArrayList();

        private Builder() {}

        /** Appends a value. */
        public Builder add(long value) {
            values.add(value);
            return this;
        }

        /** Appends a missing value. */
        public Builder addMissing() {
            return add(MISSING);
        }

        /** The values added so far. */
        public LongList build() {
            return adopt(values.toLongArray());
        }
    }
}
