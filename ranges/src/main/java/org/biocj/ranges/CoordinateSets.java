package org.biocj.ranges;

import org.biocj.lists.Partitioning;
import org.biocj.utils.IntegerList;
import org.biocj.utils.spi.Sizes;

/** Set operations on the coordinates that two objects cover, lane by lane; for two lists, element by element. */
final class CoordinateSets {
    private interface Choice {
        boolean keeps(boolean inFirst, boolean inSecond);
    }

    /** An edge is a lane and, in so many low bits, a coordinate that was made positive. Edges sort as ranges do. */
    private static final int COORDINATE_BITS = Integer.SIZE + 1;

    private final String operation;
    private final FlatRanges first;
    private final FlatRanges second;

    CoordinateSets(String operation, FlatRanges first, FlatRanges second) {
        if (first.isList()) {
            Sizes.require(operation, "the other side", second.elementCount(), "element", first.elementCount());
        }
        Seqinfo genome = SequenceTwins.unite(operation, first, second);
        this.operation = operation;
        this.first = first.on(genome);
        this.second = second.on(genome);
    }

    /** The gaps of every lane, from 1 to the sequence's length or, if that is unknown, to the lane's last range. */
    static FlatRanges genomeGaps(FlatRanges ranges) {
        int[] lastEnds = new int[ranges.laneCount()];
        for (int row = 0; row < ranges.size(); row++) {
            if (ranges.lanes[row] != FlatRanges.NO_LANE && ranges.width(row) > 0) {
                lastEnds[ranges.lanes[row]] = Math.max(lastEnds[ranges.lanes[row]], ranges.ends[row]);
            }
        }
        IntegerList lengths = ranges.seqinfo.lengths();
        FlatRanges whole = new FlatRanges(
                ranges.seqinfo,
                FlatRanges.generate(lastEnds.length, lane -> lane),
                FlatRanges.generate(lastEnds.length, lane -> 1),
                FlatRanges.generate(
                        lastEnds.length, lane -> lengths.getOrElse(lane / FlatRanges.STRANDS, lastEnds[lane])),
                null);
        return new CoordinateSets("gaps", whole, ranges).setDiff(false);
    }

    /** What each element of a list leaves of its window, on the window's strand. */
    static FlatRanges gapsWithin(FlatRanges windows, FlatRanges list) {
        Sizes.require("gaps", "the list of windows", windows.size(), "range", list.elementCount());
        FlatRanges each = windows.groupedBy(Partitioning.fromEnds(IntegerList.range(1, windows.size() + 1)));
        Seqinfo genome = SequenceTwins.unite("gaps", each, list);
        int[] windowLanes = each.on(genome).lanes;
        FlatRanges ranges = list.on(genome);
        return new CoordinateSets("gaps", each, ranges.inLanes(row -> {
                    int lane = windowLanes[ranges.elementOf(row)];
                    return FlatRanges.lanesAgree(lane, ranges.lanes[row]) ? lane : FlatRanges.NO_LANE;
                }))
                .setDiff(false);
    }

    FlatRanges union() {
        return select((one, other) -> one || other, false);
    }

    FlatRanges intersect(boolean onSequenceOnly) {
        return select((one, other) -> one && other, onSequenceOnly);
    }

    FlatRanges setDiff(boolean onSequenceOnly) {
        return select((one, other) -> one && !other, onSequenceOnly);
    }

    private FlatRanges select(Choice choice, boolean onSequenceOnly) {
        FlatRanges one = covered(first);
        FlatRanges other = covered(second);
        NewRanges results = new NewRanges(operation);
        GrowingInts lanes = new GrowingInts(operation);
        int[] counts = new int[one.isList() ? one.elementCount() : 1];
        for (int element = 0; element < counts.length; element++) {
            int before = results.size();
            Edges own = new Edges(one, element);
            Edges others = new Edges(other, element);
            long opened = 0;
            boolean open = false;
            for (long edge = Math.min(own.next, others.next);
                    edge != Edges.END;
                    edge = Math.min(own.next, others.next)) {
                if (choice.keeps(own.isInsideFrom(edge), others.isInsideFrom(edge)) != open) {
                    if (open) {
                        add(opened, edge, onSequenceOnly, lanes, results);
                    }
                    open = !open;
                    opened = edge;
                }
            }
            counts[element] = results.size() - before;
        }
        return one.withRanges(lanes.toArray(), results.starts.toArray(), results.ends.toArray(), counts);
    }

    private FlatRanges covered(FlatRanges ranges) {
        return new InterRange(operation, ranges.only(row -> ranges.width(row) > 0)).merge(1);
    }

    private void add(long opened, long closed, boolean onSequenceOnly, GrowingInts lanes, NewRanges results) {
        int lane = (int) (opened >> COORDINATE_BITS);
        long origin = Edges.at(lane, 0);
        Bounds range = new Bounds(opened - origin, closed - origin - 1);
        if (onSequenceOnly) {
            range = range.clamp(1, first.seqinfo.lengths().getOrElse(lane / FlatRanges.STRANDS, Integer.MAX_VALUE));
        }
        if (range.width() > 0) {
            lanes.add(lane);
            results.add(range.start(), range.end());
        }
    }

    /** Walks over the edges of one element's merged ranges, where they open and close in turn. */
    private static final class Edges {
        static final long END = Long.MAX_VALUE;

        private final FlatRanges ranges;
        private final int endRow;
        private int row;
        private boolean inside;
        long next;

        Edges(FlatRanges ranges, int element) {
            this.ranges = ranges;
            row = ranges.isList() ? ranges.firstRow(element) : 0;
            endRow = ranges.isList() ? ranges.endRow(element) : ranges.size();
            next = opening();
        }

        static long at(int lane, long coordinate) {
            return ((long) lane << COORDINATE_BITS) + coordinate - Integer.MIN_VALUE;
        }

        private long opening() {
            return row == endRow ? END : at(ranges.lanes[row], ranges.starts[row]);
        }

        boolean isInsideFrom(long edge) {
            if (edge == next) {
                inside = !inside;
                row += inside ? 0 : 1;
                next = inside ? at(ranges.lanes[row], ranges.ends[row] + 1L) : opening();
            }
            return inside;
        }
    }
}
