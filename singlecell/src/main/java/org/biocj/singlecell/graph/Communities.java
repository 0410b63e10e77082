package org.biocj.singlecell.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.singlecell.points.Shuffle;
import org.biocj.utils.Progress;

/**
 * Raises modularity by moving nodes and contracting groups: the multilevel method of Blondel and others (2008), and the
 * Leiden method of Traag, Waltman and van Eck (2019).
 */
public final class Communities {
    private static final int LEIDEN_ITERATIONS = 2;
    private static final int REPORT_EVERY = 4096;

    /** A share of a node's strength, below which a gain could be rounding, and moves could go round for ever. */
    private static final double LEAST_GAIN = 1e-10;

    private final Level whole;
    private final double penalty;
    private final SplittableRandom random;
    private final Progress progress;
    private long visits;

    /** A node's strength includes the edges that contraction has hidden inside it. */
    private static final class Level {
        private final Graph graph;
        private final double[] strengths;

        Level(Graph graph, double[] strengths) {
            this.graph = graph;
            this.strengths = strengths;
        }

        int size() {
            return strengths.length;
        }

        double[] totals(int[] groups, int count) {
            double[] totals = new double[count];
            for (int node = 0; node < size(); node++) {
                totals[groups[node]] += strengths[node];
            }
            return totals;
        }

        Level contract(int[] groups, int count) {
            return new Level(graph.contract(groups, count), totals(groups, count));
        }
    }

    /** Prepares one run. */
    public Communities(Graph graph, double resolution, long seed, Progress progress) {
        whole = new Level(graph, graph.strengths());
        double total = Arrays.stream(whole.strengths).sum();
        penalty = total == 0 ? 0 : resolution / total;
        random = new SplittableRandom(seed);
        this.progress = progress;
    }

    /** Each node's group by the multilevel method. */
    public int[] multilevel() {
        return multilevel(whole);
    }

    /** Each node's group by the Leiden method. */
    public int[] leiden() {
        int[] groups = singletons(whole.size());
        for (int i = 0; i < LEIDEN_ITERATIONS; i++) {
            groups = leiden(whole, groups);
        }
        return groups;
    }

    private int[] multilevel(Level level) {
        int[] groups = singletons(level.size());
        int count = move(level, groups);
        if (count < level.size()) {
            groups = expand(groups, multilevel(level.contract(groups, count)));
            // Nodes that were carried along may now be better off elsewhere (Rotta and Noack, 2011).
            move(level, groups);
        }
        return groups;
    }

    private int[] leiden(Level level, int[] groups) {
        if (move(level, groups) == level.size()) {
            return groups;
        }
        int[] parts = refine(level, groups);
        if (renumber(parts) == level.size()) {
            parts = groups;
        }
        int[] groupOfPart = new int[renumber(parts)];
        for (int node = 0; node < level.size(); node++) {
            groupOfPart[parts[node]] = groups[node];
        }
        return expand(parts, leiden(level.contract(parts, groupOfPart.length), groupOfPart));
    }

    /** Moves nodes to their best groups, and looks again at the neighbours that they leave behind. Gives the count. */
    private int move(Level level, int[] groups) {
        int size = level.size();
        double[] totals = level.totals(groups, size);
        int[] sizes = new int[size];
        Arrays.stream(groups).forEach(group -> sizes[group]++);
        int[] vacant =
                IntStream.range(0, size).filter(group -> sizes[group] == 0).toArray();
        int vacancies = vacant.length;
        vacant = Arrays.copyOf(vacant, size);
        int[] queue = Shuffle.of(size, random);
        boolean[] settled = new boolean[size];
        WeightSums edges = new WeightSums(size);
        for (int head = 0, waiting = size; waiting > 0; head = (head + 1) % size, waiting--) {
            int node = queue[head];
            int old = groups[node];
            settled[node] = true;
            totals[old] -= level.strengths[node];
            if (--sizes[old] == 0) {
                vacant[vacancies++] = old;
            }
            edges.addEdges(level.graph, node, groups);
            int best = bestGroup(edges, totals, level.strengths[node], old, vacant[vacancies - 1]);
            edges.clear();
            vacancies -= sizes[best]++ == 0 ? 1 : 0;
            totals[best] += level.strengths[node];
            groups[node] = best;
            if (best != old) {
                for (int other : level.graph.targets(node)) {
                    if (settled[other] && groups[other] != best) {
                        settled[other] = false;
                        queue[(head + waiting++) % size] = other;
                    }
                }
            }
            visited();
        }
        return renumber(groups);
    }

