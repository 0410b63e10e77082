package org.biocj.conformance.anndata;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.conformance.hdf5.Python;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Today's scanpy analyses and plots what we write, wherever it came from, and anndata can save it again. */
class ScanpyTest {
    private static final String R_OBJECTS = """
            files <- commandArgs(TRUE)
            suppressMessages(library(SingleCellExperiment))
            sce <- readRDS(files[1])
            reducedDim(sce, "UMAP") <- reducedDim(sce, "PCA")[, 1:2]
            sce$note <- rep_len(c("a", NA, "b"), ncol(sce))
            sce$checked <- rep_len(c(TRUE, NA, FALSE), ncol(sce))
            sce$day <- rep_len(c(1L, NA), ncol(sce))
            sce$shares <- cbind(B = seq_len(ncol(sce)) / 1000, T = 0.5)
            sce$hits <- lapply(seq_len(ncol(sce)) %% 3, seq_len)
            metadata(sce) <- list(steps = list("read", 2), when = as.Date("2020-02-29"), samples = data.frame(id = c("d1", NA)))
            altExp(sce, "spikes") <- SummarizedExperiment(list(counts = counts(sce)[1:3, ]))
            saveRDS(sce, files[2])
            saveRDS(SeuratObject::pbmc_small, files[3])
            """;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> scanpyWorksOnOurFiles() throws IOException {
        Path cells = folder.resolve("cells");
        Python.runCurrent(Project.ROOT.resolve("benchmarks/simulate-cells.py").toString(), cells.toString(), "150");
        Path sce = folder.resolve("sce.rds");
        Path seurat = folder.resolve("seurat.rds");
        R.run(R_OBJECTS, Project.EXAMPLE, sce, seurat);

        Checks checks = new Checks(folder);
        use(checks, "sce", Map.of("pca", "cell_type", "umap", "CD79A"), "convert", sce);
        use(checks, "seurat", Map.of("pca", "ident", "tsne", "groups"), "convert", "--as", "sce", seurat);
        use(checks, "tenx", Map.of(), "convert", "--strict", cells + ".h5");
        use(
                checks,
                "analyzed",
                Map.of("umap", "cluster", "tsne", "sum", "pca", "cluster"),
                "analyze",
                "--full",
                cells + ".h5");
        return checks.judge();
    }

    /** Has a command write both stores. The plots, each with its colour, must work on them as they are. */
    private void use(Checks checks, String name, Map<String, String> plots, Object... command) {
        Path h5ad = folder.resolve(name + ".h5ad");
        Path zarr = folder.resolve(name + ".zarr");
        if (write(checks, command, h5ad)) {
            plots.forEach((plot, colour) -> checks.add(name + ": sc.pl." + plot, "embedding", h5ad, plot, colour));
            checks.add(name + ": saved again", "saves", h5ad);
            checks.add(name + ": the pipeline", "analysis", h5ad);
        }
        if (write(checks, command, zarr)) {
            checks.add(name + ": the same in Zarr", "equal", h5ad, zarr);
            checks.add(name + ": saved again from Zarr", "saves", zarr);
        }
    }

    private static boolean write(Checks checks, Object[] command, Path target) {
        return checks.run(
                "writing " + target.getFileName(),
                Stream.concat(Stream.of(command), Stream.of(target)).toArray());
    }
}
