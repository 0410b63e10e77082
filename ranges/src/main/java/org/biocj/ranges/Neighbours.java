package org.biocj.ranges;

import org.biocj.ranges.LaneTrees.Lane;
import org.biocj.utils.Positions;

/** Finds the subject's rows before, after or nearest to one range. Threads may share it. */
final class Neighbours {
    private static final Overlap TOUCHING = Overlap.any().withMaxGap(0);

    /** A candidate is its distance and then its row in one number, so that the lowest is the best. */
    private static final long NONE = Long.MAX_VALUE;

    private static final int ROW_BITS = Integer.SIZE - 1;

    private final RangeMatcher wrapping;
    private final RangeMatcher linear;
    private final LaneTrees right;
    private final LaneTrees left;

    /** As in R, ranges touch across the join of a circle, but distances do not wrap. */
    Neighbours(RangeMatcher subject) {
        wrapping = subject;
        linear = subject.on(subject.subject.seqinfo.linear(), 0);
        right = linear.byStart();
        left = linear.byEnd();
    }

    RangeMatcher matcher() {
        return wrapping;
    }

    /** The closest row wholly downstream, of several the first; or wholly upstream, of several the last. */
    int beside(int lane, int start, int end, boolean downstream) {
        return rowOf(closest(lane, start, end, downstream), downstream);
    }

    /** Of two at one distance on either side, GenomicRanges takes the first, but IRanges the one on the left. */
    int nearest(int lane, int start, int end, boolean firstWinsTies) {
        int touched = wrapping.any(TOUCHING, lane, start, end);
        if (touched != Positions.MISSING) {
            return touched;
        }
        long after = closest(lane, start, end, true);
        long before = closest(lane, start, end, false);
        boolean takeAfter = after >> ROW_BITS == before >> ROW_BITS
                ? firstWinsTies && rowOf(after, true) < rowOf(before, false)
                : after < before;
        return takeAfter ? rowOf(after, true) : rowOf(before, false);
    }

    private static long candidate(long distance, int row, boolean lowestFirst) {
        return (distance << ROW_BITS) | (lowestFirst ? row : Integer.MAX_VALUE - row);
    }

    private static int rowOf(long candidate, boolean lowestFirst) {
        int row = (int) candidate & Integer.MAX_VALUE;
        return candidate == NONE ? Positions.MISSING : lowestFirst ? row : Integer.MAX_VALUE - row;
    }

    private long closest(int lane, int start, int end, boolean downstream) {
        long best = NONE;
        int own = lane % FlatRanges.STRANDS;
        for (int strand = 0; lane != FlatRanges.NO_LANE && strand < FlatRanges.STRANDS; strand++) {
            boolean rightwards = downstream != (strand == FlatRanges.MINUS || own == FlatRanges.MINUS);
            LaneTrees side = rightwards ? right : left;
            Lane places = FlatRanges.strandsAgree(strand, own) ? side.lane(lane - own + strand) : null;
            if (places != null) {
                long edge = rightwards ? end : -start;
                int next = side.after(places, edge);
                if (next < places.to) {
                    int row = side.rowAmongTies(places, next, downstream);
                    best = Math.min(best, candidate(side.start(next) - edge - 1, row, downstream));
                }
            }
        }
        return best;
    }

    /** Appends up to so many of the nearest rows, the nearest first, and counts them. */
    int addNearest(int lane, int start, int end, int most, GrowingInts rows) {
        int count = rows.addMatches(linear, TOUCHING, lane, start, end, most);
        rows.sortLast(count, linear.subject.size());
        // A cursor walks outwards on each side of each strand.
        int[] next = new int[2 * FlatRanges.STRANDS];
        int[] limits = new int[next.length];
        int own = lane % FlatRanges.STRANDS;
        long[] edges = {end + 1L, 1L - start};
        LaneTrees[] sides = {right, left};
        for (int cursor = 0; lane != FlatRanges.NO_LANE && cursor < next.length; cursor++) {
            int strand = cursor / 2;
            Lane places = FlatRanges.strandsAgree(strand, own) ? sides[cursor % 2].lane(lane - own + strand) : null;
            if (places != null) {
                next[cursor] = sides[cursor % 2].after(places, edges[cursor % 2]);
                limits[cursor] = places.to;
            }
        }
        for (; count < most; count++) {
            long best = NONE;
            int chosen = 0;
            for (int cursor = 0; cursor < next.length; cursor++) {
                LaneTrees side = sides[cursor % 2];
                long candidate = next[cursor] == limits[cursor]
                        ? NONE
                        : candidate(side.start(next[cursor]) - edges[cursor % 2], side.row(next[cursor]), true);
                chosen = candidate < best ? cursor : chosen;
                best = Math.min(best, candidate);
            }
            if (best == NONE) {
                break;
            }
            rows.add(rowOf(best, true));
            next[chosen]++;
        }
        return count;
    }
}
