package org.biocj.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.testing.Recorded;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrderAndArraysTest {
    private static final double NA = DoubleList.MISSING;
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double[][] ROWS = {
        {0, -2, 5, 0, -1, 3},
        {0, 0, 0, 0, 0, 0},
        {4, NA, 0, 1, -7, 2},
        {-3, Double.NaN, INF, 0, -1, 9},
        {NA, NA, NA, NA, NA, NA},
        {-1, -4, -2, -8, -3, -5}
    };

    @RegisterExtension
    static final Recorded R = new Recorded("""
            x <- rbind(a = c(0, -2, 5, 0, -1, 3), b = 0, c = c(4, NA, 0, 1, -7, 2), d = c(-3, NaN, Inf, 0, -1, 9), e = NA, f = -c(1, 4, 2, 8, 3, 5))
            part <- function(v, na.rm) if (anyNA(v) && !na.rm) NA_real_ else quantile(v, 0.3, na.rm = TRUE, names = FALSE)
            statistics <- function(x, margin, skip) lapply(list(min, max, median, part), function(f) suppressWarnings(apply(x, margin, f, na.rm = skip)))
            """);

    static Stream<Matrix> forms() {
        Matrix dense = DenseMatrix.fromRows(ROWS).withRowNames(Names.of("a", "b", "c", "d", "e", "f"));
        Matrix sparse = SparseMatrix.copyOf(dense);
        return Stream.of(dense, sparse, sparse.transpose().realize().transpose());
    }

    private static List<DoubleList> statistics(Margin margin) {
        return List.of(margin.minima(), margin.maxima(), margin.medians(), margin.quantiles(0.3));
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("forms")
    void orderStatistics(Matrix x) {
        R.expect("statistics(x, 1, FALSE)", statistics(x.byRow()));
        R.expect("statistics(x, 1, TRUE)", statistics(x.byRow().skipMissing()));
        R.expect("statistics(x, 2, TRUE)", statistics(x.byColumn().skipMissing()));
        R.expect(
                "statistics(x[1:3, ], 2, FALSE)",
                statistics(x.subsetRows(Subscript.range(0, 3)).byColumn()));
        R.expect(
                "statistics(x[0, ], 2, FALSE)",
                statistics(x.subsetRows(Subscript.range(0, 0)).byColumn()));
        R.expect(
                "statistics(x[, 0], 1, FALSE)",
                statistics(x.subsetColumns(Subscript.range(0, 0)).byRow()));
        DoubleList probabilities = DoubleList.of(0, 0.125, 0.5, 0.9, 1);
        DenseMatrix several = x.byRow().skipMissing().quantiles(probabilities);
        String inR = "t(apply(x, 1, quantile, c(0, 0.125, 0.5, 0.9, 1), na.rm = TRUE))";
        R.expect("as.vector(" + inR + ")", several.values());
        R.expect("colnames(" + inR + ")", several.columnNames().values());
        R.expect(
                "as.vector(" + inR + ")",
                Quantiles.of(x, Axis.ROWS, true, probabilities.stream().toArray(), 5));
    }

    @Test
    void zerosAreOnlyCounted() {
        Matrix vast =
                SparseMatrix.fromTriplets(300_000, 300_000, IntegerList.of(7), IntegerList.of(9), IntegerList.of(-4));
        assertThat(vast.byRow().quantiles(0).get(7)).isEqualTo(-4);
        assertThat(vast.byColumn().medians().get(9)).isZero();
    }

    @ParameterizedTest(name = "form {index}")
    @MethodSource("forms")
    void arraysComeBack(Matrix x) {
        assertThat(DenseMatrix.fromRows(x.toDoubleRows(NA))).isEqualTo(DenseMatrix.fromRows(ROWS));
        assertThat(x.toDoubleRows(-9)[2]).containsExactly(4, -9, 0, 1, -7, 2);
        assertThatThrownBy(x::toDoubleRows)
                .hasMessageStartingWith("toDoubleRows: the cell at row")
                .hasMessageEndingWith("missing");
        int[][] whole = {{0, -2, 5, 0, -1, 3}, {0, 0, 0, 0, 0, 0}};
        assertThat(x.subsetRows(Subscript.range(0, 2)).toIntRows()).isDeepEqualTo(whole);
        R.expect("as.integer(x[1:2, ])", DenseMatrix.fromRows(whole).values());
    }

    @Test
    void emptyAndBadInput() {
        assertThat(DenseMatrix.fromRows(new int[0][]).toDoubleRows()).isEmpty();
        assertThat(DenseMatrix.fromRows(new double[2][0]).toIntRows()).hasDimensions(2, 0);
        assertThatThrownBy(() -> DenseMatrix.fromRows(new int[][] {{1, 2}, {3}}))
                .hasMessageStartingWith("fromRows: row 1 has 1 value");
        assertThatThrownBy(() -> DenseMatrix.fromRows(new double[][] {{1, 2.5}}).toIntRows())
                .hasMessage("toIntRows: the cell at row 0, column 1 is 2.5, but an integer is expected");
        assertThatThrownBy(() -> DenseMatrix.fromRows(new double[][] {{NA}}).toIntRows())
                .hasMessageEndingWith("is missing");
        assertThatThrownBy(() -> DenseMatrix.fromRows(ROWS).byRow().quantiles(50))
                .hasMessageContaining("from 0 to 1");
    }
}
