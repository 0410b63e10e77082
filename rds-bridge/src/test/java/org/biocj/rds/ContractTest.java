package org.biocj.rds;

import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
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
            SparseMatrix.copyOf(DenseMatrix.fromRows(new double[][] {{1, 0, 7}, {0, 0, 2}, {5, 3, 0}, {0, 40, 125}}));
    private static final GRanges RANGES = GRanges.parse("chr1:1-10:+", "chr1:5-30:-", "chr2:7-9", "chr1:100-200");
    private static final SingleCellExperiment CELLS = SingleCellExperiment.of("counts", COUNTS)
            .withRowNames(Names.of("g1", "g2", "g3", "g4"))
            .withColumnNames(Names.of("c1", "c2", "c3"));

    @TestFactory
    Stream<DynamicTest> bothFormats() {
        SingleCellExperiment annotated = CELLS.withRowRanges(RANGES.withNames(CELLS.rowNames()))
                .withRowData(GENES)
                .withColumnData(CELLS.columnData().withColumn("type", Factor.of("B", "T", "B")))
                .withAssay("dense", DenseMatrix.copyOf(COUNTS));
        return Stream.of("rds", "rdata")
                .flatMap(name -> FormatContract.of(name)
                        .sample(GENES)
                        .sample(COUNTS)
                        .sample(RANGES)
                        .sample(annotated)
                        .ignoring(
                                SingleCellExperiment.class,
                                read -> read.withInternals(new SingleCellExperiment.Internals(
                                        read.internals().rowData(),
                                        read.internals().columnData(),
                                        NamedList.EMPTY)))
                        .tests());
    }
}
