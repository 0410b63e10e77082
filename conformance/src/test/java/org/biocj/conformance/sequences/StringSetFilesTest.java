package org.biocj.conformance.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.conformance.R;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sets of sequences in R's files, and in tables. */
class StringSetFilesTest {
    private static final String PRELUDE = """
            suppressPackageStartupMessages({ library(Biostrings); library(GenomicRanges) }); setwd(commandArgs(TRUE))
            dna <- DNAStringSet(c(a = "ATGNCC", b = "", c = "CTG-+.")); mcols(dna)$n <- 1:3; metadata(dna)$from <- "here"
            reads <- QualityScaledDNAStringSet(dna, PhredQuality(c(a = "ABCDEF", b = "", c = "!~!~!#"))); mcols(reads)$n <- 1:3
            given <- list(
              dna = dna, reads = reads, shared = subseq(dna[c(1, 1, 3)], 1:3, 5), none = RNAStringSet(), text = BStringSet(as(as(as.raw(c(99, 97, 102, 195, 169)), "XRaw"), "BString")),
              illumina = QualityScaledDNAStringSet(DNAStringSet("AC"), IlluminaQuality("@h")),
              solexa = QualityScaledDNAStringSet(DNAStringSet(c("AC", "G")), SolexaQuality(c(";h", "a"))),
              single = subseq(DNAString("TTATGGCC"), 3), protein = AAString("MK*"), loose = AAStringSet(c("MK", "W")),
              views = Views(DNAString("ACGT"), 1:2, 3), list = split(reads, c(1, 1, 2)), letters = DataFrame(x = DNAString("ACG")),
              frame = DataFrame(REF = I(dna), ALT = DNAStringSetList("A", character(), c("G", "TT"))),
              ranges = GRanges("1", IRanges(1:3, 5), read = reads), plain = data.frame(n = 1:3))
            # identical() tells any two environments apart, so the empty caches beside the letters are left out.
            bare <- function(x) {
              if (is.environment(x)) NULL
              else if (typeof(x) == "externalptr") serialize(x, NULL)
              else if (isS4(x)) lapply(attributes(x)[sort(names(attributes(x)))], bare)
              else if (is.list(x)) list(attributes(x), lapply(x, bare))
              else x
            }
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void setsComeBackAsTheyWereAndAfterEdits() throws IOException {
        R.run(PRELUDE + "saveRDS(given, 'given.rds'); saveRDS(given$frame$ALT, 'list.rds')", folder);
        NamedList given = Rds.read(folder.resolve("given.rds"), NamedList.class);
        XStringSet reads = given.get("reads", XStringSet.class);
        assertThat(given.get("illumina", XStringSet.class).qualities()).contains(StringList.of("!I"));
        assertThat(given.get("text", XStringSet.class).get(0)).isEqualTo("caf\u00e9");
        assertThat(given.get("frame", BiocFrame.class).strings("REF").asList()).containsExactly("ATGNCC", "", "CTG-+.");
        assertThat(Rds.read(folder.resolve("list.rds"), CompressedStringList.class)
                        .join("/")
                        .asList())
                .containsExactly("A", "", "G/TT");
        XStringSet made = XStringSet.dna("GG").withQualities(StringList.of("II"));
        NamedList edited = NamedList.of(
                Bioc.subset(given.get("reads", StringList.class), Subscript.positions(2, 0)),
                Bioc.combine(made, reads.reverseComplement()),
                given.get("single", XStringSet.class).reverseComplement(),
                Bioc.reverse(given.get("solexa", XStringSet.class)),
                CompressedList.split(XStringSet.of(Alphabet.AA, StringList.of("mk", "w")), IntegerList.of(1, 1)),
                given.get("plain", BiocFrame.class).withColumn("read", reads),
                given.get("solexa", XStringSet.class).subseq(1, 1));
        Rds.write(
                NamedList.of(given, edited),
                folder.resolve("ours.rds"),
                RdsOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings).singleElement().asString().contains("quality");
        assertThat(R.run(PRELUDE + """
                ours <- readRDS("ours.rds"); given <- readRDS("given.rds")
                for (name in names(given)) if (!identical(bare(given[[name]]), bare(ours[[1]][[name]]))) cat("changed:", name, "")
                x <- ours[[2]]
                for (each in x) validObject(each, complete = TRUE)
                cat(sapply(x, class), mcols(x[[1]])$n, as.character(quality(x[[1]])), as.character(x[[2]]), as.character(quality(x[[2]])),
                    as.character(translate(x[[3]])), class(quality(x[[4]])), as.character(quality(x[[4]])), as.character(x[[5]][[1]]), width(x[[6]]$read))
                """, folder))
                .isEqualTo(
                        "QualityScaledDNAStringSet QualityScaledDNAStringSet DNAString QualityScaledDNAStringSet AAStringSetList DFrame"
                                + " DNAStringSet 3 1 !~!~!# ABCDEF GG GGNCAT  .+-CAG II FEDCBA  #!~!~! GH SolexaQuality a ;h MK W 6 0 6");
    }

    @Test
    void aTableHoldsTheTextAndTheQualities() throws IOException {
        XStringSet bases = XStringSet.dna("ACGT".repeat(10), "N");
        BiocFrame frame = BiocFrame.builder()
                .column("ref", bases)
                .column("read", XStringSet.dna("AC", "G").withQualities(StringList.of("I#", "5")))
                .build();
        FormatOptions options = FormatOptions.defaults().withWarnings(warnings::add);
        Formats.write(frame, folder.resolve("a.csv"), options);
        BiocFrame flat = Formats.read(folder.resolve("a.csv"), BiocFrame.class);
        assertThat(flat.columnNames().values().asList()).containsExactly("ref", "read.sequence", "read.quality");
        for (String name : List.of("a.arrow", "a.jsonl")) {
            Formats.write(frame, folder.resolve(name), options);
            BiocFrame back = Formats.read(folder.resolve(name), BiocFrame.class);
            assertThat(back.strings("ref")).isEqualTo(bases.letters());
            assertThat(back.strings("read.quality")).isEqualTo(StringList.of("I#", "5"));
        }
        Formats.write(bases, folder.resolve("b.csv"), options);
        assertThat(Files.readString(folder.resolve("b.csv"))).contains("sequence", bases.get(0));
        assertThat(warnings).isEmpty();
    }
}
