package org.biocj.singlecell.points;

import java.util.Arrays;

/**
 * Points that each have equally many neighbours among the others. They are numbered anew, by places that keep neighbours
 * together, and so in the cache.
 */
public final class NeighborLinks {
    private final Points points;
    private final int[] targets;
    private final int[] places;

    /** Renumbers the points of an index, and their neighbours, which are listed one point after another. */
    public NeighborLinks(Regions index, int[] neighbors) {
        int[] order = index.order();
        points = index.points().take(order);
        places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        int k = neighbors.length / order.length;
        targets = new int[neighbors.length];
        Arrays.setAll(targets, link -> places[neighbors[order[link / k] * k + link % k]]);
    }

    /** The points, by place. */
    public Points points() {
        return points;
    }

    /** How many neighbours each point has. */
    public int perPoint() {
        return targets.length / points.count();
    }

    /** The places of the neighbours of one place after another, nearest first; not a copy. */
    public int[] targets() {
        return targets;
    }

    /** The place of each point; not a copy. */
    public int[] places() {
        return places;
    }
}
