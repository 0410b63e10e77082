package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/** A matrix times its transpose, with a weight for each column, as something to multiply by. */
final class CrossProducts {
    /** Up to here the product takes 36 MB, and forming it costs less than the few hundred passes that it saves. */
    private static final int MOST_FORMED = 3000;

    private CrossProducts() {}

    static UnaryOperator<double[]> of(Matrix values, IntToDoubleFunction weight, Progress progress) {
        if (values.rowCount() <= Math.min(MOST_FORMED, values.columnCount())) {
            return new GramMatrix(values, weight, progress)::times;
        }
        List<Stripe> stripes = MatrixLines.inStripes(
                values.columnCount(), (from, to) -> MatrixLines.walk(values, Axis.COLUMNS, from, to, new Stripe(from)));
        return vector -> sum(Parallel.map(stripes, stripe -> stripe.times(vector, weight)));
    }

    /** The entries of some cells, one short pair of arrays for each. */
    private static final class Stripe implements MatrixLines.LineWork {
        private final int firstCell;
        private final List<int[]> features = new ArrayList<>();
        private final List<double[]> values = new ArrayList<>();

        Stripe(int firstCell) {
            this.firstCell = firstCell;
        }

        @Override
        public void on(int cell, int[] indices, double[] entries, int count) {
            features.add(Arrays.copyOf(indices, count));
            values.add(Arrays.copyOf(entries, count));
        }

        /** A cell is used again while it is still in the cache. */
        double[] times(double[] vector, IntToDoubleFunction weight) {
            double[] sum = new double[vector.length];
            for (int cell = 0; cell < features.size(); cell++) {
                int[] at = features.get(cell);
                double[] entries = values.get(cell);
                double factor = weight.applyAsDouble(firstCell + cell) * dot(at, entries, at.length, vector);
                for (int i = 0; i < at.length; i++) {
                    sum[at[i]] += factor * entries[i];
                }
            }
            return sum;
        }
    }

    /** Adds vectors up in order, into the first. */
    static double[] sum(List<double[]> parts) {
        parts.subList(1, parts.size()).forEach(next -> Lanczos.add(parts.get(0), 1, next));
        return parts.get(0);
    }

    /** A sparse vector times a dense one, in four sums, because each addition would otherwise wait for the last. */
    static double dot(int[] at, double[] entries, int count, double[] vector) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (int end = count - 3; i < end; i += 4) {
            a += entries[i] * vector[at[i]];
            b += entries[i + 1] * vector[at[i + 1]];
            c += entries[i + 2] * vector[at[i + 2]];
            d += entries[i + 3] * vector[at[i + 3]];
        }
        for (; i < count; i++) {
            a += entries[i] * vector[at[i]];
        }
        return a + b + c + d;
    }
}
