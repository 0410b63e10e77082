package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
import org.biocj.utils.SortKey;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The leading eigenvectors of a symmetric, positive semidefinite operator, by Lanczos' method with full reorthogonalisation. */
final class Lanczos {
    /** The residual at which an eigenvector counts as found, as a share of its eigenvalue. */
    private static final double TOLERANCE = 1e-6;

    /** What is left of a vector below this share of the operator's size is rounding noise. */
    private static final double NOISE = 1e-12;

    private final UnaryOperator<double[]> operator;
    private final int dimension;
    private final Random random;
    private final List<double[]> basis = new ArrayList<>();
    private final List<Double> diagonal = new ArrayList<>();
    private final List<Double> offDiagonal = new ArrayList<>();
    private double scale;

    Lanczos(UnaryOperator<double[]> operator, int dimension, long seed) {
        this.operator = operator;
        this.dimension = dimension;
        this.random = new Random(seed);
    }

    double[][] leading(int count, Progress progress) {
        double[] next = freshDirection();
        for (int size = Math.min(dimension, 2 * count + 20);
                ;
                size = Math.min(dimension, size + Math.max(10, size / 6))) {
            while (basis.size() < size) {
                MatrixLines.stopIfInterrupted();
                next = step(next);
            }
            EigenDecomposition_F64<DMatrixRMaj> small = decomposeTridiagonal();
            Positions order = Bioc.order(SortKey.descending(DoubleList.adopt(IntStream.range(0, size)
                    .mapToDouble(i -> small.getEigenvalue(i).getReal())
                    .toArray())));
            int last = size - 1;
            long found = order.stream()
                    .limit(count)
                    .filter(i -> Math.abs(offDiagonal.get(last) * coefficients(small, i)[last])
                            <= Math.max(TOLERANCE * small.getEigenvalue(i).getReal(), NOISE * scale))
                    .count();
            progress.update("finding components", found, count);
            if (found == count || size == dimension) {
                return order.stream()
                        .limit(count)
                        .mapToObj(i -> combine(coefficients(small, i)))
                        .toArray(double[][]::new);
            }
        }
    }

    private static double[] coefficients(EigenDecomposition_F64<DMatrixRMaj> small, int index) {
        return Objects.requireNonNull(small.getEigenVector(index)).getData();
    }

    /** Adds a vector to the basis, and gives the next. */
    private double[] step(double[] vector) {
        basis.add(vector);
        double[] image = operator.apply(vector);
        diagonal.add(dot(image, vector));
        scale = Math.max(scale, Math.sqrt(dot(image, image)));
        double length = orthonormalize(image);
        // The basis spans a closed subspace; the rest of the space is reached from a new start.
        boolean closed = !(length > NOISE * scale);
        offDiagonal.add(closed ? 0 : length);
        return closed ? freshDirection() : image;
    }

    private double[] freshDirection() {
        double[] vector = new double[dimension];
        Arrays.setAll(vector, i -> random.nextGaussian());
        orthonormalize(vector);
        return vector;
    }

    /** Gives the length that was left. The second pass removes what rounding left of the first. */
    private double orthonormalize(double[] vector) {
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(earlier -> add(vector, -dot(vector, earlier), earlier));
        }
        double length = Math.sqrt(dot(vector, vector));
        Arrays.setAll(vector, i -> vector[i] / length);
        return length;
    }

    private EigenDecomposition_F64<DMatrixRMaj> decomposeTridiagonal() {
        int size = basis.size();
        DMatrixRMaj tridiagonal = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            tridiagonal.set(i, i, diagonal.get(i));
            if (i > 0) {
                tridiagonal.set(i, i - 1, offDiagonal.get(i - 1));
                tridiagonal.set(i - 1, i, offDiagonal.get(i - 1));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.eig(size, true, true);
        if (!decomposition.decompose(tridiagonal)) {
            throw new ArithmeticException("PCA: the eigenvalues did not converge");
        }
        return decomposition;
    }

    private double[] combine(double[] coefficients) {
        double[] vector = new double[dimension];
        for (int i = 0; i < basis.size(); i++) {
            add(vector, coefficients[i], basis.get(i));
        }
        return vector;
    }

    /** Over the length of the first, in four sums, because each addition would otherwise wait for the last. */
    static double dot(double[] left, double[] right) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (int end = left.length - 3; i < end; i += 4) {
            a += left[i] * right[i];
            b += left[i + 1] * right[i + 1];
            c += left[i + 2] * right[i + 2];
            d += left[i + 3] * right[i + 3];
        }
        for (; i < left.length; i++) {
            a += left[i] * right[i];
        }
        return a + b + c + d;
    }

    /** Over the length of the source. */
    static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < source.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
