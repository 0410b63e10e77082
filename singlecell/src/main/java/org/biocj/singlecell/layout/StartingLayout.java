package org.biocj.singlecell.layout;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.biocj.singlecell.points.Points;

/**
 * Where a layout starts: near the first two principal components. That keeps the arrangement of distant groups (Kobak and
 * Linderman, 2021) and, unlike the graph's eigenvectors, does not need the graph to be connected.
 */
final class StartingLayout {
    private static final int SAMPLE = 2000;
    private static final int ITERATIONS = 40;

    /** Parts identical cells, on which no force could act, and lifts cells off a line. */
    private static final double JITTER = 1e-3;

    private StartingLayout() {}

    /** Positions around the origin, with this standard deviation along the first axis. */
    static float[] of(Points points, double deviation, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] sample = points.sample(SAMPLE);
        double[] mean = new double[points.dimensions()];
        Arrays.setAll(
                mean, d -> Arrays.stream(sample).mapToDouble(point -> point[d]).sum() / sample.length);
        double[] first = axis(sample, mean, new double[mean.length], random);
        double[] second = axis(sample, mean, first, random);
        double[] scores = new double[2 * points.count()];
        double squares = 0;
        for (int i = 0; i < points.count(); i++) {
            float[] point = points.floats(i);
            scores[2 * i] = score(point, mean, first);
            scores[2 * i + 1] = score(point, mean, second);
            squares += scores[2 * i] * scores[2 * i];
        }
        double scale = squares == 0 ? 0 : Math.sqrt(points.count() / squares);
        float[] positions = new float[scores.length];
        for (int i = 0; i < scores.length; i++) {
            positions[i] = (float) (deviation * (scale * scores[i] + random.nextDouble(-JITTER, JITTER)));
        }
        return positions;
    }

    /** By power iteration, the direction of most variance across another; zero if there is none. */
    private static double[] axis(float[][] sample, double[] mean, double[] across, SplittableRandom random) {
        double[] axis = random.doubles(mean.length, -1, 1).toArray();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] next = new double[mean.length];
            for (float[] point : sample) {
                double score = score(point, mean, axis);
                for (int d = 0; d < next.length; d++) {
                    next[d] += score * (point[d] - mean[d]);
                }
            }
            double overlap = dot(next, across);
            Arrays.setAll(next, d -> next[d] - overlap * across[d]);
            double length = Math.sqrt(dot(next, next));
            Arrays.setAll(axis, d -> length == 0 ? 0 : next[d] / length);
        }
        return axis;
    }

    private static double score(float[] point, double[] mean, double[] axis) {
        double score = 0;
        for (int d = 0; d < axis.length; d++) {
            score += (point[d] - mean[d]) * axis[d];
        }
        return score;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += a[d] * b[d];
        }
        return sum;
    }
}
