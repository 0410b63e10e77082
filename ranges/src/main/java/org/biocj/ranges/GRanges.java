package org.biocj.ranges;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Row;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.ListView;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A list of intervals on a genome, each with a sequence (a chromosome) and a strand: Bioconductor's GRanges.
 *
 * <pre>{@code
 * GRanges genes = GRanges.parse("chr1:1000-2000:+", "chr1:5000-6000:-");
 * GRanges promoters = genes.promoters(100, 0);
 * IntegerList starts = promoters.ranges().starts(); // [900, 6001]
 * BooleanList bound = promoters.overlapsAny(GRanges.parse("chr1:6050-6060")); // [false, true]
 * }</pre>
 *
 * <p>Coordinates are 1-based and closed, as in Bioconductor. Ranges meet only on the same sequence, and not on opposite
 * strands; "*" goes with both. {@link Ranges} has the methods that shift, resize and merge, and {@link GenomicRanges}
 * those that find overlaps. In a search, this object is the query, and the argument is the <em>subject</em>.
 */
public final class GRanges extends Ranges<GRanges> implements GenomicRanges {
    static final StringList STRANDS = StringList.of("+", "-", "*");

    private final Rle<Factor> sequences;
    private final IRanges ranges;
    private final Rle<Factor> strands;
    private final Seqinfo seqinfo;
    private final Annotations annotations;
    private final RangeCursor cursor = new RangeCursor();

    private GRanges(
            Rle<Factor> sequences, IRanges ranges, Rle<Factor> strands, Seqinfo seqinfo, Annotations annotations) {
        this.sequences = sequences;
        this.ranges = ranges;
        this.strands = strands;
        this.seqinfo = seqinfo;
        this.annotations = annotations;
    }

    /**
     * Ranges with a sequence and a strand for each. Both may be text, a factor, or an {@link Rle} of either; a strand
     * is "+", "-" or "*". The names are those of {@code ranges}.
     *
     * @param seqinfo the genome's sequences, which include all that the ranges lie on
     * @throws IllegalArgumentException if the lengths differ, or a range has an unknown or missing sequence or strand
     */
    public static GRanges of(Column sequences, IRanges ranges, Column strands, Seqinfo seqinfo) {
        Sizes.require("GRanges", "the list of sequences", sequences.length(), "value", ranges.length());
        Sizes.require("GRanges", "the list of strands", strands.length(), "value", ranges.length());
        return new GRanges(
                        LabelRuns.of("GRanges", "sequence", sequences, seqinfo.sequenceNames())
                                .withExtras(LabelRuns.extrasOf(sequences)),
                        ranges,
                        LabelRuns.of("GRanges", "strand", strands, STRANDS).withExtras(LabelRuns.extrasOf(strands)),
                        seqinfo,
                        Annotations.none(ranges.length()))
                .requirePlaced();
    }

    /** Ranges on sequences of which only the names are known: a factor's levels, or else in order of appearance. */
    public static GRanges of(Column sequences, IRanges ranges, Column strands) {
        Column values = sequences instanceof Rle<?> rle ? rle.runValues() : sequences;
        StringList names = values instanceof Factor factor
                ? factor.levels()
                : Bioc.dropMissing(Bioc.unique(LabelRuns.text("GRanges", "sequence", values)));
        return of(sequences, ranges, strands, Seqinfo.of(names.withNames(Names.NONE)));
    }

    /** As {@link #of(Column, IRanges, Column)}, with the strand "*". */
    public static GRanges of(Column sequences, IRanges ranges) {
        return of(sequences, ranges, anyStrand(ranges.length()));
    }

    private static Rle<StringList> anyStrand(int length) {
        return Rle.of(StringList.of("*"), IntegerList.of(length));
    }

    /** These single ranges, with a missing range for null. The sequences are in order of appearance. */
    public static GRanges copyOf(Collection<? extends @Nullable GRange> ranges) {
        return RangeCursor.gather(ranges);
    }

    /** As {@link #parse(StringList)}. */
    public static GRanges parse(String... texts) {
        return parse(StringList.of(texts));
    }

