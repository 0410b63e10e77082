package org.biocj.io.zarr;

import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractTest {
    private static final SparseMatrix COUNTS =
            SparseMatrix.copyOf(DenseMatrix.fromRows(new int[][] {{1, 0, 7}, {0, 0, 2}, {5, 3, 0}, {0, 40, 125}}));
    private static final SingleCellExperiment NAMED = SingleCellExperiment.of("counts", COUNTS)
            .withRowNames(Names.of("g1", "g2", "g3", "g4"))
            .withColumnNames(Names.of("c1", "c2", "c3"));
    static final SingleCellExperiment CELLS = NAMED.withRowData(
                    NAMED.rowData().withColumn("mean", DoubleList.of(0.5, 1, 2, 12.25)))
            .withColumnData(NAMED.columnData().withColumn("type", Factor.of("B", "T", "B")))
            .withAssay("dense", DenseMatrix.copyOf(COUNTS));

    @TestFactory
    Stream<DynamicTest> zarr() {
        return FormatContract.of("zarr").sample(CELLS).tests();
    }
}
