package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Set operations on the coordinates that two objects cover, lane by lane. */
final class CoordinateSets {
    // The first side is laid down once and the second twice, so a depth tells which of them cover a stretch.
    private static final int FIRST_ONLY = 1;
    private static final int BOTH = 3;

    private final String operation;
    private final FlatRanges first;
    private final FlatRanges second;

    CoordinateSets(String operation, FlatRanges first, FlatRanges second) {
        Seqinfo genome = SequenceTwins.unite(operation, first, second);
        this.operation = operation;
        this.first = first.on(genome);
        this.second = second.on(genome);
    }

    InterRange union() {
        return select(depth -> depth > 0, false);
    }

    InterRange intersect(boolean onSequenceOnly) {
        return select(depth -> depth == BOTH, onSequenceOnly);
    }

    InterRange setDiff(boolean onSequenceOnly) {
        return select(depth -> depth == FIRST_ONLY, onSequenceOnly);
    }

    private InterRange select(IntPredicate wanted, boolean onSequenceOnly) {
        IntFunction<List<Bounds>> ofFirst = mergedLanes(first);
        IntFunction<List<Bounds>> ofSecond = mergedLanes(second);
        IntStream used = IntStream.concat(first.usedLanes(), second.usedLanes())
                .distinct()
                .sorted();
        return new InterRange(operation, first).inLanes(used, lane -> {
            int length = first.seqinfo.lengths().getOrElse(lane / FlatRanges.STRANDS, Integer.MAX_VALUE);
            List<Bounds> twice = ofSecond.apply(lane);
            List<Bounds> layers = Stream.of(ofFirst.apply(lane), twice, twice)
                    .flatMap(List::stream)
                    .map(range -> onSequenceOnly ? range.clamp(1, length) : range)
                    .toList();
            return InterRange.merge(DepthStretches.stretches(layers, wanted), 1);
        });
    }

    private static IntFunction<List<Bounds>> mergedLanes(FlatRanges ranges) {
        int[] rows = ranges.order(ranges.lanes, ranges.starts);
        LaneOffsets offsets = ranges.laneOffsets(rows);
        return lane -> InterRange.merge(
                Arrays.stream(rows, offsets.start(lane), offsets.end(lane))
                        .mapToObj(ranges::bounds)
                        .toList(),
                1);
    }
}
