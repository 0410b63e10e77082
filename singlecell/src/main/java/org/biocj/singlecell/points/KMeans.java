package org.biocj.singlecell.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.biocj.utils.Progress;

/** Lloyd's iteration, from the greedy k-means++ start of Arthur and Vassilvitskii (2007). */
public final class KMeans {
    private static final int STARTS = 10;
    private static final int MOST_ITERATIONS = 100;
    private static final double LEAST_IMPROVEMENT = 1e-5;

    private final float[][] points;
    private final float[][] centres;
    private final int[] clusters;
    private final float[] squares;

    /** Starts from these centres, which it will move. */
    KMeans(float[][] points, float[][] centres) {
        this.points = points;
        this.centres = centres;
        clusters = new int[points.length];
        squares = new float[points.length];
        assign();
    }

    /** Each point's cluster in the best of several runs. There are fewer clusters if fewer points differ. */
    public static int[] cluster(Points points, int count, long seed, Progress progress) {
        float[][] floats = points.sample(points.count());
        PointBlock all = new PointBlock(floats, points.dimensions());
        SplittableRandom random = new SplittableRandom(seed);
        int[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < STARTS; start++) {
            KMeans run = new KMeans(floats, spreadCentres(floats, all, count, random));
            for (int i = 0; i < MOST_ITERATIONS && run.improve(); i++) {
                ParallelRounds.report(progress, "clustering", start, STARTS);
            }
            if (run.sumOfSquares() < least) {
                least = run.sumOfSquares();
                best = run.clusters;
            }
            ParallelRounds.report(progress, "clustering", start + 1, STARTS);
        }
        return best;
    }

    private static float[][] spreadCentres(float[][] points, PointBlock all, int count, SplittableRandom random) {
        List<float[]> centres = new ArrayList<>();
        centres.add(points[random.nextInt(points.length)].clone());
        float[] squares = new float[points.length];
        all.squaredDistances(centres.get(0), squares);
        double total = sum(squares);
        while (centres.size() < count && total > 0) {
            float[] bestSquares = squares;
            double least = Double.POSITIVE_INFINITY;
            int best = 0;
            for (int trial = 0; trial < 2 + (int) Math.log(count); trial++) {
                int candidate = draw(squares, random.nextDouble() * total);
                float[] lowered = new float[points.length];
                all.squaredDistances(points[candidate], lowered);
                for (int i = 0; i < lowered.length; i++) {
                    lowered[i] = Math.min(lowered[i], squares[i]);
                }
                double left = sum(lowered);
                if (left < least) {
                    least = left;
                    best = candidate;
                    bestSquares = lowered;
                }
            }
            centres.add(points[best].clone());
            squares = bestSquares;
            total = least;
        }
        return centres.toArray(float[][]::new);
    }

    private static int draw(float[] weights, double mark) {
        int i = 0;
        for (double passed = weights[0]; passed <= mark && i + 1 < weights.length; passed += weights[i]) {
            i++;
        }
        return i;
    }

    private static double sum(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }

    /** One iteration, and whether it was worth it. */
    boolean improve() {
        double before = sumOfSquares();
        moveCentres();
        assign();
        return sumOfSquares() < before * (1 - LEAST_IMPROVEMENT);
    }

    int[] clusters() {
        return clusters;
    }

    /** The squared distance from a point to its centre. */
    float square(int point) {
        return squares[point];
    }

    private double sumOfSquares() {
        return sum(squares);
    }

    private void assign() {
        PointBlock block = new PointBlock(centres, centres[0].length);
        ParallelRounds.once(points.length, (from, to) -> {
            float[] buffer = new float[centres.length];
            for (int i = from; i < to; i++) {
                clusters[i] = block.nearest(points[i], buffer);
                squares[i] = buffer[clusters[i]];
            }
        });
    }

    private void moveCentres() {
        double[][] sums = new double[centres.length][centres[0].length];
        int[] sizes = new int[centres.length];
        for (int i = 0; i < points.length; i++) {
            double[] sum = sums[clusters[i]];
            sizes[clusters[i]]++;
            for (int d = 0; d < sum.length; d++) {
                sum[d] += points[i][d];
            }
        }
        for (int c = 0; c < centres.length; c++) {
            if (sizes[c] == 0) {
                centres[c] = takeWorstPoint();
                continue;
            }
            for (int d = 0; d < sums[c].length; d++) {
                centres[c][d] = (float) (sums[c][d] / sizes[c]);
            }
        }
    }

    private float[] takeWorstPoint() {
        int worst = 0;
        for (int i = 1; i < squares.length; i++) {
            worst = squares[i] > squares[worst] ? i : worst;
        }
        squares[worst] = 0;
        return Arrays.copyOf(points[worst], points[worst].length);
    }
}
