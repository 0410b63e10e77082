package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.DoubleList;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The search against BiocNeighbors, and on odd input. */
class NeighborsTest {
    @RegisterExtension
    static final Recorded R = new Recorded(Clouds.IN_R + """
            library(BiocNeighbors)
            cells <- clouds(3000, 7)
            own <- findKNN(cells, 12)
            queried <- queryKNN(cells, clouds(200, 7, 99) * 1.5, 5)
            checksum <- function(index) colSums((index - 1) * (row(index) %% 97))
            """);

    private final DenseMatrix cells = Clouds.of(3000, 7);

    private static DoubleList checksum(Neighbors neighbors) {
        double[] weights = IntStream.rangeClosed(1, neighbors.cellCount())
                .mapToDouble(row -> row % 97)
                .toArray();
        return neighbors
                .positions()
                .map(Axis.ROWS, DoubleList.adopt(weights), (a, b) -> a * b)
                .byColumn()
                .sums();
    }

    @Test
    void exactNeighborsAreThoseOfBiocNeighbors() {
        NeighborIndex index = NeighborIndex.exact(cells);
        Neighbors own = index.neighbors(12);
        Neighbors queried = index.query(Clouds.of(200, 7, 99).map(value -> value * 1.5), 5);
        R.expect("checksum(own$index)", checksum(own));
        R.expect("checksum(own$index[, 1:3])", checksum(own.nearest(3)));
        R.expect("colSums(own$distance)", own.distances().byColumn().sums());
        R.expect("checksum(queried$index)", checksum(queried));
        R.expect("colSums(queried$distance)", queried.distances().byColumn().sums());
    }

    @Test
    void neitherOffsetNorUnitMatters() {
        for (Matrix moved : List.of(cells.map(x -> x + 1e6), cells.map(x -> x * 1e-60), cells.map(x -> x * 1e60))) {
            R.expect("checksum(own$index)", checksum(NeighborIndex.exact(moved).neighbors(12)));
        }
    }

    @Test
    void theApproximateSearchFindsMostOnAnyNumberOfThreads() {
        DenseMatrix many = Clouds.of(6000, 15);
        Matrix shifted = Clouds.of(2500, 15, 7).map(x -> x + 0.5);
        NeighborIndex exact = NeighborIndex.exact(many);
        NeighborIndex rough = Parallel.onThreads(3, () -> NeighborIndex.approximate(many, 1));
        Neighbors found = Parallel.onThreads(3, () -> rough.neighbors(10));

        assertThat(Clouds.recall(exact.neighbors(10), found)).isBetween(0.95, 0.999);
        assertThat(Clouds.recall(exact.query(shifted, 1), rough.query(shifted, 1)))
                .isGreaterThan(0.95);
        assertThat(Parallel.onThreads(
                        1,
                        () -> NeighborIndex.approximate(many, 1).neighbors(10).positions()))
                .isEqualTo(found.positions());
    }

    @Test
    void tiesGoToTheFirstCellsAndNoCellIsItsOwnNeighbor() {
        double[][] rows = new double[1500][];
        Arrays.setAll(rows, i -> new double[] {i % 7, i % 11});
        Neighbors found = NeighborIndex.exact(DenseMatrix.fromRows(rows)).neighbors(30);
        for (int cell = 0; cell < rows.length; cell += 13) {
            int own = cell;
            assertThat(found.positions().row(cell).stream()
                            .mapToInt(position -> (int) position)
                            .boxed()
                            .toList())
                    .isEqualTo(IntStream.range(0, rows.length)
                            .filter(other -> other != own)
                            .boxed()
                            .sorted(Comparator.comparingDouble(other -> Math.pow(rows[own][0] - rows[other][0], 2)
                                    + Math.pow(rows[own][1] - rows[other][1], 2)))
                            .limit(30)
                            .toList());
        }
    }

    @Test
    void fewCellsHaveFewerNeighbors() {
        assertThat(NeighborIndex.exact(Clouds.of(4, 2)).neighbors(10).count()).isEqualTo(3);
        assertThat(NeighborIndex.exact(Clouds.of(1, 2))
                        .neighbors(10)
                        .positions()
                        .columnCount())
                .isZero();
        assertThat(NeighborIndex.exact(Clouds.of(4, 2))
                        .query(Clouds.of(1, 2), 10)
                        .count())
                .isEqualTo(4);
        assertThat(NeighborIndex.exact(Clouds.of(4, 2))
                        .query(Clouds.of(0, 2), 1)
                        .cellCount())
                .isZero();
    }

    @Test
    void badInputIsNamed() {
        NeighborIndex index = NeighborIndex.exact(Clouds.of(4, 2));
        assertThatThrownBy(() -> NeighborIndex.exact(DenseMatrix.of(2, 1, DoubleList.of(1, DoubleList.MISSING))))
                .hasMessageContaining("row 1, column 0 is NA");
        assertThatThrownBy(() -> NeighborIndex.exact(Clouds.of(0, 2))).hasMessageContaining("is 0 by 2");
        assertThatThrownBy(() -> index.neighbors(0)).hasMessageContaining("neighbours is 0");
        assertThatThrownBy(() -> index.query(Clouds.of(4, 3), 1)).hasMessageContaining("has 3 columns");
        assertThatThrownBy(() -> index.query(Clouds.of(4, 2).map(x -> x * 1e30), 1))
                .hasMessageContaining("too far");
        assertThatThrownBy(() -> NeighborGraph.of(index.query(Clouds.of(4, 2), 1)))
                .hasMessageContaining("a query's");
    }
}