    /**
     * Ranges from texts such as {@code chr1:100-200:+}, {@code chr1:1,000..2,000} or {@code chr1:100}, with the list's
     * names. The name of a sequence may hold colons.
     *
     * @throws IllegalArgumentException if a text is not a range
     */
    public static GRanges parse(StringList texts) {
        return RangeText.parse(texts);
    }

    /**
     * Ranges from the columns seqnames (or chr, chrom, chromosome and the like), start, end (or stop) and, if present, strand, in any
     * letter case. Starts count from 1. The other columns, except width, become metadata columns.
     */
    public static GRanges fromFrame(BiocFrame frame) {
        return RangeFrames.fromFrame(frame);
    }

    /** The columns seqnames, start, end, width and strand, then the metadata columns. */
    public BiocFrame toFrame() {
        return RangeFrames.toFrame(this).withExtras(extras().afterConversion("a frame"));
    }

    private GRanges requirePlaced() {
        if (sequences.runValues().hasMissing() || strands.runValues().hasMissing()) {
            for (int row = 0; row < length(); row++) {
                if (!isMissing(row) && (sequences.isMissing(row) || strands.isMissing(row))) {
                    throw new IllegalArgumentException("GRanges: range " + row + " has a missing "
                            + (sequences.isMissing(row) ? "sequence" : "strand"));
                }
            }
        }
        return this;
    }

    /**
     * The sequence of each range: R's {@code seqnames}. The levels are the sequences of {@link #seqinfo}.
     * {@link Rle#decode} gives a plain factor.
     */
    public Rle<Factor> sequences() {
        return sequences;
    }

    /**
     * The range at a position, without its name and metadata. A loop in ascending order takes constant time for each.
     *
     * @throws NoSuchElementException if it is missing
     */
    public GRange get(int position) {
        GRange range = cursor.read(this, position);
        if (range == null) {
            throw new NoSuchElementException("get: range " + position + " is missing");
        }
        return range;
    }

    /** The first range that has this name, as by {@link #get(int)}. */
    public GRange get(String name) {
        return get(names().positionOf("get", name));
    }

    /** An unmodifiable view of the single ranges, for a for-each loop, with null for a missing one. */
    public List<@Nullable GRange> asList() {
        RangeCursor own = new RangeCursor();
        return new ListView<>(length(), row -> own.read(this, row));
    }

    /** The single ranges. The stream fails at a missing one: see {@link Bioc#dropMissing}. */
    public Stream<GRange> stream() {
        return IntStream.range(0, length()).mapToObj(this::get);
    }

    /** The starts, ends and widths, with the ranges' names. */
    public IRanges ranges() {
        return ranges;
    }

    /** The strand of each range: "+", "-", or "*" for either. */
    public Rle<Factor> strands() {
        return strands;
    }

    @Override
    public Seqinfo seqinfo() {
        return seqinfo;
    }

    @Override
    public BiocFrame elementMetadata() {
        return annotations.elementMetadata();
    }

    @Override
    public GRanges withElementMetadata(BiocFrame data) {
        return new GRanges(sequences, ranges, strands, seqinfo, annotations.withElementMetadata(data));
    }

    /**
     * These ranges with one metadata column added or replaced: R's {@code mcols(x)$name <- column}.
     *
     * @throws IllegalArgumentException unless the column has a row for each range
     */
    public GRanges withColumn(String name, Column column) {
        return withElementMetadata(elementMetadata().withColumn(name, column));
    }

    /**
     * The ranges whose metadata columns pass a test, such as {@code row -> row.getDouble("score") > 5}. A row has the name and
     * position of its range. For many, {@link Bioc#subset} with a mask is faster.
     */
    public GRanges filter(Predicate<Row> test) {
        return take(RangeFrames.passing(this, test));
    }

    /** Anything else about the ranges as a whole. */
    public NamedList metadata() {
        return annotations.metadata();
    }

