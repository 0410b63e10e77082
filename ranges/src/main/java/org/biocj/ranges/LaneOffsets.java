package org.biocj.ranges;

/** Where each lane lies among rows that are sorted by lane. Lanes before the first row's and after the last cost nothing. */
final class LaneOffsets {
    private final int firstLane;
    private final int[] offsets;

    LaneOffsets(int[] lanes, int[] rows) {
        firstLane = rows.length == 0 ? 0 : lanes[rows[0]];
        offsets = new int[rows.length == 0 ? 1 : lanes[rows[rows.length - 1]] - firstLane + 2];
        for (int row : rows) {
            offsets[lanes[row] - firstLane + 1]++;
        }
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] += offsets[i - 1];
        }
    }

    int start(int lane) {
        return offsets[Math.max(0, Math.min(lane - firstLane, offsets.length - 1))];
    }

    int end(int lane) {
        return start(lane + 1);
    }
}
