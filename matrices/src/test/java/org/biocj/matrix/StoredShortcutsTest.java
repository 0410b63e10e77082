package org.biocj.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What dense and sparse matrices do in stripes and stretches gives what reading line by line gives. */
class StoredShortcutsTest {
    private static DenseMatrix random(int rows, int columns) {
        Random random = new Random(1);
        double[] odd = {DoubleList.MISSING, Double.NaN, Double.POSITIVE_INFINITY, 1e17};
        double[] cells = new double[rows * columns];
        Arrays.setAll(cells, i -> {
            int kind = random.nextInt(8000);
            return kind < odd.length ? odd[kind] : kind % 3 == 0 ? 0 : random.nextGaussian();
        });
        return DenseMatrix.of(rows, columns, DoubleList.adopt(cells));
    }

    private static List<?> statistics(Margin margin) {
        return List.of(
                margin.sums(),
                margin.means(),
                margin.variances(),
                margin.minima(),
                margin.maxima(),
                margin.nonZeroCounts());
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "3, 0", "1, 1", "7, 70000", "5001, 101"})
    void statisticsDoNotDependOnTheStorage(int rows, int columns) {
        DenseMatrix dense = random(rows, columns);
        Matrix turned = dense.transpose();
        for (Matrix stored : List.of(dense, SparseMatrix.copyOf(dense))) {
            assertThat(statistics(stored.byRow())).isEqualTo(statistics(turned.byColumn()));
            assertThat(statistics(stored.byColumn())).isEqualTo(statistics(turned.byRow()));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "3, 0", "1, 1", "7, 70000", "5001, 101"})
    void sparseTransposeHasTheCellsOfTheDenseOne(int rows, int columns) {
        DenseMatrix dense = random(rows, columns);

        assertThat(SparseMatrix.copyOf(dense).transpose().realize())
                .isEqualTo(SparseMatrix.copyOf(DenseMatrix.copyOf(dense.transpose())));
    }

    @Test
    void sparseTransposeKeepsTheTypeAndDropsStoredZeros() {
        Matrix withZero = CompressedColumns.checked(
                        Axis.COLUMNS,
                        2,
                        IntegerList.of(0, 2, 3),
                        NumberStore.of(IntegerList.of(0, 1, 0)),
                        NumberStore.of(IntegerList.of(0, 5, 7)),
                        ValueType.INTEGER)
                .asMatrix();

        assertThat(withZero.transpose().realize()).isEqualTo(SparseMatrix.copyOf(DenseMatrix.fromRows(new int[][] {
            {0, 5}, {7, 0}
        })));
    }
}
