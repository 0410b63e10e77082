package org.biocj.utils;

import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.arrays.Gather;
import org.biocj.utils.arrays.StrictParser;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A list of strings: R's character vector. A missing string is distinct from both "" and "NA".
 *
 * <pre>{@code
 * StringList genes = StringList.of("MT-CO1", "ACTB", null);
 * BooleanList mitochondrial = genes.containsMatch("^MT-"); // [true, false, false]
 * StringList lower = genes.map(String::toLowerCase); // [mt-co1, actb, null]
 * }</pre>
 */
public final class StringList extends AtomicList<StringList, String> {
    private final @Nullable String[] values;

    private StringList(@Nullable String[] values, View view) {
        super(view);
        this.values = values;
    }

    /** A list of these values, without names. Null stands for a missing one. */
    public static StringList of(@Nullable String... values) {
        return adopt(values.clone());
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static StringList copyOf(Collection<? extends @Nullable String> values) {
        return adopt(values.toArray(new String[0]));
    }

    /** A list that uses this array as its storage, without a copy. The array must not change afterwards. */
    public static StringList adopt(@Nullable String[] values) {
        return new StringList(values, View.whole(values.length));
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder<StringList, String> builder() {
        return new Builder<>(StringList::copyOf);
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public String get(int row) {
        return Objects.requireNonNull(values[present(row)]);
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public String get(String name) {
        return get(named(name));
    }

    /** The values. The stream fails at a missing one: see {@link Bioc#dropMissing}. */
    public Stream<String> stream() {
        return IntStream.range(0, length).mapToObj(this::get);
    }

    /**
     * Copies {@code count} values, starting at position {@code from}, into an array from {@code targetOffset} on. A
     * missing value becomes null.
     */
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

    /** The array behind the list, in which it starts at {@link #offset}. Callers only read. */
    @Nullable
    String[] storage() {
        return values;
    }

    /** One value or null, for loops that have checked their rows already. */
    @Nullable
    String stored(int row) {
        return values[offset + row];
    }

    /**
     * The values as a new array.
     *
     * @throws NoSuchElementException if one is missing; see {@link Bioc#fillMissing} and {@link #copyTo}
     */
    public String[] toArray() {
        return stream().toArray(String[]::new);
    }

    /**
     * A function of each text and another list's, such as {@code (a, b) -> a + "_" + b}. The other list has the same length,
     * or either has one value. A row is missing where either side is.
     */
    public StringList zip(StringList other, BinaryOperator<String> function) {
        @Nullable String[] results = new String[Arithmetic.length("zip", this, other)];
        for (int row = 0; row < results.length; row++) {
            String left = getOrNull(row * Arithmetic.step(this));
            String right = other.getOrNull(row * Arithmetic.step(other));
            results[row] = left == null || right == null ? null : function.apply(left, right);
        }
        return Arithmetic.finish(adopt(results), this, other);
    }

    /** Where a {@link Pattern regular expression} matches any part of the text. A missing text matches nothing, as in R's grepl. */
    public BooleanList containsMatch(String regex) {
        Predicate<String> found = Pattern.compile(regex).asPredicate();
        return BooleanList.generate(length, row -> false, row -> !isMissing(row) && found.test(get(row)))
                .withNames(names());
    }

    /** Each text with the first match of a regular expression replaced. {@code $1} stands for its first group. */
    public StringList replaceFirst(String regex, String replacement) {
        Pattern pattern = Pattern.compile(regex);
        return map(text -> pattern.matcher(text).replaceFirst(replacement));
    }

    /** As {@link #replaceFirst}, for every match. */
    public StringList replaceAll(String regex, String replacement) {
        Pattern pattern = Pattern.compile(regex);
        return map(text -> pattern.matcher(text).replaceAll(replacement));
    }

    /**
     * The numbers that the texts spell, such as "1.5", "-2e-3", "Inf" or "NaN". Spaces around them are ignored, and "NA" and
     * the empty text are missing.
     *
     * @throws IllegalArgumentException for any other text, naming it and its position
     */
    public DoubleList parseDoubles() {
        return DoubleList.adopt(StrictParser.doubles(asList())).withNames(names());
    }

    /** As {@link #parseDoubles}, for whole numbers that fit an integer. */
    public IntegerList parseIntegers() {
        return Bioc.cast(parseWhole("parseIntegers", Integer.MAX_VALUE), IntegerList.class);
    }

    /** As {@link #parseDoubles}, for whole numbers that fit a long. No digit is rounded. */
    public LongList parseLongs() {
        return parseWhole("parseLongs", Long.MAX_VALUE);
    }

    private LongList parseWhole(String operation, long largest) {
        return LongList.adopt(StrictParser.wholeNumbers(operation, asList(), largest))
                .withNames(names());
    }

    /** As {@link #parseDoubles}, for dates like 2024-02-29. */
    public DateList parseDates() {
        return parseDates(DateTimeFormatter.ISO_LOCAL_DATE);
    }

    /** As {@link #parseDoubles}, for dates in a format. A day that its month lacks is an error. */
    public DateList parseDates(DateTimeFormatter format) {
        return DateList.fromEpochDays(DoubleList.adopt(StrictParser.epochDays(asList(), format)))
                .withNames(names());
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
        return adopt(Gather.strings(values, offset, rows.array()));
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
