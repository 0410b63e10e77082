package org.biocj.matrix;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Dense, sparse and lazy matrices all give what base R gives. */
class MatrixOperationsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            x <- matrix(c(0, 2, -1.5, 0, 0, 0, 4, NA, 0, 8, 1, 3), 3, dimnames = list(c("a", "b", "c"), c("p", "q", "r", "s")))
            statistics <- function(margin, skip) lapply(list(sum, mean, var), function(f) apply(x, margin, f, na.rm = skip))
            """)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    static Stream<Matrix> forms() {
        Matrix dense = DenseMatrix.of(3, 4, DoubleList.of(0, 2, -1.5, 0, 0, 0, 4, DoubleList.MISSING, 0, 8, 1, 3))
                .withRowNames(Names.of("a", "b", "c"))
                .withColumnNames(Names.of("p", "q", "r", "s"));
        Matrix sparse = SparseMatrix.copyOf(dense);
        return Stream.of(
                dense, sparse, dense.lazy(), sparse.transpose().realize().transpose());
    }

    private static List<DoubleList> statistics(Margin margin) {
        return List.of(margin.sums(), margin.means(), margin.variances());
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("forms")
    void reshaping(Matrix x) {
        R.expect("x[c(3, 1, 3), c(4, 1)]", x.subset(Subscript.positions(2, 0, 2), Subscript.positions(3, 0)));
        R.expect("x[2:3, 3:4]", x.subset(Subscript.range(1, 3), Subscript.range(2, 4)));
        R.expect("list(x['b', ], x[, 's'], x[3, 1])", List.of(x.row("b"), x.column("s"), x.get(2, 0)));
        R.expect("t(x)", x.transpose());
        R.expect("rbind(x[2:3, ], x)", Bioc.combineRows(Bioc.tail(x, 2), x));
        R.expect("cbind(x[, 3:4], x)", Bioc.combineColumns(x.subsetColumns(Subscript.range(2, 4)), x));
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("forms")
    void arithmetic(Matrix x) {
        R.expect("x + 1", x.map(1, Double::sum));
        R.expect("x / 1:3", x.map(Axis.ROWS, DoubleList.of(1, 2, 3), (a, b) -> a / b));
        R.expect("sweep(x, 2, 1:4)", x.map(Axis.COLUMNS, DoubleList.of(1, 2, 3, 4), (a, b) -> a - b));
        R.expect("x - x[3:1, ]", x.zip(Bioc.reverse(x).withRowNames(x.rowNames()), (a, b) -> a - b));
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("forms")
    void margins(Matrix x) {
        R.expect("statistics(1, skip = FALSE)", statistics(x.byRow()));
        R.expect("statistics(2, skip = FALSE)", statistics(x.byColumn()));
        R.expect("statistics(1, skip = TRUE)", statistics(x.byRow().skipMissing()));
        R.expect("statistics(2, skip = TRUE)", statistics(x.byColumn().skipMissing()));
        R.expect(
                "rowSums(x != 0, na.rm = TRUE)",
                Bioc.cast(x.byRow().skipMissing().nonZeroCounts(), DoubleList.class));
    }
}
