package org.biocj.singlecell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.graph.Communities;
import org.biocj.singlecell.graph.Walktrap;
import org.biocj.singlecell.points.GroupMembers;
import org.biocj.singlecell.points.KMeans;
import org.biocj.singlecell.points.Points;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;

/**
 * Puts each cell in a cluster. The clusters are "1", "2" and so on, from the largest down. A resolution of 1 is usual, and
 * a higher one gives more clusters. The same seed gives the same result on any number of processors. Work ends with a {@link
 * java.util.concurrent.CancellationException} if its thread is interrupted.
 */
public final class Clusters {
    private static final int WALK_STEPS = 4;

    private Clusters() {}

    /** Maximises {@link NeighborGraph#modularity} by the multilevel method, which is also called Louvain. */
    public static Factor multilevel(NeighborGraph graph, double resolution, long seed) {
        return multilevel(graph, resolution, seed, Progress.NONE);
    }

    /** As {@link #multilevel(NeighborGraph, double, long)}, and reports the visits to cells, whose total is not known. */
    public static Factor multilevel(NeighborGraph graph, double resolution, long seed, Progress progress) {
        return bySize(graph.byCell(new Communities(graph.graph(), checked(resolution), seed, progress).multilevel()));
    }

    /** Maximises {@link NeighborGraph#modularity} by the Leiden method, which takes more care to keep clusters connected. */
    public static Factor leiden(NeighborGraph graph, double resolution, long seed) {
        return leiden(graph, resolution, seed, Progress.NONE);
    }

    /** As {@link #leiden(NeighborGraph, double, long)}, and reports the visits to cells, whose total is not known. */
    public static Factor leiden(NeighborGraph graph, double resolution, long seed, Progress progress) {
        return bySize(graph.byCell(new Communities(graph.graph(), checked(resolution), seed, progress).leiden()));
    }

    /**
     * Merges cells from which random walks of four steps end alike, for as long as is best for {@link
     * NeighborGraph#modularity}. Above 3,000 cells, the walks are compared through a seeded random projection.
     */
    public static Factor walktrap(NeighborGraph graph, double resolution, long seed) {
        return walktrap(graph, WALK_STEPS, resolution, seed, Progress.NONE);
    }

    /** As {@link #walktrap(NeighborGraph, double, long)}, with walks of this many steps, and reports each stage. */
    public static Factor walktrap(NeighborGraph graph, int steps, double resolution, long seed, Progress progress) {
        if (steps < 1) {
            throw new IllegalArgumentException("the number of steps is " + steps + ", but must be at least 1");
        }
        return bySize(graph.byCell(Walktrap.cluster(graph.graph(), steps, checked(resolution), seed, progress)));
    }

    /**
     * The best of ten runs of k-means. There are fewer than k clusters if fewer cells differ.
     *
     * @param cells a row for each cell and a column for each dimension
     * @throws IllegalArgumentException if the matrix is empty, or a value is missing or not finite
     */
    public static Factor kMeans(Matrix cells, int k, long seed) {
        return kMeans(cells, k, seed, Progress.NONE);
    }

    /** As {@link #kMeans(Matrix, int, long)}, and reports the runs that are done. */
    public static Factor kMeans(Matrix cells, int k, long seed, Progress progress) {
        if (k < 1) {
            throw new IllegalArgumentException("the number of clusters is " + k + ", but must be at least 1");
        }
        return bySize(KMeans.cluster(Points.of("k-means", cells), k, seed, progress));
    }

    private static double checked(double resolution) {
        if (!(resolution >= 0 && Double.isFinite(resolution))) {
            throw new IllegalArgumentException(
                    "the resolution is " + resolution + ", but must be finite and not negative");
        }
        return resolution;
    }

    private static Factor bySize(int[] groups) {
        int[][] clusters = Arrays.stream(
                        GroupMembers.of(groups, Arrays.stream(groups).max().orElse(0) + 1))
                .filter(cells -> cells.length > 0)
                .sorted(Comparator.<int[]>comparingInt(cells -> -cells.length).thenComparingInt(cells -> cells[0]))
                .toArray(int[][]::new);
        int[] codes = new int[groups.length];
        for (int code = 0; code < clusters.length; code++) {
            for (int cell : clusters[code]) {
                codes[cell] = code;
            }
        }
        return Factor.fromCodes(
                IntegerList.adopt(codes),
                StringList.copyOf(IntStream.rangeClosed(1, clusters.length)
                        .mapToObj(Integer::toString)
                        .toList()));
    }
}
