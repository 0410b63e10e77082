package org.biocj.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Rle;
import org.biocj.utils.internal.Sizes;

/** Sweeps over ranges and reports how many cover each stretch between two of their edges. */
final class Depths {
    interface Visitor {
        void visit(Bounds stretch, int depth);
    }

    private Depths() {}

    /** Visits the stretches from the lowest edge to the highest, in order. */
    static void sweep(List<Bounds> ranges, Visitor visitor) {
        long[] opens = ranges.stream().mapToLong(Bounds::start).sorted().toArray();
        long[] closes =
                ranges.stream().mapToLong(range -> range.end() + 1).sorted().toArray();
        int opened = 0;
        int closed = 0;
        long previous = opens.length == 0 ? 0 : opens[0];
        while (closed < closes.length) {
            boolean opening = opened < opens.length && opens[opened] <= closes[closed];
            long edge = opening ? opens[opened] : closes[closed];
            if (edge > previous) {
                visitor.visit(new Bounds(previous, edge - 1), opened - closed);
            }
            previous = edge;
            if (opening) {
                opened++;
            } else {
                closed++;
            }
        }
    }

    /** The coverage of each sequence, whatever the strand. */
    static Map<String, Rle<IntegerList>> coverage(Spans ranges) {
        int[] rows = ranges.order(ranges.lanes);
        int[] offsets = ranges.laneOffsets(rows);
        Seqinfo genome = ranges.seqinfo;
        Map<String, Rle<IntegerList>> result = new LinkedHashMap<>();
        for (int sequence = 0; sequence < genome.length(); sequence++) {
            List<Bounds> own = Arrays.stream(
                            rows, offsets[sequence * Spans.STRANDS], offsets[(sequence + 1) * Spans.STRANDS])
                    .mapToObj(ranges::bounds)
                    .toList();
            int circle = genome.circleLength(sequence);
            int lastEnd =
                    (int) Math.max(0, own.stream().mapToLong(Bounds::end).max().orElse(0));
            result.put(
                    genome.sequenceNames().get(sequence),
                    circle > 0
                            ? aroundCircle(own, circle)
                            : along(own, genome.lengths().getOrElse(sequence, lastEnd), 0));
        }
        return Collections.unmodifiableMap(result);
    }

    private static Rle<IntegerList> aroundCircle(List<Bounds> ranges, int circle) {
        long wholeTurns = 0;
        List<Bounds> pieces = new ArrayList<>();
        for (Bounds range : ranges) {
            wholeTurns += range.width() / circle;
            Bounds rest = Bounds.ofWidth(Math.floorMod(range.start() - 1, circle) + 1L, range.width() % circle);
            pieces.add(rest);
            pieces.add(Bounds.ofWidth(rest.start() - circle, rest.width()));
        }
        return along(pieces, circle, wholeTurns);
    }

    private static Rle<IntegerList> along(List<Bounds> ranges, int length, long baseDepth) {
        Bounds whole = new Bounds(1, Sizes.checked("coverage", length));
        IntegerList.Builder depths = IntegerList.builder();
        IntegerList.Builder widths = IntegerList.builder();
        // The whole sequence joins in, so that its bare ends are visited too.
        sweep(
                Stream.concat(Stream.of(whole), ranges.stream().map(range -> range.clamp(1, length)))
                        .toList(),
                (stretch, count) -> {
                    long depth = baseDepth + count - 1;
                    if (depth > Integer.MAX_VALUE) {
                        throw new IllegalArgumentException("coverage: the depth at " + stretch.start() + " is " + depth
                                + ", but it must fit an integer");
                    }
                    depths.add((int) depth);
                    widths.add((int) stretch.width());
                });
        return Rle.of(depths.build(), widths.build());
    }
}
