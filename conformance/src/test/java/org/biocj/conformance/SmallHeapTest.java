package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.singlecell.MarkerOptions;
import org.biocj.singlecell.Markers;
import org.biocj.utils.NamedList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Assays that R needs 60 MB for go through a heap of 40 MB. */
class SmallHeapTest {
    private static final String SMALL = "OPTIONS='-Xmx40m -Djava.io.tmpdir=scratch'\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void write() throws IOException {
        Files.createDirectory(folder.resolve("scratch"));
        R.run("""
                suppressPackageStartupMessages({ library(SingleCellExperiment); library(Matrix) })
                setwd(commandArgs(TRUE)); set.seed(1)
                dense <- matrix(runif(3e6), 1500); dense[dense < 0.7] <- 0; dense[5] <- NA
                sparse <- as(dense, "CsparseMatrix")
                sce <- SingleCellExperiment(list(counts = ceiling(sparse * 300), dense = dense, byRow = as(replace(sparse, 5, 0), "RsparseMatrix"), flags = sparse > 0.8))
                dimnames(sce) <- list(paste0("g", 1:1500), paste0("c", 1:2000))
                saveRDS(sce, "in.rds", compress = FALSE)
                assay(sce, "byRow") <- NULL
                saveRDS(sce, "columns.rds", compress = FALSE)
                """, folder);
    }

    @Test
    void rFindsEveryResultRight() throws Exception {
        assertThat(Shell.run(folder, SMALL + """
                cp in.rds same.rds; biocj convert same.rds same.rds --level 1
                biocj convert columns.rds subset.rds --rows 1400:1500,0:1300 --columns 1999,3:1900 --compress none
                biocj combine --by rows columns.rds columns.rds twice.rds --compress none
                biocj convert columns.rds svt.rds --write sparse=svt --compress none
                biocj convert svt.rds out.h5ad --compress none
                biocj convert out.h5ad back.rds --compress none
                """).lines()).allMatch(line -> line.matches("biocj: (warning|note).*"));
        assertThat(folder.resolve("scratch")).isEmptyDirectory();
        assertThat(R.run("""
                suppressPackageStartupMessages({ library(SingleCellExperiment); library(Matrix) })
                setwd(commandArgs(TRUE)); sce <- readRDS("columns.rds")
                alike <- function(file, expected) { found <- readRDS(file)
                  all(vapply(assayNames(expected), function(name) identical(as.matrix(assay(found, name)), as.matrix(assay(expected, name))), NA)) }
                leaves <- attr(readRDS("svt.rds")@assays@data@listData$counts, "SVT")
                back <- readRDS("back.rds")
                cat(identical(readRDS("same.rds"), readRDS("in.rds")),
                    alike("subset.rds", sce[c(1401:1500, 1:1300), c(2000, 4:1900)]), alike("twice.rds", rbind(sce, sce)),
                    identical(unlist(lapply(leaves, `[[`, 1)), counts(sce)@x), identical(unlist(lapply(leaves, `[[`, 2)), counts(sce)@i),
                    isTRUE(all.equal(assay(back, "dense"), assay(sce, "dense"), tolerance = 0)), identical(assay(back, 1)@i, counts(sce)@i))
                """, folder)).isEqualTo("TRUE TRUE TRUE TRUE TRUE TRUE TRUE");
    }

    /** The values seldom repeat, so the small heap takes the genes in several shares, and this one all at once. */
    @Test
    void anAnalysisFitsToo() throws Exception {
        Shell.run(folder, SMALL + """
                biocj analyze in.rds analysed.rds --assay byRow --keep-all --markers --compress none
                """);
        SingleCellExperiment cells = Rds.read(folder.resolve("analysed.rds"), SingleCellExperiment.class);

        assertThat(cells.metadata().get("markers", NamedList.class).asList())
                .isEqualTo(List.copyOf(Markers.score(
                                cells.assay("logcounts"),
                                cells.columnData().column("cluster"),
                                MarkerOptions.defaults().withMinimumRanks())
                        .values()));
    }

    @Test
    void aFullDiskOrAStopLeavesTheOldOutputAndNothingElse(@TempDir Path own) throws Exception {
        Files.copy(folder.resolve("columns.rds"), own.resolve("in.rds"));
        Files.createDirectory(own.resolve("scratch"));
        String printed = Shell.run(own, SMALL + """
                echo old > out.rds; echo old > out.h5ad
                (ulimit -f 4000; biocj convert in.rds out.rds)
                OPTIONS=-Djava.io.tmpdir=scratch
                (ulimit -f 4000; biocj convert in.rds out.h5ad --compress none)
                (EXEC=exec; biocj convert in.rds out.rds --compress xz --level 9) &
                until ls .biocj-* >/dev/null 2>&1 || ! kill -0 $!; do sleep 0.1; done
                kill $!; wait
                """);
        assertThat(printed.lines()
                        .filter(line -> line.startsWith("biocj:") && !line.matches("biocj: (warning|note).*")))
                .hasSize(2)
                .allMatch(line -> line.contains("File too large"));
        assertThat(own.resolve("out.rds")).hasContent("old");
        assertThat(own.resolve("out.h5ad")).hasContent("old");
        try (Stream<Path> left = Files.walk(own).skip(1)) {
            assertThat(left.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrder("in.rds", "out.rds", "out.h5ad", "scratch");
        }
    }

    private record Ones(boolean isSparse) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            return (line, cells) -> Arrays.fill(cells, 1);
        }

        @Override
        public OptionalInt entryCount(Axis axis, int line) {
            return OptionalInt.of(rowCount());
        }

        @Override
        public int rowCount() {
            return 50_000;
        }

        @Override
        public int columnCount() {
            return 50_000;
        }
    }

    @Test
    void whatRCannotHoldIsRefusedWithTheWaysThatCan() {
        Path file = folder.resolve("huge.rds");
        assertThatThrownBy(() -> Rds.write(new Ones(true), file))
                .hasMessageContainingAll("dgCMatrix", ".h5ad", "hdf5-se", "sparse=svt");
        assertThatThrownBy(() -> Rds.write(new Ones(false), file)).hasMessageContainingAll("2500000000", ".h5ad");
        assertThatThrownBy(() -> RdsOptions.defaults().withSparseArrays().withBioconductor("3.16"))
                .hasMessageContaining("needs Bioconductor 3.20");
        assertThat(file).doesNotExist();
    }
}
