package org.biocj.conformance.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.Rds;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on inputs as people have them. One set of counts comes in many forms, and scuttle says what it gives. */
class RealInputsTest {
    private static DoubleList sizeFactors;

    @TempDir
    Path folder;

    private Command last;

    private SingleCellExperiment run(String command, String input, Object... options) throws IOException {
        Path out = folder.resolve("out.rds");
        last = Command.run(Stream.concat(Stream.of(command, Corpus.inputs().resolve(input), out), Stream.of(options))
                .toArray());
        assertThat(last.exitCode()).as(last.err()).isZero();
        return Rds.read(out, SingleCellExperiment.class);
    }

    private DoubleList scuttle() throws IOException {
        if (sizeFactors == null) {
            R.run("""
                    suppressPackageStartupMessages(library(scuttle)); files <- commandArgs(TRUE)
                    m <- as.matrix(read.csv(files[1], row.names = 1, check.names = FALSE))
                    metrics <- perCellQCMetrics(m, subsets = list(mito = 1:10))
                    saveRDS(librarySizeFactors(m[, !perCellQCFilters(metrics, sub.fields = TRUE)$discard]), files[2])
                    """, Corpus.inputs().resolve("counts.csv"), folder.resolve("factors.rds"));
            sizeFactors = Rds.read(folder.resolve("factors.rds"), DoubleList.class);
        }
        return sizeFactors;
    }

    @ParameterizedTest
    @CsvSource({
        "rna, the assay counts",
        "rna-and-antibodies, set Antibody Capture aside",
        "rna-two-genomes, the assay counts",
        "rna-fly, the assay counts",
        "unfiltered, cut 1200 empty droplets",
        "counts-in-raw.h5ad, the counts of raw",
        "counts-in-layer.h5ad, the assay counts",
        "x-and-layer.h5ad, the assay X",
        "counts.csv, the assay counts"
    })
    void everyFormGivesTheCellsAndSizeFactorsOfScuttle(String input, String says) throws IOException {
        SingleCellExperiment result = run("analyze", input);
        assertThat(result.columnNames()).isEqualTo(scuttle().names());
        assertThat(result.sizeFactors().orElseThrow().toArray())
                .containsExactly(scuttle().toArray(), within(1e-12));
        assertThat(result.rowCount()).isEqualTo(300);
        assertThat(last.out()).contains(says, "found 10 mitochondrial genes");
        assertThat(last.err()).isEmpty();
    }

    @Test
    void doubtsAreToldAndChoicesKept() throws IOException {
        Command logs = Command.run("analyze", Corpus.inputs().resolve("logs-only.h5ad"), folder.resolve("logs.rds"));
        assertThat(logs.exitCode()).isOne();
        assertThat(logs.err()).contains("the assay X has log values", "--assay NAME");
        assertThat(run("analyze", "nuclei.h5ad").columnCount()).isGreaterThan(120 - 48);
        assertThat(last.out()).contains("median absolute deviation is 0");
        assertThat(run("analyze", "rna-and-antibodies")
                        .alternativeExperiment("Antibody Capture")
                        .rowCount())
                .isEqualTo(5);
        SingleCellExperiment spliced =
                run("analyze", "x-and-layer.h5ad", "--assay", "spliced", "--rows-where", "sum>0");
        assertThat(spliced.columnData().doubles("sum").sum())
                .isEqualTo(spliced.assay("spliced").byColumn().sums().sum());
        run("analyze", "rna", "--rows-where", "Symbol=G1,G2,G3,G4,G5,G6,G7,G8");
        assertThat(last.out()).contains("found 0 mitochondrial genes, so no cell");
    }

    @Test
    void blocksAreScaledToTheShallowest() throws IOException {
        run("analyze", "two-depths.h5ad", "--block", "batch");
        assertThat(R.run("""
                suppressPackageStartupMessages(library(SingleCellExperiment)); x <- readRDS(commandArgs(TRUE)); totals <- Matrix::colSums(counts(x))
                cat(all.equal(unname(sizeFactors(x)), unname(totals / min(tapply(totals, x$batch, mean)))))
                """, folder.resolve("out.rds"))).isEqualTo("TRUE");
    }

