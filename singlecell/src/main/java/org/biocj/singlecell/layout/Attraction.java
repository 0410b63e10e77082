package org.biocj.singlecell.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.singlecell.graph.Graph;
import org.biocj.utils.parallel.Parallel;

/**
 * The pull along t-SNE's edges, where most of its time goes. Each edge is visited once and pulls both its ends, so each
 * part of the edges keeps sums of its own. The parts do not depend on the number of threads, and so neither does rounding.
 */
final class Attraction {
    private static final int MOST_PARTS = 8;
    private static final int LEAST_PART = 1024;

    private final List<Part> parts;

    Attraction(Graph graph) {
        int count = Math.min(MOST_PARTS, 1 + graph.nodeCount() / LEAST_PART);
        parts = Parallel.stripes(count, 0, graph.nodeCount(), (from, to) -> new Part(graph, from, to));
    }

    int partCount() {
        return parts.size();
    }

    /** Computes one part, which may run beside the others. */
    void compute(int part, float[] positions) {
        parts.get(part).compute(positions);
    }

    /** Sets the pull on each coordinate, once all parts are computed. */
    void sumInto(float[] pulls) {
        Arrays.fill(pulls, 0);
        for (Part part : parts) {
            float[] own = part.pulls;
            for (int i = 0; i < pulls.length; i++) {
                pulls[i] += own[i];
            }
        }
    }

    private static final class Part {
        private final int first;
        private final int[] starts;
        private final int[] targets;
        private final float[] weights;
        private final float[] pulls;

        Part(Graph graph, int from, int to) {
            first = from;
            starts = new int[to - from + 1];
            targets = new int
                    [IntStream.range(from, to)
                            .map(node -> ownedCount(graph, node))
                            .sum()];
            weights = new float[targets.length];
            pulls = new float[2 * graph.nodeCount()];
            int filled = 0;
            for (int node = from; node < to; node++) {
                int[] others = graph.targets(node);
                float[] own = graph.weights(node);
                for (int i = 0; i < others.length; i++) {
                    if (owns(node, others[i])) {
                        targets[filled] = 2 * others[i];
                        weights[filled++] = own[i];
                    }
                }
                starts[node - from + 1] = filled;
            }
        }

        private static int ownedCount(Graph graph, int node) {
            int count = 0;
            for (int other : graph.targets(node)) {
                count += owns(node, other) ? 1 : 0;
            }
            return count;
        }

        /** True for one end of each edge, and for about half of any node's edges. */
        private static boolean owns(int node, int other) {
            return (node < other) == ((node + other) % 2 == 0);
        }

        void compute(float[] positions) {
            Arrays.fill(pulls, 0);
            for (int i = 0; i + 1 < starts.length; i++) {
                pull(2 * (first + i), starts[i], starts[i + 1], positions);
            }
        }

        private void pull(int own, int from, int to, float[] positions) {
            float x = positions[own];
            float y = positions[own + 1];
            float pullX = 0;
            float pullY = 0;
            for (int edge = from; edge < to; edge++) {
                int other = targets[edge];
                float dx = positions[other] - x;
                float dy = positions[other + 1] - y;
                float force = weights[edge] / (1 + dx * dx + dy * dy);
                pullX += force * dx;
                pullY += force * dy;
                pulls[other] -= force * dx;
                pulls[other + 1] -= force * dy;
            }
            pulls[own] += pullX;
            pulls[own + 1] += pullY;
        }
    }
}
