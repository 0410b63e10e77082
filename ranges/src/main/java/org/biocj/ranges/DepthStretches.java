package org.biocj.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts ranges at all their edges, and picks the stretches by how many ranges cover them. */
final class DepthStretches {
    private DepthStretches() {}

    /** The stretches of a wanted depth, from the lowest edge to the highest. */
    static List<Bounds> stretches(List<Bounds> ranges, IntPredicate wanted) {
        List<Bounds> kept = new ArrayList<>();
        long[] opens = ranges.stream().mapToLong(Bounds::start).sorted().toArray();
        long[] closes =
                ranges.stream().mapToLong(range -> range.end() + 1).sorted().toArray();
        int opened = 0;
        int closed = 0;
        long previous = opens.length == 0 ? 0 : opens[0];
        while (closed < closes.length) {
            boolean opening = opened < opens.length && opens[opened] <= closes[closed];
            long edge = opening ? opens[opened] : closes[closed];
            if (edge > previous && wanted.test(opened - closed)) {
                kept.add(new Bounds(previous, edge - 1));
            }
            previous = edge;
            if (opening) {
                opened++;
            } else {
                closed++;
            }
        }
        return kept;
    }
}
