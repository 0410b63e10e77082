package org.biocj.lists;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.Spelled;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.internal.ElementLines;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A list whose elements are columns of one type and of any length, such as the exons of each gene: IRanges'
 * CompressedList. It stores one flat column and a {@link Partitioning}, so millions of short elements cost little.
 *
 * <pre>{@code
 * StringList transcripts = StringList.of("t1", "t2", "t3");
 * CompressedList<StringList> byGene = CompressedList.split(transcripts, Factor.of("TP53", "MYC", "TP53"));
 * StringList ofTp53 = byGene.get("TP53"); // [t1, t3]
 * IntegerList counts = byGene.lengths(); // [1, 2]
 * StringList flat = byGene.unlist(); // [t2, t1, t3]
 * }</pre>
 *
 * <p>As a {@link Column} it has a row for each element. An element may be missing, which differs from being empty. A
 * list of integers, doubles, booleans, strings or factors always has the matching typed class, such as
 * {@link CompressedIntegerList}.
 *
 * @param <C> the type of the elements
 */
public sealed class CompressedList<C extends Column> implements Named, Extensible, Spelled, Iterable<C>
        permits CompressedBooleanList,
                CompressedDoubleList,
                CompressedFactorList,
                CompressedIntegerList,
                CompressedStringList {
    private static final int LONG_ELEMENT = 256;

    private final C values;
    private final ListShape shape;

    CompressedList(C values, ListShape shape) {
        this.values = values;
        this.shape = shape;
    }

    /**
     * Cuts a flat column into consecutive elements, without a copy. They get the partitioning's names.
     *
     * @throws IllegalArgumentException if the parts do not add up to the column's length
     */
    public static <C extends Column> CompressedList<C> of(C values, Partitioning partitioning) {
        Sizes.require("CompressedList", "the flat column", values.length(), "row", partitioning.totalLength());
        return create(values, ListShape.of(partitioning));
    }

    /** These elements, of which there must be at least one, brought to one type by the rule of {@link Bioc#combine}. */
    public static <C extends Column> CompressedList<C> copyOf(List<? extends C> elements) {
        IntegerList lengths =
                IntegerList.adopt(elements.stream().mapToInt(Column::length).toArray());
        return of(Bioc.<C>combine(elements), Partitioning.fromLengths(lengths));
    }

    /**
     * An element for each level of a {@link Bioc#factorize factorized} grouping, with the rows that have that level, in
     * their order. Rows whose group is missing are left out.
     */
    public static <C extends Column> CompressedList<C> split(C column, Column grouping) {
        return RowsByGroup.of(grouping).apply(column);
    }

    @SuppressWarnings("unchecked") // Each branch has just found C to be the typed form's element class, which is final.
    static <C extends Column> CompressedList<C> create(C values, ListShape shape) {
        CompressedList<?> list;
        if (values instanceof IntegerList integers) {
            list = new CompressedIntegerList(integers, shape);
        } else if (values instanceof DoubleList doubles) {
            list = new CompressedDoubleList(doubles, shape);
        } else if (values instanceof BooleanList booleans) {
            list = new CompressedBooleanList(booleans, shape);
        } else if (values instanceof StringList strings) {
            list = new CompressedStringList(strings, shape);
        } else if (values instanceof Factor factor) {
            list = new CompressedFactorList(factor, shape);
        } else {
            list = new CompressedList<>(values, shape);
        }
        return (CompressedList<C>) list;
    }

    static <T> List<@Nullable T> flatten(List<? extends List<? extends @Nullable T>> elements) {
        List<@Nullable T> flat = new ArrayList<>();
        elements.forEach(flat::addAll);
        return flat;
    }

    /** The element at a position, counted from 0, as a window on the flat column. A missing element is empty. */
    public C get(int position) {
        return Bioc.subset(
                values,
                Subscript.range(partitioning().start(position), partitioning().end(position)));
    }

    /**
     * The first element that has this name.
     *
     * @throws IllegalArgumentException if none has the name
     */
    public C get(String name) {
        return get(names().positionOf("get", name));
    }

    /** A list of sequences as a {@link CompressedStringList}. Any other list gives itself. */
    @Override
    public CompressedList<?> asText() {
        return values instanceof Spelled spelled ? create(spelled.asText(), shape) : this;
    }

    /** The rows of all elements, without a copy. They keep their own names; see {@link #unlistWithNames}. */
    public C unlist() {
        return values;
    }

    /**
     * The rows of all elements, named as by R's {@code unlist}: a row of the element A is called {@code A}, or
     * {@code A.x} if its own name is x. Rows of an element without a name keep theirs, and a type of column that has no
     * names is returned as it is.
     */
    public C unlistWithNames() {
        return FlatNames.apply(values, partitioning());
    }

    /** Where each element lies in {@link #unlist}. */
    public Partitioning partitioning() {
        return shape.partitioning();
    }

    /** The length of each element, with its name. */
    public IntegerList lengths() {
        return partitioning().lengths();
    }

    /** Other values, as many as {@link #unlist} has, cut into elements like these, with the same names and metadata. */
    public <D extends Column> CompressedList<D> relist(D newValues) {
        Sizes.require("relist", "the flat column", newValues.length(), "row", values.length());
        return create(newValues, new ListShape(partitioning(), elementMetadata(), metadata(), extrasFor(newValues)));
    }

    /** The extras for the same elements with other contents. A subclass of list is for one type of content. */
    Extras extrasFor(Column contents) {
        return contents.getClass() == values.getClass()
                ? extras().afterTaking(Along.ROWS, Positions.range(length(), 0, length()))
                : extras().afterConversion("a list of " + contents.typeName());
    }

    /** Undoes {@link #split}: the rows in the order of the grouping, with a missing row where the group is missing. */
    public C unsplit(Column grouping) {
        return RowsByGroup.of(grouping).undo(this);
    }

    /** Each element in turn. */
    public Stream<C> stream() {
        return IntStream.range(0, length()).mapToObj(this::get);
    }

    /** The elements, for a for-each loop. */
    @Override
    public Iterator<C> iterator() {
        return stream().iterator();
    }

    /**
     * A statistic of each element's numbers, such as {@code Statistic.MEDIAN}, with its name; missing where the element is.
     *
     * @throws IllegalArgumentException if the elements hold something else
     */
    public DoubleList summarize(Statistic statistic) {
        return Reductions.of(statistic, this);
    }

    /**
     * The function's result for each element that is not missing, with the same names and metadata. For a function that
     * works row by row, {@code relist(function.apply(unlist()))} is much faster.
     */
    public <D extends Column> CompressedList<D> map(Function<? super C, ? extends D> function) {
        List<D> results = new ArrayList<>();
        IntegerList.Builder lengths = IntegerList.builder();
        for (int i = 0; i < length(); i++) {
            if (isMissing(i)) {
                lengths.addMissing();
            } else {
                results.add(function.apply(get(i)));
                lengths.add(results.get(results.size() - 1).length());
            }
        }
        // With no element to go by, only the function knows the type.
        D flat = results.isEmpty() ? Bioc.head(function.apply(values), 0) : Bioc.combine(results);
        return create(
                flat,
                new ListShape(
                        Partitioning.fromLengths(lengths.build().withNames(names())),
                        elementMetadata(),
                        metadata(),
                        extrasFor(flat)));
    }

    /** Each element with only the rows that pass. The test gets the flat column once, as in {@code x -> x.isAtLeast(5)}. */
    public CompressedList<C> filterWithin(Function<? super C, BooleanList> test) {
        return WithinElements.filter(this, test.apply(values));
    }

    /** Each element without its missing rows: R's {@code na.rm}, as a step of its own. */
    public CompressedList<C> dropMissingWithin() {
        return filterWithin(flat -> Bioc.isMissing(flat).not());
    }

    /** Each element {@link Bioc#sort sorted}. */
    public CompressedList<C> sortWithin() {
        return WithinElements.sort(this);
    }

    /** Each element's {@link Bioc#unique distinct} rows. */
    public CompressedList<C> uniqueWithin() {
        return WithinElements.unique(this);
    }

    /** Data about the elements, one row for each: Bioconductor's {@code mcols}. */
    public BiocFrame elementMetadata() {
        return shape.elementMetadata();
    }

    /**
     * This list with other data about its elements.
     *
     * @throws IllegalArgumentException unless the frame has a row for each element
     */
    public CompressedList<C> withElementMetadata(BiocFrame data) {
        Sizes.require("withElementMetadata", "the element metadata", data.rowCount(), "row", length());
        return create(values, new ListShape(partitioning(), data, metadata(), extras()));
    }

    /** Anything else about the list as a whole. */
    public NamedList metadata() {
        return shape.metadata();
    }

    /** This list with other metadata. */
    public CompressedList<C> withMetadata(NamedList metadata) {
        return create(values, new ListShape(partitioning(), elementMetadata(), metadata, extras()));
    }

    @Override
    public int length() {
        return partitioning().length();
    }

    @Override
    public Names names() {
        return partitioning().names();
    }

    @Override
    public CompressedList<C> withNames(Names names) {
        return create(values, new ListShape(partitioning().withNames(names), elementMetadata(), metadata(), extras()));
    }

    @Override
    public Extras extras() {
        return shape.extras();
    }

    @Override
    public CompressedList<C> withExtras(Extras extras) {
        return create(values, new ListShape(partitioning(), elementMetadata(), metadata(), extras));
    }

    @Override
    public CompressedList<C> take(Positions rows) {
        if (rows.isAllOf(length())) {
            return this;
        }
        Partitioning parts = partitioning().take(rows);
        C taken = values instanceof Rle && parts.totalLength() > (long) LONG_ELEMENT * rows.length()
                ? joinWindows(rows)
                : Bioc.subset(values, partitioning().cover(rows, parts.totalLength()));
        return create(
                taken,
                new ListShape(parts, elementMetadata().take(rows), metadata(), extras().afterTaking(Along.ROWS, rows)));
    }

    /** A few runs can stand for a chromosome, whose positions must not be listed. */
    private C joinWindows(Positions rows) {
        return Bioc.combine(rows.stream()
                .filter(row -> row != Positions.MISSING)
                .mapToObj(row -> Bioc.subset(
                        values,
                        Subscript.range(
                                partitioning().start(row), partitioning().end(row))))
                .toList());
    }

    @Override
    public CompressedList<?> concatenate(Inputs<?> inputs) {
        Inputs<CompressedList<?>> lists = inputs.as(CompressedList.class).map(list -> (CompressedList<?>) list);
        Column joined = lists.<Column>part("content", CompressedList::unlist).combineRows();
        BiocFrame data = lists.combineElementMetadata(CompressedList::elementMetadata);
        CompressedList<?> first = lists.first();
        Extras extras = Extras.combine(
                Along.ROWS,
                lists.map(list ->
                        list.values.getClass() == joined.getClass() ? list : list.withExtras(list.extrasFor(joined))));
        return create(
                joined,
                new ListShape(lists.map(CompressedList::partitioning).combineRows(), data, first.metadata(), extras));
    }

    /** The elements without their metadata columns, at any depth, which play no part in matching. */
    @Override
    public List<Column> keys() {
        List<Column> inner = values.keys();
        if (inner.isEmpty() && elementMetadata().columnCount() == 0) {
            return List.of();
        }
        return (inner.isEmpty() ? List.<Column>of(values) : inner)
                .stream().<Column>map(key -> of(key, partitioning())).toList();
    }

    @Override
    public boolean isMissing(int row) {
        return partitioning().isMissing(row);
    }

    @Override
    public String cell(int row) {
        return isMissing(row) ? "NA" : describe(row, ",", 3);
    }

    private String describe(int row, String separator, int limit) {
        int start = partitioning().start(row);
        int count = partitioning().end(row) - start;
        String cells = IntStream.range(start, start + Math.min(count, limit))
                .mapToObj(i -> values instanceof CompressedList ? "[" + values.cell(i) + "]" : values.cell(i))
                .collect(Collectors.joining(separator));
        return count > limit ? cells + separator + "..." : cells;
    }

    @Override
    public String typeName() {
        return values.typeName() + " list";
    }

    @Override
    public final boolean equals(@Nullable Object object) {
        return object instanceof CompressedList<?> other
                && partitioning().equals(other.partitioning())
                && values.equals(other.values)
                && elementMetadata().equals(other.elementMetadata())
                && metadata().equals(other.metadata());
    }

    @Override
    public final int hashCode() {
        return 31 * values.hashCode() + partitioning().hashCode();
    }

    @Override
    public String toString() {
        String content = getClass() == CompressedList.class ? "<" + values.typeName() + ">" : "";
        return getClass().getSimpleName() + content + " of length " + length()
                + ElementLines.lines(
                        length(), names()::getOrNull, row -> isMissing(row) ? "NA" : describe(row, " ", 40));
    }
}
