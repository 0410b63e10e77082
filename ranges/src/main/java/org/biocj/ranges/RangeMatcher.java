package org.biocj.ranges;

import org.biocj.ranges.LaneTrees.Lane;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a subject that one range overlaps, by any {@link Overlap}, with strands and circular sequences. It
 * allocates nothing once its trees are built, and threads may share it.
 */
final class RangeMatcher {
    private static final int[] NO_ROWS = {};

    /** Up to this many hits, visiting them is cheaper than counting by subtraction. */
    private static final int FEW = 16;

    final FlatRanges subject;
    private final String operation;
    private final boolean hasCircle;
    private final long narrowest;
    private volatile @Nullable LaneTrees byStart;
    private volatile @Nullable LaneTrees byEnd;

    RangeMatcher(String operation, FlatRanges subject) {
        this.operation = operation;
        this.subject = subject;
        hasCircle = subject.seqinfo.hasCircle();
        narrowest = subject.narrowest();
    }

    LaneTrees byStart() {
        LaneTrees known = byStart;
        return known != null ? known : build(false);
    }

    /** The trees of the {@linkplain FlatRanges#mirrored mirrored} ranges. */
    LaneTrees byEnd() {
        LaneTrees known = byEnd;
        return known != null ? known : build(true);
    }

    private synchronized LaneTrees build(boolean mirrored) {
        LaneTrees trees = mirrored ? byEnd : byStart;
        if (trees == null) {
            trees = new LaneTrees((mirrored ? subject.mirrored() : subject).onFirstTurn(operation));
            if (mirrored) {
                byEnd = trees;
            } else {
                byStart = trees;
            }
        }
        return trees;
    }

    /** A matcher for the same lanes as another genome describes them, without the ranges that are too narrow to match. */
    RangeMatcher on(Seqinfo genome, int minWidth) {
        boolean sameCircles = genome.hasCircle() ? genome.equals(subject.seqinfo) : !hasCircle;
        if (sameCircles && narrowest >= minWidth) {
            return this;
        }
        return new RangeMatcher(operation, subject.on(genome).only(row -> subject.width(row) >= minWidth));
    }

    /** Puts the rows that match into an array from an offset, as far as they fit, in no order; and counts them up to a limit. */
    int collect(Overlap rule, int lane, int start, int end, int[] found, int offset, int limit) {
        return countOf(search(rule, lane, start, end, found, offset, limit));
    }

    /** Any row that matches, or {@link Positions#MISSING}. */
    int any(Overlap rule, int lane, int start, int end) {
        return (int) search(rule, lane, start, end, NO_ROWS, 0, 1);
    }

    /** Once the trees {@link #byEnd} are built, many hits cost no more than few. */
    int count(Overlap rule, int lane, int start, int end) {
        long lowest = start - rule.reach();
        long highest = end + rule.reach();
        // The subtraction is wrong if a range can both start too late and end too early.
        boolean subtracts = byEnd != null
                && rule.type == Overlap.Type.ANY
                && narrowest >= rule.minOverlap
                && lowest - highest < narrowest + 1
                && circleOf(lane) == 0;
        int count = countOf(search(rule, lane, start, end, NO_ROWS, 0, subtracts ? FEW : Integer.MAX_VALUE));
        if (!subtracts || count < FEW) {
            return count;
        }
        count = 0;
        for (int strand = 0; strand < FlatRanges.STRANDS; strand++) {
            int other = agreeingLane(rule, lane, strand);
            Lane starts = byStart().lane(other);
            Lane ends = byEnd().lane(other);
            if (starts != null && ends != null) {
                count += (byStart().after(starts, highest) - starts.from) - (ends.to - byEnd().after(ends, -lowest));
            }
        }
        return count;
    }

    /** How many coordinates a range shares with a row that it matches. */
    long shared(Overlap rule, int lane, int start, int end, int row) {
        boolean mirrored = rule.type == Overlap.Type.END;
        long circle = circleOf(lane);
        long low = FlatRanges.onFirstTurn(mirrored ? -end : start, circle) - circle;
        long width = (long) end - start + 1;
        long otherLow = FlatRanges.onFirstTurn(mirrored ? -subject.ends[row] : subject.starts[row], circle);
        long otherHigh = otherLow + subject.width(row) - 1;
        for (int turn = 0; turn < 2 && !rule.accepts(low, low + width - 1, otherLow, otherHigh); turn++) {
            low += circle;
        }
        return Math.max(0, Math.min(low + width - 1, otherHigh) - Math.max(low, otherLow) + 1);
    }

    private long circleOf(int lane) {
        return hasCircle && lane != FlatRanges.NO_LANE ? subject.seqinfo.circleLength(lane / FlatRanges.STRANDS) : 0;
    }

