package org.biocj.ranges;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.parallel.Parallel;

/** One search for overlaps between elements, each of which is a range or a list of ranges, on all threads. */
final class OverlapSearch {
    interface Finder {
        /** Appends the hits of a query element, and counts them. */
        int addHits(int element, GrowingInts hits);
    }

    private static final int WORTH_THREADS = 1 << 17;
    private static final int FEWEST_QUERIES = 4;
    private static final int STRIPES = 64;

    private final String operation;
    private final FlatRanges query;
    private final RangeMatcher matcher;
    private final Overlap rule;
    private final boolean withLists;

    OverlapSearch(String operation, FlatRanges query, RangeMatcher subject, Overlap rule) {
        Seqinfo genome = SequenceTwins.ofSubject(operation, query, subject.subject);
        this.operation = operation;
        this.query = query.on(genome);
        this.rule = rule;
        withLists = query.isList() || subject.subject.isList();
        matcher = subject.on(genome, withLists ? 0 : rule.minOverlap);
        // Built here, the trees get all threads.
        if (rule.type == Overlap.Type.END) {
            matcher.byEnd();
        } else {
            matcher.byStart();
        }
    }

    static OverlapSearch of(String operation, GenomicRanges query, Subject subject, Overlap rule) {
        return new OverlapSearch(operation, FlatRanges.of(query), OverlapIndex.matcherOf(operation, subject), rule);
    }

    private Finder newFinder() {
        if (withLists) {
            return new ElementMatcher(operation, query, matcher, rule)::addHits;
        }
        return (row, hits) -> {
            int count = hits.addMatches(matcher, rule, query.lanes[row], query.starts[row], query.ends[row]);
            hits.sortLast(count, matcher.subject.size());
            return count;
        };
    }

    Hits hits() {
        return gather(operation, query.elementCount(), matcher.subject.elementCount(), this::newFinder);
    }

    /** The hits of all queries, in their order, by a finder for each thread. */
    static Hits gather(String operation, int queries, int subjects, Supplier<Finder> newFinder) {
        record Found(GrowingInts from, GrowingInts to) {}
        List<Found> stripes = Parallel.stripes(stripeCount(queries, subjects), 0, queries, (first, end) -> {
            Finder finder = newFinder.get();
            Found found = new Found(new GrowingInts(operation), new GrowingInts(operation));
            for (int element = first; element < end; element++) {
                found.from.addCopies(element, finder.addHits(element, found.to));
            }
            return found;
        });
        return Hits.of(
                Positions.adopt(queries, GrowingInts.join(operation, stripes, Found::from)),
                Positions.adopt(subjects, GrowingInts.join(operation, stripes, Found::to)));
    }

    /** A few queries of a large subject may have millions of hits each, and some stretches far more than others. */
    private static int stripeCount(int queries, int subjects) {
        return (long) queries + subjects < WORTH_THREADS ? 1 : Math.max(1, Math.min(queries / FEWEST_QUERIES, STRIPES));
    }

    IntegerList counts() {
        return IntegerList.adopt(forEachElement(this::newCounter));
    }

    /** Whether each of the query's elements has a hit. */
    BooleanList overlapping() {
        int[] counts = forEachElement(
                !withLists || ElementMatcher.anyPairDecides(rule) ? () -> this::oneIfAnyMatches : this::newCounter);
        return BooleanList.generate(counts.length, element -> false, element -> counts[element] > 0);
    }

    private IntUnaryOperator newCounter() {
        if (!withLists) {
            long[] visited = {0};
            return row -> {
                int count = matcher.count(rule, query.lanes[row], query.starts[row], query.ends[row]);
                visited[0] += count;
                // From here on, sorting the subject's ends costs less than visiting its ranges.
                if (visited[0] > matcher.subject.size()) {
                    matcher.byEnd();
                }
                return count;
            };
        }
        Finder finder = newFinder();
        GrowingInts hits = new GrowingInts(operation);
        return element -> {
            hits.size = 0;
            return finder.addHits(element, hits);
        };
    }

    private int oneIfAnyMatches(int element) {
        for (int row = query.firstRow(element), end = query.endRow(element); row < end; row++) {
            if (matcher.any(rule, query.lanes[row], query.starts[row], query.ends[row]) != Positions.MISSING) {
                return 1;
            }
        }
        return 0;
    }

    private int[] forEachElement(Supplier<IntUnaryOperator> forEachThread) {
        int[] results = new int[query.elementCount()];
        Parallel.stripes(0, results.length, (first, end) -> {
            IntUnaryOperator function = forEachThread.get();
            for (int element = first; element < end; element++) {
                results[element] = function.applyAsInt(element);
            }
            return end;
        });
        return results;
    }
}
