package org.biocj.ranges;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;

/** One search for overlaps between elements, each of which is a range or a list of ranges. Not for sharing. */
final class OverlapSearch {
    private final String operation;
    private final FlatRanges query;
    private final FlatRanges subject;
    private final Overlap rule;
    private final RangeMatcher matcher;
    private final boolean withLists;
    private final int[] subjectElements;
    private final int[] lastVisitorOfRow;

    // For each subject element, what the current query element has found of it.
    private final int[] lastVisitor;
    private final int[] matchedRanges;
    private final int[] matchedSubjectRanges;
    private final long[] sharedWidths;

    private final int[] found;
    private int foundCount;

    OverlapSearch(String operation, FlatRanges query, FlatRanges subject, Overlap rule) {
        Seqinfo genome = SequenceTwins.unite(operation, query, subject);
        this.operation = operation;
        this.query = query;
        this.subject = subject;
        this.rule = rule;
        withLists = query.isList() || subject.isList();
        matcher = new RangeMatcher(
                operation,
                query.on(genome),
                eligible(subject.on(genome), rule),
                withLists ? rule.withMinOverlap(0) : rule);
        subjectElements = subject.elementOfEachRow();
        lastVisitorOfRow = new int[subject.size()];
        lastVisitor = new int[subject.elementCount()];
        Arrays.fill(lastVisitorOfRow, -1);
        Arrays.fill(lastVisitor, -1);
        matchedRanges = new int[lastVisitor.length];
        matchedSubjectRanges = new int[lastVisitor.length];
        sharedWidths = new long[lastVisitor.length];
        found = new int[lastVisitor.length];
    }

    static OverlapSearch of(String operation, GenomicRanges query, GenomicRanges subject, Overlap rule) {
        return new OverlapSearch(operation, ((Ranges<?>) query).flatRanges(), ((Ranges<?>) subject).flatRanges(), rule);
    }

    /** A subject element starts with its first range and ends with its last. */
    private static FlatRanges eligible(FlatRanges subject, Overlap rule) {
        if (!subject.isList() || (rule.type != Overlap.Type.START && rule.type != Overlap.Type.END)) {
            return subject;
        }
        int[] elements = subject.elementOfEachRow();
        int[] lanes = new int[subject.size()];
        Arrays.setAll(lanes, row -> {
            int edge = rule.type == Overlap.Type.START
                    ? subject.firstRow(elements[row])
                    : subject.endRow(elements[row]) - 1;
            return row == edge ? subject.lanes[row] : FlatRanges.NO_LANE;
        });
        return new FlatRanges(subject.seqinfo, lanes, subject.starts, subject.ends, null);
    }

    private boolean needsAllQueryRanges() {
        return rule.type == Overlap.Type.WITHIN || rule.type == Overlap.Type.EQUAL;
    }

    Hits hits() {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        long total = 0;
        for (int element = 0; element < query.elementCount(); element++) {
            int count = collect(element);
            total = Sizes.checked(operation, total + count);
            Arrays.sort(found, 0, count);
            for (int i = 0; i < count; i++) {
                from.add(element);
                to.add(found[i]);
            }
        }
        return Hits.of(
                Positions.adopt(query.elementCount(), from.build().toArray()),
                Positions.adopt(found.length, to.build().toArray()));
    }

    IntegerList counts() {
        return IntegerList.adopt(
                IntStream.range(0, query.elementCount()).map(this::collect).toArray());
    }

    /** Whether each of the query's elements has a hit. */
    BooleanList overlapping() {
        boolean firstHitDecides = !withLists || (rule.minOverlap == 0 && !needsAllQueryRanges());
        IntPredicate hasHit = firstHitDecides ? this::anyRangeMatches : element -> collect(element) > 0;
        return BooleanList.generate(query.elementCount(), element -> false, hasHit);
    }

    private boolean anyRangeMatches(int element) {
        return IntStream.range(query.firstRow(element), query.endRow(element))
                .anyMatch(row -> matcher.search(row, (subjectRow, shared) -> true));
    }

    /** Puts the subject elements that a query element hits in {@link #found}, and counts them. */
    private int collect(int element) {
        int first = query.firstRow(element);
        int end = query.endRow(element);
        foundCount = 0;
        for (int row = first; row < end; row++) {
            int queryRow = row;
            matcher.search(row, (subjectRow, shared) -> {
                note(first, queryRow, subjectRow, shared);
                return false;
            });
        }
        if (!withLists) {
            return foundCount;
        }
        int neededRanges = needsAllQueryRanges() ? end - first : 1;
        int kept = 0;
        for (int i = 0; i < foundCount; i++) {
            int neededSubjectRanges =
                    rule.type == Overlap.Type.EQUAL ? subject.endRow(found[i]) - subject.firstRow(found[i]) : 1;
            if (matchedRanges[found[i]] >= neededRanges
                    && matchedSubjectRanges[found[i]] >= neededSubjectRanges
                    && sharedWidths[found[i]] >= rule.minOverlap) {
                found[kept++] = found[i];
            }
        }
        return kept;
    }

    private void note(int firstQueryRow, int queryRow, int subjectRow, long shared) {
        if (lastVisitorOfRow[subjectRow] == queryRow) {
            return;
        }
        boolean newToElement = lastVisitorOfRow[subjectRow] < firstQueryRow;
        lastVisitorOfRow[subjectRow] = queryRow;
        if (!withLists) {
            found[foundCount++] = subjectRow;
            return;
        }
        int element = subjectElements[subjectRow];
        if (lastVisitor[element] < firstQueryRow) {
            found[foundCount++] = element;
            matchedRanges[element] = 0;
            matchedSubjectRanges[element] = 0;
            sharedWidths[element] = 0;
        }
        matchedRanges[element] += lastVisitor[element] == queryRow ? 0 : 1;
        matchedSubjectRanges[element] += newToElement ? 1 : 0;
        sharedWidths[element] += shared;
        lastVisitor[element] = queryRow;
    }
}
