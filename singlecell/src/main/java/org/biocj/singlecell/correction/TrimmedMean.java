package org.biocj.singlecell.correction;

import java.util.Arrays;

/**
 * A mean of points that outliers do not move.
 *
 * @param iterations how often the mean is taken again, without the points that lie farthest from the last one
 * @param trim the share of the points that is left out each time
 */
public record TrimmedMean(int iterations, double trim) {
    /** Points this near to the last one that is kept are ties, and are kept too, so that their order does not matter. */
    private static final double TIE = 1 + 1e-10;

    double[] of(double[][] points) {
        double[] squares = new double[points.length];
        double[] mean = within(points, squares, 0);
        for (int iteration = 0; iteration < iterations; iteration++) {
            for (int i = 0; i < points.length; i++) {
                squares[i] = MovingCells.squaredDistance(points[i], mean);
            }
            double[] sorted = squares.clone();
            Arrays.sort(sorted);
            mean = within(points, squares, TIE * sorted[(int) ((points.length - 1) * (1 - trim))]);
        }
        return mean;
    }

    private static double[] within(double[][] points, double[] squares, double limit) {
        double[] mean = new double[points[0].length];
        int count = 0;
        for (int i = 0; i < points.length; i++) {
            if (squares[i] <= limit) {
                count++;
                double[] point = points[i];
                for (int d = 0; d < mean.length; d++) {
                    mean[d] += point[d];
                }
            }
        }
        for (int d = 0; d < mean.length; d++) {
            mean[d] /= count;
        }
        return mean;
    }
}
