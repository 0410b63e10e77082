package org.biocj.singlecell.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.utils.Progress;

/**
 * Pons and Latapy's walktrap (2005): Ward's merging of adjacent groups by where their {@link Walks} end, cut where
 * modularity is highest. Nodes are the first groups, and each merge makes a group with the next number. A group answers for
 * its pairs with older groups, and queues only the cheapest of them.
 */
public final class Walktrap {
    private static final int REPORT_EVERY = 256;
    private static final float[] NO_FLOATS = {};
    private static final int[] NO_TARGETS = {};

    private record Merge(float cost, int group, int partner) {}

    private final int nodeCount;
    private final Graph groups;
    private final float[][] vectors;
    private final float[][] costs;
    private final double[] strengths;
    private final int[] sizes;
    private final int[] parents;
    private final int[] roots;
    private final WeightSums edges;
    private final PriorityQueue<Merge> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Merge::cost).thenComparingInt(Merge::group));

    private Walktrap(Graph graph, float[][] walks) {
        nodeCount = graph.nodeCount();
        groups = new Graph(2 * nodeCount);
        vectors = Arrays.copyOf(walks, 2 * nodeCount);
        strengths = Arrays.copyOf(graph.strengths(), 2 * nodeCount);
        costs = new float[2 * nodeCount][];
        sizes = new int[2 * nodeCount];
        parents = IntStream.range(0, 2 * nodeCount).toArray();
        roots = parents.clone();
        edges = new WeightSums(2 * nodeCount);
        for (int node = 0; node < nodeCount; node++) {
            groups.set(node, graph.targets(node), graph.weights(node));
            sizes[node] = 1;
        }
    }

    /** Each node's group, numbered below twice the number of nodes. */
    public static int[] cluster(Graph graph, int steps, double resolution, long seed, Progress progress) {
        Walktrap walktrap = new Walktrap(graph, Walks.of(graph, steps, seed, progress));
        return walktrap.cut(walktrap.mergeAll(resolution, progress));
    }

    /** Gives the number of groups that had been made when modularity was highest. */
    private int mergeAll(double resolution, Progress progress) {
        double total = Arrays.stream(strengths).sum();
        ParallelRounds.run("comparing walks", nodeCount, progress, (from, to) -> {
            for (int node = from; node < to; node++) {
                price(node);
            }
        });
        IntStream.range(0, nodeCount).forEach(this::offerCheapest);
        int made = nodeCount;
        int best = made;
        double gain = 0;
        double most = 0;
        while (!queue.isEmpty()) {
            Merge merge = queue.remove();
            if (roots[merge.group] != merge.group) {
                continue;
            } else if (roots[merge.partner] != merge.partner) {
                offerCheapest(merge.group);
                continue;
            }
            gain -= resolution * strengths[merge.group] * strengths[merge.partner] / total;
            gain += join(merge.group, merge.partner, made);
            price(made);
            offerCheapest(made++);
            if (gain > most) {
                most = gain;
                best = made;
            }
            if (made % REPORT_EVERY == 0) {
                ParallelRounds.report(progress, "clustering", made - nodeCount, nodeCount);
            }
        }
        return best;
    }

    /** A group never changes, so the costs of its pairs hold until one of the two is merged. */
    private void price(int group) {
        int[] others = groups.targets(group);
        costs[group] = new float[others.length];
        for (int i = 0; i < others.length; i++) {
            if (others[i] < group) {
                costs[group][i] = squaredDistance(vectors[group], vectors[others[i]])
                        / (1f / sizes[group] + 1f / sizes[others[i]]);
            }
        }
    }

    private void offerCheapest(int group) {
        int[] others = groups.targets(group);
        float[] own = costs[group];
        int best = -1;
        for (int i = 0; i < others.length; i++) {
            if (others[i] < group && roots[others[i]] == others[i] && (best < 0 || own[i] < own[best])) {
                best = i;
            }
        }
        if (best >= 0) {
            queue.add(new Merge(own[best], group, others[best]));
        }
    }

    /** Gives the weight of the edges between the two. */
    private double join(int one, int other, int made) {
        sizes[made] = sizes[one] + sizes[other];
        strengths[made] = strengths[one] + strengths[other];
        float share = (float) sizes[other] / sizes[made];
        float[] mean = vectors[one];
        for (int i = 0; i < mean.length; i++) {
            mean[i] += share * (vectors[other][i] - mean[i]);
        }
        vectors[made] = mean;
        parents[one] = made;
        parents[other] = made;
        roots[one] = made;
        roots[other] = made;
        retire(one);
        retire(other);
        double between = edges.sum(made) / 2;
        edges.moveTo(groups, made);
        return between;
    }

    private void retire(int group) {
        int[] targets = groups.targets(group);
        float[] weights = groups.weights(group);
        for (int i = 0; i < targets.length; i++) {
            edges.add(root(targets[i]), weights[i]);
        }
        groups.set(group, NO_TARGETS, NO_FLOATS);
        vectors[group] = NO_FLOATS;
        costs[group] = NO_FLOATS;
    }

    private int root(int group) {
        int root = group;
        while (roots[root] != root) {
            roots[root] = roots[roots[root]];
            root = roots[root];
        }
        return root;
    }

    private int[] cut(int made) {
        int[] tops = new int[made];
        for (int group = made - 1; group >= 0; group--) {
            tops[group] = parents[group] == group || parents[group] >= made ? group : tops[parents[group]];
        }
        return Arrays.copyOf(tops, nodeCount);
    }

    /** Four sums, so that each addition need not wait for the last. */
    private static float squaredDistance(float[] a, float[] b) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += square(a[i] - b[i]);
            second += square(a[i + 1] - b[i + 1]);
            third += square(a[i + 2] - b[i + 2]);
            fourth += square(a[i + 3] - b[i + 3]);
        }
        for (; i < a.length; i++) {
            first += square(a[i] - b[i]);
        }
        return first + second + third + fourth;
    }

    private static float square(float value) {
        return value * value;
    }
}
