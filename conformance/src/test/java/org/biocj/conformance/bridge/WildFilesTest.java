package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real files, old and odd, beyond what the round trips ask of them. */
class WildFilesTest {
    private static final Subscript TWO = Subscript.positions(2, 0);

    @TempDir
    Path folder;

    private static Path wild(String file) {
        return Corpus.path("corpus/wild/" + file);
    }

    @Test
    void checkAcceptsEveryFile() {
        Command result =
                Command.run(Stream.concat(Stream.of("check"), Corpus.filesUnder(Corpus.path("corpus")).stream())
                        .toArray());

        assertThat(result.err()).isEmpty();
        assertThat(result.exitCode()).isZero();
    }

    @Test
    void arrowsColumnsAreFilled() throws IOException {
        BiocFrame run = Rds.read(
                wild("HelenaLC+miro/xen.rda"),
                BiocFrame.class,
                RdsOptions.defaults().withPart("metadata/experiment.xenium"));

        assertThat(run.strings("run_name").asList()).containsExactly("Human_Colon_Cancer");
        assertThat(run.doubles("pixel_size").get(0)).isPositive();
    }

    @Test
    void subclassesStayThemselvesWhereThatIsSafe() throws IOException {
        List<String> warnings = new ArrayList<>();
        RdsOptions options = RdsOptions.defaults().withWarnings(warnings::add).withBioconductor("3.16");
        List<String> files = List.of(
                "hbc+bcbioRNASeq/dds.rda",
                "hbc+bcbioRNASeq/rld.rda",
                "hbc+bcbioRNASeq/res.rda",
                "HelenaLC+miro/xen.rda",
                "microbiome+mia/Tengeler2020.rda");
        for (int i = 0; i < files.size(); i++) {
            TwoWay whole = Rds.read(wild(files.get(i)), TwoWay.class);
            Rds.write(
                    whole.subset(TWO, whole instanceof BiocFrame ? Subscript.all() : TWO),
                    folder.resolve(i + ".rds"),
                    options);
        }

        assertThat(warnings).noneMatch(warning -> warning.contains("class"));
        assertThat(R.run("""
                suppressPackageStartupMessages(library(DESeq2))
                all <- lapply(file.path(commandArgs(TRUE), paste0(0:4, ".rds")), readRDS)
                for (x in all[1:3]) validObject(x)
                spatial <- attr(attr(all[[4]], "int_colData"), "listData")$spatialCoords
                cat(vapply(all, function(x) attr(x, "class")[1], ""), dim(counts(all[[1]])), class(design(all[[1]])), dim(spatial))
                """, folder))
                .isEqualTo(
                        "DESeqDataSet DESeqTransform DESeqResults SpatialExperiment TreeSummarizedExperiment 2 2 formula 2 2");
    }

    @Test
    void imagesGoWithTheirSamples() throws IOException {
        SingleCellExperiment spatial =
                Rds.read(wild("pachterlab+SpatialFeatureExperiment/sfe_old_spi.rds"), SingleCellExperiment.class);
        RdsOptions quiet = RdsOptions.defaults().withWarnings(warning -> {});
        for (int cells : new int[] {1, 0}) {
            Rds.write(spatial.subsetColumns(Subscript.range(0, cells)), folder.resolve("cut.rds"), quiet);

            NamedList internal = Rds.read(folder.resolve("cut.rds"), SingleCellExperiment.class)
                    .internals()
                    .metadata();
            assertThat(internal.get("imgData", BiocFrame.class).rowCount() > 0).isEqualTo(cells > 0);
        }
    }

    @Test
    void aTargetReleaseReachesIntoObjectsWithoutAMapping() throws IOException {
        Path out = folder.resolve("atac.rds");
        Command.run("convert", wild("stuart-lab+signac/atac_small.rda"), out, "--bioconductor", "3.16");

        assertThat(R.run("""
                ranges <- Filter(Negate(is.null), lapply(attr(readRDS(commandArgs(TRUE)), "assays"), attr, "ranges"))[[1]]
                cat(attr(class(attr(ranges, "seqinfo")), "package"))
                """, out)).isEqualTo("GenomeInfoDb");
    }
}
