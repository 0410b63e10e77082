package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biocj.experiments.Pairs;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.Hits;
import org.biocj.rds.Rds;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The work that the library exists for, with R as the judge of the files. */
class MainJobTest {
    @TempDir
    Path folder;

    @Test
    void cellsChosenInJavaEqualThoseChosenInR() throws IOException {
        SingleCellExperiment sce = Rds.read(Project.EXAMPLE, SingleCellExperiment.class);
        Factor type = sce.columnData().factor("cell_type");
        SingleCellExperiment t = sce.subsetColumns(Subscript.mask(type.isEqualTo("T cell")));
        DoubleList cd3 = t.assay("logcounts").row("CD3E");
        Rds.write(t.withColumnData(t.columnData().withColumn("cd3", cd3)), folder.resolve("t-cells.rds"));

        assertThat(R.run("""
                suppressPackageStartupMessages(library(SingleCellExperiment))
                files <- commandArgs(TRUE)
                sce <- readRDS(files[1])
                want <- sce[, sce$cell_type == "T cell"]
                want$cd3 <- logcounts(want)["CD3E", ]
                cat(identical(want, readRDS(files[2])))
                """, Project.EXAMPLE, folder.resolve("t-cells.rds"))).isEqualTo("TRUE");
    }

    @Test
    void anExperimentBuiltFromNothingWorksInAFreshR() throws IOException {
        Matrix counts = SparseMatrix.fromColumns(
                        3, IntegerList.of(0, 2, 4), IntegerList.of(0, 2, 0, 1), DoubleList.of(1, 3, 2, 10))
                .withRowNames(Names.of("g1", "g2", "g3"))
                .withColumnNames(Names.of("c1", "c2"));
        Pairs neighbours =
                Pairs.of(Hits.of(Positions.adopt(2, new int[] {1, 0}), Positions.adopt(2, new int[] {0, 1})));
        SingleCellExperiment sce = SingleCellExperiment.of("counts", counts)
                .withColumnData(
                        BiocFrame.builder().column("type", Factor.of("t", "b")).build())
                .withReducedDimension("PCA", DenseMatrix.of(2, 1, DoubleList.of(-1, 1)))
                .withAlternativeExperiment(
                        "adt", SummarizedExperiment.of("counts", DenseMatrix.of(1, 2, IntegerList.of(7, 8))))
                .withColumnPairs(BiocFrame.builder().column("knn", neighbours).build())
                .withMainExperimentName("rna");
        Rds.write(sce, folder.resolve("new.rds"));

        assertThat(R.run("""
                x <- readRDS(commandArgs(TRUE))
                suppressPackageStartupMessages(library(SingleCellExperiment))
                stopifnot(validObject(x, complete = TRUE), identical(x, updateObject(x)))
                y <- scuttle::logNormCounts(x)
                cat(sizeFactors(y), 2^logcounts(y)["g3", ] - 1, colnames(y), as.character(y$type), reducedDim(y, "PCA"),
                    assay(altExp(y, "adt")), mainExpName(y), S4Vectors::to(colPair(y, "knn")))
                """, folder.resolve("new.rds"))).isEqualTo("0.5 1.5 6 0 c1 c2 t b -1 1 7 8 rna 2 1");
    }

    @Test
    void oneGenericCombinesNestedFramesAndAUsersOwnType() {
        BiocFrame all = Bioc.combine(genes("BRCA1", IntegerList.of(100)), genes("TP53", DoubleList.of(2.5)));

        assertThat(all.strings("symbol").asList()).containsExactly("BRCA1", "TP53");
        assertThat(all.column("location.start")).isEqualTo(DoubleList.of(100, 2.5));
        assertThat(all.column("transcripts", CompressedStringList.class).get(1))
                .isEqualTo(StringList.of("TP53.1", "TP53.2"));
        assertThat(all.column("effect", Interval.class).high()).isEqualTo(DoubleList.of(5, 4));
        assertThatThrownBy(() -> Bioc.combine(all, all, genes("MYC", StringList.of("8q24"))))
                .hasMessage("combineRows: column \"location.start\" is double in input 0 but string in input 2");
    }

    private static BiocFrame genes(String symbol, Column start) {
        return BiocFrame.builder()
                .column("symbol", StringList.of(symbol))
                .column("location", BiocFrame.builder().column("start", start).build())
                .column("transcripts", CompressedStringList.of(List.of(List.of(symbol + ".1", symbol + ".2"))))
                .column("effect", new Interval(DoubleList.of(0), DoubleList.of(symbol.length())))
                .build();
    }
}
