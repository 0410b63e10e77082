package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.biocj.conformance.Command;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files long enough to be read in part, in the background and in many blocks. */
class LargeFilesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void write() {
        R.run("""
                suppressPackageStartupMessages({ library(SingleCellExperiment); library(Matrix) })
                setwd(commandArgs(TRUE)); set.seed(1)
                sparse <- rsparsematrix(2000, 300, 0.3)
                dense <- matrix(sample(c(NA, 1:9), 6e5, TRUE), 2000)
                sce <- SingleCellExperiment(list(sparse = sparse, dense = dense, flags = sparse > 0), colData = DataFrame(n = 1:300),
                                            altExps = list(adt = SummarizedExperiment(list(counts = dense[1:50, ] / 2))))
                dimnames(sce) <- list(paste0("g", 1:2000), paste0("c", 1:300))
                saveRDS(sce, "sce.rds"); saveRDS(sce, "plain.rds", compress = FALSE)
                odd <- SummarizedExperiment(list(cube = array(runif(2000 * 300 * 2), c(2000, 300, 2)), triplets = as(sparse, "TsparseMatrix")))
                text <- paste0("word", 1:5000)
                save(text, sce, odd, sparse, file = "all.RData", compression_level = 1)
                """, folder);
    }

    @Test
    void partialReadsEqualSubsetsOfTheWhole() throws IOException {
        NamedList whole = Rds.readWorkspace(folder.resolve("all.RData"));
        List<Subscript> choices = List.of(
                Subscript.all(),
                Subscript.range(10, 200),
                Subscript.positions(250, 3, 3, 77),
                Subscript.positions(),
                Subscript.positions(IntegerList.of(1, IntegerList.MISSING)));
        for (Subscript rows : choices) {
            for (Subscript columns : choices) {
                RdsOptions options = RdsOptions.defaults().withRows(rows).withColumns(columns);
                assertThat(Rds.read(folder.resolve("plain.rds"), TwoWay.class, options))
                        .isEqualTo(whole.get("sce", TwoWay.class).subset(rows, columns));
            }
        }
        for (String name : List.of("sce", "odd", "sparse")) {
            RdsOptions options = RdsOptions.defaults()
                    .withObjects(name)
                    .withRows(choices.get(2))
                    .withColumns(choices.get(1));
            assertThat(Rds.read(folder.resolve("all.RData"), TwoWay.class, options))
                    .isEqualTo(whole.get(name, TwoWay.class).subset(choices.get(2), choices.get(1)));
        }
        assertThat(Rds.read(
                        folder.resolve("sce.rds"),
                        Matrix.class,
                        RdsOptions.defaults().withPart("altExps/adt/assays/counts")))
                .isEqualTo(whole.get("sce", SingleCellExperiment.class)
                        .alternativeExperiment("adt")
                        .assay("counts"));
    }

    @Test
    void rReadsASubsetAndEveryManyBlockFile() throws IOException {
        Path in = folder.resolve("sce.rds");
        Command.run("convert", in, folder.resolve("subset.rds"), "--rows", "g7,g2", "--columns", "200:203");
        Command.run("convert", in, folder.resolve("gzip.rds"), "--level", "2", "--threads", "3");
        Rds.write(
                new double[5_000_000],
                folder.resolve("xz.rds"),
                RdsOptions.defaults().withCompression(Compression.XZ, 0));

        assertThat(R.run("""
                suppressPackageStartupMessages(library(SingleCellExperiment))
                setwd(commandArgs(TRUE))
                sce <- readRDS("sce.rds")
                cat(identical(readRDS("subset.rds"), sce[c("g7", "g2"), 201:203]), identical(readRDS(gzcon(file("gzip.rds", "rb"))), sce),
                    identical(readRDS("xz.rds"), numeric(5e6)))
                """, folder)).isEqualTo("TRUE TRUE TRUE");
    }

    @Test
    void assaysThatWereLeftInTheFileSaySo() throws IOException {
        SingleCellExperiment outline = Rds.read(
                folder.resolve("sce.rds"),
                SingleCellExperiment.class,
                RdsOptions.defaults().withoutAssayValues());

        assertThat(outline.assay("sparse").columnCount()).isEqualTo(300);
        assertThatThrownBy(() -> outline.assay("sparse").row(0))
                .hasMessage("the assay's values were not read, as the options asked");
    }

    @Test
    void progressIsReportedAndAnInterruptStopsTheWork() throws IOException {
        Path in = folder.resolve("sce.rds");
        List<Long> reports = new ArrayList<>();
        Object value = Rds.read(
                in, Object.class, RdsOptions.defaults().withProgress((task, done, total) -> reports.add(total - done)));
        assertThat(reports).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(0L);

        RdsOptions interrupting = RdsOptions.defaults()
                .withProgress((task, done, total) -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> Rds.read(in, Object.class, interrupting)).isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThatThrownBy(() -> Rds.write(value, folder.resolve("never.rds"), interrupting))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();

        assertThat(folder.resolve("never.rds")).doesNotExist();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("biocj"));
    }
}
