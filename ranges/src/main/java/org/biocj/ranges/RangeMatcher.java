package org.biocj.ranges;

import java.util.function.IntPredicate;

/** Applies an {@link Overlap} to single ranges: the rule itself, strands, and the wrapping of circular sequences. */
final class RangeMatcher {
    /** Receives a subject's row and how many coordinates it shares with the query. Returns true to end the search. */
    interface Visitor {
        boolean visit(int subjectRow, long shared);
    }

    private final FlatRanges query;
    private final FlatRanges subject;
    private final Overlap rule;
    private final OverlapIndex index;

    /** Both sides have the same {@link Seqinfo}. */
    RangeMatcher(String operation, FlatRanges query, FlatRanges subject, Overlap rule) {
        boolean byEnd = rule.type == Overlap.Type.END;
        this.query = onFirstTurn(operation, byEnd ? query.mirrored() : query);
        this.subject = onFirstTurn(operation, byEnd ? subject.mirrored() : subject);
        this.rule = rule;
        this.index = new OverlapIndex(this.subject, rule.minOverlap);
    }

    /** Moves ranges on a circle by whole turns, so that all start on the same turn. */
    private static FlatRanges onFirstTurn(String operation, FlatRanges ranges) {
        if (!ranges.seqinfo.hasCircle()) {
            return ranges;
        }
        int[] starts = ranges.starts.clone();
        int[] ends = ranges.ends.clone();
        for (int row = 0; row < starts.length; row++) {
            int circle = ranges.lanes[row] == FlatRanges.NO_LANE
                    ? 0
                    : ranges.seqinfo.circleLength(ranges.lanes[row] / FlatRanges.STRANDS);
            if (circle > 0) {
                Bounds moved = Bounds.ofWidth(
                                Math.floorMod(starts[row] - 1L, circle) + 1L,
                                ranges.bounds(row).width())
                        .checked(operation, row);
                starts[row] = (int) moved.start();
                ends[row] = (int) moved.end();
            }
        }
        return new FlatRanges(ranges.seqinfo, ranges.lanes, starts, ends, null);
    }

    /** Whether the visitor ended the search. On a circle it may meet a row once for each turn. */
    boolean search(int queryRow, Visitor visitor) {
        int lane = query.lanes[queryRow];
        if (lane == FlatRanges.NO_LANE || query.bounds(queryRow).width() < rule.minOverlap) {
            return false;
        }
        int sequence = lane / FlatRanges.STRANDS;
        long circle = query.seqinfo.circleLength(sequence);
        for (int strand = 0; strand < FlatRanges.STRANDS; strand++) {
            if (rule.ignoresStrand || FlatRanges.strandsAgree(strand, lane % FlatRanges.STRANDS)) {
                for (long turn = -circle; turn <= circle; turn += Math.max(circle, 1)) {
                    long start = query.starts[queryRow] + turn;
                    if (searchLane(
                            sequence * FlatRanges.STRANDS + strand, start, query.ends[queryRow] + turn, visitor)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean searchLane(int lane, long start, long end, Visitor visitor) {
        long gap = Math.max(rule.maxGap, 0);
        long reach = rule.minOverlap > 0 ? 1L - rule.minOverlap : rule.maxGap + 1L;
        long lowest = Integer.MIN_VALUE;
        long highest = Integer.MAX_VALUE;
        IntPredicate test = row -> {
            long extent = Math.min(end, subject.ends[row]) - Math.max(start, subject.starts[row]) + 1;
            long shared = Math.max(extent, 0);
            return accepts(start, end, row, shared) && visitor.visit(row, shared);
        };
        return switch (rule.type) {
            case ANY ->
                index.anyMatch(lane, Long.MIN_VALUE, OverlapIndex.key(end + reach, highest), start - reach, test);
            case WITHIN ->
                index.anyMatch(
                        lane,
                        OverlapIndex.key(gap > 0 ? start - gap : lowest, lowest),
                        OverlapIndex.key(start, highest),
                        end,
                        test);
            case START, END ->
                index.anyMatch(
                        lane,
                        OverlapIndex.key(start - gap, lowest),
                        OverlapIndex.key(start + gap, highest),
                        rule.minOverlap > 0 ? start + rule.minOverlap - 1 : lowest,
                        test);
            case EQUAL ->
                index.anyMatch(
                        lane,
                        OverlapIndex.key(start - gap, end - gap),
                        OverlapIndex.key(start + gap, end + gap),
                        end - gap,
                        test);
        };
    }

    /** The part of the rule that the index does not settle. */
    private boolean accepts(long start, long end, int row, long shared) {
        long gap = Math.max(rule.maxGap, 0);
        return switch (rule.type) {
            case ANY -> true;
            case WITHIN -> gap == 0 || (start - subject.starts[row]) + (subject.ends[row] - end) <= gap;
            case START, END -> shared >= rule.minOverlap;
            case EQUAL -> shared >= rule.minOverlap && subject.ends[row] <= end + gap;
        };
    }
}