    /** These ranges with other metadata. */
    public GRanges withMetadata(NamedList metadata) {
        return new GRanges(sequences, ranges, strands, seqinfo, annotations.withMetadata(metadata));
    }

    /** These ranges with other coordinates, and the same names. Use it to move ranges without regard to strand. */
    public GRanges withRanges(IRanges coordinates) {
        Sizes.require("withRanges", "the list of ranges", coordinates.length(), "range", length());
        return movedTo(coordinates).requirePlaced();
    }

    @Override
    public GRanges withSeqinfo(Seqinfo genome) {
        return new GRanges(
                LabelRuns.of("withSeqinfo", "sequence", sequences, genome.sequenceNames())
                        .withExtras(sequences.extras()),
                ranges,
                strands,
                genome,
                annotations);
    }

    @Override
    public GRanges renameSequences(Map<String, String> newNames) {
        return (GRanges) GenomicRanges.super.renameSequences(newNames);
    }

    @Override
    public GRanges withSequenceStyle(SequenceStyle style) {
        return (GRanges) GenomicRanges.super.withSequenceStyle(style);
    }

    @Override
    public GRanges keepSequences(StringList sequences) {
        return (GRanges) GenomicRanges.super.keepSequences(sequences);
    }

    @Override
    public GRanges dropSequences(StringList sequences) {
        return (GRanges) GenomicRanges.super.dropSequences(sequences);
    }

    /** These ranges on sequences that correspond to theirs by position. */
    GRanges renamedTo(Seqinfo renamed) {
        return new GRanges(
                sequences
                        .map(runs -> runs.renameLevels(renamed.sequenceNames()))
                        .withExtras(sequences.extras()),
                ranges,
                strands,
                renamed,
                annotations.afterMove());
    }

    @Override
    public GRanges unstranded() {
        return new GRanges(
                sequences,
                ranges,
                LabelRuns.of("unstranded", "strand", anyStrand(length()), STRANDS),
                seqinfo,
                annotations);
    }

    /** What no range covers on each of the three strands of each sequence, from 1 to its length where that is known. */
    public GRanges gaps() {
        return from(CoordinateSets.genomeGaps(flatRanges()));
    }

    /**
     * As {@link IRanges#intersectPairs}. A pair on different sequences or opposite strands is no hit. In a hit, a range
     * on "*" takes the strand of the other.
     *
     * @throws IllegalArgumentException also if the two sides contradict each other about a sequence
     */
    public GRanges intersectPairs(GRanges other) {
        RangePairs pairs = new RangePairs("intersectPairs", flatRanges(), other.flatRanges());
        return new GRanges(
                sequences,
                ranges.movedTo(pairs.intersections()),
                Rle.encode(pairs.strands()),
                pairs.seqinfo(),
                annotations.afterMove().withElementMetadata(pairs.withHitColumn(elementMetadata())));
    }

    /**
     * As {@link IRanges#distance}, and missing for a pair on different sequences or opposite strands. It does not wrap
     * around a circular sequence.
     *
     * @throws IllegalArgumentException also if the two sides contradict each other about a sequence
     */
    public IntegerList distance(GRanges other) {
        return new RangePairs("distance", flatRanges(), other.flatRanges()).distances();
    }

    /**
     * For each range, the position of the subject's closest range wholly downstream (of several, the first), or
     * {@link Positions#MISSING}.
     */
    public Positions precede(Subject subject) {
        return NeighbourSearch.of("precede", this, subject).beside(true);
    }

    /**
     * For each range, the position of the subject's closest range wholly upstream (of several, the last), or
     * {@link Positions#MISSING}.
     */
    public Positions follow(Subject subject) {
        return NeighbourSearch.of("follow", this, subject).beside(false);
    }

    /**
     * For each range, any one subject that overlaps or borders on it; failing that, the closer of {@link #precede} and
     * {@link #follow}, and in a tie the one that comes first in the subject.
     */
    public Positions nearest(Subject subject) {
        return NeighbourSearch.of("nearest", this, subject).nearest();
    }

