package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.conformance.Command;
import org.biocj.conformance.R;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.lists.GroupedFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits after which what R wrote no longer holds. The result must be valid in R, and mean what it says. */
class EditsTest {
    private static final String HERE = "setwd(commandArgs(TRUE))\n";
    private static final Subscript SOME = Subscript.positions(3, 0);

    @TempDir
    static Path folder;

    private static NamedList given;
    private final List<String> warnings = new ArrayList<>();

    @BeforeAll
    static void write() throws IOException {
        R.run(HERE + load("DESeq2", "SingleCellExperiment", "MultiAssayExperiment") + """
                f <- factor(c("a", "b", "c", "a")); contrasts(f) <- contr.sum(3)
                m <- matrix(1:16, 4, dimnames = list(paste0("g", 1:4), paste0("c", 1:4)))
                samples <- DataFrame(group = gl(2, 2), row.names = colnames(m))
                factors <- matrix(1:8 / 3, 4, dimnames = list(colnames(m), NULL))
                sce <- SingleCellExperiment(list(counts = m), colData = samples, metadata = list(note = "n"), reducedDims = list(
                  lem = LinearEmbeddingMatrix(factors, matrix(1:8 / 7, 4), DataFrame(share = 2:1, row.names = c("F1", "F2")))))
                saveRDS(list(
                  f = f, dds = DESeqDataSetFromMatrix(m, samples, ~ group), normal = asNormalIRanges(IRanges(c(1, 5), width = 2)),
                  sce = sce, plain = data.frame(n = 1:2), mae = MultiAssayExperiment(list(rna = m), samples), alpha = 0.05), "given.rds")
                sparse <- as(m + 0, "CsparseMatrix"); names(sparse@x) <- letters[1:16]
                local <- data.frame(n = 1:2); local$at <- as.POSIXlt(c("2020-01-02 03:04:05", "2021-01-01 00:00:00"))
                saveRDS(list(sparse, local, DataFrame(
                  pairs = Pairs(1:4, letters[1:4], weight = 4:1, names = LETTERS[1:4]), factor = Factor(IRanges(c(1, 5, 1, 9), width = 2)),
                  views = I(Views(Rle(1:9), 1:4, width = 2)))), "odd.rds")
                strange <- IntegerList(a = 1L, b = 2:3)
                attr(strange, "unlistData") <- getClass("numeric"); saveRDS(strange, "strange.rds")
                frame <- DataFrame(n = 1:2, level = addNA(factor(c("a", NA))), z = c(1 / 3 - 2i, NA))
                frame$words <- matrix(letters[1:10], 2)
                frame$exons <- GRangesList(GRanges("1", IRanges(1:5 * 10, width = 3)), GRanges())
                saveRDS(frame, "frame.rds")
                saveRDS(DataFrame(n = 1:2, inner = I(DataFrame(k = Rle(c(7, 7)))), ids = IntegerList(1:2, 3L)), "nested.rds")
                """, folder);
        given = Rds.read(folder.resolve("given.rds"), NamedList.class);
    }

    private static String load(String... packages) {
        return "suppressPackageStartupMessages({ library(" + String.join("); library(", packages) + ") })\n";
    }

    /** What R prints for code about the valid objects {@code x} and the originals {@code given}. */
    private String judge(String code, Object... values) throws IOException {
        Rds.write(
                NamedList.of(values),
                folder.resolve("edited.rds"),
                RdsOptions.defaults().withWarnings(warnings::add));
        return R.run(HERE + """
                given <- readRDS("given.rds"); x <- readRDS("edited.rds")
                for (each in x) validObject(each, complete = TRUE)
                """ + code, folder);
    }

