package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.sort.RadixSort;

/**
 * Ranges in a stable order by element, lane, start and end, without the missing ones. A group is the ranges of one lane of
 * one element, and is never empty. Ranges that are no list count as one element.
 */
final class SortedRanges {
    /** Each range's {@link #key}, and its row. Only the places before the last group's end count. */
    final long[] keys;

    final int[] rows;

    private final int[] groupEnds;
    private final int[] groupLanes;
    private int groupCount;

    SortedRanges(FlatRanges ranges) {
        keys = new long[ranges.size()];
        rows = new int[keys.length];
        RadixSort sort = new RadixSort(keys, rows);
        if (ranges.isList()) {
            groupEnds = new int[keys.length];
            groupLanes = new int[keys.length];
            groupEachElement(ranges, sort);
        } else {
            int firstLane = ranges.firstLane();
            int lanes = ranges.endLane() - firstLane;
            groupEnds = new int[Math.min(lanes, keys.length)];
            groupLanes = new int[groupEnds.length];
            groupByLane(ranges, firstLane, lanes);
        }
        if (groupCount > 0) {
            RadixSort.forEachBucket(0, Arrays.copyOf(groupEnds, groupCount), (from, to) -> {
                if (!isSorted(from, to)) {
                    sort.sort(from, to, null);
                }
            });
        }
    }

    /** A number that sorts as (start, end) does. */
    static long key(int start, int end) {
        return ((long) start << Integer.SIZE) + ((long) end - Integer.MIN_VALUE);
    }

    private void groupByLane(FlatRanges ranges, int firstLane, int lanes) {
        int[] laneOf = ranges.lanes;
        int[] ends = CountingSort.sort(
                keys.length,
                row -> laneOf[row] == FlatRanges.NO_LANE ? lanes : laneOf[row] - firstLane,
                lanes + 1,
                (row, place) -> {
                    keys[place] = key(ranges.starts[row], ranges.ends[row]);
                    rows[place] = row;
                });
        for (int lane = 0; lane < lanes; lane++) {
            endGroup(firstLane + lane, ends[lane]);
        }
    }

    private void groupEachElement(FlatRanges ranges, RadixSort sort) {
        for (int element = 0, to = 0; element < ranges.elementCount(); element++) {
            int from = to;
            for (int row = ranges.firstRow(element), end = ranges.endRow(element); row < end; row++) {
                if (ranges.lanes[row] != FlatRanges.NO_LANE) {
                    keys[to] = ranges.lanes[row];
                    rows[to++] = row;
                }
            }
            sort.sort(from, to, null);
            for (int place = from; place < to; place++) {
                if (place + 1 == to || keys[place + 1] != keys[place]) {
                    endGroup((int) keys[place], place + 1);
                }
                keys[place] = key(ranges.starts[rows[place]], ranges.ends[rows[place]]);
            }
        }
    }

    private void endGroup(int lane, int end) {
        if (end > size()) {
            groupLanes[groupCount] = lane;
            groupEnds[groupCount++] = end;
        }
    }

    private boolean isSorted(int from, int to) {
        for (int place = from + 1; place < to; place++) {
            if (keys[place] < keys[place - 1]) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return from(groupCount);
    }

    int start(int place) {
        return (int) (keys[place] >> Integer.SIZE);
    }

    int end(int place) {
        return (int) keys[place] + Integer.MIN_VALUE;
    }

    int groupCount() {
        return groupCount;
    }

    int lane(int group) {
        return groupLanes[group];
    }

    int from(int group) {
        return group == 0 ? 0 : groupEnds[group - 1];
    }

    int to(int group) {
        return groupEnds[group];
    }

    /** Shares the groups among the threads, in stretches of about as many ranges. The results are in order. */
    <R> List<R> inStripesOfGroups(Parallel.Stripe<R> work) {
        return Parallel.stripes(0, size(), (from, to) -> work.on(firstGroupFrom(from), firstGroupFrom(to)));
    }

    private int firstGroupFrom(int place) {
        int found = Arrays.binarySearch(groupEnds, 0, groupCount, place);
        return place == 0 ? 0 : found >= 0 ? found + 1 : -found;
    }
}
