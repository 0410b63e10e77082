package org.biocj.singlecell;

import java.util.Arrays;
import java.util.Objects;
import org.biocj.matrix.DenseMatrix;
import org.biocj.singlecell.points.NeighborLinks;
import org.biocj.singlecell.points.Points;
import org.biocj.singlecell.points.Regions;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

/**
 * What a {@link NeighborIndex} found: for each cell the same number of neighbours, nearest first. Positions and ranks count
 * from 0. One search for the most that any step needs serves them all, through {@link #nearest}.
 */
public final class Neighbors {
    private final Points cells;
    private final Regions indexed;
    private final int count;
    private final int[] positions;

    Neighbors(Points cells, Regions indexed, int count, int[] positions) {
        this.cells = cells;
        this.indexed = indexed;
        this.count = count;
        this.positions = positions;
    }

    static int atMost(int k, int available) {
        if (k < 1) {
            throw new IllegalArgumentException("the number of neighbours is " + k + ", but must be at least 1");
        }
        return Math.min(k, available);
    }

    /** How many cells, or rows of a query, have neighbours here. */
    public int cellCount() {
        return cells.count();
    }

    /** How many neighbours each has. */
    public int count() {
        return count;
    }

    /** The position, among the indexed cells, of a cell's neighbour of this rank. */
    public int position(int cell, int rank) {
        return positions[Objects.checkIndex(cell, cellCount()) * count + Objects.checkIndex(rank, count)];
    }

    /** The distance to a cell's neighbour of this rank. It is not stored, but computed in double precision. */
    public double distance(int cell, int rank) {
        return cells.distance(cell, indexed.points(), position(cell, rank));
    }

    /** All positions, with a row for each cell and a column for each rank. */
    public DenseMatrix positions() {
        int[] values = new int[positions.length];
        Arrays.setAll(values, i -> position(i % cellCount(), i / cellCount()));
        return DenseMatrix.of(cellCount(), count, IntegerList.adopt(values)).withRowNames(cells.names());
    }

    /** All distances, with a row for each cell and a column for each rank. */
    public DenseMatrix distances() {
        double[] values = new double[positions.length];
        Arrays.setAll(values, i -> distance(i % cellCount(), i / cellCount()));
        return DenseMatrix.of(cellCount(), count, DoubleList.adopt(values)).withRowNames(cells.names());
    }

    /** Only the first k neighbours of each cell, or all if there are no more. */
    public Neighbors nearest(int k) {
        if (atMost(k, count) == count) {
            return this;
        }
        int[] kept = new int[cellCount() * k];
        for (int cell = 0; cell < cellCount(); cell++) {
            System.arraycopy(positions, cell * count, kept, cell * k, k);
        }
        return new Neighbors(cells, indexed, k, kept);
    }

    @Override
    public String toString() {
        return "Neighbors: " + count + " for each of " + cellCount() + " cells";
    }

    Points cells() {
        return cells;
    }

    /** For a step that links cells with each other. */
    NeighborLinks links(String operation) {
        if (!cells.equals(indexed.points())) {
            throw new IllegalArgumentException(operation
                    + " needs the cells' neighbours among themselves, from NeighborIndex.neighbors, but got a query's");
        }
        return new NeighborLinks(indexed, positions);
    }
}
