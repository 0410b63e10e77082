package org.biocj.singlecell.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.utils.Progress;

/**
 * Where short random walks from each node end, as vectors whose Euclidean distances are those of Pons and Latapy (2005). In
 * full they take the square of the number of nodes, so those of a large graph are projected on random directions, which
 * keeps distances to within a few percent.
 */
final class Walks {
    private static final int MOST_IN_FULL = 3000;
    private static final int DIRECTIONS = 256;

    private Walks() {}

    static float[][] of(Graph graph, int steps, long seed, Progress progress) {
        int count = graph.nodeCount();
        // As in igraph, a walk may stay where it is, by a loop with the mean weight of the node's edges.
        double[] strengths = graph.strengths();
        double[] loops = new double[count];
        Arrays.setAll(loops, node -> strengths[node] == 0 ? 1 : strengths[node] / graph.targets(node).length);
        Arrays.setAll(strengths, node -> strengths[node] + loops[node]);
        float[][] vectors = start(strengths, seed);
        float[][] spare = new float[count][vectors[0].length];
        for (int step = 0; step < steps; step++) {
            float[][] before = vectors;
            float[][] after = spare;
            ParallelRounds.run("walking the graph", count, progress, (from, to) -> {
                for (int node = from; node < to; node++) {
                    int[] targets = graph.targets(node);
                    float[] weights = graph.weights(node);
                    Arrays.fill(after[node], 0);
                    add(after[node], (float) (loops[node] / strengths[node]), before[node]);
                    for (int i = 0; i < targets.length; i++) {
                        add(after[node], (float) (weights[i] / strengths[node]), before[targets[i]]);
                    }
                }
            });
            vectors = after;
            spare = before;
        }
        return vectors;
    }

    private static float[][] start(double[] strengths, long seed) {
        boolean full = strengths.length <= MOST_IN_FULL;
        float[][] vectors = new float[strengths.length][full ? strengths.length : DIRECTIONS];
        SplittableRandom random = new SplittableRandom(seed);
        for (int node = 0; node < vectors.length; node++) {
            float length = (float) (1 / Math.sqrt(strengths[node]));
            if (full) {
                vectors[node][node] = length;
                continue;
            }
            for (int i = 0; i < DIRECTIONS; i++) {
                vectors[node][i] = random.nextBoolean() ? length : -length;
            }
        }
        return vectors;
    }

    private static void add(float[] sum, float factor, float[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