    /**
     * A hit from each range to its {@link #nearest} subject, with their {@link #distance} in the metadata column "distance".
     * A range without a subject on its sequence and strand has no hit.
     */
    public Hits distanceToNearest(Subject subject) {
        return NeighbourSearch.of("distanceToNearest", this, subject).distanceToNearest(false);
    }

    /**
     * As {@link #distanceToNearest}, but negative where the range lies upstream of its subject, by the subject's strand.
     * {@code chr1:10-20} is at -79 from {@code chr1:100:+}, and at 79 from {@code chr1:100:-}. "*" counts as "+".
     */
    public Hits signedDistanceToNearest(Subject subject) {
        return NeighbourSearch.of("signedDistanceToNearest", this, subject).distanceToNearest(true);
    }

    /**
     * Hits from each range to its {@code k} nearest subjects, or to all if there are fewer. They are ordered by range and then by
     * {@link #distance}, which is the metadata column "distance". Where subjects tie for the last places, some of them are taken.
     *
     * @throws IllegalArgumentException if {@code k} is not positive
     */
    public Hits nearestKNeighbors(Subject subject, int k) {
        return NeighbourSearch.of("nearestKNeighbors", this, subject).nearestK(k);
    }

    /** As {@link #joinOverlaps(Subject, Overlap)}, by {@link Overlap#any}. */
    public GRanges joinOverlaps(Subject subject) {
        return joinOverlaps(subject, Overlap.any());
    }

    /**
     * Each range once for each subject that it overlaps, with its own metadata columns and then the subject's: plyranges'
     * {@code join_overlap_inner_directed}. The order is that of {@link #findOverlaps}. A column name that both sides have gets
     * the suffixes ".x" and ".y". For the subject's coordinates too, make them one of its columns first:
     * {@code peaks.joinOverlaps(genes.withColumn("gene", genes))}.
     */
    public GRanges joinOverlaps(Subject subject, Overlap rule) {
        return RangeJoin.byOverlap("joinOverlaps", this, subject, rule).inner();
    }

    /** As {@link #leftJoinOverlaps(Subject, Overlap)}, by {@link Overlap#any}. */
    public GRanges leftJoinOverlaps(Subject subject) {
        return leftJoinOverlaps(subject, Overlap.any());
    }

    /** As {@link #joinOverlaps(Subject, Overlap)}, but a range without a hit stays, with missing values in the subject's columns. */
    public GRanges leftJoinOverlaps(Subject subject, Overlap rule) {
        return RangeJoin.byOverlap("leftJoinOverlaps", this, subject, rule).left();
    }

    /**
     * Each range that has a {@link #nearest} subject, with its own metadata columns, the subject's, and "distance". Columns get
     * suffixes as in {@link #joinOverlaps(Subject, Overlap)}, and so does an input's own "distance". With an
     * {@link #unstranded} subject, this is plyranges' {@code join_nearest(distance = TRUE)}.
     */
    public GRanges joinNearest(Subject subject) {
        return RangeJoin.byNearest("joinNearest", this, subject).inner();
    }

    /** As {@link #joinNearest}, but a range without a nearest subject stays, with missing values in the new columns. */
    public GRanges leftJoinNearest(Subject subject) {
        return RangeJoin.byNearest("leftJoinNearest", this, subject).left();
    }

    /** As {@link IRanges#tile}. The tiles have their range's sequence and strand, which does not change their order. */
    public GRangesList tile(int count) {
        return Tiles.byCount(count).of(this);
    }

    /** As {@link IRanges#tileByWidth}. For tiles of exactly one width across a genome, see {@link Seqinfo#tiles}. */
    public GRangesList tileByWidth(int width) {
        return Tiles.byWidth(width).of(this);
    }

    /** As {@link IRanges#slidingWindows}. The windows have their range's sequence and strand, which does not change their order. */
    public GRangesList slidingWindows(int width, int step) {
        return Tiles.sliding("slidingWindows", width, step).of(this);
    }

    @Override
    public GRanges subsetByOverlaps(Subject subject) {
        return subsetByOverlaps(subject, Overlap.any());
    }

