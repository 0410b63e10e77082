package org.biocj.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.UnaryOperator;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long chains of lazy edits stay readable, and give what the same edits give in memory. */
class ChainsTest {
    private static final int STEPS = 10_000;

    @RegisterExtension
    static final Recorded R = new Recorded("""
            chain <- function(step) { x <- matrix(1:4, 2); for (i in 1:10000) x <- step(x, matrix(c(i, 0L))); x }
            """);

    private interface Step {
        Matrix apply(Matrix x, Matrix column);
    }

    private static Matrix chain(boolean sparse, Step step) {
        Matrix x = DenseMatrix.of(2, 2, IntegerList.of(1, 2, 3, 4)).lazy();
        for (int i = 1; i <= STEPS; i++) {
            Matrix column = DenseMatrix.of(2, 1, IntegerList.of(i, 0));
            x = step.apply(x, sparse ? SparseMatrix.copyOf(column) : column);
        }
        return x;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tenThousandStepsGiveWhatRGives(boolean sparse) {
        R.expect(
                "rowSums(chain(cbind))",
                chain(sparse, (x, c) -> Bioc.combineColumns(x, c)).byRow().sums());
        R.expect(
                "chain(function(x, c) cbind(c, x)[2:1, ])[, 5000] + 0",
                chain(sparse, (x, c) -> Bioc.combineColumns(c, x).subsetRows(Subscript.positions(1, 0)))
                        .column(4999));
        R.expect(
                "rowSums(chain(function(x, c) t(cbind(x, c)[, c(3, 1)])))",
                chain(
                                sparse,
                                (x, c) -> Bioc.combineColumns(x, c)
                                        .subsetColumns(Subscript.positions(2, 0))
                                        .transpose())
                        .byRow()
                        .sums());
        R.expect(
                "rowSums(chain(function(x, c) (x * c(1.0001, -1))[2:1, ]))",
                chain(
                                sparse,
                                (x, c) -> (sparse && x.valueType() == ValueType.INTEGER
                                                ? SparseMatrix.copyOf(x).lazy()
                                                : x)
                                        .map(Axis.ROWS, DoubleList.of(1.0001, -1), (a, b) -> a * b)
                                        .subsetRows(Subscript.positions(1, 0)))
                        .byRow()
                        .sums());
        R.expect(
                "chain(function(x, c) t(x))[1, ] + 0",
                chain(sparse, (x, c) -> x.transpose()).row(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void randomEditsGiveWhatTheyGiveInMemory(int seed) {
        Random random = new Random(seed);
        Matrix eager = DenseMatrix.of(3, 2, IntegerList.range(0, 6));
        Matrix lazy = (seed % 2 == 0 ? SparseMatrix.copyOf(eager) : eager).lazy();
        for (int step = 0; step < 1500; step++) {
            UnaryOperator<Matrix> edit = edit(random, eager.rowCount(), eager.columnCount());
            eager = DenseMatrix.copyOf(edit.apply(eager));
            lazy = edit.apply(lazy);
            if (step % 10 == 0) {
                assertThat(DenseMatrix.copyOf(lazy)).isEqualTo(eager);
                assertThat(DenseMatrix.copyOf(
                                SparseMatrix.copyOf(lazy.transpose()).transpose()))
                        .isEqualTo(eager);
            }
        }
    }

    private static UnaryOperator<Matrix> edit(Random random, int rows, int columns) {
        int kind = random.nextInt(10);
        if (kind < 2) {
            return Matrix::transpose;
        }
        if (kind < 6 && rows < 30) {
            Matrix more = DenseMatrix.of(
                    2,
                    columns,
                    IntegerList.adopt(random.ints(2L * columns, 0, 9).toArray()));
            return kind == 2 ? x -> Bioc.combineRows(x, more, x) : x -> Bioc.combineRows(more, x);
        }
        Positions chosen = kind == 9 && rows > 0
                ? Positions.adopt(rows, random.ints(rows, -1, rows).toArray())
                : kind == 8
                        ? Bioc.order(DoubleList.adopt(random.doubles(rows).toArray()))
                        : Positions.range(rows, random.nextInt(rows / 4 + 1), rows - random.nextInt(rows / 4 + 1));
        return x -> x.take(chosen);
    }
}
