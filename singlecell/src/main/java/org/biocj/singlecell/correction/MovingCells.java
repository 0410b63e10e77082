package org.biocj.singlecell.correction;

import java.util.Arrays;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.singlecell.points.Points;
import org.biocj.singlecell.points.Regions;
import org.biocj.utils.Progress;

/** The coordinates of all cells, which move as their batches are merged, and searches among some of them. */
final class MovingCells {
    private static final String OPERATION = "correct";

    private final double[][] rows;
    private final int k;
    private final boolean exact;
    private final long seed;
    private final Progress progress;

    /** Some cells, where they lay when it was made. */
    final class Index {
        private final int[] cells;
        private final Regions regions;

        private Index(int[] cells) {
            this.cells = cells;
            regions = new Regions(Points.of(OPERATION, matrixOf(cells)), seed);
        }

        /** For each query, its nearest cells here, nearest first. */
        int[][] nearest(int[] queries) {
            int[][] nearest = new int[queries.length][];
            if (queries.length > 0) {
                int count = Math.min(k, cells.length);
                int[] found =
                        regions.query(regions.points().alongside(OPERATION, matrixOf(queries)), count, exact, progress);
                Arrays.setAll(found, i -> cells[found[i]]);
                Arrays.setAll(nearest, i -> Arrays.copyOfRange(found, i * count, (i + 1) * count));
            }
            return nearest;
        }
    }

    MovingCells(double[][] rows, int k, boolean exact, long seed, Progress progress) {
        this.rows = rows;
        this.k = k;
        this.exact = exact;
        this.seed = seed;
        this.progress = progress;
    }

    int cellCount() {
        return rows.length;
    }

    double[] row(int cell) {
        return rows[cell];
    }

    double[][] rows(int[] cells) {
        return Arrays.stream(cells).mapToObj(this::row).toArray(double[][]::new);
    }

    private Matrix matrixOf(int[] cells) {
        return DenseMatrix.fromRows(rows(cells));
    }

    Index index(int[] cells) {
        return new Index(cells);
    }

    void inRounds(int count, ParallelRounds.Stretch work) {
        ParallelRounds.run("correcting", count, progress, work);
    }

    double distance(int cell, int other) {
        return Math.sqrt(squaredDistance(rows[cell], rows[other]));
    }

    static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += (a[d] - b[d]) * (a[d] - b[d]);
        }
        return sum;
    }

    /** The nearest of two lists of a cell's neighbours, each nearest first. */
    int[] fuse(int cell, int[] one, int[] other) {
        int[] fused = new int[Math.min(k, one.length + other.length)];
        for (int i = 0, j = 0; i + j < fused.length; ) {
            int at = i + j;
            boolean first = j == other.length || (i < one.length && distance(cell, one[i]) <= distance(cell, other[j]));
            fused[at] = first ? one[i++] : other[j++];
        }
        return fused;
    }
}