    @Test
    void contrastsStayOnlyWithTheirLevels() throws IOException {
        Factor f = given.get("f", Factor.class);
        assertThat(judge(
                        "cat(identical(x[[1]], given$f[c(4, 1)]), sapply(x[-1], function(f) is.null(attr(f, 'contrasts'))))",
                        Bioc.subset(f, SOME),
                        f.withLevels(StringList.of("c", "b", "a")),
                        Bioc.head(f, 2).dropUnusedLevels(),
                        Bioc.combine(f, Factor.of("d"))))
                .isEqualTo("TRUE TRUE TRUE TRUE");
        assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("contrasts"));
    }

    @Test
    void aSubclassGoesWithItsPromise() throws IOException {
        SummarizedExperiment dds = given.get("dds", SummarizedExperiment.class);
        BiocFrame samples = dds.columnData();
        IRanges normal = given.get("normal", IRanges.class);
        assertThat(judge(
                        "cat(substr(sapply(x, class), 1, 5))",
                        dds.subset(SOME, SOME),
                        Bioc.head(normal, 1),
                        dds.withoutAssay("counts"),
                        dds.withAssay("counts", dds.assay("counts").map(count -> count / 2)),
                        dds.withColumnData(samples.withoutColumns("group")),
                        dds.withColumnData(samples.withColumn("group", samples.strings("group"))),
                        Bioc.combineColumnsRelaxed(dds, Bioc.head(dds, 2)),
                        Bioc.reverse(normal)))
                .isEqualTo("DESeq Norma Range Range Range Range Range IRang");
        assertThat(warnings).hasSize(6).allMatch(warning -> warning.startsWith("dropped class"));
    }

    @Test
    void namesThatRRefusesAreChangedWithAWord() throws IOException {
        SingleCellExperiment sce = given.get("sce", SingleCellExperiment.class);
        BiocFrame genes =
                BiocFrame.builder().column("start", IntegerList.range(0, 4)).build();
        assertThat(judge(
                        load("SummarizedExperiment")
                                + "cat(rowData(x[[1]][2:3, ])$start_, names(mcols(x[[2]])), anyNA(rownames(x[[3]])))",
                        sce.withRowData(genes),
                        Bioc.repeat(GRanges.parse("a:1"), 4).withElementMetadata(genes),
                        sce.withRowNames(Names.of("a", null, "c", "d"))))
                .isEqualTo("1 2 start_ FALSE");
        assertThat(warnings).hasSize(3);
    }

    @Test
    void anEmbeddingFollowsItsCells() throws IOException {
        SingleCellExperiment sce = given.get("sce", SingleCellExperiment.class);
        Matrix embedding = sce.reducedDimension("lem");
        assertThat(embedding.column("F2").get("c2")).isEqualTo(2);
        assertThat(judge(
                        load("SingleCellExperiment") + """
                view <- function(sce) { e <- reducedDim(sce); list(class(e), sampleFactors(e), featureLoadings(e), factorData(e)) }
                cat(identical(x[[1]], given$sce), identical(view(x[[2]]), view(given$sce[, c(4, 1)])), is.matrix(x[[3]]))
                """,
                        sce,
                        sce.subsetColumns(SOME),
                        embedding.subsetColumns(Subscript.positions(1))))
                .isEqualTo("TRUE TRUE TRUE");
        assertThat(warnings).singleElement().asString().contains("featureLoadings");
    }

    @Test
    void slotsThatJavaDoesNotShowStayInStep() throws IOException {
        NamedList odd = Rds.read(folder.resolve("odd.rds"), NamedList.class);
        BiocFrame frame = odd.get(2, BiocFrame.class);
        assertThat(judge(load("IRanges") + """
                odd <- readRDS("odd.rds")
                cat(identical(x[[1]], odd), identical(x[[2]], odd[[3]][c(4, 1), ]), identical(x[[3]], odd[[3]][c(1:4, 1:4), ]))
                """, odd, frame.subsetRows(SOME), Bioc.combine(frame, frame)))
                .isEqualTo("TRUE TRUE TRUE");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aListOfUnknownContentCannotBeWrittenAfterAnEdit() throws IOException {
        Column strange = Rds.read(folder.resolve("strange.rds"), Column.class);
        assertThatThrownBy(() -> Rds.write(Bioc.reverse(strange), folder.resolve("reversed.rds")))
                .hasMessageContaining("its class classRepresentation has no mapping");
    }

    @Test
    void partsInAnotherOrderAreRefused() {
        SingleCellExperiment sce = given.get("sce", SingleCellExperiment.class);
        assertThatThrownBy(() -> sce.withColumnData(Bioc.reverse(sce.columnData())))
                .hasMessage("withColumnData: column 0 is \"c4\" in the column data but \"c1\" in the experiment");
        assertThatThrownBy(() -> sce.withRowData(Bioc.reverse(sce.rowData()))).hasMessageContaining("\"g4\"");
        assertThatThrownBy(() -> sce.withReducedDimension("r", Bioc.reverse(sce.reducedDimension("lem"))))
                .hasMessageContaining("cell 0 is \"c4\"");
        assertThatThrownBy(() -> sce.withAlternativeExperiment("a", sce.subsetColumns(Subscript.positions(1, 0, 2, 3))))
                .hasMessageContaining("cell 0 is \"c2\"");
        BiocFrame frame = sce.columnData().withColumn("n", IntegerList.range(0, 4));
        assertThatThrownBy(() -> frame.renameColumn("n", "group")).hasMessageContaining("\"group\" already");
        assertThatThrownBy(() -> GroupedFrame.by(frame, "group").aggregate("group", GroupedFrame::sizes))
                .hasMessageContaining("\"group\" already");
    }

    @Test
    void replacementsAgreeWithR() throws IOException {
        SingleCellExperiment sce = given.get("sce", SingleCellExperiment.class);
        MultiAssayExperiment study = given.get("mae", MultiAssayExperiment.class);
        Matrix two = sce.assay("counts").subsetColumns(SOME);
        assertThat(judge(
                        load("SingleCellExperiment", "MultiAssayExperiment") + """
                sce <- given$sce; sce[1, ] <- sce[2, ]
                two <- counts(given$sce)[, c(4, 1)]; mae <- suppressWarnings(c(given$mae, protein = two))
                cat(identical(metadata(x[[1]]), metadata(sce)), all(counts(x[[1]]) == counts(sce)),
                    identical(as.data.frame(sampleMap(x[[2]])), as.data.frame(sampleMap(mae))), sampleMap(x[[3]])$primary)
                """,
                        Bioc.assign(sce, Subscript.positions(0), sce.subsetRows(Subscript.positions(1))),
                        study.withExperiment("protein", two),
                        study.withExperiment("rna", two)))
                .isEqualTo("TRUE TRUE TRUE c4 c1");
        assertThat(given.get("alpha", Double.class)).isEqualTo(0.05);
    }

    @Test
    void dataFramesHoldOnlyBaseColumns() throws IOException {
        BiocFrame plain = given.get("plain", BiocFrame.class);
        assertThat(Command.run(
                                "convert",
                                folder.resolve("nested.rds"),
                                folder.resolve("base.rds"),
                                "--write",
                                "frames=data.frame")
                        .err())
                .isEmpty();
        assertThat(judge(
                        "y <- readRDS('base.rds'); cat(sapply(c(x, x[[1]], list(y), y, y$inner), class))",
                        plain.withColumn("ids", CompressedStringList.of(List.of(List.of("a"), List.of())))
                                .withColumn("run", Rle.encode(StringList.of("r", "r"))),
                        plain.withColumn("at", GRanges.parse("a:1", "a:2"))))
                .isEqualTo("data.frame DFrame integer list character data.frame integer data.frame list numeric");
    }

    @Test
    void aTableHoldsWholeValues() {
        Command.run("convert", folder.resolve("frame.rds"), folder.resolve("frame.csv"));
        assertThat(R.run(HERE + load("GenomicRanges") + """
                x <- read.csv("frame.csv"); want <- readRDS("frame.rds")
                cat(identical(x$z, want$z), is.na(x$level), paste(x[1, startsWith(names(x), "words.")], collapse = ":"),
                    identical(as.character(x$exons.start), unname(sapply(want$exons, function(e) paste(start(e), collapse = ";")))))
                """, folder)).isEqualTo("TRUE FALSE TRUE a:c:e:g:i TRUE");
    }

    @Test
    void numbersCanNameSequences() {
        IntegerList numbers = IntegerList.of(10, 2);
        BiocFrame table = BiocFrame.builder()
                .column("chr", numbers)
                .column("start", numbers)
                .column("end", numbers)
                .build();
        assertThat(GRanges.fromFrame(table).seqinfo().sequenceNames().asList()).containsExactly("2", "10");
    }
}
