package org.biocj.singlecell.layout;

import java.util.function.Consumer;
import org.apache.commons.math3.util.FastMath;
import org.biocj.singlecell.graph.Graph;
import org.biocj.singlecell.points.NeighborLinks;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.singlecell.points.Points;
import org.biocj.utils.Progress;

/**
 * How strongly cells attract their neighbours. In both methods a weight decays exponentially from 1 at the nearest
 * neighbour, at a rate that is fitted for each cell.
 */
final class Affinities {
    private static final int MOST_ITERATIONS = 60;
    private static final double TOLERANCE = 1e-5;
    private static final double FASTEST_DECAY = 1e12;

    /** How far the weights at a rate are above their aim, which falls as the rate rises, and the slope of that. */
    private interface Misfit {
        Miss at(double rate, double sum, double mean, double variance);
    }

    private record Miss(double excess, double slope) {}

    private Affinities() {}

    /** UMAP's fuzzy union of weights that sum, for each cell, to the logarithm of the size of its neighbourhood. */
    static Graph fuzzy(NeighborLinks links, Progress progress) {
        int k = links.perPoint();
        double aim = StrictMath.log(StrictMath.log(k + 1) / StrictMath.log(2));
        float[] weights = weigh(links, "preparing UMAP", progress, values -> {
            // Copies of the cell get the full weight, and so does the nearest cell that differs.
            double nearest = 0;
            for (int i = 0; i < k; i++) {
                nearest = nearest == 0 ? values[i] : nearest;
                values[i] -= nearest;
            }
            decay(values, (rate, sum, mean, variance) -> new Miss(FastMath.log(sum) - aim, -mean));
        });
        return Graph.ofLinks(links.points().count(), links.targets(), weights, (a, b) -> a + b - a * b);
    }

    /** The means of t-SNE's two conditional probabilities, which sum to the number of cells. */
    static Graph gaussian(NeighborLinks links, double perplexity, Progress progress) {
        double aim = StrictMath.log(perplexity);
        float[] weights = weigh(links, "preparing t-SNE", progress, values -> {
            for (int i = values.length - 1; i >= 0; i--) {
                values[i] = (values[i] - values[0]) * (values[i] + values[0]);
            }
            double total = decay(
                    values,
                    (rate, sum, mean, variance) -> new Miss(FastMath.log(sum) + rate * mean - aim, -rate * variance));
            for (int i = 0; i < values.length; i++) {
                values[i] /= total;
            }
        });
        return Graph.ofLinks(links.points().count(), links.targets(), weights, (a, b) -> (a + b) / 2);
    }

    private static float[] weigh(
            NeighborLinks links, String task, Progress progress, Consumer<double[]> distancesToWeights) {
        int k = links.perPoint();
        float[] weights = new float[links.targets().length];
        Points points = links.points();
        ParallelRounds.run(task, points.count(), progress, (from, to) -> {
            double[] values = new double[k];
            for (int cell = from; cell < to; cell++) {
                for (int i = 0; i < k; i++) {
                    values[i] = points.distance(cell, points, links.targets()[cell * k + i]);
                }
                distancesToWeights.accept(values);
                for (int i = 0; i < k; i++) {
                    weights[cell * k + i] = (float) values[i];
                }
            }
        });
        return weights;
    }

    /**
     * Replaces ascending gaps by their weights, and gives their sum. The rate is found by Newton's method, kept within a
     * bracket. Math.exp is avoided, since its last digit may change when a thread's code is compiled.
     */
    private static double decay(double[] values, Misfit misfit) {
        double[] gaps = values.clone();
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = gaps[i] == 0 ? 0 : gaps[i] / gaps[gaps.length - 1];
        }
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double rate = 4;
        double sum = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS && rate < FASTEST_DECAY; iteration++) {
            double first = 0;
            double second = 0;
            sum = 0;
            for (int i = 0; i < gaps.length; i++) {
                values[i] = FastMath.exp(-rate * gaps[i]);
                sum += values[i];
                first += values[i] * gaps[i];
                second += values[i] * gaps[i] * gaps[i];
            }
            double mean = first / sum;
            Miss miss = misfit.at(rate, sum, mean, second / sum - mean * mean);
            if (!(Math.abs(miss.excess) >= TOLERANCE) || mean == 0) {
                break;
            }
            low = miss.excess > 0 ? rate : low;
            high = miss.excess > 0 ? high : rate;
            double newton = rate - miss.excess / miss.slope;
            rate = newton > low && newton < Math.min(high, 4 * rate) ? newton : Math.min((low + high) / 2, 4 * rate);
        }
        return sum;
    }
}
