package org.biocj.singlecell.points;

/** Points that each have equally many neighbours among the others. No array is copied. */
public final class Links {
    private final Points points;
    private final int[] targets;
    private final int[] order;

    /** The targets are listed one point after another. The order is that of {@link Regions#order}. */
    public Links(Points points, int[] targets, int[] order) {
        this.points = points;
        this.targets = targets;
        this.order = order;
    }

    /** The points. */
    public Points points() {
        return points;
    }

    /** How many neighbours each point has. */
    public int perPoint() {
        return targets.length / points.count();
    }

    /** The neighbours of one point after another, nearest first. */
    public int[] targets() {
        return targets;
    }

    /** The points in an order that keeps neighbours together, and so in the cache. */
    public int[] order() {
        return order;
    }
}