    @Override
    public GRanges subsetByOverlaps(Subject subject, Overlap rule) {
        return take(Bioc.which(
                OverlapSearch.of("subsetByOverlaps", this, subject, rule).overlapping()));
    }

    @Override
    public Coverage<IntegerList> coverage() {
        return CoverageSweep.of(flatRanges());
    }

    /**
     * As {@link #coverage()}, but each range counts with its weight.
     *
     * @throws IllegalArgumentException if a range lacks a weight, or a sum does not fit an integer
     */
    public Coverage<IntegerList> coverage(IntegerList weights) {
        return CoverageSweep.of(flatRanges(), weights);
    }

    /**
     * As {@link #coverage()}, but each range counts with its weight. Where no range lies, the sum is exactly 0.
     *
     * @throws IllegalArgumentException if a range lacks a finite weight
     */
    public Coverage<DoubleList> coverage(DoubleList weights) {
        return CoverageSweep.of(flatRanges(), weights);
    }

    @Override
    FlatRanges flatRanges() {
        return FlatRanges.of(this);
    }

    @Override
    GRanges movedTo(IRanges coordinates) {
        return new GRanges(sequences, ranges.movedTo(coordinates), strands, seqinfo, annotations.afterMove());
    }

    @Override
    GRanges keep(BooleanList rows) {
        return take(Bioc.which(rows));
    }

    @Override
    GRanges from(FlatRanges result) {
        return result.toGRanges();
    }

    @Override
    public int length() {
        return ranges.length();
    }

    @Override
    public Names names() {
        return ranges.names();
    }

    @Override
    public GRanges withNames(Names names) {
        return new GRanges(sequences, ranges.withNames(names), strands, seqinfo, annotations);
    }

    @Override
    public Extras extras() {
        return annotations.extras();
    }

    @Override
    public GRanges withExtras(Extras extras) {
        return new GRanges(sequences, ranges, strands, seqinfo, annotations.withExtras(extras));
    }

    @Override
    public GRanges take(Positions rows) {
        return new GRanges(
                sequences.take(rows), ranges.take(rows), strands.take(rows), seqinfo, annotations.take(rows));
    }

    @Override
    public GRanges concatenate(Inputs<?> inputs) {
        Inputs<GRanges> all = inputs.as(GRanges.class);
        Seqinfo united = SequenceTwins.unite(all);
        return new GRanges(
                LabelRuns.of("combine", "sequence", all.map(GRanges::sequences).combineRows(), united.sequenceNames()),
                all.map(GRanges::ranges).combineRows(),
                all.map(GRanges::strands).combineRows(),
                united,
                Annotations.combine(all, input -> input.annotations));
    }

    /** The columns of {@link #toFrame}, with the sequences and strands as runs. */
    @Override
    public List<ColumnPart> parts() {
        return annotations.after(
                new ColumnPart("seqnames", sequences()),
                new ColumnPart("start", ranges().starts()),
                new ColumnPart("end", ranges().ends()),
                new ColumnPart("width", ranges().widths()),
                new ColumnPart("strand", strands()));
    }

    @Override
    public List<Column> keys() {
        return List.of(sequences, strands, ranges);
    }

    @Override
    public boolean isMissing(int row) {
        return ranges.isMissing(row);
    }

    @Override
    public String cell(int row) {
        if (isMissing(row)) {
            return "NA";
        }
        return sequences.cell(row) + ":" + ranges.cell(row)
                + (strands.cell(row).equals("*") ? "" : ":" + strands.cell(row));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof GRanges other
                && keys().equals(other.keys())
                && seqinfo.equals(other.seqinfo)
                && annotations.sameData(other.annotations);
    }

    @Override
    public int hashCode() {
        return keys().hashCode();
    }

    @Override
    public String toString() {
        Table table = new Table(length(), Table.EDGE_ROWS, true)
                .column("seqnames", sequences)
                .column("ranges", ranges)
                .column("strand", strands);
        return annotations.print("GRanges", "range", table, names()) + "\n-------\nseqinfo: " + seqinfo.summary();
    }
}
