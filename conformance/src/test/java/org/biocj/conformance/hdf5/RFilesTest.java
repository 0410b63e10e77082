package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biocj.conformance.Command;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.io.hdf5.Hdf5Matrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that HDF5Array and DropletUtils write. */
class RFilesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void write() {
        Python.run("src/test/python/make-hdf5.py", folder.toString());
        R.run("""
                suppressPackageStartupMessages({ library(HDF5Array); library(DropletUtils); library(scuttle) })
                setwd(commandArgs(TRUE))
                # With rhdf5 2.42, HDF5Array opens only one sparse group in a session.
                csc <- H5SparseMatrix("csc.h5ad", "X")
                x <- matrix(c(1L, 0L, 2L, 0L, 0L, 3L, 4L, 5L, 0L, 0L, 6L, 0L), 3, dimnames = list(paste0("g", 1:3), paste0("c", 1:4)))
                sparse <- as(x, "CsparseMatrix")
                for (v in c("2", "3")) write10xCounts(paste0("v", v, ".h5"), sparse, gene.symbol = c("A", "B", "C"), version = v)
                gaps <- replace(x, 2, NA)
                assays <- list(whole = gaps, real = gaps / 2, flags = gaps > 2, sparse = sparse)
                saveHDF5SummarizedExperiment(SummarizedExperiment(assays), "saved", chunkdim = c(2, 3))
                saveHDF5SummarizedExperiment(SummarizedExperiment(list(array(101:108, c(2, 2, 2)))), "cube")
                saveRDS(writeHDF5Array(x, "named.h5", "m", with.dimnames = TRUE), "named.rds")
                logged <- logNormCounts(SingleCellExperiment(list(counts = writeHDF5Array(x, "counts.h5", "m"))))
                dimnames(logged) <- dimnames(x)
                saveRDS(logged, "logged.rds")
                saveRDS(normalizeCounts(csc, size.factors = seq_len(ncol(csc)), pseudo.count = 1), "logged-sparse.rds")
                saveHDF5SummarizedExperiment(logged, "resaved")
                resaved <- logNormCounts(loadHDF5SummarizedExperiment("resaved"), pseudo.count = 3)
                quickResaveHDF5SummarizedExperiment(resaved)
                assays$dense <- H5ADMatrix("dense.h5ad")
                saveRDS(SummarizedExperiment(list(csc = csc, dense = assays$dense), checkDimnames = FALSE), "seeds.rds")
                """, folder);
    }

    @Test
    void subsetsCarryTheValuesThatRSees(@TempDir Path out) {
        for (String name : List.of("saved", "seeds.rds")) {
            Command subset = Command.run(
                    "convert", folder.resolve(name), out.resolve(name + ".rds"), "--rows", "1,2", "--columns", "3,0,1");
            assertThat(subset.err()).isEmpty();
        }
        assertThat(R.run("""
                suppressPackageStartupMessages({ library(HDF5Array); library(SummarizedExperiment) })
                at <- function(i, name) file.path(commandArgs(TRUE)[i], name)
                given <- list(saved = loadHDF5SummarizedExperiment(at(1, "saved")), seeds.rds = readRDS(at(1, "seeds.rds")))
                for (name in names(given)) for (a in assayNames(given[[name]])) {
                  got <- assay(readRDS(at(2, paste0(name, ".rds"))), a)
                  cat(a, !is(got, "DelayedArray") && identical(as.matrix(got) + 0, as.matrix(assay(given[[name]], a)[2:3, c(4, 1, 2)]) + 0), "")
                  if (is.matrix(got)) stopifnot(typeof(got) == type(assay(given[[name]], a)))
                }
                """, folder, out)).contains("whole TRUE real TRUE flags TRUE sparse TRUE csc TRUE dense TRUE");
    }

    @Test
    void delayedLogcountsHaveTheValuesThatRSees(@TempDir Path out) {
        for (String name : List.of("logged.rds", "resaved")) {
            Path given = folder.resolve(name);
            for (Command command : List.of(
                    Command.run("check", given),
                    Command.run("convert", given, out.resolve(name + ".csv"), "--part", "assays/logcounts"),
                    Command.run("convert", given, out.resolve(name + "-cut.rds"), "--rows", "2,0", "--columns", "1:4"),
                    Command.run("combine", "--by", "columns", given, given, out.resolve(name + "-twice.rds")))) {
                assertThat(command.err()).isEmpty();
            }
            assertThat(Command.run("show", given, "--part", "assays/logcounts").out())
                    .contains("<3 x 4> lazy Matrix of type double");
        }
        Command.run("convert", folder.resolve("logged.rds"), out.resolve("same.rds"));
        Command.run("convert", folder.resolve("logged-sparse.rds"), out.resolve("sparse.rds"), "--rows", "1,0");
        assertThat(R.run("""
                suppressPackageStartupMessages({ library(HDF5Array); library(SingleCellExperiment) })
                at <- function(i, ...) file.path(commandArgs(TRUE)[i], paste0(...))
                given <- list(logged.rds = readRDS(at(1, "logged.rds")), resaved = loadHDF5SummarizedExperiment(at(1, "resaved")))
                for (name in names(given)) {
                  stopifnot(is(logcounts(given[[name]])@seed, "DelayedOp"))
                  want <- as.matrix(logcounts(given[[name]]))
                  stopifnot(all.equal(as.matrix(read.csv(at(2, name, ".csv"), row.names = 1)), want),
                            all.equal(logcounts(readRDS(at(2, name, "-cut.rds"))), want[c(3, 1), 2:4]),
                            all.equal(as.matrix(logcounts(readRDS(at(2, name, "-twice.rds")))), cbind(want, want)))
                }
                # Each reading of a file makes new environments, which identical() compares by address.
                same <- readRDS(at(2, "same.rds"))
                stopifnot(identical(same, given$logged.rds, ignore.environment = TRUE),
                          identical(as.matrix(logcounts(same)), as.matrix(logcounts(given$logged.rds))))
                sparse <- readRDS(at(2, "sparse.rds"))
                stopifnot(is(sparse, "dgCMatrix"),
                          all.equal(as.vector(sparse), as.vector(readRDS(at(1, "logged-sparse.rds"))[2:1, ])))
                cat("judged")
                """, folder, out)).contains("judged");
    }

    @Test
    void withoutItsFileAnObjectHasAllButValues(@TempDir Path out) throws IOException {
        Path moved = Files.copy(folder.resolve("saved/se.rds"), out.resolve("se.rds"));
        assertThat(Command.run(
                                "convert",
                                moved,
                                Files.createDirectory(out.resolve("further")).resolve("se.rds"))
                        .err())
                .contains("\"assays.h5\", which is not beside the new file");
        assertThat(Command.run("convert", folder.resolve("saved"), folder.resolve("saved/again.rds"))
                        .err())
                .isEmpty();
        Matrix matrix =
                Rds.read(moved, SummarizedExperiment.class).assay("whole").subsetRows(Subscript.positions(2, 0));
        assertThat(matrix.toString()).contains("<2 x 4> Matrix without values");
        assertThatThrownBy(() -> matrix.get(0, 0))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("assays.h5 is not beside");
        Rds.write(matrix, out.resolve("subset.rds"));
        Files.copy(folder.resolve("saved/assays.h5"), out.resolve("assays.h5"));
        assertThat(matrix.get(0, 0)).isEqualTo(2);
        assertThat(Rds.read(out.resolve("subset.rds"), Matrix.class).get(0, 1)).isEqualTo(3);
    }

    @Test
    void valuesThatOnlyRReadsStayWithinItsReach(@TempDir Path out) {
        Command.run("convert", folder.resolve("cube"), out.resolve("cube.rds"));

        assertThat(R.run(
                        "suppressMessages(library(HDF5Array)); cat(sum(SummarizedExperiment::assay(readRDS(commandArgs(TRUE)))))",
                        out.resolve("cube.rds")))
                .isEqualTo("836");
        assertThat(Command.run("convert", folder.resolve("cube"), folder.resolve("saved/cube.rds"))
                        .err())
                .contains("would pass for it");
    }

    @Test
    void anotherFolderNeedsLeave(@TempDir Path out) throws IOException {
        Path moved = Files.copy(folder.resolve("seeds.rds"), out.resolve("seeds.rds"));
        Matrix refused = Rds.read(moved, SummarizedExperiment.class).assay("csc");
        assertThatThrownBy(() -> refused.get(0, 0)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(Rds.read(
                                moved,
                                SummarizedExperiment.class,
                                RdsOptions.defaults().withAllowedFolder(folder))
                        .assay("csc")
                        .get(1, 3))
                .isEqualTo(6);
    }

    @Test
    void namesInTheFileAreReadOrReported(@TempDir Path out) throws IOException {
        assertThat(Hdf5Matrix.open(folder.resolve("named.h5"), "m").row("g2").get("c3"))
                .isEqualTo(5);
        assertThat(Command.run("convert", folder.resolve("named.rds"), out.resolve("cut.rds"), "--rows", "1")
                        .err())
                .contains("names that only the matrix's own file holds");
    }

    @Test
    void readsBothGenerationsOf10x() throws IOException {
        for (String name : List.of("v2.h5", "v3.h5")) {
            SingleCellExperiment read = Formats.read(folder.resolve(name), SingleCellExperiment.class);
            assertThat(read.assay("counts").row("g2").asList()).containsExactly(0.0, 0.0, 5.0, 6.0);
            assertThat(read.rowData().strings("Symbol").asList()).containsExactly("A", "B", "C");
            assertThat(read.columnNames()).isEqualTo(Names.of("c1", "c2", "c3", "c4"));
        }
    }
}
