package org.biocj.matrix;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.biocj.utils.Positions;

/** Finds the tiles whose first and last line enclose a line: a search tree on the first, laid out in sorted order. */
final class TileIndex {
    private final List<Tile> tiles;
    private final Axis axis;
    private final int[] order;
    /** The last line of any tile in each subtree. */
    private final int[] reach;

    TileIndex(List<Tile> tiles, Axis axis) {
        this.tiles = tiles;
        this.axis = axis;
        order = IntStream.range(0, tiles.size())
                .boxed()
                .sorted(Comparator.comparingInt(tile -> places(tile).get(0)))
                .mapToInt(Integer::intValue)
                .toArray();
        reach = new int[order.length];
        build(0, order.length);
    }

    private Positions places(int tile) {
        return tiles.get(tile).lines(axis).places();
    }

    private int build(int from, int to) {
        if (from == to) {
            return -1;
        }
        int root = (from + to) >>> 1;
        Positions own = places(order[root]);
        reach[root] = Math.max(own.get(own.length() - 1), Math.max(build(from, root), build(root + 1, to)));
        return reach[root];
    }

    /** Offers the positions of those tiles, and of a few others. */
    void forCandidates(int line, IntConsumer action) {
        visit(0, order.length, line, action);
    }

    private void visit(int from, int to, int line, IntConsumer action) {
        int root = (from + to) >>> 1;
        if (from < to && reach[root] >= line) {
            visit(from, root, line, action);
            if (places(order[root]).get(0) <= line) {
                action.accept(order[root]);
                visit(root + 1, to, line, action);
            }
        }
    }
}
