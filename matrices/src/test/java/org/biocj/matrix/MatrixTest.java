package org.biocj.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.parallel.Parallel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static final DenseMatrix DENSE = DenseMatrix.of(2, 3, DoubleList.of(1, 0, 0, 4, 5, 6));
    private static final SparseMatrix SPARSE = SparseMatrix.copyOf(DENSE);

    /** Stands for a file: it notes each line that is read. */
    private record Watched(@Override int rowCount, @Override int columnCount, List<Integer> reads) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            assertThat(axis).isEqualTo(Axis.ROWS);
            return (row, buffer) -> {
                reads.add(row);
                Arrays.fill(buffer, 0, columnCount, row);
            };
        }

        @Override
        public Axis fastAxis() {
            return Axis.ROWS;
        }
    }

    @Test
    void viewsReadOnlyWhatIsAskedAndInTheFastDirection() {
        Watched file = new Watched(1000, 50, new ArrayList<>());
        Matrix view = Bioc.combineRows(file, file.map(Math::sqrt).zip(file, Double::sum))
                .subsetColumns(Subscript.positions(3, 1))
                .transpose();
        assertThat(file.reads).isEmpty();
        assertThat(view.toString()).startsWith("<2 x 2000> lazy Matrix of type double");
        assertThat(file.reads).containsOnly(0, 1, 2, 997, 998, 999);
        file.reads.clear();
        assertThat(file.byColumn().means().get(7)).isEqualTo(499.5);
        assertThat(file.reads).hasSize(1000);
    }

    @Test
    void viewsOfAHugeSparseMatrixCostItsEntries() {
        int size = 300_000;
        IntegerList places = IntegerList.range(0, size);
        Matrix diagonal = SparseMatrix.fromTriplets(size, size, places, places, places);
        Matrix sum = Bioc.reverse(diagonal.transpose())
                .map(x -> 2 * x)
                .zip(diagonal, Double::sum)
                .realize();
        assertThat(sum.nonZeroCount()).isEqualTo(2L * (size - 1));
        assertThat(sum.get(0, size - 1)).isEqualTo(2.0 * (size - 1));
    }

    @Test
    void copiesOnTwoThreadsKeepEveryCell() {
        int size = 1100;
        DenseMatrix dense = DenseMatrix.of(size, size, IntegerList.range(0, size * size));
        SparseMatrix sparse = SparseMatrix.copyOf(dense);
        assertThat(DenseMatrix.copyOf(Bioc.reverse(sparse))).isEqualTo(Bioc.reverse(dense));
        assertThat(DenseMatrix.copyOf(Bioc.combineRows(sparse, sparse))).isEqualTo(Bioc.combineRows(dense, dense));
    }

    @Test
    void aStatisticReadsOnOtherThreadsAndLeavesNoneRunning() {
        Set<Thread> readers = ConcurrentHashMap.newKeySet();
        Phaser two = new Phaser(2);
        Matrix ones = DenseMatrix.of(600, 600, IntegerList.range(0, 600 * 600)).map(cell -> {
            // The first reader waits for a second.
            if (readers.add(Thread.currentThread()) && two.getPhase() == 0) {
                assertThatCode(() -> two.awaitAdvanceInterruptibly(two.arrive(), 1, TimeUnit.MINUTES))
                        .doesNotThrowAnyException();
            }
            return 1;
        });
        assertThat(Parallel.onThreads(2, ones::nonZeroCount)).isEqualTo(600 * 600);
        assertThat(readers).hasSizeGreaterThan(1).filteredOn(Thread::isAlive).isSubsetOf(Thread.currentThread());
    }

    @Test
    void arithmeticStaysSparseExactlyWhenZeroStaysZero() {
        assertThat(SPARSE.map(Math::log1p).isSparse()).isTrue();
        assertThat(SPARSE.map(Math::exp).isSparse()).isFalse();
        assertThat(SPARSE.map(DoubleList.MISSING, (x, y) -> 0).isMissing(1, 0)).isTrue();
        assertThat(SPARSE.map(Axis.ROWS, DoubleList.of(1, 2), (x, f) -> x / f).isSparse())
                .isTrue();
        assertThat(SPARSE.map(Axis.ROWS, DoubleList.of(1, 0), (x, f) -> x / f).get(1, 0))
                .isNaN();
        assertThat(SPARSE.zip(SPARSE, (x, y) -> x / y).get(1, 0)).isNaN();
    }

    @Test
    void statisticsTellMissingFromNaN() {
        Margin rows = DenseMatrix.of(2, 2, DoubleList.of(Double.NaN, DoubleList.MISSING, 1, 1))
                .byRow();
        assertThat(rows.sums().asList()).containsExactly(Double.NaN, null);
        assertThat(rows.variances().asList()).containsExactly(null, null);
    }

    @Test
    void extrasRideThroughSubsetAndBind() {
        Extras extras = Extras.of(new LastEdit(Optional.empty()));
        for (Matrix matrix : List.of(DENSE.withExtras(extras), SPARSE.withExtras(extras))) {
            for (Matrix result : List.of(Bioc.reverse(matrix), Bioc.combineRows(matrix, matrix))) {
                assertThat(Extras.on(result).get(LastEdit.class).flatMap(LastEdit::along))
                        .contains(Along.ROWS);
            }
            for (Matrix result : List.of(
                    matrix.takeColumns(Positions.missing(3, 1)),
                    matrix.subsetColumns(Subscript.positions(2, 0)),
                    Bioc.combineColumns(matrix, matrix))) {
                assertThat(Extras.on(result).get(LastEdit.class).flatMap(LastEdit::along))
                        .contains(Along.COLUMNS);
            }
        }
    }

    @Test
    void arraysOfTextBindByNames() {
        DenseArray<StringList> one =
                DenseArray.of(StringList.of("a", "b"), 2, 1).withRowNames(Names.of("x", "y"));
        DenseArray<StringList> other = DenseArray.of(StringList.of("c"), 1, 1).withRowNames(Names.of("y"));
        DenseArray<StringList> both = Bioc.combineColumnsRelaxed(List.of(one, other));
        assertThat(both.values().asList()).containsExactly("a", "b", null, "c");
        assertThat(both.takeColumns(Positions.range(2, 1, 2)).values().asList()).containsExactly(null, "c");
    }

    @Test
    void convertsWithEjml() {
        DMatrixRMaj dense = MatrixConversions.toEjmlDense(SPARSE);
        assertThat(dense.get2DData()).isDeepEqualTo(new double[][] {{1, 0, 5}, {0, 4, 6}});
        DMatrixSparseCSC sparse = MatrixConversions.toEjmlSparse(DENSE);
        assertThat(List.of(sparse.get(0, 2), sparse.get(1, 1), sparse.get(1, 0)))
                .containsExactly(5.0, 4.0, 0.0);
        List<Matrix> back = List.of(MatrixConversions.fromEjml(dense), MatrixConversions.fromEjml(sparse));
        dense.set(0, 0, 9);
        sparse.set(0, 0, 9);
        assertThat(back).containsExactly(DENSE, SPARSE);
    }

    @Test
    void convertsWithCommonsMath() {
        RealMatrix shared = MatrixConversions.toCommonsMath(SPARSE);
        assertThat(shared.operate(new double[] {1, 1, 1})).containsExactly(6, 10);
        assertThatThrownBy(() -> shared.setEntry(0, 0, 9)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(MatrixConversions.fromCommonsMath(shared.copy())).isEqualTo(SPARSE);
        assertThat(MatrixConversions.fromCommonsMath(
                        MatrixUtils.createRealMatrix(new double[][] {{1, 0, 5}, {0, 4, 6}})))
                .isEqualTo(DENSE);
    }

    @Test
    void errorsNameTheCause() {
        IntegerList zeros = IntegerList.of(0, 0);
        Matrix named = DENSE.withRowNames(Names.of("a", "b"));
        assertThatThrownBy(() -> DENSE.take(Positions.missing(2, 1)).get(0, 2))
                .hasMessage("get: the cell at row 0, column 2 is missing");
        assertThatThrownBy(() -> DENSE.map(Axis.COLUMNS, DoubleList.of(1, 2), Double::sum))
                .hasMessage("map: the list for the columns has 2 values, but 3 are expected");
        assertThatThrownBy(() -> DENSE.zip(DENSE.transpose(), Double::sum))
                .hasMessage("zip: the other matrix has 3 rows, but 2 are expected");
        assertThatThrownBy(() -> Bioc.combineColumns(DENSE, DENSE.transpose()))
                .hasMessage("combineColumns: the object has 2 rows in input 0 but 3 in input 1");
        assertThatThrownBy(() -> Bioc.combineColumnsRelaxed(List.of(named, DENSE)))
                .hasMessageContaining("has no row names in input 1");
        assertThatThrownBy(() -> Matrix.combineColumnsOnSharedRows(List.of(named, DENSE)))
                .hasMessageContaining("input 1 has no row names");
        assertThatThrownBy(() -> Bioc.split(DENSE, Factor.of("a")))
                .hasMessage("split: the grouping has 1 value, but 2 are expected");
        assertThatThrownBy(() -> SparseMatrix.fromTriplets(2, 2, zeros, IntegerList.of(0, 2), zeros))
                .hasMessage("fromTriplets: entry 1 has column 2, but the matrix has 2 columns");
        assertThatThrownBy(() -> SparseMatrix.fromTriplets(1, 1, zeros, zeros, IntegerList.of(Integer.MAX_VALUE, 1)))
                .hasMessage("Matrix: a cell is 2147483648, which does not fit the type integer");
        assertThatThrownBy(() -> SparseMatrix.fromRows(3, IntegerList.of(0, 2), zeros, zeros))
                .hasMessage("SparseMatrix: row 0 has column index 0, but indices must ascend and be below 3");
        assertThatThrownBy(() -> MatrixConversions.toCommonsMath(Bioc.head(DENSE, 0)))
                .hasMessage("toCommonsMath: the size is 0 x 3, but Commons Math needs at least one cell");
    }

    private record LastEdit(Optional<Along> along) implements Extras.Follower {
        @Override
        public Extras afterEdit(Along edited, @Nullable Positions taken) {
            return Extras.of(new LastEdit(Optional.of(edited)));
        }

        @Override
        public Extras afterCombine(Along edited, Inputs<?> inputs) {
            return afterEdit(edited, null);
        }
    }
}
