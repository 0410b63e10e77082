package org.biocj.conformance.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.R;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R compares each conversion with what the accessors, or the stored slots, of the original give. */
class ForeignConversionTest {
    private static final Path FIXTURES = Path.of("../rds-bridge/src/test/resources/foreign");
    private static final String JUDGE = """
            suppressMessages({ library(SeuratObject); library(SingleCellExperiment); library(MultiAssayExperiment) })
            open <- function(f) if (grepl("rds$", f)) readRDS(f) else get(load(f))
            same <- function(a, b) stopifnot(identical(dimnames(a), dimnames(b)),
              identical(as.numeric(as.matrix(a)), as.numeric(as.matrix(b))))
            layers <- function(a) {
              if (!is.null(attr(a, "raw.data"))) return(list(counts = attr(a, "raw.data"), data = attr(a, "data")))
              if (is.null(attr(a, "layers"))) return(list(counts = GetAssayData(a, "counts"), data = GetAssayData(a)))
              members <- function(map, n) { m <- attr(a, map); attr(m, "class") <- NULL; names(which(m[, n])) }
              Map(function(m, n) `dimnames<-`(m, list(members("features", n), members("cells", n))),
                attr(a, "layers"), names(attr(a, "layers")))
            }
            same_assay <- function(a, y) {
              all <- layers(a)
              for (n in grep("^(counts|data)", names(all), value = TRUE)) {
                # Without logcounts, the data must equal the counts.
                kind <- if (startsWith(n, "data") && "logcounts" %in% assayNames(y)) "logcounts" else "counts"
                same(assay(y, kind)[rownames(all[[n]]), colnames(all[[n]])], all[[n]])
              }
              chosen <- c(attr(a, "var.features"), attr(a, "var.genes"))
              if (length(chosen)) stopifnot(identical(rownames(y)[order(rowData(y)$var.features.rank, na.last = NA)], chosen))
              if (!is.null(attr(a, "ranges"))) stopifnot(identical(start(y), attr(attr(attr(a, "ranges"), "ranges"), "start")))
            }
            seurat <- function(x, y) {
              s <- attributes(x)
              stopifnot(identical(colnames(y), rownames(s$meta.data)))
              for (n in names(s$meta.data)) stopifnot(identical(colData(y)[[n]], s$meta.data[[n]]))
              stopifnot(identical(y$ident, unname((if (is.null(s$assays)) s$ident else Idents(x))[colnames(y)])))
              if (is.null(s$assays)) { same(assay(y, "scaledata"), s$scale.data); return(same_assay(x, y)) }
              stopifnot(identical(mainExpName(y), DefaultAssay(x)))
              for (n in names(s$assays)) same_assay(s$assays[[n]], if (n == mainExpName(y)) y else altExp(y, n))
              for (n in names(s$reductions)) {
                r <- s$reductions[[n]]; ours <- reducedDim(y, toupper(n))
                same(ours, Embeddings(r)[colnames(y), ])
                stopifnot(identical(as.numeric(attr(ours, "stdev")), Stdev(r)))
                if (length(Loadings(r, FALSE))) same(attr(ours, "rotation"), Loadings(r, FALSE))
              }
              for (n in names(s$graphs)) same(unname(as.matrix(colPair(y, n, asSparse = TRUE))),
                unname(as.matrix(s$graphs[[n]])[colnames(y), colnames(y)]))
            }
            eset <- function(x, y, samples = TRUE) {
              theirs <- as(x, "SummarizedExperiment")[, samples]
              stopifnot(setequal(assayNames(y), assayNames(theirs)), identical(dimnames(y), dimnames(theirs)),
                identical(as.list(colData(y)), as.list(colData(theirs))),
                identical(mcols(colData(y))$labelDescription, Biobase::varMetadata(x)$labelDescription),
                identical(metadata(y), as.list(metadata(theirs))))
              for (n in assayNames(y)) same(assay(y, n), Biobase::assayDataElement(x, n)[, samples])
            }
            files <- matrix(commandArgs(TRUE), 2)
            for (i in seq_len(ncol(files))) cat(tryCatch({
              x <- open(files[1, i]); y <- open(files[2, i])
              validObject(y, complete = TRUE)
              if (grepl("unchanged", files[2, i])) stopifnot(identical(x, y))
              else if (grepl("subset", files[2, i])) eset(x[["array"]], y[["array"]], c("c3", "c1"))
              else if (is.null(attr(x, "assayData"))) seurat(x, y) else eset(x, y)
              "ok"
            }, error = function(e) paste(basename(files[1, i]), conditionMessage(e))), "\\n", sep = "")
            """;

    @TempDir
    Path folder;

    @Test
    void conversionsAgreeWithR() throws IOException {
        Path wild = Corpus.path("corpus/wild");
        List<Path> files = new ArrayList<>();
        Stream.of("seurat4.rds", "seurat5.rds", "eset.rds")
                .map(FIXTURES::resolve)
                .forEach(files::add);
        Corpus.filesUnder(wild).stream()
                .filter(file -> file.toString().matches(".*(satijalab|seu_|atac_small|sample.ExpressionSet).*"))
                .forEach(files::add);
        assertThat(files).hasSizeGreaterThanOrEqualTo(9);
        List<Path> pairs = new ArrayList<>();
        for (Path file : files) {
            Path converted = folder.resolve(pairs.size() + ".rds");
            RdsOptions installed = RdsOptions.defaults().withBioconductor("3.16");
            Rds.write(Rds.read(file, SummarizedExperiment.class), converted, installed);
            pairs.addAll(List.of(file, converted));
        }
        Path multi = FIXTURES.resolve("multi-assay.rds");
        MultiAssayExperiment all = Rds.read(multi, MultiAssayExperiment.class);
        Rds.write(all, folder.resolve("unchanged.rds"));
        Rds.write(all.subsetSamples(Subscript.names("c3", "c1")), folder.resolve("subset.rds"));
        pairs.addAll(List.of(multi, folder.resolve("unchanged.rds"), multi, folder.resolve("subset.rds")));

        assertThat(R.run(JUDGE, pairs.toArray()).lines()).containsOnly("ok").hasSize(pairs.size() / 2);
    }

    @Test
    void theCommandConverts() throws IOException {
        Path converted = folder.resolve("cells.rds");
        Command command = Command.run("convert", "--as", "sce", FIXTURES.resolve("seurat4.rds"), converted);
        assertThat(command.err()).contains("left behind");
        assertThat(Rds.read(converted, Object.class)).isInstanceOf(SingleCellExperiment.class);
    }
}
