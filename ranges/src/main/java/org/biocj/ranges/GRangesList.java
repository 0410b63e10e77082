package org.biocj.ranges;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Row;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A list of {@link GRanges} on one genome, such as the exons of each gene. */
public final class GRangesList extends Ranges<GRangesList> implements GenomicRanges {
    private static final int SHOWN_ELEMENTS = 3;

    private final CompressedList<GRanges> list;

    private GRangesList(CompressedList<GRanges> list) {
        this.list = list;
    }

    /** A compressed list of ranges, without a copy. */
    public static GRangesList of(CompressedList<GRanges> list) {
        return new GRangesList(list);
    }

    /** Named elements, in the map's order, on the {@link Seqinfo#union union} of their sequences. */
    public static GRangesList copyOf(Map<String, GRanges> elements) {
        return copyOf(List.copyOf(elements.values())).withNames(Names.copyOf(elements.keySet()));
    }

    /** Elements without names, on the {@link Seqinfo#union union} of their sequences. */
    public static GRangesList copyOf(List<GRanges> elements) {
        return of(
                elements.isEmpty()
                        ? CompressedList.of(GRanges.parse(), Partitioning.fromLengths(IntegerList.of()))
                        : CompressedList.copyOf(elements));
    }

    /** An element for each group, by the rules of {@link CompressedList#split}. */
    public static GRangesList split(GRanges ranges, Column grouping) {
        return of(CompressedList.split(ranges, grouping));
    }

    /** The same list with the operations of every compressed list, without a copy. */
    public CompressedList<GRanges> asCompressedList() {
        return list;
    }

    /** One element. */
    public GRanges get(int position) {
        return list.get(position);
    }

    /** The first element that has this name. */
    public GRanges get(String name) {
        return list.get(name);
    }

    /** The ranges of all elements, without a copy. They keep their own names; see {@link #unlistWithNames}. */
    public GRanges unlist() {
        return list.unlist();
    }

    /**
     * The ranges of all elements, named as by R's {@code unlist}: a range of the element A is called {@code A}, or
     * {@code A.x} if its own name is x.
     */
    public GRanges unlistWithNames() {
        return list.unlistWithNames();
    }

    /**
     * The stretches between the ranges of each element, sorted by start: the introns, if the ranges are exons. Each strand of
     * each sequence counts apart. For {@code chr1:1-10:+} and {@code chr1:21-30:+}, that is {@code chr1:11-20:+}.
     */
    public GRangesList introns() {
        return from(InterRange.innerGaps("introns", flatRanges()));
    }

    /**
     * What each element leaves uncovered of the window at the same position: R's {@code psetdiff(windows, x)}. The results have the
     * window's strand, and ranges on the opposite strand cover nothing.
     *
     * @throws IllegalArgumentException unless there is a window for each element
     */
    public GRangesList gaps(GRanges windows) {
        return from(CoordinateSets.gapsWithin(windows.flatRanges(), flatRanges()), windows);
    }

    @Override
    public Seqinfo seqinfo() {
        return unlist().seqinfo();
    }

    @Override
    public BiocFrame elementMetadata() {
        return list.elementMetadata();
    }

    @Override
    public GRangesList withElementMetadata(BiocFrame data) {
        return of(list.withElementMetadata(data));
    }

    /**
     * These elements with one metadata column added or replaced: R's {@code mcols(x)$name <- column}.
     *
     * @throws IllegalArgumentException unless the column has a row for each element
     */
    public GRangesList withColumn(String name, Column column) {
        return withElementMetadata(elementMetadata().withColumn(name, column));
    }

    /**
     * The elements whose metadata columns pass a test, such as {@code row -> row.getBoolean("coding")}. A row has the name and
     * position of its element. For many, {@link Bioc#subset} with a mask is faster.
     */
    public GRangesList filter(Predicate<Row> test) {
        return take(RangeFrames.passing(this, test));
    }

    /** Anything else about the list as a whole. */
    public NamedList metadata() {
        return list.metadata();
    }

