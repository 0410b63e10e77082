package org.biocj.conformance.singlecell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.singlecell.Aggregation;
import org.biocj.singlecell.Analysis;
import org.biocj.singlecell.GeneSets;
import org.biocj.singlecell.Markers;
import org.biocj.singlecell.Normalization;
import org.biocj.singlecell.QualityControl;
import org.biocj.singlecell.VariableGenes;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every step on real files of the corpus, against scuttle, scran and base R. */
class AgainstScranTest {
    private static final String JUDGE = """
            suppressPackageStartupMessages(library(scran))
            close <- function(got, want, tolerance = 1e-10) {
              got <- as.numeric(as.matrix(got)); want <- as.numeric(as.matrix(want))
              if (length(got) != length(want) || !isTRUE(all(got == want | abs(got - want) <= tolerance * pmax(1, abs(want)))))
                stop(deparse(sys.call()), ": ", max(abs(got - want)))
            }
            for (file in commandArgs(TRUE)) with(readRDS(file), {
              qc <- perCellQCMetrics(counts, subsets = list(first = 1:10))
              close(metrics$sum, qc$sum); close(metrics$detected, qc$detected); close(metrics$subsets_first_percent, qc$subsets_first_percent)
              filters <- perCellQCFilters(qc, sub.fields = TRUE, batch = groups)
              stopifnot(identical(unname(keep), !as.logical(filters$discard)))
              close(limits$sum, attr(filters$low_lib_size, "thresholds")["lower", rownames(limits)])
              close(limits$subsets_first_percent, attr(filters$high_subsets_first_percent, "thresholds")["higher", rownames(limits)])
              close(blocked, ave(qc$sum, groups, FUN = function(sums) sums / mean(sums)))

              sce <- logNormCounts(SingleCellExperiment(list(counts = counts)))
              close(result$sizeFactor, sizeFactors(sce)); close(logcounts(result), logcounts(sce))
              model <- suppressWarnings(modelGeneVar(sce))
              close(rowData(result)$mean, model$mean); close(rowData(result)$variance, model$total)
              wanted <- getTopHVGs(model, n = sum(tenth), row.names = FALSE)
              cat(round(100 * mean(wanted %in% which(tenth))), "")

              exact <- prcomp(t(as.matrix(logcounts(sce)[rowData(result)$hvg, ])), rank. = 10)$x
              ours <- reducedDim(result, "PCA")[, 1:10]
              close(sweep(ours, 2, sign(colSums(ours * exact)), "*"), exact, 1e-6)

              close(assay(totals, "sum"), assay(aggregateAcrossCells(sce, groups)))
              close(assay(totals, "detected"), assay(summarizeAssayByGroup(counts, groups, statistics = "num.detected")))
              # The AUC turns on ties, and so on the last bit of each log value: both sides get the same ones.
              scores <- scoreMarkers(result, groups)
              for (name in names(markers)) {
                own <- markers[[name]]; theirs <- scores[[name]]
                for (summary in c("mean", "min", "median", "max")) {
                  close(own$cohen[[summary]], theirs[[paste0(summary, ".logFC.cohen")]])
                  close(own$auc[[summary]], theirs[[paste0(summary, ".AUC")]])
                }
                close(own$mean, theirs$self.average); close(own$detected, theirs$self.detected)
                close(own$logFoldChange$mean, theirs$self.average - theirs$other.average)
                close(own$deltaDetected$mean, theirs$self.detected - theirs$other.detected)
              }
              close(log(sets$pValue), phyper(sets$overlap - 1, sets$size, nrow(counts) - sets$size, sum(tenth), lower.tail = FALSE, log.p = TRUE))
              close(sets$overlap, c(sum(tenth[1:50]), sum(tenth[rowData(result)$hvg])))
            })
            """;

    @Test
    void agrees(@TempDir Path folder) throws IOException {
        Object[] files = {
            analyze("HelenaLC+muscat/example_sce.rda", "cluster_id", folder.resolve("1.rds")),
            analyze("stemangiola+tidySingleCellExperiment/pbmc_small.rda", "RNA_snn_res.1", folder.resolve("2.rds")),
            analyze("acidgenomics+r-acidtest/SingleCellExperiment_splatter.rda", "sampleId", folder.resolve("3.rds"))
        };

        String overlaps = R.run(JUDGE, files).strip();

        System.out.println("Percent of scran's top tenth of genes that are chosen too: " + overlaps);
        assertThat(overlaps.split(" ")).hasSize(files.length).allMatch(percent -> Integer.parseInt(percent) >= 75);
    }

    private static Path analyze(String file, String groupColumn, Path out) throws IOException {
        SingleCellExperiment sce = Rds.read(Corpus.path("corpus/wild/" + file), SingleCellExperiment.class);
        Matrix counts = sce.assay("counts");
        Factor groups = sce.columnData().factor(groupColumn).dropUnusedLevels();
        BiocFrame metrics = QualityControl.metrics(counts, Map.of("first", Subscript.range(0, 10)));
        QualityControl.Thresholds thresholds = QualityControl.thresholds(metrics, 3, groups);
        SingleCellExperiment result =
                Analysis.defaults().withoutFiltering().withGenes(300).run(sce);
        Matrix logValues =
                Normalization.logNormalize(counts, result.sizeFactors().orElseThrow());
        BooleanList tenth = VariableGenes.choose(VariableGenes.model(logValues), sce.rowCount() / 10);
        StringList genes = sce.rowNames().values();
        CompressedList<StringList> sets = CompressedList.copyOf(List.of(
                Bioc.head(genes, 50),
                Bioc.subset(genes, Subscript.mask(result.rowData().booleans("hvg")))));
        Rds.write(
                NamedList.builder()
                        .add("counts", counts)
                        .add("groups", groups)
                        .add("metrics", metrics)
                        .add("keep", thresholds.keep())
                        .add("limits", thresholds.limits())
                        .add("blocked", Normalization.sizeFactors(metrics.doubles("sum"), groups))
                        .add("result", result)
                        .add("tenth", tenth)
                        .add("totals", Aggregation.acrossCells(counts, groups))
                        .add("markers", Markers.score(logValues, groups))
                        .add("sets", GeneSets.test(Bioc.subset(genes, Subscript.mask(tenth)), sets, genes))
                        .build(),
                out,
                RdsOptions.defaults().withBioconductor("3.16").withCompression(Compression.NONE));
        return out;
    }
}
