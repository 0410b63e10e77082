package org.biocj.ranges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.biocj.utils.internal.ElementLines;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A value for each position of a genome, as one {@link Rle} for each sequence: Bioconductor's RleList.
 *
 * <pre>{@code
 * Coverage<IntegerList> depth = GRanges.parse("chr1:1-10", "chr1:6-20").coverage();
 * IntegerList values = depth.get("chr1").runValues(); // [1, 2, 1]
 * String peak = depth.slice(2).cell(0); // chr1:6-10
 * DoubleList means = depth.summarize(Statistic.MEAN, GRanges.parse("chr1:1-10")); // [1.5]
 * }</pre>
 *
 * <p>Its rows are the sequences, so {@link Bioc#subset} and {@link Bioc#combine} choose and join whole sequences. Row 0
 * of each {@code Rle} is position 1. No method decodes the runs.
 *
 * @param <C> the type of the values
 */
public final class Coverage<C extends Column> implements Named, Extensible {
    private final List<@Nullable Rle<C>> sequences;
    private final Names names;
    private final Annotations annotations;

    private Coverage(List<@Nullable Rle<C>> sequences, Names names, Annotations annotations) {
        this.sequences = sequences;
        this.names = names;
        this.annotations = annotations;
    }

    /** These sequences, still without {@linkplain #withNames names}. */
    public static <C extends Column> Coverage<C> of(List<Rle<C>> sequences) {
        return new Coverage<>(
                new ArrayList<@Nullable Rle<C>>(List.copyOf(sequences)),
                Names.NONE,
                Annotations.none(sequences.size()));
    }

    /**
     * The sum of the column {@code score} over each position: R's {@code coverage(x, weight = "score")}. It is 0 where no
     * range lies, and missing where a range with a missing score does. A sequence of unknown length ends with its last
     * range.
     *
     * @throws IllegalArgumentException if the ranges have no column of numbers named {@code score}
     */
    public static Coverage<DoubleList> fromRanges(GRanges ranges) {
        return ScoredRanges.toCoverage(ranges);
    }

    /**
     * A range for each run, those of zeros too, with its value in the column {@code score}: R's {@code as(x, "GRanges")}.
     *
     * @throws IllegalArgumentException unless the sequences have distinct names
     */
    public GRanges toRanges() {
        return ScoredRanges.of(this);
    }

    /**
     * The values along the first sequence of this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Rle<C> get(String sequence) {
        return get(names.positionOf("get", sequence));
    }

    /**
     * The values along the sequence at this position, counted from 0.
     *
     * @throws NoSuchElementException if that row is missing, as after a join that found no partner for it
     */
    public Rle<C> get(int position) {
        Rle<C> runs = sequences.get(position);
        if (runs == null) {
            throw new NoSuchElementException("get: sequence " + position + " of the coverage is missing");
        }
        return runs;
    }

    /** The sequences in their order, as an unmodifiable list. A missing row is null. */
    public List<@Nullable Rle<C>> asList() {
        return Collections.unmodifiableList(sequences);
    }

    /**
     * The sequences by name, in their order, as an unmodifiable map.
     *
     * @throws IllegalArgumentException unless they have distinct names
     */
    public Map<String, Rle<C>> asMap() {
        StringList distinct = seqinfo().sequenceNames();
        Map<String, Rle<C>> map = new LinkedHashMap<>();
        for (int row = 0; row < length(); row++) {
            map.put(distinct.get(row), get(row));
        }
        return Collections.unmodifiableMap(map);
    }

    /**
     * The names of the sequences, with the lengths of their {@code Rle}s.
     *
     * @throws IllegalArgumentException unless they have distinct names
     */
    public Seqinfo seqinfo() {
        if (!names.isPresent() && length() > 0) {
            throw new IllegalArgumentException("the coverage's sequences have no names; give them some with withNames");
        }
        return Seqinfo.of(
                names.isPresent() ? names.values() : StringList.of(),
                IntegerList.range(0, length()).map(row -> get(row).length()));
    }

    /**
     * Applies a row-by-row function to the values of each sequence, as {@link Rle#map} does. R's {@code x / 2} is
     * {@code x.map(v -> v.dividedBy(2))}, and {@code x >= 10} is {@code x.map(v -> v.isAtLeast(10))}.
     */
    public <D extends Column> Coverage<D> map(Function<? super C, D> function) {
        List<@Nullable Rle<D>> mapped = new ArrayList<>();
        sequences.forEach(runs -> mapped.add(runs == null ? null : runs.map(function)));
        return new Coverage<>(mapped, names, annotations.afterMove());
    }

    /**
     * Applies a row-by-row function to these values and another coverage's at the same positions, as {@link Rle#zip}
     * does. R's {@code x - y} is {@code x.zip(y, (a, b) -> a.minus(b))}. Sequences are paired by name, in any order.
     *
     * @throws IllegalArgumentException unless both have the same sequences, of the same lengths
     */
    public <D extends Column, E extends Column> Coverage<E> zip(
            Coverage<D> other, BiFunction<? super C, ? super D, E> function) {
        Coverage<D> partners = other.inOrderOf(this);
        List<@Nullable Rle<E>> zipped = new ArrayList<>();
        for (int row = 0; row < length(); row++) {
            if (isMissing(row) || partners.isMissing(row)) {
                zipped.add(null);
            } else if (get(row).length() == partners.get(row).length()) {
                zipped.add(get(row).zip(partners.get(row), function));
            } else {
                throw new IllegalArgumentException("zip: sequence "
                        + (names.isPresent() ? Text.quote(names.getOrNull(row)) : row) + " has length "
                        + get(row).length() + " in one coverage but "
                        + partners.get(row).length()
                        + " in the other; give both sets of ranges the genome's lengths with withSeqinfo");
            }
        }
        return new Coverage<>(zipped, names, annotations.afterMove());
    }

    private Coverage<C> inOrderOf(Coverage<?> model) {
        if (length() == model.length() && (length() == 0 || names.equals(model.names))) {
            return this;
        }
        StringList own = seqinfo().sequenceNames();
        StringList wanted = model.seqinfo().sequenceNames();
        StringList unpaired = Bioc.combine(Bioc.setDiff(wanted, own), Bioc.setDiff(own, wanted));
        if (unpaired.length() > 0) {
            throw new IllegalArgumentException("zip: only one coverage has the sequence " + Text.quote(unpaired.get(0))
                    + "; give both sets of ranges the same sequences with withSeqinfo");
        }
        return take(Bioc.match(wanted, own));
    }

    /**
     * A statistic of all positions of all sequences, such as the mean depth; empty where R's is {@code NA}.
     *
     * @throws IllegalArgumentException if the values are not numbers or booleans
     */
    public OptionalDouble summarize(Statistic statistic) {
        return CoverageViews.ofAll(this, statistic);
    }

    /**
     * A statistic of the positions of each range, whatever its strand, with the ranges' names: R's {@code viewSums},
     * {@code viewMeans}, {@code viewMins} and {@code viewMaxs}. As there, only the part of a range that lies on its
     * sequence counts. {@link Statistic#ofWindows} tells the cost, and what missing values do.
     *
     * @throws IllegalArgumentException if a range lies on a sequence that the coverage lacks, or the values are not numbers
     *     or booleans
     */
    public DoubleList summarize(Statistic statistic, GRanges ranges) {
        return CoverageViews.over("summarize", this, statistic, ranges);
    }

    /** As {@link #summarize(Statistic, GRanges)}, along a single {@code Rle}, whose row 0 is position 1. */
    public static DoubleList summarize(Rle<? extends NumberList> runs, Statistic statistic, IRanges ranges) {
        return CoverageViews.over(runs, statistic, ranges);
    }

    /**
     * The bins with the mean of each in a metadata column of this name: R's {@code binnedAverage}. As there, positions
     * beyond the ends of a sequence count as 0. The errors are those of {@link #summarize(Statistic, GRanges)}.
     */
    public GRanges binnedAverage(GRanges bins, String column) {
        DoubleList sums = CoverageViews.over("binnedAverage", this, Statistic.SUM, bins);
        DoubleList means = sums.dividedBy(bins.ranges().widths()).withNames(Names.NONE);
        return bins.withElementMetadata(bins.elementMetadata().withColumn(column, means));
    }

    /** The longest ranges in which the value is at least this one, as by {@link #slice(double, double)}. */
    public GRanges slice(double lower) {
        return slice(lower, Double.POSITIVE_INFINITY);
    }

    /**
     * The longest ranges in which the value lies from one bound to another, both included: R's {@code slice}. Booleans
     * count as 0 and 1, so {@code slice(1)} gives the ranges in which a comparison is true.
     *
     * @throws IllegalArgumentException if a bound is NaN, or a value that must be compared is missing or no number
     */
    public GRanges slice(double lower, double upper) {
        return CoverageViews.slice(this, lower, upper);
    }

    /** As {@link #slice(double, double)}, along a single {@code Rle}, whose row 0 is position 1. */
    public static IRanges slice(Rle<? extends NumberList> runs, double lower, double upper) {
        return CoverageViews.slice("", runs, lower, upper);
    }

    /** The columns that describe the sequences, a row for each: R's {@code mcols(x)}. */
    public BiocFrame elementMetadata() {
        return annotations.elementMetadata();
    }

    /** This coverage with other metadata columns, which need a row for each sequence. */
    public Coverage<C> withElementMetadata(BiocFrame data) {
        return new Coverage<>(sequences, names, annotations.withElementMetadata(data));
    }

    /** Named values that describe the whole coverage, such as its source: R's {@code metadata(x)}. */
    public NamedList metadata() {
        return annotations.metadata();
    }

    /** This coverage with other metadata. */
    public Coverage<C> withMetadata(NamedList metadata) {
        return new Coverage<>(sequences, names, annotations.withMetadata(metadata));
    }

    /** The number of sequences. */
    @Override
    public int length() {
        return sequences.size();
    }

    @Override
    public Names names() {
        return names;
    }

    @Override
    public Coverage<C> withNames(Names newNames) {
        return new Coverage<>(sequences, newNames.requireLength("withNames", length()), annotations);
    }

    @Override
    public Extras extras() {
        return annotations.extras();
    }

    @Override
    public Coverage<C> withExtras(Extras extras) {
        return new Coverage<>(sequences, names, annotations.withExtras(extras));
    }

    @Override
    public Coverage<C> take(Positions rows) {
        List<@Nullable Rle<C>> taken = new ArrayList<>(rows.length());
        rows.stream().forEach(row -> taken.add(row == Positions.MISSING ? null : sequences.get(row)));
        return new Coverage<>(taken, names.take(rows), annotations.take(rows));
    }

    @Override
    public Coverage<C> concatenate(Inputs<?> inputs) {
        @SuppressWarnings("unchecked") // The values get one type below.
        Inputs<Coverage<C>> all = inputs.as(Coverage.class).map(input -> (Coverage<C>) input);
        List<@Nullable Rle<C>> joined = new ArrayList<>();
        all.list().forEach(input -> joined.addAll(input.sequences));
        List<C> none = joined.stream()
                .filter(Objects::nonNull)
                .map(runs -> Bioc.head(runs.runValues(), 0))
                .distinct()
                .toList();
        if (none.size() > 1) {
            C common =
                    all.part("values", input -> input.noValuesOr(none.get(0))).combineRows();
            joined.replaceAll(runs -> runs == null ? null : runs.map(values -> Bioc.combine(common, values)));
        }
        return new Coverage<>(
                joined,
                all.combineNames(Coverage::names, Coverage::length),
                Annotations.combine(all, input -> input.annotations));
    }

    /** An empty column of the type that holds the values of all sequences. */
    private C noValuesOr(C fallback) {
        List<C> each = IntStream.range(0, length())
                .filter(row -> !isMissing(row))
                .mapToObj(row -> Bioc.head(get(row).runValues(), 0))
                .toList();
        return each.isEmpty() ? fallback : Bioc.combine(each);
    }

    @Override
    public boolean isMissing(int row) {
        return sequences.get(row) == null;
    }

    @Override
    public String cell(int row) {
        return isMissing(row) ? "NA" : Text.abridge(get(row).length(), get(row)::cell, ",");
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Coverage<?> other
                && sequences.equals(other.sequences)
                && names.equals(other.names)
                && annotations.sameData(other.annotations);
    }

    @Override
    public int hashCode() {
        return 31 * sequences.hashCode() + names.hashCode();
    }

    @Override
    public String toString() {
        return "Coverage of " + Text.count(length(), "sequence")
                + ElementLines.blocks(length(), names::getOrNull, row -> Objects.toString(sequences.get(row), "NA"));
    }
}
