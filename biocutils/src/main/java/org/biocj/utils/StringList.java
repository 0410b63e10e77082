package org.biocj.utils;

import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** A list of strings: R's character vector. A missing string is distinct from both "" and "NA". */
public final class StringList extends AtomicList<StringList, String> {
    private final @Nullable String[] values;

    private StringList(@Nullable String[] values, View view) {
        super(view);
        this.values = values;
    }

    /** These values; null is a missing one. */
    public static StringList of(@Nullable String... values) {
        return adopt(values.clone());
    }

    /** These values; null is a missing one. */
    public static StringList copyOf(Collection<? extends @Nullable String> values) {
        return adopt(values.toArray(new String[0]));
    }

    /** Takes over an array without a copy. It must not change afterwards. */
    public static StringList adopt(@Nullable String[] values) {
        return new StringList(values, View.whole(values.length));
    }

    /** Starts an empty list. */
    public static Builder<StringList, String> builder() {
        return new Builder<>(StringList::copyOf);
    }

    /**
     * One value.
     *
     * @throws NoSuchElementException if it is missing
     */
    public String get(int row) {
        return Objects.requireNonNull(values[present(row)]);
    }

    /** The first value that has this name; fails if there is none, or it is missing. */
    public String get(String name) {
        return get(named(name));
    }

    /** The values. The stream fails at a missing one: see {@link Bioc#dropMissing}. */
    public Stream<String> stream() {
        return IntStream.range(0, length).mapToObj(this::get);
    }

    /** Copies a stretch in bulk, with null for a missing value. */
    public void copyTo(int from, @Nullable String[] target, int targetOffset, int count) {
        System.arraycopy(values, stretch(from, count), target, targetOffset, count);
    }

    /** The function's result for each value. Missing values stay missing, and names are kept. */
    public StringList map(UnaryOperator<String> function) {
        @Nullable String[] mapped = new String[length];
        for (int i = 0; i < length; i++) {
            mapped[i] = isMissing(i) ? null : function.apply(get(i));
        }
        return adopt(mapped).withNames(names());
    }

    /** Where the values pass a test. The answer is missing where the value is. */
    public BooleanList test(Predicate<String> predicate) {
        return BooleanList.generate(length, this::isMissing, i -> predicate.test(get(i)))
                .withNames(names());
    }

    /** One value or null, for loops that have checked their rows already. */
    @Nullable
    String stored(int row) {
        return values[offset + row];
    }

    @Override
    public boolean isMissing(int row) {
        return values[at(row)] == null;
    }

    @Override
    public String typeName() {
        return "string";
    }

    @Override
    StringList view(View view) {
        return new StringList(values, view);
    }

    @Override
    StringList gather(Positions rows) {
        return adopt(Gather.strings(values, offset, rows));
    }

    @Override
    StringList join(List<StringList> parts, int total) {
        @Nullable String[] joined = new String[total];
        int filled = 0;
        for (StringList part : parts) {
            System.arraycopy(part.values, part.offset, joined, filled, part.length);
            filled += part.length;
        }
        return adopt(joined);
    }

    @Override
    StringList single(String value) {
        return of(value);
    }

    @Override
    String boxed(int row) {
        return get(row);
    }

    @Override
    long key(int row) {
        return get(row).hashCode();
    }

    @Override
    int compare(int row, int otherRow) {
        return Text.compare(get(row), get(otherRow));
    }

    @Override
    boolean sameValue(int row, StringList other) {
        return get(row).equals(other.get(row));
    }
}