    private int bestGroup(WeightSums edges, double[] totals, double strength, int old, int vacant) {
        double price = penalty * strength;
        int best = old;
        double most = edges.sum(old) - price * totals[old] + LEAST_GAIN * strength;
        if (most < 0) {
            best = vacant;
            most = 0;
        }
        for (int i = 0; i < edges.size(); i++) {
            int group = edges.key(i);
            double gain = edges.sum(group) - price * totals[group];
            if (gain > most) {
                most = gain;
                best = group;
            }
        }
        return best;
    }

    /** Splits groups into connected parts: a lone node joins its best part, if both are well tied to their group. */
    private int[] refine(Level level, int[] groups) {
        double[] groupTotals = level.totals(groups, level.size());
        int[] parts = singletons(level.size());
        double[] totals = level.strengths.clone();
        double[] ties = tiesWithin(level.graph, groups);
        boolean[] joined = new boolean[level.size()];
        WeightSums edges = new WeightSums(level.size());
        for (int node : Shuffle.of(level.size(), random)) {
            double groupTotal = groupTotals[groups[node]];
            if (joined[node] || !wellTied(ties[node], totals[node], groupTotal)) {
                continue;
            }
            edges.addEdges(level.graph, node, parts);
            int best = node;
            double most = 0;
            for (int i = 0; i < edges.size(); i++) {
                int part = edges.key(i);
                double gain = edges.sum(part) - penalty * totals[node] * totals[part];
                if (gain > most && groups[part] == groups[node] && wellTied(ties[part], totals[part], groupTotal)) {
                    most = gain;
                    best = part;
                }
            }
            if (best != node) {
                parts[node] = best;
                joined[best] = true;
                totals[best] += totals[node];
                ties[best] += ties[node] - 2 * edges.sum(best);
            }
            edges.clear();
            visited();
        }
        return parts;
    }

    private boolean wellTied(double tie, double total, double groupTotal) {
        return tie >= penalty * total * (groupTotal - total);
    }

    private static double[] tiesWithin(Graph graph, int[] groups) {
        double[] ties = new double[groups.length];
        ParallelRounds.once(groups.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                int[] targets = graph.targets(node);
                float[] weights = graph.weights(node);
                for (int i = 0; i < targets.length; i++) {
                    ties[node] += groups[targets[i]] == groups[node] ? weights[i] : 0;
                }
            }
        });
        return ties;
    }

    private void visited() {
        if (visits++ % REPORT_EVERY == 0) {
            ParallelRounds.report(progress, "clustering", visits, -1);
        }
    }

    private static int[] singletons(int size) {
        return IntStream.range(0, size).toArray();
    }

    private static int[] expand(int[] parts, int[] groupOfPart) {
        return Arrays.stream(parts).map(part -> groupOfPart[part]).toArray();
    }

    /** Numbers the groups from 0 without gaps, and gives their count. */
    private static int renumber(int[] groups) {
        int[] numbers = new int[groups.length];
        int count = 0;
        for (int node = 0; node < groups.length; node++) {
            if (numbers[groups[node]] == 0) {
                numbers[groups[node]] = ++count;
            }
            groups[node] = numbers[groups[node]] - 1;
        }
        return count;
    }
}
