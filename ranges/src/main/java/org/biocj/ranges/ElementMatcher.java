package org.biocj.ranges;

import java.util.Arrays;

/** Applies an {@link Overlap} to elements of which one side, or both, are lists of ranges. Each thread has its own. */
final class ElementMatcher {
    private final FlatRanges query;
    private final RangeMatcher matcher;
    private final FlatRanges subject;
    private final Overlap rule;
    private final Overlap ruleForRanges;
    private final GrowingInts rows;

    /** A subject's row in the high half, and the place of a range within its query element in the low one. */
    private long[] pairs = {};

    /** For each range of the query element, the subject element that it last matched. */
    private int[] lastMatched = {};

    ElementMatcher(String operation, FlatRanges query, RangeMatcher matcher, Overlap rule) {
        this.query = query;
        this.matcher = matcher;
        this.rule = rule;
        subject = matcher.subject;
        ruleForRanges = rule.withMinOverlap(0);
        rows = new GrowingInts(operation);
    }

    /** Whether two elements overlap as soon as one range of each does. */
    static boolean anyPairDecides(Overlap rule) {
        return rule.type == Overlap.Type.ANY && rule.minOverlap == 0;
    }

    /** Appends the subject's elements that a query element hits, in ascending order, and counts them. */
    int addHits(int element, GrowingInts hits) {
        int first = query.firstRow(element);
        int size = query.endRow(element) - first;
        int count = findPairs(first, size);
        if (lastMatched.length < size) {
            lastMatched = new int[2 * size];
        }
        Arrays.fill(lastMatched, 0, size, -1);
        int before = hits.size;
        for (int from = 0, to = 0; from < count; from = to) {
            int other = subject.elementOf(subjectRow(from));
            while (to < count && subjectRow(to) < subject.endRow(other)) {
                to++;
            }
            if (suffice(first, size, other, from, to)) {
                hits.add(other);
            }
        }
        return hits.size - before;
    }

    private int findPairs(int first, int size) {
        rows.size = 0;
        for (int own = 0; own < size; own++) {
            int from = rows.size;
            int row = first + own;
            rows.addMatches(matcher, ruleForRanges, query.lanes[row], query.starts[row], query.ends[row]);
            if (pairs.length < rows.size) {
                pairs = Arrays.copyOf(pairs, rows.values.length);
            }
            for (int pair = from; pair < rows.size; pair++) {
                pairs[pair] = ((long) rows.values[pair] << Integer.SIZE) | own;
            }
        }
        Arrays.sort(pairs, 0, rows.size);
        return rows.size;
    }

    private int subjectRow(int pair) {
        return (int) (pairs[pair] >> Integer.SIZE);
    }

    /** Whether a stretch of pairs, which are all those with one subject element, makes a hit. */
    private boolean suffice(int first, int size, int other, int from, int to) {
        int ownRanges = 0;
        int otherRanges = 0;
        long shared = 0;
        for (int pair = from; pair < to; pair++) {
            int own = (int) pairs[pair];
            int row = subjectRow(pair);
            if (counts(other, row)) {
                ownRanges += lastMatched[own] == other ? 0 : 1;
                lastMatched[own] = other;
                otherRanges += pair > from && subjectRow(pair - 1) == row ? 0 : 1;
                int at = first + own;
                shared += rule.minOverlap == 0
                        ? 0
                        : matcher.shared(ruleForRanges, query.lanes[at], query.starts[at], query.ends[at], row);
            }
        }
        boolean equal = rule.type == Overlap.Type.EQUAL;
        return ownRanges >= (equal || rule.type == Overlap.Type.WITHIN ? size : 1)
                && otherRanges >= (equal ? subject.endRow(other) - subject.firstRow(other) : 1)
                && shared >= rule.minOverlap;
    }

    /** A subject element starts with its first range and ends with its last. */
    private boolean counts(int element, int row) {
        return switch (rule.type) {
            case START -> row == subject.firstRow(element);
            case END -> row == subject.endRow(element) - 1;
            case ANY, WITHIN, EQUAL -> true;
        };
    }
}
