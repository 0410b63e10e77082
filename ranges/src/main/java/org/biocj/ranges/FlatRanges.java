package org.biocj.ranges;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Derived;
import org.jspecify.annotations.Nullable;

/**
 * Any kind of ranges as flat arrays, for the algorithms. A lane is one strand of one sequence. An element is one range,
 * unless the ranges come from a list. Missing ranges are in no lane, and so take part in nothing.
 */
final class FlatRanges {
    static final int PLUS = 0;
    static final int MINUS = 1;
    static final int EITHER = 2;
    static final int STRANDS = 3;
    static final int NO_LANE = -1;

    private static final Seqinfo ONE_SEQUENCE = Seqinfo.of(StringList.of("integers"));

    final Seqinfo seqinfo;
    final int[] lanes;
    final int[] starts;
    final int[] ends;
    private final @Nullable Partitioning parts;
    private final Derived<int[]> elements = new Derived<>();
    private final Derived<BitSet> usedSequences = new Derived<>();

    FlatRanges(Seqinfo seqinfo, int[] lanes, int[] starts, int[] ends, @Nullable Partitioning parts) {
        this.seqinfo = seqinfo;
        this.lanes = lanes;
        this.starts = starts;
        this.ends = ends;
        this.parts = parts;
    }

    private FlatRanges(Seqinfo seqinfo, int size) {
        this(seqinfo, new int[size], new int[size], new int[size], null);
    }

    static FlatRanges of(GenomicRanges ranges) {
        return ((Ranges<?>) ranges).flatRanges();
    }

    static FlatRanges of(IRanges ranges) {
        FlatRanges flat = new FlatRanges(ONE_SEQUENCE, ranges.length());
        Arrays.fill(flat.lanes, EITHER);
        Parallel.stripes(0, flat.size(), (from, to) -> flat.copyCoordinates(ranges, from, to));
        return flat;
    }

    static FlatRanges of(GRanges ranges) {
        FlatRanges flat = new FlatRanges(ranges.seqinfo(), ranges.length());
        Parallel.stripes(0, flat.size(), (from, to) -> {
            flat.addCodes(ranges.sequences(), STRANDS, from, to);
            flat.addCodes(ranges.strands(), 1, from, to);
            return flat.copyCoordinates(ranges.ranges(), from, to);
        });
        return flat;
    }

    /** Without a branch at the end of each run, since unsorted reads have runs of one or two rows. */
    private void addCodes(Rle<Factor> labels, int times, int from, int to) {
        IntegerList codes = labels.runValues().codes();
        for (int row = from, run = from == to ? 0 : labels.runOf(from); row < to; row++) {
            run += (labels.runEnd(run) - row - 1) >>> (Integer.SIZE - 1);
            lanes[row] += times * codes.getOrElse(run, 0);
        }
    }

    private int copyCoordinates(IRanges ranges, int from, int to) {
        ranges.starts().copyTo(from, starts, from, to - from);
        ranges.widths().copyTo(from, ends, from, to - from);
        for (int row = from; row < to; row++) {
            if (starts[row] == IntegerList.MISSING) {
                lanes[row] = NO_LANE;
                starts[row] = 0;
                ends[row] = 0;
            }
            ends[row] += starts[row] - 1;
        }
        return to;
    }

    /** The coordinates of ranges of which none is missing. */
    IRanges toIRanges() {
        return IRanges.adopt(starts, generate(size(), row -> ends[row] - starts[row] + 1));
    }

    /** These ranges, of which none is missing. */
    GRanges toGRanges() {
        Rle<IntegerList> runs = Rle.encode(IntegerList.adopt(lanes));
        return GRanges.of(
                runs.map(all -> seqinfo.sequencesAt(all.map(lane -> lane / STRANDS))),
                toIRanges(),
                runs.map(all -> Factor.fromCodes(all.map(lane -> lane % STRANDS), GRanges.STRANDS)),
                seqinfo);
    }

    /** An array from a function of the row, on all threads. */
    static int[] generate(int size, IntUnaryOperator ofRow) {
        int[] values = new int[size];
        Parallel.stripes(0, size, (from, to) -> {
            for (int row = from; row < to; row++) {
                values[row] = ofRow.applyAsInt(row);
            }
            return to;
        });
        return values;
    }

    static boolean strandsAgree(int strand, int other) {
        return strand == other || strand == EITHER || other == EITHER;
    }

    /** Whether two lanes are of one sequence, and not of opposite strands. */
    static boolean lanesAgree(int lane, int other) {
        return lane != NO_LANE
                && other != NO_LANE
                && lane / STRANDS == other / STRANDS
                && strandsAgree(lane % STRANDS, other % STRANDS);
    }

    FlatRanges groupedBy(Partitioning partitioning) {
        return new FlatRanges(seqinfo, lanes, starts, ends, partitioning);
    }

    /** The same ranges, as no list. */
    FlatRanges pooled() {
        return new FlatRanges(seqinfo, lanes, starts, ends, null);
    }

