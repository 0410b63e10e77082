package org.biocj.ranges;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.Derived;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * A list of intervals of integers, with optional names and metadata columns: Bioconductor's IRanges.
 *
 * <pre>{@code
 * IRanges reads = IRanges.fromEnds(IntegerList.of(1, 4, 20), IntegerList.of(5, 9, 22));
 * IntegerList widths = reads.widths(); // [5, 6, 3]
 * IntegerList mergedEnds = reads.reduce().ends(); // [9, 22]
 * IntegerList hits = reads.countOverlaps(IRanges.fromEnds(IntegerList.of(5), IntegerList.of(5))); // [1, 1, 0]
 * }</pre>
 *
 * <p>Coordinates are 1-based and closed, as in Bioconductor: a range from 3 to 5 has width 3, and one of width 0 ends
 * just before it starts. {@link Ranges} has the methods that shift, resize and merge. In a search, this object is the
 * query, and the argument is the <em>subject</em>.
 */
public final class IRanges extends Ranges<IRanges> {
    private final IntegerList starts;
    private final IntegerList widths;
    private final Names names;
    private final Annotations annotations;
    private final Derived<IntegerList> ends = new Derived<>();

    private IRanges(IntegerList starts, IntegerList widths, Names names, Annotations annotations) {
        this.starts = starts;
        this.widths = widths;
        this.names = names;
        this.annotations = annotations;
    }

    /**
     * Ranges from starts and widths, without a copy. A range is missing where both are.
     *
     * @throws IllegalArgumentException if a width is negative, or an end does not fit an integer
     */
    public static IRanges fromWidths(IntegerList starts, IntegerList widths) {
        Sizes.require("IRanges", "the list of widths", widths.length(), "value", starts.length());
        for (int i = 0; i < starts.length(); i++) {
            if (starts.isMissing(i) && widths.isMissing(i)) {
                continue;
            }
            long end = (long) starts.getOrElse(i, 0) + widths.getOrElse(i, 0) - 1;
            if (starts.isMissing(i)
                    || widths.getOrElse(i, -1) < 0
                    || end > Integer.MAX_VALUE
                    || end == IntegerList.MISSING) {
                throw new IllegalArgumentException(
                        "IRanges: range " + i + " has start " + starts.cell(i) + " and width " + widths.cell(i)
                                + ", but a width of zero or more and an end that fits an integer are expected");
            }
        }
        return new IRanges(
                starts.withNames(Names.NONE),
                widths.withNames(Names.NONE),
                Names.NONE,
                Annotations.none(starts.length()));
    }

    /**
     * Ranges from starts and ends. A range is missing where both are.
     *
     * @throws IllegalArgumentException if a width would be negative, or not fit an integer
     */
    public static IRanges fromEnds(IntegerList starts, IntegerList ends) {
        Sizes.require("IRanges", "the list of ends", ends.length(), "value", starts.length());
        return generate("IRanges", starts.length(), row -> {
            if (starts.isMissing(row) != ends.isMissing(row)) {
                throw new IllegalArgumentException("IRanges: range " + row + " has start " + starts.cell(row)
                        + " and end " + ends.cell(row) + ", but both or neither are expected");
            }
            return starts.isMissing(row) ? null : new Bounds(starts.get(row), ends.get(row));
        });
    }

    /** Checked ranges from a function, which gives null for a missing one. */
    static IRanges generate(String operation, int length, IntFunction<@Nullable Bounds> boundsOf) {
        int[] widths = new int[length];
        int[] starts = FlatRanges.generate(length, row -> {
            Bounds bounds = boundsOf.apply(row);
            widths[row] = bounds == null
                    ? IntegerList.MISSING
                    : (int) bounds.checked(operation, row).width();
            return bounds == null ? IntegerList.MISSING : (int) bounds.start();
        });
        return adopt(starts, widths);
    }

    /** Ranges whose coordinates the caller has checked. */
    static IRanges adopt(int[] starts, int[] widths) {
        return new IRanges(
                IntegerList.adopt(starts), IntegerList.adopt(widths), Names.NONE, Annotations.none(starts.length));
    }

    /** The first coordinate of each range; missing where the range is. */
    public IntegerList starts() {
        return starts;
    }

    /** The number of coordinates in each range, which is its end less its start plus 1; missing where the range is. */
    public IntegerList widths() {
        return widths;
    }

    /** The last coordinate of each range, which belongs to it; missing where the range is. */
    public IntegerList ends() {
        return ends.get(() -> IntegerList.range(0, length()).map(i -> isMissing(i) ? IntegerList.MISSING : end(i)));
    }

    private int end(int row) {
        return starts.get(row) + widths.get(row) - 1;
    }

