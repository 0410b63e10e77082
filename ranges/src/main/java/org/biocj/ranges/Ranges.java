package org.biocj.ranges;

import java.util.function.IntUnaryOperator;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.spi.Sizes;

/**
 * The operations that {@link IRanges}, {@link GRanges} and {@link GRangesList} share. Coordinates are 1-based and closed.
 * A result whose start, end or width does not fit an integer is an {@link IllegalArgumentException}.
 *
 * <p>Operations on single ranges keep names and metadata columns, and leave missing ranges missing. Those that merge or
 * cut ranges work on each strand of each sequence, and within each element of a list; they take n log n time, skip
 * missing ranges, and return sorted ranges without names or metadata columns.
 *
 * @param <R> the class of the ranges
 */
public abstract sealed class Ranges<R extends Ranges<R>> implements Named, Extensible
        permits IRanges, GRanges, GRangesList {
    private interface Move {
        Bounds apply(int row, Bounds range, boolean backwards);
    }

    Ranges() {}

    abstract FlatRanges flatRanges();

    /** The same ranges elsewhere; only the starts and widths of the argument count. */
    abstract R movedTo(IRanges coordinates);

    /** Only the ranges at these rows of {@link #flatRanges}. */
    abstract R keep(BooleanList rows);

    /** New ranges in place of these, such as merged ones. */
    abstract R from(FlatRanges result);

    /** Each range moved by this much towards higher coordinates, whatever its strand. */
    public final R shift(int distance) {
        return shiftBy(row -> distance);
    }

    /**
     * As {@link #shift(int)}, with one distance for each range or, in a {@link GRangesList}, for each element.
     *
     * @throws IllegalArgumentException if the lengths differ, or a range that is not missing has a missing distance
     */
    public final R shift(IntegerList distances) {
        return shiftBy(amountOfEachRow("shift", "distance", distances, -Integer.MAX_VALUE));
    }

    private R shiftBy(IntUnaryOperator distanceOf) {
        return move(
                "shift",
                (row, range, backwards) -> Bounds.ofWidth(range.start() + distanceOf.applyAsInt(row), range.width()));
    }

    /** Each range with this width and its {@link Anchor#START start} where it was. */
    public final R resize(int width) {
        return resize(width, Anchor.START);
    }

    /** Each range with this width and the anchor where it was. */
    public final R resize(int width, Anchor fixed) {
        Bounds.atLeast("resize", "width", width, 0);
        return resizeTo(row -> width, fixed);
    }

    /** As {@link #resize(IntegerList, Anchor)}, with the {@link Anchor#START start} where it was. */
    public final R resize(IntegerList widths) {
        return resize(widths, Anchor.START);
    }

    /**
     * As {@link #resize(int, Anchor)}, with one width for each range or, in a {@link GRangesList}, for each element.
     *
     * @throws IllegalArgumentException if the lengths differ, or a range that is not missing has a missing or negative
     *     width
     */
    public final R resize(IntegerList widths, Anchor fixed) {
        return resizeTo(amountOfEachRow("resize", "width", widths, 0), fixed);
    }

    private R resizeTo(IntUnaryOperator widthOf, Anchor fixed) {
        return move("resize", (row, range, backwards) -> {
            int width = widthOf.applyAsInt(row);
            long slack = range.width() - width;
            long offset =
                    fixed == Anchor.CENTER ? Math.floorDiv(slack, 2) : (fixed == Anchor.END) != backwards ? slack : 0;
            return Bounds.ofWidth(range.start() + offset, width);
        });
    }

    /**
     * A part of each range, whatever its strand: 1 stands for its lowest coordinate, and -1 for its highest.
     *
     * @throws IllegalArgumentException if a range is too short
     */
    public final R narrow(int start, int end) {
        return move("narrow", (row, range, backwards) -> {
            Bounds part = new Bounds(
                    start < 0 ? range.end() + start + 1 : range.start() + start - 1,
                    end < 0 ? range.end() + end + 1 : range.start() + end - 1);
            if (part.start() < range.start() || part.end() > range.end() || part.width() < 0) {
                throw new IllegalArgumentException("narrow: range " + row + " has width " + range.width()
                        + ", so it has no part from " + start + " to " + end);
            }
            return part;
        });
    }

    /** So many coordinates just before the {@link Anchor#START start} of each range. */
    public final R flank(int width) {
        return flank(width, Anchor.START);
    }

    /** So many coordinates just outside the start or the end of each range; if negative, just inside. */
    public final R flank(int width, Anchor side) {
        if (side == Anchor.CENTER) {
            throw new IllegalArgumentException("flank: the side is CENTER, but START or END is expected");
        }
        long size = Math.abs((long) width);
        return move("flank", (row, range, backwards) -> {
            boolean low = (side == Anchor.START) != backwards;
            long edge = low ? range.start() : range.end() + 1;
            return Bounds.ofWidth(low == (width >= 0) ? edge - size : edge, size);
        });
    }

    /** The region around the {@link Anchor#START start} of each range. The start itself counts as downstream. */
    public final R promoters(int upstream, int downstream) {
        long width = (long) Bounds.atLeast("promoters", "upstream width", upstream, 0)
                + Bounds.atLeast("promoters", "downstream width", downstream, 0);
        return move(
                "promoters",
                (row, range, backwards) ->
                        Bounds.ofWidth(backwards ? range.end() + 1 - downstream : range.start() - upstream, width));
    }

    /** The part of each range within a window. One that only borders on it gets width 0; those further off are dropped. */
    public final R restrict(int start, int end) {
        if (end < start - 1L) {
            throw new IllegalArgumentException("restrict: the window runs from " + start + " to " + end
                    + ", but a width of zero or more is expected");
        }
        FlatRanges all = flatRanges();
        R clamped = move("restrict", (row, range, backwards) -> range.clamp(start, end));
        return clamped.keep(BooleanList.generate(
                all.size(),
                row -> false,
                row -> all.lanes[row] == FlatRanges.NO_LANE
                        || (all.ends[row] >= start - 1L && all.starts[row] <= end + 1L)));
    }

    /** Each range cut to its sequence, where that has a known length and is not circular. None is dropped. */
    public final R trim() {
        FlatRanges all = flatRanges();
        return move("trim", (row, range, backwards) -> {
            int sequence = all.lanes[row] / FlatRanges.STRANDS;
            IntegerList lengths = all.seqinfo.lengths();
            return lengths.isMissing(sequence) || all.seqinfo.circular().getOrElse(sequence, false)
                    ? range
                    : range.clamp(1, lengths.get(sequence));
        });
    }

    /** Checks an amount only when it is used, so that a missing range may have a missing one. */
    private IntUnaryOperator amountOfEachRow(String operation, String what, IntegerList amounts, int least) {
        Sizes.require(operation, "the list of " + what + "s", amounts.length(), "value", length());
        FlatRanges all = flatRanges();
        return row -> {
            int element = all.elementOf(row);
            if (amounts.isMissing(element) || amounts.get(element) < least) {
                throw new IllegalArgumentException(
                        operation + ": " + what + " " + element + " is " + amounts.cell(element) + ", but "
                                + (amounts.isMissing(element) ? "a number" : least + " or more") + " is expected");
            }
            return amounts.get(element);
        };
    }

    private R move(String operation, Move move) {
        FlatRanges all = flatRanges();
        return movedTo(IRanges.generate(
                operation,
                all.size(),
                row -> all.lanes[row] == FlatRanges.NO_LANE
                        ? null
                        : move.apply(row, all.bounds(row), all.lanes[row] % FlatRanges.STRANDS == FlatRanges.MINUS)));
    }

    /** Merges the ranges that overlap or border on each other. */
    public final R reduce() {
        return reduce(1);
    }

    /** Merges the ranges that have fewer than so many coordinates between them. */
    public final R reduce(int minGap) {
        Bounds.atLeast("reduce", "gap", minGap, 0);
        return from(new InterRange("reduce", flatRanges()).merge(minGap));
    }

    /**
     * As {@link #reduce(int)}, with the ranges that went into each result, ordered by start and end. A gap of 1 merges
     * as {@link #reduce()} does.
     */
    public final Merged<R> reduceWithRevmap(int minGap) {
        Bounds.atLeast("reduce", "gap", minGap, 0);
        InterRange ranges = new InterRange("reduce", flatRanges());
        return new Merged<>(from(ranges.merge(minGap)), ranges.mergedRows(minGap));
    }

    /** One range from the lowest start to the highest end. */
    public final R range() {
        return from(new InterRange("range", flatRanges()).merge(Long.MAX_VALUE));
    }

    /** What the ranges cover, cut at every start and end. */
    public final R disjoin() {
        return from(new InterRange("disjoin", flatRanges()).disjoin());
    }

    /** As {@link #disjoin}, with the ranges that cover each piece, in their order. */
    public final Merged<R> disjoinWithRevmap() {
        InterRange ranges = new InterRange("disjoin", flatRanges());
        FlatRanges pieces = ranges.disjoin();
        return new Merged<>(from(pieces), ranges.coveringRows(pieces));
    }

    /**
     * The coordinates that either side covers, as sorted, merged ranges: R's {@code union}. The strands "+", "-" and "*" are
     * kept apart, and two lists are compared element by element. {@link Bioc#union} compares whole ranges instead.
     *
     * @throws IllegalArgumentException if the two sides contradict each other about a sequence, or are lists of different lengths
     */
    public final R unionCoordinates(R other) {
        return from(sets("unionCoordinates", other).union(), other);
    }

    /**
     * As {@link #unionCoordinates}, for the coordinates that both sides cover: R's {@code intersect}. On a genome, only those
     * from 1 to a sequence's length count, as in R.
     */
    public final R intersectCoordinates(R other) {
        return from(sets("intersectCoordinates", other).intersect(this instanceof GenomicRanges), other);
    }

    /**
     * As {@link #unionCoordinates}, for the coordinates that only this side covers: R's {@code setdiff}. On a genome, only
     * those from 1 to a sequence's length count, as in R.
     */
    public final R setDiffCoordinates(R other) {
        return from(sets("setDiffCoordinates", other).setDiff(this instanceof GenomicRanges), other);
    }

    private CoordinateSets sets(String operation, R other) {
        return new CoordinateSets(operation, flatRanges(), other.flatRanges());
    }

    /** New ranges that were made from these and as many others. */
    R from(FlatRanges result, Column other) {
        return from(result);
    }
}