    private static int agreeingLane(Overlap rule, int lane, int strand) {
        int own = lane % FlatRanges.STRANDS;
        return rule.ignoresStrand || FlatRanges.strandsAgree(strand, own) ? lane - own + strand : FlatRanges.NO_LANE;
    }

    /** A search's result is its count of hits and, in the low half, the row of the last. */
    private static long result(int count, int row) {
        return ((long) count << Integer.SIZE) | Integer.toUnsignedLong(row);
    }

    private static int countOf(long result) {
        return (int) (result >> Integer.SIZE);
    }

    private long search(Overlap rule, int lane, int start, int end, int[] found, int offset, int limit) {
        if (lane == FlatRanges.NO_LANE || (long) end - start + 1 < rule.minOverlap) {
            return result(0, Positions.MISSING);
        }
        return rule.type == Overlap.Type.ANY && narrowest >= rule.minOverlap && circleOf(lane) == 0
                ? searchWindow(rule, lane, start - rule.reach(), end + rule.reach(), found, offset, limit)
                : searchAndTest(rule, lane, start, end, found, offset, limit);
    }

    /** The usual search, in which every range that meets a window is a hit. It is small enough for the compiler to inline. */
    private long searchWindow(Overlap rule, int lane, long lowest, long highest, int[] found, int offset, int limit) {
        LaneTrees trees = byStart();
        int count = 0;
        int row = Positions.MISSING;
        for (int strand = 0; strand < FlatRanges.STRANDS; strand++) {
            Lane places = trees.lane(agreeingLane(rule, lane, strand));
            if (places != null) {
                int place = trees.after(places, highest);
                while (count < limit && (place = trees.lastReaching(places.from, place, lowest)) >= places.from) {
                    row = trees.row(place);
                    count = keep(row, count, found, offset);
                }
            }
        }
        return result(count, row);
    }

    private static int keep(int row, int count, int[] found, int offset) {
        if (count < found.length - offset) {
            found[offset + count] = row;
        }
        return count + 1;
    }

    private long searchAndTest(Overlap rule, int lane, int start, int end, int[] found, int offset, int limit) {
        long width = (long) end - start + 1;
        boolean mirrored = rule.type == Overlap.Type.END;
        LaneTrees trees = mirrored ? byEnd() : byStart();
        long circle = circleOf(lane);
        long firstTurn = FlatRanges.onFirstTurn(mirrored ? -end : start, circle) - circle;
        int count = 0;
        int row = Positions.MISSING;
        for (int strand = 0; strand < FlatRanges.STRANDS; strand++) {
            Lane places = trees.lane(agreeingLane(rule, lane, strand));
            for (int turn = 0; places != null && turn < (circle == 0 ? 1 : 3); turn++) {
                long low = firstTurn + turn * circle;
                long high = low + width - 1;
                long leastEnd = rule.leastEnd(low, high);
                int from = firstPlace(rule, trees, places, low, high);
                int place = trees.lastReaching(from, endPlace(rule, trees, places, low, high), leastEnd);
                for (; place >= from; place = trees.lastReaching(from, place, leastEnd)) {
                    if (matchesFirstOn(turn, circle, rule, low, high, trees.start(place), trees.end(place))) {
                        row = trees.row(place);
                        count = keep(row, count, found, offset);
                        if (count == limit) {
                            return result(count, row);
                        }
                    }
                }
            }
        }
        return result(count, row);
    }

    /** On a circle a pair may match on several turns, of which only the first counts. */
    private static boolean matchesFirstOn(
            int turn, long circle, Overlap rule, long low, long high, int otherLow, int otherHigh) {
        for (long back = turn * circle; back > 0; back -= circle) {
            if (rule.accepts(low - back, high - back, otherLow, otherHigh)) {
                return false;
            }
        }
        return rule.accepts(low, high, otherLow, otherHigh);
    }

    private static int firstPlace(Overlap rule, LaneTrees trees, Lane lane, long low, long high) {
        long slack = rule.slack();
        if (rule.type == Overlap.Type.ANY || (rule.type == Overlap.Type.WITHIN && slack == 0)) {
            return lane.from;
        }
        return rule.type == Overlap.Type.EQUAL
                ? trees.after(lane, low - slack, high - slack - 1)
                : trees.after(lane, low - slack - 1);
    }

    private static int endPlace(Overlap rule, LaneTrees trees, Lane lane, long low, long high) {
        if (rule.type == Overlap.Type.EQUAL) {
            return trees.after(lane, low + rule.slack(), high + rule.slack());
        }
        return trees.after(lane, rule.lastStart(low, high));
    }
}