    /** The metadata columns, one row for each range: Bioconductor's {@code mcols}. */
    public BiocFrame elementMetadata() {
        return annotations.elementMetadata();
    }

    /**
     * These ranges with other metadata columns.
     *
     * @throws IllegalArgumentException unless the frame has a row for each range
     */
    public IRanges withElementMetadata(BiocFrame data) {
        return new IRanges(starts, widths, names, annotations.withElementMetadata(data));
    }

    /** Anything else about the ranges as a whole. */
    public NamedList metadata() {
        return annotations.metadata();
    }

    /** These ranges with other metadata. */
    public IRanges withMetadata(NamedList metadata) {
        return new IRanges(starts, widths, names, annotations.withMetadata(metadata));
    }

    /** The stretches that no range covers, between the lowest start and the highest end, sorted. */
    public IRanges gaps() {
        return from(InterRange.innerGaps("gaps", flatRanges()));
    }

    /** How many ranges cover each position from 1 to the highest end. Row 0 is position 1. */
    public Rle<IntegerList> coverage() {
        return CoverageSweep.of(flatRanges()).get(0);
    }

    /**
     * As {@link #coverage()}, but each range counts with its weight.
     *
     * @throws IllegalArgumentException if a range lacks a weight, or a sum does not fit an integer
     */
    public Rle<IntegerList> coverage(IntegerList weights) {
        return CoverageSweep.of(flatRanges(), weights).get(0);
    }

    /**
     * As {@link #coverage()}, but each range counts with its weight. Where no range lies, the sum is exactly 0.
     *
     * @throws IllegalArgumentException if a range lacks a finite weight
     */
    public Rle<DoubleList> coverage(DoubleList weights) {
        return CoverageSweep.of(flatRanges(), weights).get(0);
    }

    /**
     * Each range cut to the other's range at the same position, or to its only one: Bioconductor's {@code pintersect}.
     * The metadata column "hit" is added or replaced, and says whether the two overlap or border on each other. If not,
     * the range keeps its start and gets width 0. If either is missing, so is the result.
     *
     * @throws IllegalArgumentException if the other side has neither this length nor one range
     */
    public IRanges intersectPairs(IRanges other) {
        RangePairs pairs = new RangePairs("intersectPairs", flatRanges(), other.flatRanges());
        return movedTo(pairs.intersections()).withElementMetadata(pairs.withHitColumn(elementMetadata()));
    }

    /**
     * How many coordinates lie between each range and the other's range at the same position, or its only one. It is 0
     * if they overlap or border on each other, and missing if either is.
     *
     * @throws IllegalArgumentException if the other side has neither this length nor one range, or a distance does not
     *     fit an integer
     */
    public IntegerList distance(IRanges other) {
        return new RangePairs("distance", flatRanges(), other.flatRanges()).distances();
    }

    /**
     * The pairs of a range here and one of the subject that overlap, by {@link Overlap#any}. {@link Hits#from} has
     * their positions here, and {@link Hits#to} those in the subject.
     */
    public Hits findOverlaps(IRanges subject) {
        return findOverlaps(subject, Overlap.any());
    }

    /**
     * As {@link #findOverlaps(IRanges)}, by a rule for what counts as an overlap. The pairs are sorted by this side and
     * then by the subject, and take n log n time plus that for the hits.
     */
    public Hits findOverlaps(IRanges subject, Overlap rule) {
        return search("findOverlaps", subject, rule).hits();
    }

    /** How many of the subject's ranges each range overlaps, by {@link Overlap#any}. */
    public IntegerList countOverlaps(IRanges subject) {
        return countOverlaps(subject, Overlap.any());
    }

    /** How many of the subject's ranges each range overlaps by this rule, with its name. */
    public IntegerList countOverlaps(IRanges subject, Overlap rule) {
        return search("countOverlaps", subject, rule).counts().withNames(names);
    }

    /** The ranges that overlap the subject, by {@link Overlap#any}. */
    public IRanges subsetByOverlaps(IRanges subject) {
        return subsetByOverlaps(subject, Overlap.any());
    }

    /** The ranges that overlap any of the subject's by this rule, whole and in their order. */
    public IRanges subsetByOverlaps(IRanges subject, Overlap rule) {
        return keep(search("subsetByOverlaps", subject, rule).overlapping());
    }

    private OverlapSearch search(String operation, IRanges subject, Overlap rule) {
        return new OverlapSearch(operation, flatRanges(), new RangeMatcher(operation, subject.flatRanges()), rule);
    }

    /**
     * For each range, the position of the subject's closest range wholly to its right (of several, the first), or
     * {@link Positions#MISSING}.
     */
    public Positions precede(IRanges subject) {
        return NeighbourSearch.of("precede", this, subject).beside(true);
    }