    FlatRanges inLanes(IntUnaryOperator laneOfRow) {
        return new FlatRanges(seqinfo, generate(size(), laneOfRow), starts, ends, parts);
    }

    /** The same rows, of which only these keep their lanes. */
    FlatRanges only(IntPredicate kept) {
        return inLanes(row -> kept.test(row) ? lanes[row] : NO_LANE);
    }

    /** The same ranges with the lanes of another genome. Those on a sequence that it lacks get no lane. */
    FlatRanges on(Seqinfo genome) {
        if (seqinfo.sequenceNames().equals(genome.sequenceNames())) {
            return new FlatRanges(genome, lanes, starts, ends, parts);
        }
        Positions moved = Bioc.match(seqinfo.sequenceNames(), genome.sequenceNames());
        int[] newLanes = generate(size(), row -> {
            int sequence = lanes[row] == NO_LANE ? Positions.MISSING : moved.get(lanes[row] / STRANDS);
            return sequence == Positions.MISSING ? NO_LANE : sequence * STRANDS + lanes[row] % STRANDS;
        });
        return new FlatRanges(genome, newLanes, starts, ends, parts);
    }

    /** Reflected at 0, which turns a question about ends into one about starts. */
    FlatRanges mirrored() {
        return new FlatRanges(
                seqinfo, lanes, generate(size(), row -> -ends[row]), generate(size(), row -> -starts[row]), parts);
    }

    /** With the ranges on a circle moved by whole turns, so that all start on the same turn. */
    FlatRanges onFirstTurn(String operation) {
        if (!seqinfo.hasCircle()) {
            return this;
        }
        int[] moved = generate(size(), row -> {
            int circle = lanes[row] == NO_LANE ? 0 : seqinfo.circleLength(lanes[row] / STRANDS);
            return (int) Bounds.ofWidth(onFirstTurn(starts[row], circle), width(row))
                    .checked(operation, row)
                    .start();
        });
        return new FlatRanges(seqinfo, lanes, moved, generate(size(), row -> moved[row] + width(row) - 1), parts);
    }

    /** A coordinate from 1 to a circle's length; unchanged if that is 0. */
    static long onFirstTurn(long coordinate, long circle) {
        return circle == 0 ? coordinate : Math.floorMod(coordinate - 1, circle) + 1;
    }

    int size() {
        return lanes.length;
    }

    int laneCount() {
        return seqinfo.length() * STRANDS;
    }

    /** A lane below which there is no range. A few ranges must not pay for all the contigs of their genome. */
    int firstLane() {
        return laneCount() <= size()
                ? 0
                : Arrays.stream(lanes).filter(lane -> lane != NO_LANE).min().orElse(0);
    }

    /** A lane from which on there is no range. */
    int endLane() {
        return laneCount() <= size() ? laneCount() : Arrays.stream(lanes).max().orElse(NO_LANE) + 1;
    }

    /** The sequences that hold a range. */
    BitSet usedSequences() {
        return usedSequences.get(() -> {
            BitSet used = new BitSet();
            for (int lane : lanes) {
                if (lane != NO_LANE) {
                    used.set(lane / STRANDS);
                }
            }
            return used;
        });
    }

    /** The position of a range's sequence. Missing ranges come after all sequences. */
    int sequenceOrLast(int row) {
        return lanes[row] == NO_LANE ? seqinfo.length() : lanes[row] / STRANDS;
    }

    Bounds bounds(int row) {
        return new Bounds(starts[row], ends[row]);
    }

    int width(int row) {
        return ends[row] - starts[row] + 1;
    }

    /** The least width of a range that is not missing. */
    int narrowest() {
        int least = Integer.MAX_VALUE;
        for (int row = 0; row < lanes.length; row++) {
            least = Math.min(least, lanes[row] == NO_LANE ? least : width(row));
        }
        return least;
    }

    boolean isList() {
        return parts != null;
    }

    int elementCount() {
        return parts == null ? size() : parts.length();
    }

    int firstRow(int element) {
        return parts == null ? element : parts.start(element);
    }

    int endRow(int element) {
        return parts == null ? element + 1 : parts.end(element);
    }

    int elementOf(int row) {
        return parts == null ? row : elements.get(this::elementOfEachRow)[row];
    }

    private int[] elementOfEachRow() {
        int[] all = new int[size()];
        for (int element = 0; element < elementCount(); element++) {
            Arrays.fill(all, firstRow(element), endRow(element), element);
        }
        return all;
    }

    /** As many ranges in each element as these counts say, if these ranges are a list. */
    FlatRanges withRanges(int[] newLanes, int[] newStarts, int[] newEnds, int[] counts) {
        return new FlatRanges(
                seqinfo,
                newLanes,
                newStarts,
                newEnds,
                isList() ? Partitioning.fromLengths(IntegerList.adopt(counts)) : null);
    }
}
