package org.biocj.ranges;

import java.util.function.IntUnaryOperator;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;

/** One search for the neighbours of each range of a query, on all threads. */
final class NeighbourSearch {
    private final String operation;
    private final FlatRanges query;
    private final FlatRanges subject;
    private final Neighbours neighbours;
    private final boolean onGenome;

    private NeighbourSearch(String operation, FlatRanges query, Neighbours neighbours, boolean onGenome) {
        this.operation = operation;
        this.query = query;
        this.subject = neighbours.matcher().subject;
        this.neighbours = neighbours;
        this.onGenome = onGenome;
    }

    static NeighbourSearch of(String operation, IRanges query, IRanges subject) {
        return new NeighbourSearch(
                operation,
                query.flatRanges(),
                new Neighbours(new RangeMatcher(operation, subject.flatRanges())),
                false);
    }

    static NeighbourSearch of(String operation, GRanges query, Subject subject) {
        RangeMatcher given = OverlapIndex.matcherOf(operation, subject);
        requireNoList(operation, given.subject);
        FlatRanges ranges = query.flatRanges();
        Seqinfo genome = SequenceTwins.ofSubject(operation, ranges, given.subject);
        RangeMatcher matcher = given.on(genome, 0);
        Neighbours neighbours = subject instanceof OverlapIndex index && matcher.equals(given)
                ? index.neighbours()
                : new Neighbours(matcher);
        return new NeighbourSearch(operation, ranges.on(genome), neighbours, true);
    }

    static void requireNoList(String operation, FlatRanges subject) {
        if (subject.isList()) {
            throw new IllegalArgumentException(operation + ": the subject is a GRangesList, but single ranges are"
                    + " expected; give its unlist(), or range().unlist() for the span of each element");
        }
    }

    Positions beside(boolean downstream) {
        return forEachQuery(row -> neighbours.beside(query.lanes[row], query.starts[row], query.ends[row], downstream));
    }

    Positions nearest() {
        return forEachQuery(row -> neighbours.nearest(query.lanes[row], query.starts[row], query.ends[row], onGenome));
    }

    private Positions forEachQuery(IntUnaryOperator find) {
        return Positions.adopt(subject.size(), FlatRanges.generate(query.size(), find));
    }

    Hits distanceToNearest(boolean signed) {
        Positions nearest = nearest();
        return withDistances(
                OverlapSearch.gather(operation, query.size(), subject.size(), () -> (row, hits) -> {
                    if (nearest.get(row) == Positions.MISSING) {
                        return 0;
                    }
                    hits.add(nearest.get(row));
                    return 1;
                }),
                signed);
    }

    Hits nearestK(int most) {
        Bounds.atLeast(operation, "number of neighbours", most, 1);
        return withDistances(
                OverlapSearch.gather(
                        operation,
                        query.size(),
                        subject.size(),
                        () -> (row, hits) -> neighbours.addNearest(
                                query.lanes[row], query.starts[row], query.ends[row], most, hits)),
                false);
    }

    private Hits withDistances(Hits hits, boolean signed) {
        IntegerList distances = IntegerList.range(0, hits.length()).map(hit -> {
            int own = hits.from().get(hit);
            int other = hits.to().get(hit);
            int distance = RangePairs.distance(operation, query, own, subject, other);
            boolean upstream = (query.starts[own] < subject.starts[other])
                    != (subject.lanes[other] % FlatRanges.STRANDS == FlatRanges.MINUS);
            return signed && upstream ? -distance : distance;
        });
        return hits.withElementMetadata(
                BiocFrame.builder().column("distance", distances).build());
    }
}
