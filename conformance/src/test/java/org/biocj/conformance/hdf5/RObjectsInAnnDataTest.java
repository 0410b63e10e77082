package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.R;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R's experiments come back from AnnData, also after anndata has saved or edited them. R is the judge. */
class RObjectsInAnnDataTest {
    @TempDir
    Path folder;

    @Test
    void everyPartComesBackAlsoFromASubsetThatPythonSaved() {
        R.runScript(Path.of("src/test/r/make-rich-experiment.R"), Map.of(), folder.resolve("x.rds"));
        convert("x.rds", "x.h5ad");
        Python.runCurrent("-c", """
                import anndata, json, os, sys
                os.chdir(sys.argv[1])
                a = anndata.read_h5ad("x.h5ad")
                assert set(a.obsm) == {"X_umap", "X_pca", "shares"} and list(a.obsm["shares"]) == ["Tcell", "Bcell"]
                assert json.loads(a.obs.hits["c2"]) == ["a", "b"] and a.uns["nothing"] is None
                a.copy().write_zarr("saved.zarr")
                a[[3, 0, 2]].copy().write_h5ad("some.h5ad")
                a.X = a.X * 2
                a.write_h5ad("doubled.h5ad")
                """, folder.toString());
        convert("x.h5ad", "back.rds", "--bioconductor=3.16");
        convert("saved.zarr", "saved.rds", "--bioconductor=3.16");
        convert("some.h5ad", "some.rds", "--bioconductor=3.16");
        convert("doubled.h5ad", "doubled.rds", "--bioconductor=3.16");
        assertThat(R.run("""
                        suppressMessages(library(SingleCellExperiment))
                        setwd(commandArgs(TRUE))
                        parts <- function(x) c(
                          list(columns = names(colData(x)), rows = names(rowData(x)), entries = names(metadata(x)),
                               ranges = granges(rowRanges(x)), main = mainExpName(x), tags = assays(altExp(x))),
                          as.list(assays(x)), as.list(colData(x)), as.list(rowData(x)), as.list(reducedDims(x)), metadata(x))
                        compare <- function(x, file) {
                          a <- parts(x); b <- parts(readRDS(file))
                          if (!identical(names(a), names(b))) return(cat(file, "has", names(b), "\\n"))
                          for (i in seq_along(a)) if (!identical(a[[i]], b[[i]])) cat(file, "differs in", names(a)[i], "\\n")
                        }
                        x <- readRDS("x.rds")
                        compare(x, "back.rds")
                        compare(x, "saved.rds")
                        compare(x[, c(4, 1, 3)], "some.rds")
                        cat(assayNames(readRDS("doubled.rds")))
                        """, folder).strip()).isEqualTo("X z logcounts");
    }

    @Test
    void scatersPcaIsWhereScanpyLooks() {
        R.run("""
                suppressMessages(library(SingleCellExperiment))
                x <- SingleCellExperiment(list(counts = matrix(1:6, 3, dimnames = list(c("a", "b", "c"), NULL))))
                reducedDim(x, "PCA") <- structure(matrix(c(1, -1)), varExplained = 2, percentVar = 50,
                  rotation = matrix(c(0.6, 0.8), dimnames = list(c("c", "a"), "PC1")))
                saveRDS(x, commandArgs(TRUE))
                """, folder.resolve("x.rds"));
        convert("x.rds", "x.h5ad");
        Python.run("-c", """
                import anndata, sys
                a = anndata.read_h5ad(sys.argv[1])
                assert a.uns["pca"]["variance_ratio"][0] == 0.5 and a.obsm["X_pca"].shape == (2, 1)
                assert a.varm["PCs"][:, 0].tolist() == [0.8, 0, 0.6]
                """, folder.resolve("x.h5ad").toString());
    }

    private void convert(String source, String target, String... flags) {
        Stream<Object> words = Stream.of("convert", folder.resolve(source), folder.resolve(target), "--strict");
        Command run = Command.run(Stream.concat(words, Stream.of(flags)).toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
    }
}
