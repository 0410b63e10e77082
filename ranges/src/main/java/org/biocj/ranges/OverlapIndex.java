package org.biocj.ranges;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A priority search tree for each lane: a search tree on (start, end) that is also a heap on end. It finds the ranges
 * whose key lies in an interval and that reach some coordinate in log n steps plus one for each, however they nest.
 *
 * <p>A subtree is a stretch of the arrays: its root, then the left half, then the right half.
 */
final class OverlapIndex {
    private final LaneOffsets laneOffsets;
    private final int[] rows;
    private final long[] keys;
    private final long[] firstKeysOnRight;

    OverlapIndex(FlatRanges ranges, int minWidth) {
        rows = Arrays.stream(ranges.order(ranges.lanes, ranges.starts, ranges.ends))
                .filter(row -> ranges.bounds(row).width() >= minWidth)
                .toArray();
        keys = Arrays.stream(rows)
                .mapToLong(row -> key(ranges.starts[row], ranges.ends[row]))
                .toArray();
        firstKeysOnRight = new long[rows.length];
        laneOffsets = ranges.laneOffsets(rows);
        for (int from = 0, to; from < rows.length; from = to) {
            to = laneOffsets.end(ranges.lanes[rows[from]]);
            build(from, to);
        }
    }

    /** A number that sorts as (start, end) does. Coordinates beyond the integers count as the nearest one. */
    static long key(long start, long end) {
        return (saturated(start) << Integer.SIZE) + (saturated(end) - Integer.MIN_VALUE);
    }

    private static long saturated(long value) {
        return Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
    }

    private int end(int node) {
        return (int) keys[node] + Integer.MIN_VALUE;
    }

    private static int middle(int from, int to) {
        return (from + 1 + to) >>> 1;
    }

    private void build(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int root = from;
        for (int node = from + 1; node < to; node++) {
            if (end(node) > end(root)) {
                root = node;
            }
        }
        long key = keys[root];
        int row = rows[root];
        System.arraycopy(keys, from, keys, from + 1, root - from);
        System.arraycopy(rows, from, rows, from + 1, root - from);
        keys[from] = key;
        rows[from] = row;
        int middle = middle(from, to);
        firstKeysOnRight[from] = keys[middle];
        build(from + 1, middle);
        build(middle, to);
    }

    /** Offers each such row to a test, and returns true as soon as one passes. */
    boolean anyMatch(int lane, long minKey, long maxKey, long minEnd, IntPredicate test) {
        return search(laneOffsets.start(lane), laneOffsets.end(lane), minKey, maxKey, minEnd, test);
    }

    private boolean search(int from, int to, long minKey, long maxKey, long minEnd, IntPredicate test) {
        if (from >= to || end(from) < minEnd) {
            return false;
        }
        if (minKey <= keys[from] && keys[from] <= maxKey && test.test(rows[from])) {
            return true;
        }
        int middle = middle(from, to);
        long split = firstKeysOnRight[from];
        return (minKey <= split && search(from + 1, middle, minKey, maxKey, minEnd, test))
                || (maxKey >= split && search(middle, to, minKey, maxKey, minEnd, test));
    }
}
