package org.biocj.singlecell;

import java.util.Arrays;
import org.biocj.frame.BiocFrame;
import org.biocj.singlecell.graph.Graph;
import org.biocj.singlecell.graph.SharedNeighbors;
import org.biocj.singlecell.points.NeighborLinks;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Progress;

/**
 * Cells, with an edge between any two that share a neighbour, as bluster's {@code makeSNNGraph} gives. A cell counts as its
 * own neighbour, of rank 0. Weights are held in single precision. {@link Clusters} finds the graph's communities.
 */
public final class NeighborGraph {
    /** The usual number of neighbours for a graph. */
    public static final int NEIGHBORS = 10;

    private static final double LEAST_WEIGHT = 1e-6;

    /** How an edge is weighted, where each cell has k neighbours. */
    public enum Weight {
        /** k less half the least sum of the two ranks of a shared neighbour, but at least 1e-6. */
        RANK,
        /** The number of shared neighbours. */
        NUMBER,
        /** The number of shared neighbours over the number that either cell has. */
        JACCARD
    }

    private final Graph graph;

    /** The node of each cell. */
    private final int[] nodes;

    private NeighborGraph(Graph graph, int[] nodes) {
        this.graph = graph;
        this.nodes = nodes;
    }

    /** The graph of all these neighbours, weighted by rank. Take fewer first with {@link Neighbors#nearest}. */
    public static NeighborGraph of(Neighbors neighbors) {
        return of(neighbors, Weight.RANK, Progress.NONE);
    }

    /** As {@link #of(Neighbors)}, with a choice of weights, and reports the cells that are done. */
    public static NeighborGraph of(Neighbors neighbors, Weight weight, Progress progress) {
        int k = neighbors.count();
        SharedNeighbors.Weighting weighting = switch (weight) {
            case RANK -> (shared, rankSum) -> Math.max(k - rankSum / 2.0, LEAST_WEIGHT);
            case NUMBER -> (shared, rankSum) -> shared;
            case JACCARD -> (shared, rankSum) -> shared / (2.0 * (k + 1) - shared);
        };
        NeighborLinks links = neighbors.links("a graph");
        return new NeighborGraph(SharedNeighbors.graph(links, weighting, progress), links.places());
    }

    /** How many cells there are. */
    public int cellCount() {
        return graph.nodeCount();
    }

    /** How many edges there are. */
    public long edgeCount() {
        return graph.edgeCount();
    }

    /** A row for each edge, in order: the position "from", the greater position "to", and the "weight". */
    public BiocFrame edges() {
        int[] from = new int[Math.toIntExact(edgeCount())];
        int[] to = new int[from.length];
        double[] weights = new double[from.length];
        float[] byTarget = new float[cellCount()];
        int[] cells = byNode(IntegerList.range(0, cellCount()));
        int filled = 0;
        for (int cell = 0; cell < cellCount(); cell++) {
            int start = filled;
            int[] targets = graph.targets(nodes[cell]);
            for (int i = 0; i < targets.length; i++) {
                if (cells[targets[i]] > cell) {
                    byTarget[cells[targets[i]]] = graph.weights(nodes[cell])[i];
                    to[filled++] = cells[targets[i]];
                }
            }
            Arrays.sort(to, start, filled);
            for (int edge = start; edge < filled; edge++) {
                from[edge] = cell;
                weights[edge] = byTarget[to[edge]];
            }
        }
        return BiocFrame.builder()
                .column("from", IntegerList.adopt(from))
                .column("to", IntegerList.adopt(to))
                .column("weight", DoubleList.adopt(weights))
                .build();
    }

    /**
     * The share of the weight that lies within clusters, less the resolution times the share that chance would put there,
     * as igraph's {@code modularity}. It is NaN if there is no edge.
     */
    public double modularity(Column clusters, double resolution) {
        return graph.modularity(
                byNode(CellChecks.groups("modularity", clusters, cellCount()).codes()), resolution);
    }

    @Override
    public String toString() {
        return "NeighborGraph: " + cellCount() + " cells, " + edgeCount() + " edges";
    }

    Graph graph() {
        return graph;
    }

    /** From a value for each node of the {@link #graph}, one for each cell. */
    int[] byCell(int[] values) {
        return Arrays.stream(nodes).map(node -> values[node]).toArray();
    }

    private int[] byNode(IntegerList values) {
        int[] moved = new int[nodes.length];
        for (int cell = 0; cell < nodes.length; cell++) {
            moved[nodes[cell]] = values.get(cell);
        }
        return moved;
    }
}