    /**
     * For each range, the position of the subject's closest range wholly to its left (of several, the last), or
     * {@link Positions#MISSING}.
     */
    public Positions follow(IRanges subject) {
        return NeighbourSearch.of("follow", this, subject).beside(false);
    }

    /**
     * For each range, any one subject that overlaps or borders on it; failing that, the closer of {@link #precede} and
     * {@link #follow}, and the latter in a tie.
     */
    public Positions nearest(IRanges subject) {
        return NeighbourSearch.of("nearest", this, subject).nearest();
    }

    /** A hit from each range to its {@link #nearest} subject, with their {@link #distance} in the metadata column "distance". */
    public Hits distanceToNearest(IRanges subject) {
        return NeighbourSearch.of("distanceToNearest", this, subject).distanceToNearest(false);
    }

    /**
     * Each range cut into this many tiles of nearly equal width, as an element with the range's name: R's {@code tile(x, n)}. For
     * 1-10, {@code tile(3)} is 1-3, 4-6 and 7-10. Tiles have no metadata columns, and a missing range gives a missing element.
     *
     * @throws IllegalArgumentException if the count is not positive, or exceeds a range's width
     */
    public CompressedList<IRanges> tile(int count) {
        return Tiles.byCount(count).of(this);
    }

    /**
     * As {@link #tile}, into the fewest tiles of at most this width: R's {@code tile(x, width = )}. For 1-10,
     * {@code tileByWidth(4)} is 1-3, 4-6 and 7-10. A range of width 0 has none.
     *
     * @throws IllegalArgumentException if the width is not positive
     */
    public CompressedList<IRanges> tileByWidth(int width) {
        return Tiles.byWidth(width).of(this);
    }

    /**
     * As {@link #tile}, into windows of this width that start {@code step} apart. The first to reach the range's end is cut
     * there, and is the last. For 1-10, {@code slidingWindows(5, 3)} is 1-5, 4-8 and 7-10.
     *
     * @throws IllegalArgumentException if the width or the step is not positive
     */
    public CompressedList<IRanges> slidingWindows(int width, int step) {
        return Tiles.sliding("slidingWindows", width, step).of(this);
    }

    @Override
    FlatRanges flatRanges() {
        return FlatRanges.of(this);
    }

    @Override
    IRanges movedTo(IRanges coordinates) {
        return new IRanges(coordinates.starts, coordinates.widths, names, annotations.afterMove());
    }

    @Override
    IRanges keep(BooleanList rows) {
        return take(Bioc.which(rows));
    }

    @Override
    IRanges from(FlatRanges result) {
        return result.toIRanges().withMetadata(metadata());
    }

    @Override
    public int length() {
        return starts.length();
    }

    @Override
    public Names names() {
        return names;
    }

    @Override
    public IRanges withNames(Names newNames) {
        return new IRanges(starts, widths, newNames.requireLength("withNames", length()), annotations);
    }

    @Override
    public Extras extras() {
        return annotations.extras();
    }

    @Override
    public IRanges withExtras(Extras extras) {
        return new IRanges(starts, widths, names, annotations.withExtras(extras));
    }

    @Override
    public IRanges take(Positions rows) {
        return new IRanges(starts.take(rows), widths.take(rows), names.take(rows), annotations.take(rows));
    }

    @Override
    public IRanges concatenate(Inputs<?> inputs) {
        Inputs<IRanges> all = inputs.as(IRanges.class);
        return new IRanges(
                all.map(IRanges::starts).combineRows(),
                all.map(IRanges::widths).combineRows(),
                all.combineNames(IRanges::names, IRanges::length),
                Annotations.combine(all, ranges -> ranges.annotations));
    }

    /** {@code start}, {@code end} and {@code width}, 1-based and closed, and then the metadata columns. */
    @Override
    public List<ColumnPart> parts() {
        return annotations.after(
                new ColumnPart("start", starts()), new ColumnPart("end", ends()), new ColumnPart("width", widths()));
    }

    @Override
    public List<Column> keys() {
        return List.of(starts, widths);
    }

    @Override
    public boolean isMissing(int row) {
        return starts.isMissing(row);
    }

    @Override
    public String cell(int row) {
        return isMissing(row) || widths.get(row) == 1 ? starts.cell(row) : starts.get(row) + "-" + end(row);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof IRanges other
                && starts.equals(other.starts)
                && widths.equals(other.widths)
                && names.equals(other.names)
                && annotations.sameData(other.annotations);
    }

    @Override
    public int hashCode() {
        return Objects.hash(starts, widths, names);
    }

    @Override
    public String toString() {
        Table table = new Table(length(), Table.EDGE_ROWS, true);
        table.column("start", starts)
                .shownColumn("end", take(table.shownRows()).ends())
                .column("width", widths);
        return annotations.print("IRanges", "range", table, names);
    }
}
