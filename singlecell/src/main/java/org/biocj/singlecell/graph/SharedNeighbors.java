package org.biocj.singlecell.graph;

import java.util.Arrays;
import org.biocj.singlecell.points.GroupMembers;
import org.biocj.singlecell.points.NeighborLinks;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.utils.Progress;

/** Links cells that have a neighbour in common, where a cell is its own neighbour of rank 0 (Xu and Su, 2015). */
public final class SharedNeighbors {
    /** An edge's weight. */
    @FunctionalInterface
    public interface Weighting {
        /** From the number of shared neighbours, and the least sum of the two ranks that one of them has. */
        double of(int shared, int leastRankSum);
    }

    private final int width;
    private final int[] lists;
    private final int[][] listers;
    private final int[][] ranks;

    private SharedNeighbors(int cellCount, int[] links) {
        int k = links.length / cellCount;
        width = k + 1;
        lists = new int[cellCount * width];
        for (int cell = 0; cell < cellCount; cell++) {
            lists[cell * width] = cell;
            System.arraycopy(links, cell * k, lists, cell * width + 1, k);
        }
        listers = GroupMembers.of(lists, cellCount);
        ranks = new int[cellCount][];
        for (int cell = 0; cell < cellCount; cell++) {
            int[] own = listers[cell];
            ranks[cell] = new int[own.length];
            for (int i = 0; i < own.length; i++) {
                ranks[cell][i] = own[i] % width;
                own[i] /= width;
            }
        }
    }

    /** The graph whose nodes are the places of the cells. */
    public static Graph graph(NeighborLinks links, Weighting weighting, Progress progress) {
        int cellCount = links.points().count();
        SharedNeighbors shared = new SharedNeighbors(cellCount, links.targets());
        Graph graph = new Graph(cellCount);
        ParallelRounds.run("linking cells", cellCount, progress, (from, to) -> shared.link(from, to, weighting, graph));
        return graph;
    }

    private void link(int from, int to, Weighting weighting, Graph graph) {
        int[] counts = new int[listers.length];
        int[] rankSums = new int[listers.length];
        int[] met = new int[listers.length + 1];
        Arrays.fill(rankSums, Integer.MAX_VALUE);
        for (int cell = from; cell < to; cell++) {
            int size = 0;
            counts[cell] = 1;
            for (int rank = 0; rank < width; rank++) {
                int[] others = listers[lists[cell * width + rank]];
                int[] otherRanks = ranks[lists[cell * width + rank]];
                for (int i = 0; i < others.length; i++) {
                    int other = others[i];
                    met[size] = other;
                    size += (counts[other]++ - 1) >>> 31;
                    rankSums[other] = Math.min(rankSums[other], rank + otherRanks[i]);
                }
            }
            float[] weights = new float[size];
            met[size] = cell;
            for (int i = 0; i < size; i++) {
                weights[i] = (float) weighting.of(counts[met[i]], rankSums[met[i]]);
            }
            for (int i = 0; i <= size; i++) {
                counts[met[i]] = 0;
                rankSums[met[i]] = Integer.MAX_VALUE;
            }
            graph.set(cell, Arrays.copyOf(met, size), weights);
        }
    }
}
