package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.ranges.GRanges;
import org.biocj.rds.Rds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each call of R starts afresh, since a loaded package hides a wrong name. */
class TargetReleaseTest {
    @TempDir
    Path folder;

    @Test
    void aNewSeqinfoNamesThePackageThatEveryReleaseHas() throws IOException {
        Path file = folder.resolve("ranges.rds");
        Rds.write(GRanges.parse("chr1:1-10"), file);

        assertThat(R.run("""
                g <- readRDS(commandArgs(TRUE))
                cat(validObject(g, complete = TRUE), length(GenomicRanges::findOverlaps(g, c(g, g))), attr(class(g@seqinfo), "package"))
                """, file)).isEqualTo("TRUE 2 GenomicRanges");
    }

    @Test
    void theReleaseReachesEveryPlaceAndKeepsEnvironmentsShared() {
        Path in = folder.resolve("in.RData");
        Path out = folder.resolve("out.RData");
        R.run("""
                g <- GenomicRanges::GRanges("chr1:1-10")
                attr(attr(attr(g, "seqinfo"), "class"), "package") <- "Seqinfo"
                e <- new.env(); e$g <- g; e$self <- e
                deep <- g; for (i in 1:600) deep <- call("f", deep)
                x <- list(structure(1, g = g), local(function() g, e), pairlist(g), as.expression(list(g)), deep,
                  compiler::cmpfun(eval(bquote(function() .(g)))), (function(p) { p; environment() })(g), structure(1:9, g = g))
                save(e, x, file = commandArgs(TRUE))
                """, in);

        assertThat(Command.run("convert", in, out, "--bioconductor", "3.16").err())
                .isEmpty();

        assertThat(R.run("""
                load(commandArgs(TRUE))
                deep <- x[[5]]; while (is.call(deep)) deep <- deep[[2]]
                found <- list(e$g, attr(x[[1]], "g"), x[[2]](), x[[3]][[1]], x[[4]][[1]], deep, x[[6]](), x[[7]]$p, attr(x[[8]], "g"))
                cat(sum(sapply(found, identical, GenomicRanges::GRanges("chr1:1-10"))),
                  identical(e$self, e), identical(environment(x[[2]]), e))
                """, out)).isEqualTo("9 TRUE TRUE");
    }

    @Test
    void indexMatricesByColumnMeanTheSameToAnOldMatrix() {
        Path in = folder.resolve("in.rds");
        Path out = folder.resolve("out.rds");
        R.run("""
                library(Matrix)
                p <- as(c(2L, 3L, 1L), "pMatrix"); attr(p, "margin") <- 2L; attr(p, "factors") <- NULL
                i <- as(c(2L, 2L, 1L), "indMatrix"); attr(i, "margin") <- 2L; attr(i, "Dim") <- 2:3
                saveRDS(list(p, i, list2env(list(p = p, i = i))), commandArgs(TRUE))
                """, in);

        assertThat(Command.run("convert", in, out, "--bioconductor", "3.16").err())
                .isEmpty();

        assertThat(R.run("""
                library(Matrix)
                x <- readRDS(commandArgs(TRUE))
                same <- function(m, want) validObject(m, test = TRUE) == TRUE && all(as.matrix(m) == want)
                p <- diag(3)[, c(2, 3, 1)]; i <- diag(2)[, c(2, 2, 1)]
                cat(same(x[[1]], p), same(x[[2]], i), same(x[[3]]$p, p), same(x[[3]]$i, i))
                """, out)).isEqualTo("TRUE TRUE TRUE TRUE");
    }
}
