package org.biocj.ranges;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.Positions;

/** Finds the subject range before, after or nearest to each query range, by binary search in each lane. */
final class Neighbours {
    private record Candidate(int row, long distance) {}

    private static final Candidate NONE = new Candidate(Positions.MISSING, Long.MAX_VALUE);

    private final String operation;
    private final FlatRanges query;
    private final FlatRanges subject;
    private final Side right;
    private final Side left;

    Neighbours(String operation, FlatRanges query, FlatRanges subject) {
        Seqinfo genome = SequenceTwins.unite(operation, query, subject);
        this.operation = operation;
        this.query = query.on(genome);
        this.subject = subject.on(genome);
        right = new Side(this.subject);
        left = new Side(this.subject.mirrored());
    }

    Positions precede() {
        return forEachQuery(row -> beside(row, true).row());
    }

    Positions follow() {
        return forEachQuery(row -> beside(row, false).row());
    }

    /** Of two at one distance on either side, GenomicRanges takes the first, but IRanges the one on the left. */
    Positions nearest(boolean firstWinsTies) {
        RangeMatcher touching =
                new RangeMatcher(operation, query, subject, Overlap.any().withMaxGap(0));
        int[] touched = new int[1];
        RangeMatcher.Visitor keepFirst = (subjectRow, shared) -> {
            touched[0] = subjectRow;
            return true;
        };
        return forEachQuery(row -> {
            if (touching.search(row, keepFirst)) {
                return touched[0];
            }
            Candidate after = beside(row, true);
            Candidate before = beside(row, false);
            boolean tie = after.distance() == before.distance();
            boolean takeAfter =
                    tie ? firstWinsTies && after.row() < before.row() : after.distance() < before.distance();
            return (takeAfter ? after : before).row();
        });
    }

    private Positions forEachQuery(IntUnaryOperator find) {
        int[] rows = new int[query.size()];
        Arrays.setAll(rows, row -> query.lanes[row] == FlatRanges.NO_LANE ? Positions.MISSING : find.applyAsInt(row));
        return Positions.adopt(subject.size(), rows);
    }

    /** Ties go to the first subject downstream, and to the last one upstream. */
    private Candidate beside(int row, boolean downstream) {
        int ownStrand = query.lanes[row] % FlatRanges.STRANDS;
        Candidate best = NONE;
        for (int strand = 0; strand < FlatRanges.STRANDS; strand++) {
            if (FlatRanges.strandsAgree(strand, ownStrand)) {
                int lane = query.lanes[row] - ownStrand + strand;
                boolean backwards = strand == FlatRanges.MINUS || ownStrand == FlatRanges.MINUS;
                Candidate next = downstream != backwards
                        ? right.beyond(lane, query.ends[row], downstream)
                        : left.beyond(lane, -query.starts[row], downstream);
                if (next.distance() < best.distance()
                        || (next.distance() == best.distance() && downstream == (next.row() < best.row()))) {
                    best = next;
                }
            }
        }
        return best;
    }

    /** The subject's starts, sorted within each lane. */
    private static final class Side {
        private final int[] rows;
        private final int[] starts;
        private final LaneOffsets laneOffsets;

        Side(FlatRanges ranges) {
            rows = ranges.order(ranges.lanes, ranges.starts);
            starts = Arrays.stream(rows).map(row -> ranges.starts[row]).toArray();
            laneOffsets = ranges.laneOffsets(rows);
        }

        Candidate beyond(int lane, int coordinate, boolean firstOfTies) {
            int end = laneOffsets.end(lane);
            int next = firstAbove(coordinate, laneOffsets.start(lane), end);
            if (next == end) {
                return NONE;
            }
            int chosen = firstOfTies ? next : firstAbove(starts[next], next, end) - 1;
            return new Candidate(rows[chosen], (long) starts[next] - coordinate);
        }

        private int firstAbove(int coordinate, int from, int to) {
            int low = from;
            int high = to;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (starts[middle] > coordinate) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }
}
