package org.biocj.ranges;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/**
 * Ranges arranged for many searches: Bioconductor's {@code GNCList}. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * GRanges genes = GRanges.parse("chr17:7668421-7687490:-", "chr17:43044295-43125483:-");
 * OverlapIndex index = genes.index();
 * Positions here = index.overlapping("chr17", 7_676_154, 7_676_154); // positions(1): 0
 * IntegerList counts = GRanges.parse("chr17:1-50000000").countOverlaps(index); // [2]
 * }</pre>
 *
 * <p>Its own methods answer for one range, by {@link Overlap#any}, with positions among the ranges or the elements of the list
 * that it was made from. Coordinates are 1-based and closed. A query without a strand meets all strands. For many
 * queries at once, or another {@link Overlap}, give the index as the {@link Subject} of a search.
 *
 * <p>A query takes log n time at most, and as much for each hit that it returns. With an index of a {@link GRanges},
 * the methods that return a number or a boolean allocate nothing. An index takes about 60 bytes for each range, and
 * keeps the ranges that it was made from, whose metadata columns a join needs.
 *
 * <p>A sequence that the ranges do not list has no hits. It is an error if it is only named in another style, such
 * as "1" for "chr1", and if the query's width would be negative.
 */
public final class OverlapIndex implements Subject {
    private static final Overlap ANY = Overlap.any();

    private final GenomicRanges source;
    private final RangeMatcher matcher;
    private final Neighbours neighbours;
    private final Map<String, Integer> sequences = new HashMap<>();
    private final Map<String, String> usedByStem = new HashMap<>();

    OverlapIndex(GenomicRanges source) {
        this.source = source;
        FlatRanges ranges = FlatRanges.of(source);
        matcher = new RangeMatcher("index", ranges);
        neighbours = new Neighbours(matcher);
        LaneTrees trees = matcher.byStart();
        // Counting needs these.
        matcher.byEnd();
        StringList names = ranges.seqinfo.sequenceNames();
        for (int lane = 0; lane < ranges.laneCount(); lane++) {
            int sequence = lane / FlatRanges.STRANDS;
            if (lane % FlatRanges.STRANDS == 0) {
                sequences.put(names.get(sequence), sequence);
            }
            if (trees.lane(lane) != null) {
                usedByStem.put(SequenceStyle.stem(names.get(sequence)), names.get(sequence));
            }
        }
    }

    static RangeMatcher matcherOf(String operation, Subject subject) {
        return subject instanceof OverlapIndex index
                ? index.matcher
                : new RangeMatcher(operation, FlatRanges.of((GenomicRanges) subject));
    }

    static GenomicRanges rangesOf(Subject subject) {
        return subject instanceof OverlapIndex index ? index.source : (GenomicRanges) subject;
    }

    Neighbours neighbours() {
        return neighbours;
    }

    /** The positions of the ranges that overlap this one, in ascending order. */
    public Positions overlapping(String sequence, int start, int end) {
        return positions(lane("overlapping", sequence, start, end), start, end);
    }

    /** As {@link #overlapping(String, int, int)}, but not on the opposite strand. */
    public Positions overlapping(GRange query) {
        return positions(lane("overlapping", query), query.start(), query.end());
    }

    /**
     * As {@link #overlapping(String, int, int)}, into an array that a loop can use again. Returns the number of hits. If that
     * exceeds the array's length, the array holds only some of them: ask again with a longer one.
     */
    public int overlapping(String sequence, int start, int end, int[] found) {
        int lane = lane("overlapping", sequence, start, end);
        if (matcher.subject.isList()) {
            Positions all = positions(lane, start, end);
            for (int hit = 0; hit < Math.min(all.length(), found.length); hit++) {
                found[hit] = all.get(hit);
            }
            return all.length();
        }
        int count = matcher.collect(ANY, lane, start, end, found, 0, Integer.MAX_VALUE);
        Arrays.sort(found, 0, Math.min(count, found.length));
        return count;
    }

    /** Whether any range overlaps this one. */
    public boolean overlapsAny(String sequence, int start, int end) {
        return matcher.any(ANY, lane("overlapsAny", sequence, start, end), start, end) != Positions.MISSING;
    }

    /** As {@link #overlapsAny(String, int, int)}, but not on the opposite strand. */
    public boolean overlapsAny(GRange query) {
        return matcher.any(ANY, lane("overlapsAny", query), query.start(), query.end()) != Positions.MISSING;
    }

    /** How many ranges overlap this one. */
    public int countOverlaps(String sequence, int start, int end) {
        return count(lane("countOverlaps", sequence, start, end), start, end);
    }

    /** As {@link #countOverlaps(String, int, int)}, but not on the opposite strand. */
    public int countOverlaps(GRange query) {
        return count(lane("countOverlaps", query), query.start(), query.end());
    }

    /**
     * The position of the nearest range, as by {@link GRanges#nearest}, or {@link Positions#MISSING} if the sequence has none.
     *
     * @throws IllegalArgumentException also if the index is of a {@link GRangesList}
     */
    public int nearest(String sequence, int start, int end) {
        return nearest(lane("nearest", sequence, start, end), start, end);
    }

    /** As {@link #nearest(String, int, int)}, but not on the opposite strand. */
    public int nearest(GRange query) {
        return nearest(lane("nearest", query), query.start(), query.end());
    }

    private int nearest(int lane, int start, int end) {
        NeighbourSearch.requireNoList("nearest", matcher.subject);
        return neighbours.nearest(lane, start, end, true);
    }

    private int count(int lane, int start, int end) {
        return matcher.subject.isList() ? positions(lane, start, end).length() : matcher.count(ANY, lane, start, end);
    }

    private Positions positions(int lane, int start, int end) {
        GrowingInts rows = new GrowingInts("overlapping");
        int count = rows.addMatches(matcher, ANY, lane, start, end);
        rows.sortLast(count, matcher.subject.size());
        int[] found = rows.values;
        int distinct = 0;
        for (int hit = 0; hit < count; hit++) {
            int element = matcher.subject.elementOf(found[hit]);
            if (distinct == 0 || element != found[distinct - 1]) {
                found[distinct++] = element;
            }
        }
        return Positions.adopt(matcher.subject.elementCount(), Arrays.copyOf(found, distinct));
    }

    private int lane(String operation, String sequence, int start, int end) {
        Bounds.require(operation, start, end);
        return lane(operation, sequence, Strand.EITHER);
    }

    private int lane(String operation, GRange query) {
        return lane(operation, query.sequence(), query.strand());
    }

    private int lane(String operation, String sequence, Strand strand) {
        Integer known = sequences.get(sequence);
        if (known != null) {
            return known * FlatRanges.STRANDS + strand.code;
        }
        String twin = usedByStem.get(SequenceStyle.stem(sequence));
        if (twin != null) {
            throw SequenceTwins.doubt(sequence, twin, problem -> operation + ": seqinfo " + problem)
                    .exception();
        }
        return FlatRanges.NO_LANE;
    }

    @Override
    public String toString() {
        return "OverlapIndex of " + Text.count(matcher.subject.size(), "range") + " on "
                + Text.count(sequences.size(), "sequence");
    }
}
