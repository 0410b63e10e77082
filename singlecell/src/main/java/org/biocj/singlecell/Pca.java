package org.biocj.singlecell;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;

/**
 * The leading principal components of cells. Features are centred, and scaled only on request. A component's sign is such that its
 * largest loading is positive.
 *
 * @param scores a row for each cell and a column for each component
 * @param loadings a row for each feature and a column for each component
 * @param variances the variance of each component's scores
 * @param totalVariance the sum of the features' variances
 */
public record Pca(DenseMatrix scores, DenseMatrix loadings, DoubleList variances, double totalVariance) {
    /**
     * Computes this many components, or as many as there are. Centring is implicit, so sparse data stays sparse; its entries
     * are copied once. The same seed gives the same result on any number of processors.
     *
     * @param values a row for each feature and a column for each cell
     */
    public static Pca of(Matrix values, int components, long seed) {
        return of(values, components, seed, Progress.NONE);
    }

    static Pca of(Matrix values, int components, long seed, Progress progress) {
        return of(
                values,
                PcaOptions.defaults().withComponents(components).withSeed(seed).withProgress(progress));
    }

    /** As {@link #of(Matrix, int, long)}, with scaling or blocks. */
    public static Pca of(Matrix values, PcaOptions options) {
        int count = Math.min(options.components, Math.min(values.rowCount(), values.columnCount() - 1));
        if (count < 1) {
            throw new IllegalArgumentException("PCA needs a component, a feature and two cells, but got "
                    + options.components + ", " + values.rowCount() + " and " + values.columnCount());
        }
        Covariance covariance = new Covariance(MatrixLines.packed(values, options.progress), options);
        double[][] vectors =
                new Lanczos(covariance::times, values.rowCount(), options.seed).leading(count, options.progress);
        for (double[] vector : vectors) {
            double largest =
                    Arrays.stream(vector).reduce(0, (best, next) -> Math.abs(next) > Math.abs(best) ? next : best);
            Arrays.setAll(vector, i -> Math.signum(largest) * vector[i]);
        }
        Names names = Names.copyOf(
                IntStream.rangeClosed(1, count).mapToObj(i -> "PC" + i).toList());
        DenseMatrix scores =
                matrix(covariance.project(vectors), values.columnCount(), names).withRowNames(values.columnNames());
        double[] loadings = Stream.of(vectors).flatMapToDouble(Arrays::stream).toArray();
        return new Pca(
                scores,
                matrix(loadings, values.rowCount(), names).withRowNames(values.rowNames()),
                scores.byColumn().variances(),
                covariance.totalVariance());
    }

    private static DenseMatrix matrix(double[] columns, int rowCount, Names names) {
        return DenseMatrix.of(rowCount, names.length(), DoubleList.adopt(columns))
                .withColumnNames(names);
    }
}
