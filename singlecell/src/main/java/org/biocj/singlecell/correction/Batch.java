package org.biocj.singlecell.correction;

import java.util.Arrays;
import java.util.BitSet;
import org.biocj.singlecell.points.ParallelRounds;

/** A batch that waits to be merged, and its mutual nearest neighbours among the cells that are merged already. */
final class Batch {
    private final MovingCells space;
    private final int[] cells;
    private final MovingCells.Index index;
    /** For each own cell, its nearest merged cells. */
    private final int[][] outward;
    /** For a merged cell, its nearest own cells. Only those that an own cell has found can pair, so only they are asked. */
    private final int[][] inward;

    Batch(MovingCells space, int[] cells) {
        this.space = space;
        this.cells = cells;
        index = space.index(cells);
        outward = new int[cells.length][0];
        inward = new int[space.cellCount()][];
    }

    int[] cells() {
        return cells;
    }

    /** Takes note of newly merged cells. The earlier ones do not move, so they are not searched again. */
    void meet(MovingCells.Index merged) {
        int[][] found = merged.nearest(cells);
        ParallelRounds.once(cells.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                outward[i] = space.fuse(cells[i], outward[i], found[i]);
            }
        });
        int[] unasked =
                distinct(outward).stream().filter(cell -> inward[cell] == null).toArray();
        int[][] answers = index.nearest(unasked);
        for (int i = 0; i < unasked.length; i++) {
            inward[unasked[i]] = answers[i];
            Arrays.sort(answers[i]);
        }
    }

    /** For each own cell, the merged cells that it finds and that find it. */
    int[][] partners() {
        int[][] partners = new int[cells.length][];
        Arrays.setAll(
                partners,
                i -> Arrays.stream(outward[i])
                        .filter(other -> Arrays.binarySearch(inward[other], cells[i]) >= 0)
                        .toArray());
        return partners;
    }

    long pairCount() {
        return Arrays.stream(partners()).mapToLong(own -> own.length).sum();
    }

    static BitSet distinct(int[][] lists) {
        return Arrays.stream(lists).flatMapToInt(Arrays::stream).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
