package org.biocj.singlecell.graph;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.biocj.singlecell.points.GroupMembers;
import org.biocj.singlecell.points.ParallelRounds;

/** An undirected graph with positive weights and no loops. Each edge is listed at both its ends. */
public final class Graph {
    private final int[][] targets;
    private final float[][] weights;

    /** A graph whose every node is yet to be {@link #set}. */
    Graph(int nodeCount) {
        targets = new int[nodeCount][];
        weights = new float[nodeCount][];
    }

    /**
     * Joins the two directions of links, of which each node has equally many.
     *
     * @param join an edge's weight from those of its two links, where a missing link has 0; it must be symmetric
     */
    public static Graph ofLinks(int nodeCount, int[] links, float[] linkWeights, DoubleBinaryOperator join) {
        int k = links.length / nodeCount;
        int[][] incoming = GroupMembers.of(links, nodeCount);
        Graph graph = new Graph(nodeCount);
        ParallelRounds.once(nodeCount, (from, to) -> {
            WeightSums edges = new WeightSums(nodeCount);
            float[] back = new float[nodeCount];
            for (int node = from; node < to; node++) {
                for (int link : incoming[node]) {
                    back[link / k] = linkWeights[link];
                }
                for (int link = node * k; link < (node + 1) * k; link++) {
                    addIfPositive(edges, links[link], join.applyAsDouble(linkWeights[link], back[links[link]]));
                    back[links[link]] = 0;
                }
                for (int link : incoming[node]) {
                    addIfPositive(edges, link / k, join.applyAsDouble(0, back[link / k]));
                    back[link / k] = 0;
                }
                edges.moveTo(graph, node);
            }
        });
        return graph;
    }

    /** Weights that are next to nothing would only bring the slow arithmetic of subnormal numbers. */
    private static void addIfPositive(WeightSums edges, int target, double weight) {
        if (weight > 1e-12) {
            edges.add(target, weight);
        }
    }

    void set(int node, int[] ownTargets, float[] ownWeights) {
        targets[node] = ownTargets;
        weights[node] = ownWeights;
    }

    /** How many nodes there are. */
    public int nodeCount() {
        return targets.length;
    }

    /** How many edges there are. */
    public long edgeCount() {
        return Arrays.stream(targets).mapToLong(own -> own.length).sum() / 2;
    }

    /** The other ends of a node's edges; not a copy. */
    public int[] targets(int node) {
        return targets[node];
    }

    /** The weights of a node's edges; not a copy. */
    public float[] weights(int node) {
        return weights[node];
    }

    /** For each node, the sum of its edges' weights. */
    double[] strengths() {
        double[] strengths = new double[nodeCount()];
        Arrays.setAll(strengths, node -> {
            double sum = 0;
            for (float weight : weights[node]) {
                sum += weight;
            }
            return sum;
        });
        return strengths;
    }

    /** A node for each group, with the summed edges between groups. */
    Graph contract(int[] groups, int groupCount) {
        int[][] members = GroupMembers.of(groups, groupCount);
        Graph contracted = new Graph(groupCount);
        ParallelRounds.once(groupCount, (from, to) -> {
            WeightSums edges = new WeightSums(groupCount);
            for (int group = from; group < to; group++) {
                for (int node : members[group]) {
                    edges.addEdges(this, node, groups);
                }
                edges.moveTo(contracted, group);
            }
        });
        return contracted;
    }

    /** Newman's modularity of groups that are numbered below the number of nodes; NaN if there is no edge. */
    public double modularity(int[] groups, double resolution) {
        double[] strengths = new double[nodeCount()];
        double within = 0;
        for (int node = 0; node < nodeCount(); node++) {
            for (int i = 0; i < targets[node].length; i++) {
                strengths[groups[node]] += weights[node][i];
                within += groups[targets[node][i]] == groups[node] ? weights[node][i] : 0;
            }
        }
        double total = Arrays.stream(strengths).sum();
        double expected = Arrays.stream(strengths).map(sum -> sum * sum).sum() / total;
        return (within - resolution * expected) / total;
    }
}
