package org.biocj.ranges;

import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * The ranges of each lane by start and end, arranged to find those that reach a coordinate. A <em>place</em> is a position in
 * that order.
 *
 * <p>A grid with about one start in each cell finds a place in constant time, and by binary search where starts crowd. Each
 * range's parent is the nearest earlier one that ends later, so a search skips all that lie between. Jumps of skew-binary
 * lengths (Myers, 1983) climb any chain of parents in log n steps, however deep the ranges nest.
 */
final class LaneTrees {
    static final int NONE = -1;

    // The fields of a range, side by side so that one cache line has them all.
    private static final int START = 0;
    private static final int END = 1;
    private static final int PARENT = 2;
    private static final int ROW = 3;
    private static final int FIELDS = 4;

    /** The places of one lane, and its grid: the first place in each cell of 2^shift coordinates from the origin. */
    static final class Lane {
        final int from;
        final int to;
        private final long origin;
        private final int shift;
        private final int[] cells;

        private Lane(SortedRanges sorted, int group) {
            from = sorted.from(group);
            to = sorted.to(group);
            origin = sorted.start(from);
            long span = sorted.start(to - 1) - origin;
            shift = Long.SIZE - Long.numberOfLeadingZeros(span / (to - from) / 2);
            cells = new int[(int) (span >> shift) + 2];
            for (int place = from; place < to; place++) {
                cells[(int) ((sorted.start(place) - origin) >> shift) + 1]++;
            }
            cells[0] = from;
            for (int cell = 1; cell < cells.length; cell++) {
                cells[cell] += cells[cell - 1];
            }
        }
    }

    private final int[] nodes;
    private final int[] jumps;

    /** Where ranges start alike, the first place has the lowest of their rows, and the second the highest. */
    private final int[] tiedRows;

    private final int firstLane;
    private final @Nullable Lane[] lanes;

    LaneTrees(FlatRanges ranges) {
        SortedRanges sorted = new SortedRanges(ranges.pooled());
        int groups = sorted.groupCount();
        nodes = new int[Sizes.checked("index", (long) FIELDS * sorted.size())];
        jumps = new int[sorted.size()];
        tiedRows = new int[sorted.size()];
        firstLane = groups == 0 ? 0 : sorted.lane(0);
        lanes = new Lane[groups == 0 ? 0 : sorted.lane(groups - 1) - firstLane + 1];
        sorted.inStripesOfGroups((first, end) -> {
            for (int group = first; group < end; group++) {
                lanes[sorted.lane(group) - firstLane] = new Lane(sorted, group);
                link(sorted, sorted.from(group), sorted.to(group));
                noteTies(sorted.from(group), sorted.to(group));
            }
            return end;
        });
    }

    private void link(SortedRanges sorted, int from, int to) {
        // The ties are noted later, so their array can hold the depths until then.
        int[] depths = tiedRows;
        for (int place = from; place < to; place++) {
            int end = sorted.end(place);
            int parent = place == from ? NONE : place - 1;
            while (parent != NONE && end(parent) <= end) {
                parent = nodes[FIELDS * parent + PARENT];
            }
            nodes[FIELDS * place + START] = sorted.start(place);
            nodes[FIELDS * place + END] = end;
            nodes[FIELDS * place + PARENT] = parent;
            nodes[FIELDS * place + ROW] = sorted.rows[place];
            if (parent == NONE) {
                jumps[place] = place;
            } else {
                int jump = jumps[parent];
                depths[place] = depths[parent] + 1;
                jumps[place] =
                        depths[parent] - depths[jump] == depths[jump] - depths[jumps[jump]] ? jumps[jump] : parent;
            }
        }
    }

    private void noteTies(int from, int to) {
        for (int place = from, first = from; place < to; place++) {
            if (place == from || start(place) != start(first)) {
                first = place;
                tiedRows[first] = row(place);
            } else {
                tiedRows[first + 1] = Math.max(place == first + 1 ? row(first) : tiedRows[first + 1], row(place));
                tiedRows[first] = Math.min(tiedRows[first], row(place));
            }
        }
    }

    /** A lane, if it has ranges. */
    @Nullable
    Lane lane(int lane) {
        int index = lane - firstLane;
        return index >= 0 && index < lanes.length ? lanes[index] : null;
    }

    int start(int place) {
        return nodes[FIELDS * place + START];
    }

    int end(int place) {
        return nodes[FIELDS * place + END];
    }

    int row(int place) {
        return nodes[FIELDS * place + ROW];
    }

    /** The lowest or highest row among the ranges that start alike, from the first of their places. */
    int rowAmongTies(Lane lane, int first, boolean lowest) {
        return tiedRows[lowest || first + 1 == lane.to || start(first + 1) != start(first) ? first : first + 1];
    }

    /** The first place that starts after a coordinate, or the lane's end. */
    int after(Lane lane, long coordinate) {
        long cell = (coordinate - lane.origin) >> lane.shift;
        if (cell < 0 || cell >= lane.cells.length - 1) {
            return cell < 0 ? lane.from : lane.to;
        }
        return above(lane.cells[(int) cell], lane.cells[(int) cell + 1], START, coordinate);
    }

    /** The first place that comes after this start and end. */
    int after(Lane lane, long start, long end) {
        return above(after(lane, start - 1), after(lane, start), END, end);
    }

    private int above(int from, int to, int field, long value) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (nodes[FIELDS * middle + field] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The last place of a stretch of one lane whose range ends at a coordinate or later; if there is none, a lower place. */
    int lastReaching(int from, int to, long coordinate) {
        int place = to - 1;
        while (place >= from && end(place) < coordinate) {
            int parent = nodes[FIELDS * place + PARENT];
            place = parent != NONE && end(parent) < coordinate && end(jumps[place]) < coordinate
                    ? jumps[place]
                    : parent;
        }
        return place;
    }
}