    /** This list with other metadata. */
    public GRangesList withMetadata(NamedList metadata) {
        return of(list.withMetadata(metadata));
    }

    @Override
    public GRangesList withSeqinfo(Seqinfo genome) {
        return of(list.relist(unlist().withSeqinfo(genome)));
    }

    @Override
    public GRangesList renameSequences(Map<String, String> newNames) {
        return (GRangesList) GenomicRanges.super.renameSequences(newNames);
    }

    @Override
    public GRangesList withSequenceStyle(SequenceStyle style) {
        return (GRangesList) GenomicRanges.super.withSequenceStyle(style);
    }

    @Override
    public GRangesList keepSequences(StringList sequences) {
        return (GRangesList) GenomicRanges.super.keepSequences(sequences);
    }

    @Override
    public GRangesList dropSequences(StringList sequences) {
        return (GRangesList) GenomicRanges.super.dropSequences(sequences);
    }

    @Override
    public GRangesList unstranded() {
        return of(list.relist(unlist().unstranded()));
    }

    @Override
    public GRangesList subsetByOverlaps(Subject subject) {
        return subsetByOverlaps(subject, Overlap.any());
    }

    @Override
    public GRangesList subsetByOverlaps(Subject subject, Overlap rule) {
        return take(Bioc.which(
                OverlapSearch.of("subsetByOverlaps", this, subject, rule).overlapping()));
    }

    @Override
    public Coverage<IntegerList> coverage() {
        return CoverageSweep.of(flatRanges());
    }

    @Override
    FlatRanges flatRanges() {
        return unlist().flatRanges().groupedBy(list.partitioning());
    }

    @Override
    GRangesList movedTo(IRanges coordinates) {
        return of(list.relist(unlist().movedTo(coordinates)));
    }

    @Override
    GRangesList keep(BooleanList rows) {
        return of(list.filterWithin(all -> rows));
    }

    @Override
    GRangesList from(FlatRanges result) {
        return from(result, this);
    }

    @Override
    GRangesList from(FlatRanges result, Column other) {
        IntPredicate absent = element -> isMissing(element) || other.isMissing(element);
        IntegerList made = IntegerList.range(0, length()).map(i -> result.endRow(i) - result.firstRow(i));
        int[] kept = FlatRanges.generate(length(), i -> absent.test(i) ? Positions.MISSING : i);
        return of(CompressedList.of(result.toGRanges(), Partitioning.fromLengths(made))
                .take(Positions.adopt(length(), kept))
                .withNames(names())
                .withElementMetadata(elementMetadata())
                .withMetadata(list.metadata()));
    }

    @Override
    public int length() {
        return list.length();
    }

    @Override
    public Names names() {
        return list.names();
    }

    @Override
    public GRangesList withNames(Names names) {
        return of(list.withNames(names));
    }

    @Override
    public Extras extras() {
        return list.extras();
    }

    @Override
    public GRangesList withExtras(Extras extras) {
        return of(list.withExtras(extras));
    }

    @Override
    public GRangesList take(Positions rows) {
        return of(list.take(rows));
    }

    @Override
    public GRangesList concatenate(Inputs<?> inputs) {
        return of(
                inputs.as(GRangesList.class).map(GRangesList::asCompressedList).combineRows());
    }

    @Override
    public List<Column> keys() {
        return list.keys();
    }

    @Override
    public boolean isMissing(int row) {
        return list.isMissing(row);
    }

    @Override
    public String cell(int row) {
        return list.cell(row);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof GRangesList other && list.equals(other.list);
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n\n", "GRangesList object of length " + length() + ":\n", "");
        int shown = Math.min(length(), SHOWN_ELEMENTS);
        for (int i = 0; i < shown; i++) {
            String label = names().isPresent() ? Text.quote(names().getOrNull(i)) : Integer.toString(i);
            text.add("[[" + label + "]]\n" + (isMissing(i) ? "NA" : get(i)));
        }
        if (shown == 0) {
            text.add("<0 elements>");
        } else if (shown < length()) {
            text.add("...\n<" + Text.count(length() - shown, "more element") + ">");
        }
        return text.toString();
    }
}
