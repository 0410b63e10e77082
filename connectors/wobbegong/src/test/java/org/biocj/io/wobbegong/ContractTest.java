package org.biocj.io.wobbegong;

import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractTest {
    private static final BiocFrame GENES = BiocFrame.builder()
            .column("symbol", StringList.of("TP53", "a, \"b\"", "TP53", null))
            .column("count", IntegerList.of(3, IntegerList.MISSING, -1, 120))
            .column("mean", DoubleList.of(0.5, 1e-9, DoubleList.MISSING, 12.25))
            .build()
            .withRowNames(Names.of("g1", "g2", "g3", "g4"));
    private static final SparseMatrix COUNTS =
            SparseMatrix.copyOf(DenseMatrix.fromRows(new int[][] {{1, 0, 7}, {0, 0, 2}, {5, 3, 0}, {0, 40, 125}}));
    private static final SingleCellExperiment CELLS = SingleCellExperiment.of("counts", COUNTS)
            .withRowNames(Names.of("g1", "g2", "g3", "g4"))
            .withColumnNames(Names.of("c1", "c2", "c3"));

    @TestFactory
    Stream<DynamicTest> wobbegong() {
        return FormatContract.of("wobbegong")
                .sample(GENES)
                .sample(COUNTS)
                .sample(CELLS.withRowData(GENES))
                .tests();
    }
}
