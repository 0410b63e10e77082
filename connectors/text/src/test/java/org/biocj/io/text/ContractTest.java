package org.biocj.io.text;

import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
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
    private static final GRanges RANGES = GRanges.parse("chr1:1-10:+", "chr1:5-30:-", "chr2:7-900:+");
    private static final DoubleList SCORES = DoubleList.of(1, 20, 300);

    @TestFactory
    Stream<DynamicTest> tables() {
        Matrix named = DenseMatrix.copyOf(CELLS.assay("counts"));
        return Stream.of("csv", "tsv")
                .flatMap(name -> FormatContract.of(name)
                        .sample(GENES)
                        .sample(named)
                        .cannotTellCuts()
                        .tests());
    }

    @TestFactory
    Stream<DynamicTest> matrixMarket() {
        // A cut in the last number looks like a file without its last line break.
        return FormatContract.of("mtx")
                .sample(COUNTS)
                .lossy(CELLS.assay("counts"))
                .cannotTellCuts()
                .tests();
    }

    @TestFactory
    Stream<DynamicTest> tenX() {
        SingleCellExperiment listed = CELLS.withRowData(CELLS.rowData()
                        .withColumn("ID", StringList.of("g1", "g2", "g3", "g4"))
                        .withColumn("Symbol", StringList.of("A", "B", "C", "D"))
                        .withColumn("Type", Bioc.repeat(StringList.of("Gene Expression"), 4)))
                .withColumnData(CELLS.columnData().withColumn("Barcode", StringList.of("c1", "c2", "c3")));
        return FormatContract.of("10x")
                .sample(listed)
                .lossy(listed.withAssay("other", COUNTS))
                .ignoring(
                        SingleCellExperiment.class,
                        read -> read.withMetadata(NamedList.EMPTY)
                                .withColumnData(read.columnData().subsetColumns(Subscript.names("Barcode"))))
                .tests();
    }

    @TestFactory
    Stream<DynamicTest> bedAndItsRelatives() {
        BiocFrame bed = BiocFrame.builder()
                .column("name", StringList.of("a", "b", "c"))
                .column("score", SCORES)
                .build();
        BiocFrame broad = bed.withColumn("signalValue", SCORES)
                .withColumn("pValue", SCORES)
                .withColumn("qValue", SCORES);
        GRanges graph = GRanges.parse("chr1:1-10", "chr1:11-30", "chr2:7-900")
                .withElementMetadata(BiocFrame.builder().column("score", SCORES).build());
        return Stream.of(
                        FormatContract.of("bed").sample(RANGES.withElementMetadata(bed)),
                        FormatContract.of("broadpeak").sample(RANGES.withElementMetadata(broad)),
                        FormatContract.of("narrowpeak")
                                .sample(RANGES.withElementMetadata(broad.withColumn("peak", IntegerList.of(1, 2, 3)))),
                        FormatContract.of("bedgraph").sample(graph).lossy(RANGES.withElementMetadata(bed)))
                .flatMap(contract -> contract.cannotTellCuts().tests());
    }

    @TestFactory
    Stream<DynamicTest> features() {
        GRanges genes = RANGES.withElementMetadata(BiocFrame.builder()
                .column("source", Factor.of("made", "made", "made"))
                .column("type", Factor.of("CDS", "gene", "gene"))
                .column("score", SCORES)
                .column("phase", IntegerList.of(0, IntegerList.MISSING, IntegerList.MISSING))
                .column("gene_id", StringList.of("g1", "g2", "g3"))
                .build());
        return Stream.of("gtf", "gff3")
                .flatMap(name ->
                        FormatContract.of(name).sample(genes).cannotTellCuts().tests());
    }
}
