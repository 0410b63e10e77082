package org.biocj.conformance.matrixfiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.R;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R judges what becomes of each matrix class, unchanged and changed. */
class MatrixFilesTest {
    private static final Path FIXTURES = Path.of("../rds-bridge/src/test/resources/matrix");
    private static final RdsOptions OPTIONS = RdsOptions.defaults().withWarnings(warning -> {});

    private static NamedList changes(Matrix matrix) {
        if (matrix.rowCount() == 0) {
            return NamedList.EMPTY;
        }
        Subscript corner = Subscript.range(0, 2);
        Matrix plain = matrix.withColumnNames(Names.NONE);
        return NamedList.of(
                matrix.subset(corner, corner),
                matrix.subset(Subscript.positions(2, 0), Subscript.positions(1, 0)),
                Bioc.combineRows(plain, plain),
                matrix.transpose());
    }

    @Test
    void matricesComeBackAsRExpects(@TempDir Path folder) throws IOException {
        for (String name : List.of("current", "later", "valueless", "hdf5", "odd-assays", "seeds")) {
            Rds.write(Rds.read(FIXTURES.resolve(name + ".rds"), Object.class), folder.resolve(name + ".rds"));
        }
        for (String name : List.of("current", "valueless")) {
            NamedList all = Rds.read(FIXTURES.resolve(name + ".rds"), NamedList.class);
            List<NamedList> changed = IntStream.range(0, all.length())
                    .mapToObj(i -> changes(all.get(i, Matrix.class)))
                    .toList();
            Rds.write(NamedList.copyOf(changed).withNames(all.names()), folder.resolve(name + "-changed.rds"), OPTIONS);
        }
        Matrix logs =
                Rds.read(FIXTURES.resolve("valueless.rds"), NamedList.class).get("functions", Matrix.class);
        Matrix other = DenseMatrix.of(2, 1, DoubleList.of(8, 9)).withRowNames(Names.of("z", "b"));
        Rds.write(Bioc.combineColumnsRelaxed(List.of(logs, other)), folder.resolve("relaxed.rds"));
        Rds.write(Bioc.combineColumnsRelaxed(List.of(other, logs)), folder.resolve("relaxed-second.rds"));
        NamedList old = Rds.read(FIXTURES.resolve("old.rds"), NamedList.class);
        Rds.write(old, folder.resolve("old.rds"), OPTIONS.withBioconductor("3.16"));
        assertThat(R.run("""
                suppressPackageStartupMessages({ library(Matrix); library(DelayedArray) })
                given <- function(name) readRDS(file.path(commandArgs(TRUE)[1], paste0(name, ".rds")))
                ours <- function(name) readRDS(file.path(commandArgs(TRUE)[2], paste0(name, ".rds")))
                check <- function(ok, ...) if (!isTRUE(ok)) cat("wrong:", ..., "\\n")
                view <- function(x) { m <- as.matrix(x); list(dim(m), rownames(m), colnames(m), as.double(m)) }
                for (file in c("current", "later")) {
                  a <- given(file); b <- ours(file)
                  for (name in names(a)) check(identical(a[[name]], b[[name]]), name)
                }
                for (file in c("hdf5", "odd-assays")) check(identical(given(file), ours(file)), file)
                a <- given("seeds"); b <- ours("seeds")
                for (name in names(a)) check(identical(a[[name]], b[[name]]) || is(a[[name]], "RleArray") && isTRUE(all.equal(a[[name]], b[[name]])), name)
                check(all.equal(given("valueless"), ours("valueless")), "valueless")
                for (file in c("current", "valueless")) {
                  a <- given(file); b <- ours(paste0(file, "-changed"))
                  for (name in names(a)) if (nrow(m <- as.matrix(a[[name]]))) {
                    want <- list(m[1:2, 1:2], m[c(3, 1), 2:1], `colnames<-`(rbind(m, m), NULL), t(m))
                    for (i in seq_along(want)) {
                      validObject(b[[name]][[i]], complete = TRUE)
                      check(identical(view(want[[i]]), view(b[[name]][[i]])), name, i)
                    }
                    if (grepl("Matrix ", name)) check(class(b[[name]][[1]]) == class(a[[name]]), name, "class")
                  }
                }
                logs <- as.matrix(given("valueless")$functions)
                check(identical(view(ours("relaxed")), view(cbind(rbind(logs, z = NA), c(NA, 9, NA, NA, 8)))), "relaxed")
                check(identical(view(ours("relaxed-second")), view(ours("relaxed")[c("z", "b", setdiff(rownames(logs), "b")), c(ncol(logs) + 1, seq_len(ncol(logs)))])), "second")
                check(identical(lapply(ours("old"), view), lapply(given("meanings")$old, view)), "old")
                check(is(ours("old")$svt, "dgCMatrix"), "release")
                cat("judged\\n")
                """, FIXTURES, folder)).isEqualToIgnoringWhitespace("judged");
    }

    @Test
    void aSubsetOfAnHdf5AssayCarriesItsValues(@TempDir Path folder) {
        Path source = Corpus.path("corpus/wild/nshen7+vmrseq/se.rds");
        assertThat(Command.run("show", source).out()).contains("M_mat");
        assertThat(Command.run("check", source).out()).contains("30000 x 200");
        Command subset =
                Command.run("convert", source, folder.resolve("se.rds"), "--rows", "2,0,100:900", "--columns", "1,0");
        assertThat(subset.exitCode()).as(subset.err()).isZero();
        assertThat(R.run("""
                suppressPackageStartupMessages({ library(HDF5Array); library(SummarizedExperiment) })
                both <- list(loadHDF5SummarizedExperiment(commandArgs(TRUE)[1]), readRDS(commandArgs(TRUE)[2]))
                want <- as.matrix(assay(both[[1]][c(3, 1, 101:900), 2:1]))
                cat(any(want != 0), identical(want, as.matrix(assay(both[[2]]))))
                """, source.getParent(), folder.resolve("se.rds"))).contains("TRUE TRUE");
    }
}
