package org.biocj.utils;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.internal.AlignedLines;
import org.biocj.utils.spi.ListView;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of values of one type, any of which may be missing, with optional names: R's atomic vector. It has
 * what {@link DoubleList}, {@link StringList}, {@link Factor} and the other typed lists share.
 *
 * <pre>{@code
 * IntegerList ages = IntegerList.copyOf(Arrays.asList(34, null, 71)).withNames(Names.of("ann", "bo", "cy"));
 * int oldest = ages.get("cy"); // 71
 * Integer unknown = ages.getOrNull(1); // null
 * BooleanList senior = ages.isAtLeast(65); // [false, null, true]
 * }</pre>
 *
 * <p>Positions count from 0. A list's {@code get} throws {@link NoSuchElementException} for a missing value; ask
 * {@link #isMissing} first, or use {@link #getOrNull}. {@link Bioc} subsets, sorts and combines lists. Taking a range
 * gives a window that shares, and so keeps alive, the storage of the whole.
 *
 * <p>Comparisons bring both sides to one type by the rule of {@link Bioc#combine}. The other side has the same length,
 * or one value. The answer is missing where either side is missing or NaN. Text compares by Unicode code point.
 *
 * @param <L> the list's own class
 * @param <T> the class of a boxed value
 */
public abstract sealed class AtomicList<L extends AtomicList<L, T>, T>
        implements Named, Extensible, Iterable<@Nullable T>
        permits BooleanList, ComplexList, DoubleBacked, Factor, IntegerList, LongList, RawList, StringList {
    /** All that a list is besides its storage: the stretch that it shows, and what is attached. */
    record View(int offset, int length, Names names, Extras extras) {
        static View whole(int length) {
            return new View(0, length, Names.NONE, Extras.NONE);
        }
    }

    final int offset;
    final int length;
    private final Names names;
    private final Extras extras;

    AtomicList(View view) {
        this.offset = view.offset();
        this.length = view.length();
        this.names = view.names();
        this.extras = view.extras();
    }

    /** The same storage, seen otherwise. */
    abstract L view(View view);

    /** New storage that holds these rows. */
    abstract L gather(Positions rows);

    /** New storage that holds all parts. */
    abstract L join(List<L> parts, int total);

    /** A list of one value that can be compared with this list. */
    abstract L single(T value);

    /** The value of a row that is not missing; null only for a factor's missing level. */
    abstract @Nullable T boxed(int row);

    /** For a row that is not missing, a number that orders it; text and complex numbers give a hash instead. */
    abstract long key(int row);

    /** Whether a row has no place in the order: it is missing or NaN. */
    boolean isUnordered(int row) {
        return isMissing(row);
    }

    int compare(int row, int otherRow) {
        return Long.compare(key(row), key(otherRow));
    }

    boolean sameValue(int row, L other) {
        return key(row) == other.key(row);
    }

    /** What besides the values must agree for two lists to be equal, such as a factor's levels. */
    List<?> typeDetails() {
        return List.of();
    }

    /** The text of a row that is not missing, exact enough to name a level or an offending value. */
    String label(int row) {
        return String.valueOf(boxed(row));
    }

    /** The place of a row in the storage. */
    final int at(int row) {
        return offset + Objects.checkIndex(row, length);
    }

    /** The place in the storage of a row that must have a value. */
    final int present(int row) {
        if (isMissing(row)) {
            throw new NoSuchElementException("get: the " + typeName() + " at position " + row + " is missing");
        }
        return offset + row;
    }

    final int named(String name) {
        return names.positionOf("get", name);
    }

    final int stretch(int from, int count) {
        return offset + Objects.checkFromIndexSize(from, count, length);
    }

    /** The values alone. */
    final L plain() {
        return attach(Names.NONE, Extras.NONE);
    }

    final L attach(Names newNames, Extras newExtras) {
        return view(new View(offset, length, newNames, newExtras));
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final Names names() {
        return names;
    }

    @Override
    public final L withNames(Names newNames) {
        return attach(newNames.requireLength("withNames", length), extras);
    }

    @Override
    public final Extras extras() {
        return extras;
    }

    @Override
    public final L withExtras(Extras newExtras) {
        return attach(names, newExtras);
    }

    /** The value at a position, counted from 0, boxed; null if it is missing. */
    public final @Nullable T getOrNull(int row) {
        return isMissing(row) ? null : boxed(row);
    }

    /** An unmodifiable view of boxed values, with null for a missing one. */
    public final List<@Nullable T> asList() {
        return new ListView<>(length, this::getOrNull);
    }

    /** The boxed values, for a for-each loop, with null for a missing one. */
    @Override
    public final Iterator<@Nullable T> iterator() {
        return asList().iterator();
    }

    /** Each value as text, with its name, as R's {@code as.character} spells it: doubles have 15 digits. Missing stays missing. */
    public final StringList asText() {
        return texts(this instanceof Factor factor ? factor::getOrNull : this::label);
    }

    final StringList texts(IntFunction<@Nullable String> text) {
        return StringList.generate(length, row -> isMissing(row) ? null : text.apply(row))
                .attach(names, extras.afterConversion("text"));
    }

    /** Whether any value is missing. */
    public final boolean hasMissing() {
        for (int row = 0; row < length; row++) {
            if (isMissing(row)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public final L take(Positions rows) {
        if (rows.isAllOf(length)) {
            return ColumnAccess.typed(this);
        }
        Extras taken = extras.afterTaking(Along.ROWS, rows);
        return rows.isRange()
                ? view(new View(offset + rows.start(), rows.length(), names.take(rows), taken))
                : gather(rows).attach(names.take(rows), taken);
    }

    @Override
    public final L concatenate(Inputs<?> inputs) {
        Inputs<L> parts = inputs.as(getClass()).map(ColumnAccess::<L>typed);
        L joined = join(parts.list(), parts.totalLength());
        return joined.attach(parts.combineNames(L::names, L::length), joined.extrasAfterJoining(parts));
    }

    /** The extras for this list, which was just joined from these parts. */
    Extras extrasAfterJoining(Inputs<L> parts) {
        return Extras.combine(Along.ROWS, parts);
    }

    /** Groovy ignores type arguments, and so passes a number of any class. */
    private AtomicList<?, ?> operand(T value) {
        return this instanceof NumberList && value instanceof Number number
                ? (AtomicList<?, ?>) Arithmetic.operand(number)
                : single(value);
    }

    /** Where the values equal this one. */
    public final BooleanList isEqualTo(T value) {
        return isEqualTo(operand(value));
    }

    /** Where the values equal those of another list. */
    public final BooleanList isEqualTo(AtomicList<?, ?> other) {
        return Comparison.EQUAL.apply(this, other);
    }

    /** Where the values are less than this one. */
    public final BooleanList isLessThan(T value) {
        return isLessThan(operand(value));
    }

    /** Where the values are less than those of another list. */
    public final BooleanList isLessThan(AtomicList<?, ?> other) {
        return Comparison.LESS.apply(this, other);
    }

    /** Where the values are less than or equal to this one. */
    public final BooleanList isAtMost(T value) {
        return isAtMost(operand(value));
    }

    /** Where the values are less than or equal to those of another list. */
    public final BooleanList isAtMost(AtomicList<?, ?> other) {
        return Comparison.AT_MOST.apply(this, other);
    }

    /** Where the values are greater than this one. */
    public final BooleanList isGreaterThan(T value) {
        return isGreaterThan(operand(value));
    }

    /** Where the values are greater than those of another list. */
    public final BooleanList isGreaterThan(AtomicList<?, ?> other) {
        return Comparison.GREATER.apply(this, other);
    }

    /** Where the values are greater than or equal to this one. */
    public final BooleanList isAtLeast(T value) {
        return isAtLeast(operand(value));
    }

    /** Where the values are greater than or equal to those of another list. */
    public final BooleanList isAtLeast(AtomicList<?, ?> other) {
        return Comparison.AT_LEAST.apply(this, other);
    }

    @Override
    public String cell(int row) {
        return isMissing(row) ? "NA" : label(row);
    }

    @Override
    public final boolean equals(@Nullable Object object) {
        if (this == object) {
            return true;
        }
        if (!(object instanceof AtomicList<?, ?> list) || list.getClass() != getClass()) {
            return false;
        }
        L other = ColumnAccess.typed(list);
        return length == other.length()
                && typeDetails().equals(other.typeDetails())
                && names.equals(other.names())
                && IntStream.range(0, length)
                        .allMatch(i -> isMissing(i) ? other.isMissing(i) : !other.isMissing(i) && sameValue(i, other));
    }

    @Override
    public final int hashCode() {
        int hash = names.hashCode();
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + (isMissing(i) ? -1 : Long.hashCode(key(i)));
        }
        return hash;
    }

    @Override
    public String toString() {
        String title = getClass().getSimpleName() + " of length " + length;
        if (length == 0) {
            return title;
        }
        AlignedLines strip = new AlignedLines(length);
        if (names.isPresent()) {
            strip.line(" ", names::getOrNull);
        }
        return title + strip.line(" ", i -> this instanceof StringList text ? Text.quote(text.getOrNull(i)) : cell(i));
    }

    /**
     * Collects values one at a time. The lists of numbers have builders of their own, which do not box.
     *
     * @param <L> the list that is built
     * @param <T> the class of a value
     */
    public static final class Builder<L extends AtomicList<L, T>, T> {
        private final List<@Nullable T> values = new ArrayList<>();
        private final Function<List<@Nullable T>, L> factory;

        Builder(Function<List<@Nullable T>, L> factory) {
            this.factory = factory;
        }

        /** Appends a value; null is a missing one. */
        public Builder<L, T> add(@Nullable T value) {
            values.add(value);
            return this;
        }

        /** Appends a missing value. */
        public Builder<L, T> addMissing() {
            return add(null);
        }

        /** The values added so far. */
        public L build() {
            return factory.apply(values);
        }
    }
}
