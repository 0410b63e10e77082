package org.biocj.ranges;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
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

    FlatRanges(Seqinfo seqinfo, int[] lanes, int[] starts, int[] ends, @Nullable Partitioning parts) {
        this.seqinfo = seqinfo;
        this.lanes = lanes;
        this.starts = starts;
        this.ends = ends;
        this.parts = parts;
    }

    static FlatRanges of(IRanges ranges) {
        return of(ranges, ONE_SEQUENCE, row -> EITHER);
    }

    static FlatRanges of(GRanges ranges) {
        Factor sequences = ranges.sequences().decode();
        Factor strands = ranges.strands().decode();
        return of(ranges.ranges(), ranges.seqinfo(), row -> sequences.code(row) * STRANDS + strands.code(row));
    }

    private static FlatRanges of(IRanges ranges, Seqinfo seqinfo, IntUnaryOperator laneOf) {
        int[] lanes = new int[ranges.length()];
        int[] starts = new int[lanes.length];
        int[] ends = new int[lanes.length];
        Arrays.setAll(lanes, row -> ranges.isMissing(row) ? NO_LANE : laneOf.applyAsInt(row));
        Arrays.setAll(starts, row -> ranges.starts().getOrElse(row, 0));
        Arrays.setAll(ends, row -> starts[row] + ranges.widths().getOrElse(row, 0) - 1);
        return new FlatRanges(seqinfo, lanes, starts, ends, null);
    }

    static boolean strandsAgree(int strand, int other) {
        return strand == other || strand == EITHER || other == EITHER;
    }

    FlatRanges groupedBy(Partitioning partitioning) {
        return new FlatRanges(seqinfo, lanes, starts, ends, partitioning);
    }

    /** The same ranges with the lanes of a genome that holds all their sequences. */
    FlatRanges on(Seqinfo genome) {
        if (seqinfo.sequenceNames().equals(genome.sequenceNames())) {
            return new FlatRanges(genome, lanes, starts, ends, parts);
        }
        Positions moved = Bioc.match(seqinfo.sequenceNames(), genome.sequenceNames());
        int[] newLanes = Arrays.stream(lanes)
                .map(lane -> lane == NO_LANE ? lane : moved.get(lane / STRANDS) * STRANDS + lane % STRANDS)
                .toArray();
        return new FlatRanges(genome, newLanes, starts, ends, parts);
    }

    /** Reflected at 0, which turns a question about ends into one about starts. */
    FlatRanges mirrored() {
        return new FlatRanges(seqinfo, lanes, negated(ends), negated(starts), parts);
    }

    private static int[] negated(int[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }

    int size() {
        return lanes.length;
    }

    int laneCount() {
        return seqinfo.length() * STRANDS;
    }

    Bounds bounds(int row) {
        return new Bounds(starts[row], ends[row]);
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

    int[] elementOfEachRow() {
        int[] elements = new int[size()];
        for (int element = 0; element < elementCount(); element++) {
            Arrays.fill(elements, firstRow(element), endRow(element), element);
        }
        return elements;
    }

    /** The rows that are not missing, in a stable order by these keys. */
    int[] order(int[]... keys) {
        return Bioc.order(Arrays.stream(keys).map(IntegerList::adopt).toArray(Column[]::new)).stream()
                .filter(row -> lanes[row] != NO_LANE)
                .toArray();
    }

    LaneOffsets laneOffsets(int[] rowsByLane) {
        return new LaneOffsets(lanes, rowsByLane);
    }

    /** The lanes that hold a range, in no order and with repeats. */
    IntStream usedLanes() {
        return IntStream.range(0, size())
                .filter(row -> lanes[row] != NO_LANE && (row == 0 || lanes[row] != lanes[row - 1]))
                .map(row -> lanes[row]);
    }
}
