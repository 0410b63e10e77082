package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.Positions;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.spi.Sizes;

/**
 * The operations that make new ranges from all those of a lane. In a list, each element has lanes of its own. The results
 * are sorted by element, lane and start.
 */
final class InterRange {
    private interface OnLane {
        void apply(int from, int to, NewRanges results);
    }

    private final String operation;
    private final FlatRanges source;
    private final SortedRanges sorted;

    /** How many ranges the last operation made of each group. */
    private final int[] made;

    InterRange(String operation, FlatRanges source) {
        this.operation = operation;
        this.source = source;
        sorted = new SortedRanges(source);
        made = new int[sorted.groupCount()];
    }

    /** Merges the ranges that have fewer than so many coordinates between them. */
    FlatRanges merge(long minGap) {
        return inGroups((from, to, results) -> {
            for (int first = from, next; first < to; first = next) {
                long run = run(first, to, minGap);
                next = (int) (run >> Integer.SIZE);
                int end = (int) run;
                results.add(sorted.start(first), end);
            }
        });
    }

    /** The place after the ranges that merge with one and, in the low half, their highest end. */
    private long run(int first, int to, long minGap) {
        int end = sorted.end(first);
        int next = first + 1;
        // Even without a gap to bridge, R keeps one of several empty ranges in the same place.
        while (next < to && ((long) sorted.start(next) - end - 1 < minGap || sorted.keys[next] == sorted.keys[first])) {
            end = Math.max(end, sorted.end(next++));
        }
        return ((long) next << Integer.SIZE) | Integer.toUnsignedLong(end);
    }

    /** For each range that {@link #merge} gives, the rows that went into it, by start and end. */
    Hits mergedRows(long minGap) {
        int[] merged = new int[sorted.size()];
        int count = 0;
        for (int group = 0; group < sorted.groupCount(); group++) {
            for (int first = sorted.from(group), next; first < sorted.to(group); first = next) {
                next = (int) (run(first, sorted.to(group), minGap) >> Integer.SIZE);
                Arrays.fill(merged, first, next, count++);
            }
        }
        return Hits.of(
                Positions.adopt(count, merged),
                Positions.adopt(source.size(), Arrays.copyOf(sorted.rows, merged.length)));
    }

    /** What the ranges cover, cut at every edge. */
    FlatRanges disjoin() {
        return inGroups((from, to, results) -> {
            int[] ends = new int[to - from];
            Arrays.setAll(ends, i -> sorted.end(from + i));
            Arrays.sort(ends);
            long previous = Long.MIN_VALUE;
            for (int opened = from, closed = 0; closed < ends.length; ) {
                boolean opening = opened < to && sorted.start(opened) <= ends[closed] + 1L;
                long edge = opening ? sorted.start(opened) : ends[closed] + 1L;
                if (edge > previous && opened - from > closed) {
                    results.add(previous, edge - 1);
                }
                previous = edge;
                opened += opening ? 1 : 0;
                closed += opening ? 0 : 1;
            }
        });
    }

    /** For each of the pieces that {@link #disjoin} has just given, the rows that cover it, in ascending order. */
    Hits coveringRows(FlatRanges pieces) {
        int[] firstPieces = new int[source.size()];
        int[] counts = new int[source.size()];
        for (int group = 0, first = 0; group < made.length; first += made[group++]) {
            for (int place = sorted.from(group); place < sorted.to(group); place++) {
                int row = sorted.rows[place];
                if (source.width(row) > 0) {
                    int end = first + made[group];
                    firstPieces[row] = Arrays.binarySearch(pieces.starts, first, end, sorted.start(place));
                    counts[row] =
                            Arrays.binarySearch(pieces.ends, first, end, sorted.end(place)) - firstPieces[row] + 1;
                }
            }
        }
        int total =
                Sizes.checked(operation, Arrays.stream(counts).asLongStream().sum());
        int[] pieceOf = new int[total];
        int[] rowOf = new int[total];
        for (int row = 0, pair = 0; row < counts.length; row++) {
            for (int piece = 0; piece < counts[row]; piece++) {
                pieceOf[pair] = firstPieces[row] + piece;
                rowOf[pair++] = row;
            }
        }
        int[] from = new int[total];
        int[] to = new int[total];
        CountingSort.sort(total, pair -> pieceOf[pair], pieces.size(), (pair, place) -> {
            from[place] = pieceOf[pair];
            to[place] = rowOf[pair];
        });
        return Hits.of(Positions.adopt(pieces.size(), from), Positions.adopt(source.size(), to));
    }

    /** The stretches between the ranges that are not empty. */
    static FlatRanges innerGaps(String operation, FlatRanges source) {
        InterRange ranges = new InterRange(operation, source.only(row -> source.width(row) > 0));
        SortedRanges sorted = ranges.sorted;
        return ranges.inGroups((from, to, results) -> {
            long end = sorted.end(from);
            for (int place = from + 1; place < to; place++) {
                if (sorted.start(place) > end + 1) {
                    results.add(end + 1, sorted.start(place) - 1L);
                }
                end = Math.max(end, sorted.end(place));
            }
        });
    }

    private FlatRanges inGroups(OnLane function) {
        List<NewRanges> stripes = sorted.inStripesOfGroups((first, end) -> {
            NewRanges results = new NewRanges(operation);
            for (int group = first; group < end; group++) {
                int before = results.size();
                function.apply(sorted.from(group), sorted.to(group), results);
                made[group] = results.size() - before;
            }
            return results;
        });
        int[] starts = GrowingInts.join(operation, stripes, results -> results.starts);
        int[] lanes = new int[starts.length];
        int[] counts = new int[source.isList() ? source.elementCount() : 0];
        for (int group = 0, filled = 0; group < made.length; filled += made[group++]) {
            Arrays.fill(lanes, filled, filled + made[group], sorted.lane(group));
            if (source.isList()) {
                counts[source.elementOf(sorted.rows[sorted.from(group)])] += made[group];
            }
        }
        return source.withRanges(lanes, starts, GrowingInts.join(operation, stripes, results -> results.ends), counts);
    }
}
