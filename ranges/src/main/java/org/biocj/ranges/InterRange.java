package org.biocj.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;

/** The operations that make new ranges from all those of a lane. In a list, each element has lanes of its own. */
final class InterRange {
    private final String operation;
    private final FlatRanges source;
    private final int[] lengths;
    private final IntStream.Builder lanes = IntStream.builder();
    private final List<Bounds> results = new ArrayList<>();

    InterRange(String operation, FlatRanges source) {
        this.operation = operation;
        this.source = source;
        this.lengths = new int[source.isList() ? source.elementCount() : 1];
    }

    /** Merges ranges, sorted by start, that have fewer than so many coordinates between them. */
    static List<Bounds> merge(List<Bounds> sorted, long minGap) {
        List<Bounds> merged = new ArrayList<>();
        for (Bounds range : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && range.equals(merged.get(last))) {
                // Even without a gap to bridge, R keeps one of several empty ranges in the same place.
                continue;
            }
            if (last < 0 || range.start() - merged.get(last).end() - 1 >= minGap) {
                merged.add(range);
            } else if (range.end() > merged.get(last).end()) {
                merged.set(last, new Bounds(merged.get(last).start(), range.end()));
            }
        }
        return merged;
    }

    static List<Bounds> disjoin(List<Bounds> ranges) {
        return DepthStretches.stretches(ranges, depth -> depth > 0);
    }

    static List<Bounds> innerGaps(List<Bounds> ranges) {
        return DepthStretches.stretches(
                ranges.stream().filter(range -> range.width() > 0).toList(), depth -> depth == 0);
    }

    /** The parts of a window that no range covers. */
    private static List<Bounds> gaps(List<Bounds> ranges, Bounds window) {
        Stream<Bounds> inside = ranges.stream().map(range -> range.clamp(window.start(), window.end()));
        return merge(
                DepthStretches.stretches(
                        Stream.concat(Stream.of(window), inside).toList(), depth -> depth == 1),
                1);
    }

    /** Applies a function to the sorted ranges of each lane that has any. */
    InterRange inUsedLanes(UnaryOperator<List<Bounds>> function) {
        int[] elements = source.isList() ? source.elementOfEachRow() : new int[source.size()];
        int[] rows = source.order(elements, source.lanes, source.starts, source.ends);
        int from = 0;
        for (int to = 1; to <= rows.length; to++) {
            int first = rows[from];
            if (to == rows.length
                    || elements[rows[to]] != elements[first]
                    || source.lanes[rows[to]] != source.lanes[first]) {
                add(elements[first], source.lanes[first], function.apply(bounds(rows, from, to)));
                from = to;
            }
        }
        return this;
    }

    /** Takes the ranges of these lanes, which ascend, from a function. */
    InterRange inLanes(IntStream chosen, IntFunction<List<Bounds>> function) {
        chosen.forEachOrdered(lane -> add(0, lane, function.apply(lane)));
        return this;
    }

    /** The gaps of every lane, from 1 to the sequence's length or, if that is unknown, to the lane's last range. */
    InterRange genomeGaps() {
        int[] rows = source.order(source.lanes);
        LaneOffsets offsets = source.laneOffsets(rows);
        return inLanes(IntStream.range(0, source.laneCount()), lane -> {
            List<Bounds> own = bounds(rows, offsets.start(lane), offsets.end(lane));
            int lastEnd = (int) Math.max(
                    0,
                    own.stream()
                            .filter(range -> range.width() > 0)
                            .mapToLong(Bounds::end)
                            .max()
                            .orElse(0));
            return gaps(own, new Bounds(1, source.seqinfo.lengths().getOrElse(lane / FlatRanges.STRANDS, lastEnd)));
        });
    }

    private List<Bounds> bounds(int[] rows, int from, int to) {
        return Arrays.stream(rows, from, to).mapToObj(source::bounds).toList();
    }

    private void add(int element, int lane, List<Bounds> ranges) {
        ranges.forEach(range -> lanes.add(lane));
        results.addAll(ranges);
        lengths[element] += ranges.size();
    }

    IRanges toIRanges() {
        return IRanges.generate(operation, results.size(), results::get);
    }

    GRanges toGRanges() {
        IntegerList all = IntegerList.adopt(lanes.build().toArray());
        return GRanges.of(
                source.seqinfo.sequencesAt(all.map(lane -> lane / FlatRanges.STRANDS)),
                toIRanges(),
                Factor.fromCodes(all.map(lane -> lane % FlatRanges.STRANDS), GRanges.STRANDS),
                source.seqinfo);
    }

    int lengthOf(int element) {
        return lengths[element];
    }
}
