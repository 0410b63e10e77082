package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.parallel.Parallel;

/** The covariance of a matrix's rows, as something to multiply by. It is never formed, and the matrix is never centred. */
final class Covariance {
    private final List<Stripe> stripes;
    private final double[] means;
    private final int cellCount;

    /** The entries of some cells, one short pair of arrays for each. */
    private static final class Stripe implements Lines.LineWork {
        private final List<int[]> features = new ArrayList<>();
        private final List<double[]> values = new ArrayList<>();

        @Override
        public void on(int cell, int[] indices, double[] entries, int count) {
            features.add(Arrays.copyOf(indices, count));
            values.add(Arrays.copyOf(entries, count));
        }

        /** Four sums, because each addition would otherwise wait for the last. */
        double dot(int cell, double[] vector) {
            int[] at = features.get(cell);
            double[] entries = values.get(cell);
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            int i = 0;
            for (; i + 3 < at.length; i += 4) {
                a += entries[i] * vector[at[i]];
                b += entries[i + 1] * vector[at[i + 1]];
                c += entries[i + 2] * vector[at[i + 2]];
                d += entries[i + 3] * vector[at[i + 3]];
            }
            for (; i < at.length; i++) {
                a += entries[i] * vector[at[i]];
            }
            return a + b + c + d;
        }

        /** The sum of the cells, each times its weight. A cell is used again while it is still in the cache. */
        double[] weightedSum(int length, IntToDoubleFunction weight) {
            double[] sum = new double[length];
            for (int cell = 0; cell < features.size(); cell++) {
                double factor = weight.applyAsDouble(cell);
                int[] at = features.get(cell);
                double[] entries = values.get(cell);
                for (int i = 0; i < at.length; i++) {
                    sum[at[i]] += factor * entries[i];
                }
            }
            return sum;
        }
    }

    Covariance(Matrix matrix) {
        cellCount = matrix.columnCount();
        stripes = Lines.inStripes(cellCount, (from, to) -> Lines.walk(matrix, Axis.COLUMNS, from, to, new Stripe()));
        means = sum(stripes, stripe -> stripe.weightedSum(matrix.rowCount(), cell -> 1.0 / matrix.columnCount()));
        if (!Arrays.stream(means).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("PCA: some values are missing or not finite");
        }
    }

    private static double[] sum(List<Stripe> stripes, Function<Stripe, double[]> part) {
        List<double[]> parts = Parallel.map(stripes, part);
        parts.subList(1, parts.size()).forEach(next -> Lanczos.add(parts.get(0), 1, next));
        return parts.get(0);
    }

    /** The centred scores add up to zero, so weighting the cells as they are equals weighting the centred ones. */
    double[] times(double[] vector) {
        double shift = Lanczos.dot(means, vector);
        return sum(
                stripes,
                stripe -> stripe.weightedSum(
                        vector.length, cell -> (stripe.dot(cell, vector) - shift) / (cellCount - 1)));
    }

    /** Each centred cell's coordinate along a direction. */
    double[] project(double[] direction) {
        double shift = Lanczos.dot(means, direction);
        return Parallel.map(
                        stripes,
                        stripe -> IntStream.range(0, stripe.features.size())
                                .mapToDouble(cell -> stripe.dot(cell, direction) - shift)
                                .toArray())
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    double trace() {
        double squares = stripes.stream()
                .flatMap(stripe -> stripe.values.stream())
                .mapToDouble(entries -> Lanczos.dot(entries, entries))
                .sum();
        return (squares - cellCount * Lanczos.dot(means, means)) / (cellCount - 1);
    }
}
