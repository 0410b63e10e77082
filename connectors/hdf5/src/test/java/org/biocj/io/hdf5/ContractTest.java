package org.biocj.io.hdf5;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractTest {
    private static final SparseMatrix COUNTS =
            SparseMatrix.copyOf(DenseMatrix.fromRows(new int[][] {{1, 0, 7}, {0, 0, 2}, {5, 3, 0}, {0, 40, 125}}));
    private static final SingleCellExperiment CELLS = SingleCellExperiment.of("counts", COUNTS)
            .withRowNames(Names.of("g1", "g2", "g3", "g4"))
            .withColumnNames(Names.of("c1", "c2", "c3"));
    private static final SingleCellExperiment ANNOTATED = CELLS.withRowData(
                    CELLS.rowData().withColumn("mean", DoubleList.of(0.5, 1, 2, 12.25)))
            .withColumnData(CELLS.columnData().withColumn("type", Factor.of("B", "T", "B")));

    @TestFactory
    Stream<DynamicTest> annData() {
        return FormatContract.of("h5ad")
                .sample(ANNOTATED.withAssay("dense", DenseMatrix.copyOf(COUNTS)))
                .tests();
    }

    @TestFactory
    Stream<DynamicTest> tenX() {
        SingleCellExperiment listed = CELLS.withRowData(CELLS.rowData()
                        .withColumn("ID", StringList.of("g1", "g2", "g3", "g4"))
                        .withColumn("Symbol", StringList.of("A", "B", "C", "D"))
                        .withColumn("Type", Bioc.repeat(StringList.of("Gene Expression"), 4))
                        .withColumn("genome", Bioc.repeat(StringList.of("hg38"), 4)))
                .withColumnData(CELLS.columnData().withColumn("Barcode", StringList.of("c1", "c2", "c3")));
        return FormatContract.of("10x-h5")
                .sample(listed)
                .lossy(ANNOTATED)
                .file(Path.of("src/test/resources/tenx.h5"), SingleCellExperiment.class)
                .tests();
    }

    @TestFactory
    Stream<DynamicTest> folderForR() {
        return FormatContract.of("hdf5-se")
                .sample(ANNOTATED)
                .ignoring(
                        SingleCellExperiment.class,
                        read -> read.withInternals(new SingleCellExperiment.Internals(
                                read.internals().rowData(), read.internals().columnData(), NamedList.EMPTY)))
                .tests();
    }

    @TestFactory
    Stream<DynamicTest> loom() {
        return FormatContract.of("loom")
                .file(Path.of("src/test/resources/latest.loom.gz"), SingleCellExperiment.class)
                .tests();
    }
}
