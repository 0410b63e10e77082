package org.biocj.conformance.singlecell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.conformance.hdf5.Python;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.SparseMatrix;
import org.biocj.rds.Rds;
import org.biocj.singlecell.Analysis;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From counts to clusters, markers, embeddings and labels, on cells whose types and batches are known. */
class FullAnalysisTest {
    private static final Path EXAMPLE = Project.ROOT.resolve("examples/data/simulated.rds");

    private static final String JUDGE = """
            suppressPackageStartupMessages(library(SingleCellExperiment)); x <- readRDS(commandArgs(TRUE)); validObject(x)
            alike <- function(space, by) mean(by[BiocNeighbors::findKNN(reducedDim(x, space), 10)$index] == by)
            stopifnot(identical(reducedDimNames(x), c("PCA", "corrected", "UMAP", "TSNE")),
                      bluster::pairwiseRand(x$cluster, x$type, mode = "index") > 0.95,
                      alike("corrected", x$batch) < 0.5, alike("UMAP", x$batch) < 0.5, alike("TSNE", x$batch) < 0.5,
                      alike("UMAP", x$type) > 0.95, alike("TSNE", x$type) > 0.95,
                      all.equal(logcounts(x)[20, ], log2(counts(x)[20, ] / sizeFactors(x) + 1)),
                      identical(names(metadata(x)$markers), levels(x$cluster)),
                      all.equal(metadata(x)$markers[[2]]$mean, unname(Matrix::rowMeans(logcounts(x)[, x$cluster == 2]))))
            """;

    @TempDir
    Path folder;

    private Path analyze(Path input, String name, String options, Object... more) {
        Path out = folder.resolve(name);
        Command run =
                Command.run(Stream.of(Stream.of("analyze", input, out), Stream.of(options.split(" ")), Stream.of(more))
                        .flatMap(part -> part)
                        .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return out;
    }

    private static SingleCellExperiment read(Path file) throws IOException {
        return Rds.read(file, SingleCellExperiment.class);
    }

    @Test
    void typesAreFoundAndBatchesMixed() {
        String prefix = folder.resolve("cells").toString();
        Python.run(Corpus.path("tools/make-cells.py").toString(), prefix, "2000", "1", "3");

        Path out = analyze(
                Path.of(prefix + ".h5"),
                "out.rds",
                "--full --block batch --correct --rows-where sum>100 --compress none --bioconductor 3.16 --column-data",
                prefix + ".truth.tsv");

        R.run(JUDGE, out);
    }

    @Test
    void theCommandOnOneThreadEqualsTheLibrary() throws IOException {
        SingleCellExperiment written =
                read(analyze(EXAMPLE, "out.rds", "--full --block donor --correct --seed 7 --threads 1"));
        SingleCellExperiment computed =
                Analysis.full().withBlock("donor").withCorrection().withSeed(7).run(read(EXAMPLE));

        assertThat(computed.assay("logcounts")).isInstanceOf(SparseMatrix.class);
        assertThat(written.assays()).isEqualTo(computed.assays());
        assertThat(written.columnData()).isEqualTo(computed.columnData());
        assertThat(written.reducedDimensions()).isEqualTo(computed.reducedDimensions());
        assertThat(written.metadata().getOrNull("markers"))
                .isEqualTo(computed.metadata().getOrNull("markers"));
    }

    @Test
    void halfTheCellsLabelTheOthers() throws IOException {
        Path reference = folder.resolve("reference.rds");
        Path rest = folder.resolve("rest.rds");
        Rds.write(read(EXAMPLE).subsetColumns(Subscript.range(0, 60)), reference);
        Rds.write(read(EXAMPLE).subsetColumns(Subscript.range(60, 120)), rest);

        SingleCellExperiment cells = read(analyze(rest, "out.rds", "--labels cell_type --reference", reference));

        assertThat(cells.columnData().strings("label").asList())
                .isEqualTo(cells.columnData().strings("cell_type").asList());
        Command wrong =
                Command.run("analyze", rest, folder.resolve("no.rds"), "--reference", reference, "--labels", "kind");
        assertThat(wrong.exitCode()).isOne();
        assertThat(wrong.err()).contains("reference.rds", "kind");
    }

    @Test
    void aHandfulOfCellsGetsNotes() throws IOException {
        List<String> notes = new ArrayList<>();
        SingleCellExperiment cells = Analysis.full()
                .withoutFiltering()
                .withNotes(notes::add)
                .run(read(EXAMPLE).subsetColumns(Subscript.range(0, 3)));

        assertThat(cells.reducedDimension("TSNE").rowCount()).isEqualTo(3);
        assertThat(String.join("\n", notes)).contains("perplexity", "one cluster");
    }

    @Test
    void flagsThatNeedAnotherAreBadUsage() {
        for (String flag : List.of("--correct", "--labels=type", "--reference=atlas.rds")) {
            assertThat(Command.run("analyze", EXAMPLE, folder.resolve("out.rds"), flag)
                            .exitCode())
                    .isEqualTo(2);
        }
    }
}
