package org.biocj.rds.edits;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;

/** Completes a fit of limma after some of its coefficients were chosen: their covariance, contrasts and joint F-test. */
final class LimmaCoefficients {
    private static final String COVARIANCE = "cov.coefficients";
    /** Eigenvalues below this share of the largest count as zero, as in limma. */
    private static final double RANK_TOLERANCE = 1e-8;
    /** From here on limma takes the degrees of freedom as infinite. */
    private static final double MANY_DEGREES = 1e6;

    private final NodeReader in;
    private final NodeWriter out;
    private RNode fit;

    LimmaCoefficients(NodeReader in, NodeWriter out) {
        this.in = in;
        this.out = out;
        this.fit = in.node();
    }

    /** The fit, whose other fields have followed these positions among the coefficients that it had. */
    RNode afterTaking(TwoWay before, Positions taken) {
        field(COVARIANCE, Matrix.class).ifPresent(covariance -> {
            Positions estimable = estimable(covariance.columnCount(), taken);
            set(COVARIANCE, covariance.take(estimable).takeColumns(estimable));
        });
        if (field("contrasts", Matrix.class).isEmpty()) {
            set("contrasts", contrasts(before, taken));
        }
        if (field("F", RNode.class).isPresent()) {
            field("t", Matrix.class).ifPresent(this::testAgain);
        }
        return fit;
    }

    private <T> Optional<T> field(String name, Class<T> type) {
        return LiteralParts.find(fit, name)
                .filter(part -> !(part.node() instanceof RNull))
                .map(part -> in.child("$" + name, part.node()).value(type));
    }

    private void set(String name, Object value) {
        fit = LiteralParts.with(fit, name, out.write("$" + name, value));
    }

    /** A design without full rank has a covariance only for the first coefficients of its pivot. */
    private Positions estimable(int rank, Positions taken) {
        if (rank == taken.sourceLength()) {
            return taken;
        }
        IntegerList pivot = field("pivot", IntegerList.class).orElse(IntegerList.of());
        int[] places =
                taken.stream().map(column -> pivot.asList().indexOf(column + 1)).toArray();
        if (IntStream.of(places).anyMatch(place -> place < 0 || place >= rank)) {
            throw new IllegalArgumentException("subset: a coefficient that could not be estimated cannot be chosen");
        }
        return Positions.adopt(rank, places);
    }

    /** The contrasts that pick the chosen coefficients. */
    private RNode contrasts(TwoWay before, Positions taken) {
        int count = before.columnCount();
        double[] cells = new double[count * taken.length()];
        IntStream.range(0, taken.length()).forEach(i -> cells[i * count + taken.get(i)] = 1);
        RVector matrix = (RVector) out.write(
                "$contrasts",
                DenseMatrix.of(count, taken.length(), DoubleList.adopt(cells))
                        .withRowNames(before.columnNames())
                        .withColumnNames(before.columnNames().take(taken)));
        RList dimnames = matrix.attributes().get("dimnames").orElse(matrix) instanceof RList names
                ? names
                : RList.of(RNull.INSTANCE, RNull.INSTANCE);
        return matrix.withAttribute("dimnames", dimnames.withAttribute("names", RString.of("Coefficient", "Contrast")));
    }

    /** The moderated F-statistic is the mean square of the t-statistics, once they are made uncorrelated. */
    private void testAgain(Matrix t) {
        if (t.columnCount() == 0) {
            for (String name : new String[] {"F", "F.p.value"}) {
                fit = field(name, RNode.class).isPresent() ? LiteralParts.without((RList) fit, name) : fit;
            }
            return;
        }
        EigenDecomposition eigen = new EigenDecomposition(correlation(t.columnCount()));
        double[] variances = eigen.getRealEigenvalues();
        int rank = (int) Arrays.stream(variances)
                .filter(each -> each / variances[0] > RANK_TOLERANCE)
                .count();
        double[] statistics = new double[t.rowCount()];
        for (int component = 0; component < rank; component++) {
            double[] scores = new double[t.rowCount()];
            for (int column = 0; column < t.columnCount(); column++) {
                DoubleList values = t.column(column);
                double weight = eigen.getEigenvector(component).getEntry(column);
                Arrays.setAll(scores, row -> scores[row] + weight * values.getOrElse(row, DoubleList.MISSING));
            }
            double scale = variances[component] * rank;
            Arrays.setAll(statistics, row -> statistics[row] + scores[row] * scores[row] / scale);
        }
        DoubleList prior = field("df.prior", DoubleList.class).orElse(DoubleList.of(Double.POSITIVE_INFINITY));
        DoubleList residual = field("df.residual", DoubleList.class).orElse(DoubleList.of(Double.POSITIVE_INFINITY));
        double[] tails = new double[statistics.length];
        Arrays.setAll(tails, row -> {
            boolean many = recycled(prior, 0) + recycled(residual, 0) > MANY_DEGREES;
            double degrees = many ? Double.POSITIVE_INFINITY : recycled(prior, row) + recycled(residual, row);
            return upperTail(statistics[row], rank, degrees);
        });
        set("F", DoubleList.adopt(statistics));
        set("F.p.value", DoubleList.adopt(tails));
    }

    private RealMatrix correlation(int size) {
        RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(size);
        field(COVARIANCE, Matrix.class).ifPresent(covariance -> {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    double scale = Math.sqrt(covariance.get(i, i) * covariance.get(j, j));
                    double entry = scale == 0 ? 0 : covariance.get(i, j) / scale;
                    correlation.setEntry(i, j, entry);
                    correlation.setEntry(j, i, entry);
                }
            }
        });
        return correlation;
    }

    private static double recycled(DoubleList values, int row) {
        return values.length() == 0 ? Double.NaN : values.getOrElse(row % values.length(), Double.NaN);
    }

    /** Computed as a tail, since one less a distribution function loses the small values that matter. */
    private static double upperTail(double statistic, int rank, double degrees) {
        if (Double.isNaN(statistic) || Double.isInfinite(statistic)) {
            return Double.isNaN(statistic) ? statistic : 0;
        }
        return Double.isInfinite(degrees)
                ? Gamma.regularizedGammaQ(rank / 2.0, rank * statistic / 2)
                : Beta.regularizedBeta(degrees / (degrees + rank * statistic), degrees / 2, rank / 2.0);
    }
}