    @Test
    void keepingAllKeepsCellsWithoutCounts() throws IOException {
        assertThat(run("analyze", "unfiltered", "--keep-all").columnCount()).isEqualTo(1320);
        assertThat(last.out()).contains("cells without counts");
        assertThat(R.run("""
                suppressPackageStartupMessages(library(scuttle)); x <- readRDS(commandArgs(TRUE)); empty <- Matrix::colSums(counts(x)) == 0
                expected <- librarySizeFactors(counts(x)[, !empty]); factors <- unname(sizeFactors(x))
                cat(any(empty), all.equal(factors[!empty], unname(expected)), all.equal(unique(factors[empty]), min(expected)),
                    all(logcounts(x)[, empty] == 0), all(is.finite(reducedDim(x))))
                """, folder.resolve("out.rds"))).isEqualTo("TRUE TRUE TRUE TRUE TRUE");
    }

    @Test
    void oddSeuratObjects() throws IOException {
        assertThat(run("convert", "merged-meta.rds", "--as", "sce")
                        .columnData()
                        .strings("donor")
                        .asList())
                .containsExactly("z", "y", "x");
        SingleCellExperiment types = run("analyze", "seurat-feature-types.rds", "--keep-all");
        assertThat(types.assay("counts").byRow().sums().toArray()).containsExactly(15, 18, 21);
        assertThat(types.alternativeExperiment("Peaks")
                        .assay("counts")
                        .row("g4")
                        .toArray())
                .containsExactly(4, 8, 12);
    }

    @Test
    void tablesJoinByNameAndFilter() throws IOException {
        Path some = Files.writeString(folder.resolve("some.csv"), "type,barcode\nB,AAAT-1\nT,AAAC-1\nNK,other\n");
        BiocFrame cells = run("convert", "plain10x", "--column-data", some).columnData();
        assertThat(cells.strings("type").asList()).containsExactly("T", null, "B");
        assertThat(last.err()).contains("1 of the 3 names of the experiment", "1 of the 3 names of the table");
        assertThat(run(
                                "convert",
                                "plain10x",
                                "--column-data",
                                some,
                                "--columns-where",
                                "type=T,B",
                                "--columns-where",
                                "sum>3")
                        .columnNames())
                .isEqualTo(Names.of("AAAT-1"));
        assertThat(Bioc.table(run(
                                        "analyze",
                                        "counts.csv",
                                        "--keep-all",
                                        "--column-data",
                                        Corpus.inputs().resolve("annotations.csv"))
                                .columnData()
                                .column("donor"))
                        .toArray())
                .containsExactly(60, 60);
        Command refused = Command.run("show", Corpus.inputs().resolve("plain10x"), "--row-data", some);
        assertThat(refused.exitCode()).isOne();
        assertThat(refused.err()).contains("no name in the table matches");
    }

    @Test
    void symbolsServeWhereNoRowHasTheName() throws IOException {
        assertThat(run("convert", "plain10x", "--rows", "CD3E,ENSG00000000004")
                        .rowData()
                        .strings("Symbol")
                        .asList())
                .containsExactly("CD3E", "LYZ");
        Path copy = Files.move(folder.resolve("out.rds"), folder.resolve("copy.rds"));
        assertThat(run("convert", copy.toString(), "--rows", "LYZ").rowNames()).isEqualTo(Names.of("ENSG00000000004"));
    }

    @Test
    void cellsOfTwoFormatsCombine() throws IOException {
        Path out = folder.resolve("both.rds");
        Command both = Command.run(
                "combine",
                "--by",
                "columns",
                Corpus.inputs().resolve("plain10x"),
                Corpus.inputs().resolve("cellbender.h5"),
                out);
        assertThat(both.err()).contains("no column data Sample");
        assertThat(Rds.read(out, SingleCellExperiment.class)
                        .assay("counts")
                        .byColumn()
                        .sums()
                        .toArray())
                .containsExactly(3, 7, 11, 3, 7, 11);
    }
}
