package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R finds the coding variants of the manual's example by its own means, and bcftools splits their alleles. */
class CodingVariantsTest {
    private static final String JUDGE = """
            suppressMessages(library(VariantAnnotation))
            arguments <- commandArgs(TRUE); got <- readRDS(arguments[1]); setwd(dirname(arguments[1]))
            validObject(got, complete = TRUE)
            stopifnot(system("bcftools norm -m - -o split.vcf examples/data/calls.vcf 2>/dev/null") == 0)
            all <- readVcf("split.vcf")
            genes <- read.delim("examples/data/genes.gtf", header = FALSE)
            cds <- with(genes[genes$V3 == "CDS", ], GRanges(V1, IRanges(V4, V5)))
            want <- subsetByOverlaps(all[isSNV(all) & filt(all) == "PASS", ], cds)
            info(want)$CONTEXT <- unname(as.character(getSeq(FaFile("examples/data/ref.fa"), granges(want) + 1)))
            records <- function(x) { writeVcf(x, "x.vcf"); grep("^##", readLines("x.vcf"), value = TRUE, invert = TRUE) }
            stopifnot(nrow(want) > 5, identical(records(got), records(want)), all(isSNV(got)),
                      identical(substr(info(got)$CONTEXT, 2, 2), as.character(ref(got))),
                      identical(geno(expand(got))$AD, geno(expand(want))$AD))
            cat("agreed")
            """;

    @Test
    void theManualsFileIsWhatRWouldMake(@TempDir Path scratch) throws Exception {
        String page = Files.readString(Project.ROOT.resolve("docs/variants.md"));
        new Examples(Project.ROOT, scratch).runJava(page);
        try (Stream<Path> found = Files.find(scratch, 2, (file, attributes) -> file.endsWith("coding.rds"))) {
            assertThat(R.run(JUDGE, found.findFirst().orElseThrow())).endsWith("agreed");
        }
    }
}
