package org.biocj.ranges;

/** The coordinates of ranges while one thread makes them. */
final class NewRanges {
    final GrowingInts starts;
    final GrowingInts ends;
    private final String operation;

    NewRanges(String operation) {
        this.operation = operation;
        starts = new GrowingInts(operation);
        ends = new GrowingInts(operation);
    }

    int size() {
        return starts.size;
    }

    void add(long start, long end) {
        Bounds.require(operation, start, end);
        starts.add((int) start);
        ends.add((int) end);
    }
}
