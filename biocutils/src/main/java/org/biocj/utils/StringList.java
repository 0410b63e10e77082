package org.biocj.utils;

import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.arrays.StrictParser;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/**
 * A list of strings: R's character vector. A missing string is distinct from both "" and "NA". The list holds UTF-8, and
 * makes a {@code String} when one is asked for.
 *
 * <pre>{@code
 * StringList genes = StringList.of("MT-CO1", "ACTB", null);
 * BooleanList mitochondrial = genes.containsMatch("^MT-"); // [true, false, false]
 * StringList lower = genes.map(String::toLowerCase); // [mt-co1, actb, null]
 * }</pre>
 */
public final class StringList extends AtomicList<StringList, String> {
    /** The bytes of text that a regular expression needs about a millisecond for. */
    private static final int WORTH_A_THREAD = 1 << 18;

    private final Utf8Strings storage;

    /** The stretch of the storage that this list shows. */
    private final Utf8Strings values;

    private StringList(Utf8Strings storage, View view) {
        super(view);
        this.storage = storage;
        values = length == storage.length() ? storage : storage.window(offset, length);
    }

    /** A list of these values, without names. Null stands for a missing one. */
    public static StringList of(@Nullable String... values) {
        return copyOf(Arrays.asList(values));
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static StringList copyOf(Collection<? extends @Nullable String> values) {
        Utf8Builder all = new Utf8Builder(values.size());
        values.forEach(all::add);
        return adopt(all.build());
    }

    /** A list of what the function gives for each position from 0. Null stands for a missing value. */
    public static StringList generate(int length, IntFunction<@Nullable String> value) {
        Utf8Builder all = new Utf8Builder(length);
        for (int row = 0; row < length; row++) {
            all.add(value.apply(row));
        }
        return adopt(all.build());
    }

    /** A list of an array's values. Unlike the lists of numbers, it does not keep the array. */
    public static StringList adopt(@Nullable String[] values) {
        return of(values);
    }

    /** A list that uses these bytes as its storage, without a copy. It is for readers of files; see {@link Utf8Builder}. */
    public static StringList adopt(Utf8Strings values) {
        return new StringList(values, View.whole(values.length()));
    }

    /** The values as UTF-8, without a copy. It is for writers of files. */
    public Utf8Strings utf8() {
        return values;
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
        return Objects.requireNonNull(values.getOrNull(present(row) - offset));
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
        Objects.checkFromIndexSize(from, count, length);
        for (int i = 0; i < count; i++) {
            target[targetOffset + i] = values.getOrNull(from + i);
        }
    }

    /** The function's result for each value. Missing values stay missing, and names are kept. */
    public StringList map(UnaryOperator<String> function) {
        return generate(length, row -> isMissing(row) ? null : function.apply(get(row)))
                .withNames(names());
    }

    /** Where the values pass a test. The answer is missing where the value is. */
    public BooleanList test(Predicate<String> predicate) {
        return BooleanList.generate(length, this::isMissing, i -> predicate.test(get(i)))
                .withNames(names());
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
        StringList results = generate(Arithmetic.length("zip", this, other), row -> {
            String left = getOrNull(row * Arithmetic.step(this));
            String right = other.getOrNull(row * Arithmetic.step(other));
            return left == null || right == null ? null : function.apply(left, right);
        });
        return Arithmetic.finish(results, this, other);
    }

    /** Where a {@link Pattern regular expression} matches any part of the text. A missing text matches nothing, as in R's grepl. */
    public BooleanList containsMatch(String regex) {
        Predicate<String> found = Pattern.compile(regex).asPredicate();
        BooleanList matches = onceForEach(texts -> texts.testOnThreads(found));
        return BooleanList.generate(length, row -> false, row -> matches.getOrElse(row, false))
                .withNames(names());
    }

    /** Each text with the first match of a regular expression replaced. {@code $1} stands for its first group. */
    public StringList replaceFirst(String regex, String replacement) {
        Pattern pattern = Pattern.compile(regex);
        return onceForEach(texts -> texts.map(text -> pattern.matcher(text).replaceFirst(replacement)));
    }

    /** As {@link #replaceFirst}, for every match. */
    public StringList replaceAll(String regex, String replacement) {
        Pattern pattern = Pattern.compile(regex);
        return onceForEach(texts -> texts.map(text -> pattern.matcher(text).replaceAll(replacement)));
    }

    private BooleanList testOnThreads(Predicate<String> pure) {
        int stripes = (int) Math.min(Parallel.threads(), 1 + values.byteCount() / WORTH_A_THREAD);
        return Bioc.combine(Parallel.stripes(
                stripes,
                0,
                length,
                (from, to) -> adopt(values.window(from, to - from)).test(pure)));
    }

    /** Where strings repeat, the operation sees each only once. It keeps missing values missing. */
    <L extends AtomicList<L, ?>> L onceForEach(Function<StringList, L> operation) {
        if (!values.isDictionary()) {
            return operation.apply(this);
        }
        Utf8Strings entries = values.entries();
        int[] ofRows = new int[length];
        Arrays.setAll(ofRows, row -> values.entry(row) < 0 ? Positions.MISSING : values.entry(row));
        return operation
                .apply(adopt(entries))
                .take(Positions.adopt(entries.length(), ofRows))
                .withNames(names());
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

    /**
     * An equal list that shares its memory with any equal one that was interned before and is still in use. So the gene
     * tables of many files are held once. It takes one pass over the values.
     */
    public StringList interned() {
        return new StringList(InternedText.of(values), new View(0, length, names(), extras()));
    }

    @Override
    public boolean isMissing(int row) {
        return storage.entry(at(row)) < 0;
    }

    @Override
    public String typeName() {
        return "string";
    }

    @Override
    StringList view(View view) {
        return new StringList(storage, view);
    }

    @Override
    StringList gather(Positions rows) {
        return adopt(values.take(rows.array()));
    }

    @Override
    StringList join(List<StringList> parts, int total) {
        return adopt(
                Utf8Strings.concatenate(parts.stream().map(StringList::utf8).toList()));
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
        return values.hash(row);
    }

    @Override
    int compare(int row, int otherRow) {
        return values.compare(row, values, otherRow);
    }

    @Override
    boolean sameValue(int row, StringList other) {
        return values.compare(row, other.values, row) == 0;
    }
}
