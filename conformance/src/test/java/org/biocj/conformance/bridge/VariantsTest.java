package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.conformance.R;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.lists.CompressedStringList;
import org.biocj.ranges.GRanges;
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

/** What tables of variants are made of: sets of sequences, and single positions. */
class VariantsTest {
    private static final String LIBRARIES =
            "suppressPackageStartupMessages({ library(Biostrings); library(SummarizedExperiment) }); setwd(commandArgs(TRUE))\n";

    @TempDir
    static Path folder;

    private static NamedList given;

    @BeforeAll
    static void write() throws IOException {
        R.run(LIBRARIES + """
                all <- function(letters) c(paste(letters, collapse = ""), "", letters[1])
                dna <- DNAStringSet(setNames(all(DNA_ALPHABET), c("p", "q", "r")))
                calls <- GPos(c("a", "a", "b"), c(5, 6, 9), REF = unname(dna), ALT = DNAStringSetList("A", character(), c("GG", "T")))
                saveRDS(list(
                  dna = dna, rna = RNAStringSet(all(RNA_ALPHABET)), aa = AAStringSet(all(AA_ALPHABET)), b = BStringSet(all(c("x", " ", "~"))),
                  shared = c(subseq(dna[c(1, 1)], 2:3, 7), DNAStringSet("TT")), quality = PhredQuality(c("II", "#", "5")),
                  calls = calls, stitched = GPos(GRanges(c("a:3-6", "b:7-8"))), positions = IPos(c(u = 8, v = 2, w = 3)),
                  se = SummarizedExperiment(list(depth = matrix(1:6, 3)), rowRanges = calls)), "given.rds")
                """, folder);
        given = Rds.read(folder.resolve("given.rds"), NamedList.class);
    }

    @Test
    void valuesAreThoseThatRShows() {
        List<String> shown = new ArrayList<>();
        for (String name : List.of("dna", "rna", "aa", "b", "shared", "quality")) {
            shown.addAll(given.get(name, StringList.class).asList());
        }
        GRanges calls = given.get("calls", GRanges.class);
        shown.addAll(calls.elementMetadata()
                .column("ALT", CompressedStringList.class)
                .get(2)
                .asList());
        given.get("stitched", GRanges.class).ranges().starts().stream().forEach(start -> shown.add("" + start));
        assertThat(String.join("|", shown)).isEqualTo(R.run(LIBRARIES + """
                x <- readRDS("given.rds")
                cat(unlist(lapply(c(x[1:6], x$calls$ALT[[3]]), as.character)), pos(x$stitched), sep = "|")
                """, folder));
    }

    @Test
    void subsetsAndCombinationsKeepTheirClasses() throws IOException {
        List<NamedList> changed = given.asList().stream()
                .map(Column.class::cast)
                .map(x -> NamedList.of(
                        x, Bioc.subset(x, Subscript.positions(2, 0, 1)), Bioc.head(x, 0), Bioc.combine(x, x)))
                .toList();
        List<String> warnings = new ArrayList<>();
        Rds.write(
                NamedList.copyOf(changed),
                folder.resolve("changed.rds"),
                RdsOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings).isEmpty();
        assertThat(given.getOrNull(9)).isInstanceOf(RangedSummarizedExperiment.class);
        assertThat(R.run(LIBRARIES + """
                view <- function(x) {
                  if (is(x, "SummarizedExperiment")) list(assay(x), view(rowRanges(x)))
                  else if (is(x, "GRanges")) list(class(x), start(x), as.character(seqnames(x)), lapply(mcols(x), view))
                  else if (is(x, "IPos")) list(class(x), names(x), pos(x))
                  else list(class(x), names(x), unname(lapply(x, as.character)))
                }
                given <- readRDS("given.rds"); ours <- readRDS("changed.rds")
                for (i in seq_along(given)) {
                  x <- given[[i]]
                  want <- list(x, x[c(3, 1, 2)], x[0], if (is(x, "SummarizedExperiment")) rbind(x, x) else c(x, x))
                  same <- all.equal(attributes(x), attributes(ours[[i]][[1]])[names(attributes(x))])
                  if (!isTRUE(same)) cat("changed:", names(given)[i], same, "")
                  for (j in 1:4) {
                    validObject(ours[[i]][[j]], complete = TRUE)
                    if (!identical(view(want[[j]]), view(ours[[i]][[j]]))) cat("wrong:", names(given)[i], j, "")
                  }
                }
                cat("done")
                """, folder)).isEqualTo("done");
    }

    @Test
    void whatNoLongerFitsTheClassIsWrittenAsItsBase() throws IOException {
        StringList dna = given.get("dna", StringList.class);
        GRanges calls = given.get("calls", GRanges.class);
        List<String> warnings = new ArrayList<>();
        Rds.write(
                NamedList.of(
                        Bioc.combine(dna, StringList.of("not DNA")),
                        Bioc.combine(
                                calls.elementMetadata().column("ALT"),
                                CompressedStringList.of(List.of(List.of("<DEL>")))),
                        calls.resize(5),
                        IntegerList.of(1, 2, 3).withNames(Names.from(dna)),
                        Factor.fromCodes(IntegerList.of(0), dna),
                        Rle.of(dna, IntegerList.of(1, 2, 3))),
                folder.resolve("base.rds"),
                RdsOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("a DNAStringSet cannot hold"));
        assertThat(R.run(LIBRARIES + """
                x <- readRDS("base.rds")
                for (each in x) validObject(each, complete = TRUE)
                cat(sapply(x, class), class(names(x[[4]])), class(levels(x[[5]])), class(runValue(x[[6]])), names(attributes(x[[1]])))
                """, folder))
                .isEqualTo(
                        "character CompressedCharacterList GRanges integer factor Rle character character character names");
    }
}
