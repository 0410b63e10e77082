package org.biocj.singlecell.graph;

/** Sums of positive weights for a few of many keys, in the order in which the keys came. Clearing costs only those few. */
final class WeightSums {
    private final double[] sums;
    private final int[] keys;
    private int size;

    WeightSums(int keyCount) {
        sums = new double[keyCount];
        keys = new int[keyCount + 1];
    }

    void add(int key, double weight) {
        double sum = sums[key];
        keys[size] = key;
        // One more if the sum was zero, without a branch to mispredict.
        size += (int) ((Double.doubleToRawLongBits(sum) - 1) >>> 63);
        sums[key] = sum + weight;
    }

    /** Adds a node's edges, each under the group of its other end. */
    void addEdges(Graph graph, int node, int[] groups) {
        int[] targets = graph.targets(node);
        float[] weights = graph.weights(node);
        for (int i = 0; i < targets.length; i++) {
            add(groups[targets[i]], weights[i]);
        }
    }

    int size() {
        return size;
    }

    int key(int position) {
        return keys[position];
    }

    double sum(int key) {
        return sums[key];
    }

    void clear() {
        for (int i = 0; i < size; i++) {
            sums[keys[i]] = 0;
        }
        size = 0;
    }

    /** Makes the sums a node's edges, but for that to itself, and clears them. */
    void moveTo(Graph graph, int node) {
        int[] targets = new int[sums[node] == 0 ? size : size - 1];
        float[] weights = new float[targets.length];
        for (int i = 0, filled = 0; i < size; i++) {
            if (keys[i] != node) {
                targets[filled] = keys[i];
                weights[filled++] = (float) sums[keys[i]];
            }
        }
        graph.set(node, targets, weights);
        clear();
    }
}
