package org.biocj.singlecell;

import org.biocj.matrix.Matrix;
import org.biocj.singlecell.points.Points;
import org.biocj.singlecell.points.Regions;
import org.biocj.utils.Progress;

/**
 * Finds the cells that are nearest by Euclidean distance, as BiocNeighbors does. Of equally near cells, the first are
 * taken. An index holds a copy of the coordinates, and several threads may search it at once.
 *
 * <p>Candidates are compared in single precision, so a cell may stand in for one that is nearer by a millionth of the data's
 * extent. A search ends with a {@link java.util.concurrent.CancellationException} if its thread is interrupted.
 */
public final class NeighborIndex {
    private final Regions regions;
    private final boolean exact;

    private NeighborIndex(Matrix cells, boolean exact, long seed) {
        this.regions = new Regions(Points.of("a neighbour search", cells), seed);
        this.exact = exact;
    }

    /**
     * An index that finds the true neighbours.
     *
     * @param cells a row for each cell and a column for each dimension, such as {@link Pca#scores()}
     * @throws IllegalArgumentException if the matrix is empty, or a value is missing or not finite
     */
    public static NeighborIndex exact(Matrix cells) {
        return new NeighborIndex(cells, true, 0);
    }

    /**
     * As {@link #exact}, but faster on many cells, and finds about 98% of the true neighbours. Each search tunes itself to
     * that on a sample of its queries; one of up to 2,000 queries is exact.
     */
    public static NeighborIndex approximate(Matrix cells, long seed) {
        return new NeighborIndex(cells, false, seed);
    }

    /** How many cells are indexed. */
    public int cellCount() {
        return regions.points().count();
    }

    /** The k nearest other cells of each indexed cell, or all others if there are fewer. */
    public Neighbors neighbors(int k) {
        return neighbors(k, Progress.NONE);
    }

    /** As {@link #neighbors(int)}, and reports the cells that are done. */
    public Neighbors neighbors(int k, Progress progress) {
        int count = Neighbors.atMost(k, cellCount() - 1);
        return new Neighbors(regions.points(), regions, count, regions.neighbors(count, exact, progress));
    }

    /** The k nearest indexed cells of each row of a matrix, or all of them if there are fewer. */
    public Neighbors query(Matrix queries, int k) {
        return query(queries, k, Progress.NONE);
    }

    /** As {@link #query(Matrix, int)}, and reports the rows that are done. */
    public Neighbors query(Matrix queries, int k, Progress progress) {
        int count = Neighbors.atMost(k, cellCount());
        Points points = regions.points().alongside("query", queries);
        return new Neighbors(points, regions, count, regions.query(points, count, exact, progress));
    }
}
