package org.biocj.utils;

import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.utils.arrays.Gather;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A list of booleans, any of which may be missing: R's logical vector. Comparisons give one, and {@link Subscript#mask}
 * chooses rows by one.
 *
 * <pre>{@code
 * IntegerList ages = IntegerList.of(12, 40, IntegerList.MISSING);
 * BooleanList working = ages.isAtLeast(18).and(ages.isLessThan(65)); // [false, true, null]
 * int count = working.countTrue(); // 1
 * }</pre>
 *
 * <p>Logic has three values, as in R: missing and false is false, but missing and true is missing. A value takes one
 * byte.
 */
public final class BooleanList extends AtomicList<BooleanList, Boolean> implements NumberList {
    // In this order, "and" is the minimum, "or" the maximum, and "not" the mirror image.
    private static final byte FALSE = 0;
    static final byte MISSING = 1;
    private static final byte TRUE = 2;

    private final byte[] values;

    private BooleanList(byte[] values, View view) {
        super(view);
        this.values = values;
    }

    /** The value as a number from 0 to 2. */
    int stored(int row) {
        return values[offset + row];
    }

    /** A list of a copy of these values, without names. For missing values, use {@link #copyOf}. */
    public static BooleanList of(boolean... values) {
        return generate(values.length, i -> false, i -> values[i]);
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static BooleanList copyOf(Collection<? extends @Nullable Boolean> values) {
        @Nullable Boolean[] boxed = values.toArray(new Boolean[0]);
        return generate(boxed.length, i -> boxed[i] == null, i -> Objects.equals(boxed[i], true));
    }

    /** A list computed from each position. {@code value} is not asked where {@code isMissing} holds. */
    public static BooleanList generate(int length, IntPredicate isMissing, IntPredicate value) {
        byte[] values = new byte[length];
        for (int i = 0; i < length; i++) {
            values[i] = isMissing.test(i) ? MISSING : value.test(i) ? TRUE : FALSE;
        }
        return adopt(values);
    }

    /** This many missing values. Combined with any other column, they adopt its type. */
    public static BooleanList missing(int length) {
        return generate(length, i -> true, i -> false);
    }

    static byte byteOf(boolean value) {
        return value ? TRUE : FALSE;
    }

    static BooleanList adopt(byte[] values) {
        return new BooleanList(values, View.whole(values.length));
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder<BooleanList, Boolean> builder() {
        return new Builder<>(BooleanList::copyOf);
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public boolean get(int row) {
        return values[present(row)] == TRUE;
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public boolean get(String name) {
        return get(named(name));
    }

    /** The value at a position, counted from 0, or the fallback if it is missing. */
    public boolean getOrElse(int row, boolean fallback) {
        return isMissing(row) ? fallback : values[offset + row] == TRUE;
    }

    /** How many values are true. */
    public int countTrue() {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += values[offset + i] >> 1;
        }
        return count;
    }

    /** Without a branch on the values. */
    int[] trueRows() {
        int[] rows = new int[countTrue()];
        for (int row = 0, found = 0; found < rows.length; row++) {
            rows[found] = row;
            found += values[offset + row] >> 1;
        }
        return rows;
    }

    /** Whether any value is true. Missing values are left out. */
    public boolean anyTrue() {
        return contains(TRUE);
    }

    /** Whether no value is false. Missing values are left out. */
    public boolean allTrue() {
        return !contains(FALSE);
    }

    private boolean contains(byte value) {
        return IntStream.range(offset, offset + length).anyMatch(i -> values[i] == value);
    }

    /** True where both are, false where either is, and otherwise missing. The other list must have the same length. */
    public BooleanList and(BooleanList other) {
        return zip("and", other, Math::min);
    }

    /** True where either is, false where both are, and otherwise missing. The other list must have the same length. */
    public BooleanList or(BooleanList other) {
        return zip("or", other, Math::max);
    }

    /** The opposite values. Missing values stay missing. */
    public BooleanList not() {
        byte[] result = new byte[length];
        for (int i = 0; i < length; i++) {
            result[i] = (byte) (TRUE - values[offset + i]);
        }
        return adopt(result).withNames(names());
    }

    private BooleanList zip(String operation, BooleanList other, IntBinaryOperator function) {
        Sizes.require(operation, "the other list", other.length, "value", length);
        byte[] result = new byte[length];
        for (int i = 0; i < length; i++) {
            result[i] = (byte) function.applyAsInt(values[offset + i], other.values[other.offset + i]);
        }
        return adopt(result).withNames(names().isPresent() ? names() : other.names());
    }

    /**
     * The values as a new array.
     *
     * @throws NoSuchElementException if one is missing; see {@link Bioc#fillMissing}
     */
    public boolean[] toArray() {
        boolean[] all = new boolean[length];
        for (int row = 0; row < length; row++) {
            all[row] = get(row);
        }
        return all;
    }

    @Override
    public boolean isMissing(int row) {
        return values[at(row)] == MISSING;
    }

    @Override
    public String typeName() {
        return "boolean";
    }

    @Override
    String label(int row) {
        return get(row) ? "TRUE" : "FALSE";
    }

    @Override
    BooleanList view(View view) {
        return new BooleanList(values, view);
    }

    @Override
    BooleanList gather(Positions rows) {
        return adopt(Gather.bytes(values, offset, rows.array(), MISSING));
    }

    @Override
    BooleanList join(List<BooleanList> parts, int total) {
        byte[] joined = new byte[total];
        int filled = 0;
        for (BooleanList part : parts) {
            System.arraycopy(part.values, part.offset, joined, filled, part.length);
            filled += part.length;
        }
        return adopt(joined);
    }

    @Override
    BooleanList single(Boolean value) {
        return of(value);
    }

    @Override
    Boolean boxed(int row) {
        return get(row);
    }

    @Override
    long key(int row) {
        return values[offset + row] == TRUE ? 1 : 0;
    }
}
