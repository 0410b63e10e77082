package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.conformance.Command;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.rds.RObject;
import org.biocj.rds.Rds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Objects without a Java class must work in R after a change. */
class ChangedObjectsTest {
    private static final Path FIXTURES = Project.ROOT.resolve("rds-bridge/src/test/resources/edits");

    @TempDir
    Path folder;

    @Test
    void stillDoTheirWork() throws IOException {
        RObject all = Rds.read(FIXTURES.resolve("objects.rds"), RObject.class);
        RObject containers = Rds.read(FIXTURES.resolve("containers.rds"), RObject.class);
        Subscript two = Subscript.positions(2, 0);
        Path file = folder.resolve("changed.rds");
        Rds.write(
                NamedList.of(
                        all.get("fit", RObject.class).with("coefficients", DoubleList.of(1, 2)),
                        all.get("fit", NamedList.class),
                        all.get("counter", RObject.class).with("count", 40.0),
                        all.get("account", RObject.class).with("balance", 9.0),
                        containers.get("locked", RObject.class).subset(two, two),
                        containers.get("dge", NamedList.class)),
                file);
        assertThat(R.run("""
                suppressPackageStartupMessages({ library(Biobase); library(edgeR) })
                invisible(setRefClass("Account", fields = list(balance = "numeric")))
                x <- readRDS(commandArgs(TRUE)); at <- data.frame(speed = 10); invisible(validObject(x[[5]], complete = TRUE))
                cat(predict(x[[1]], at), all.equal(predict(x[[2]], at), predict(lm(dist ~ speed, cars), at), tolerance = 1e-12), x[[3]]$add(), x[[4]]$balance,
                    storageMode(x[[5]]), bindingIsLocked("exprs", assayData(x[[5]])), sampleNames(x[[5]]), isS4(x[[6]]), dim(x[[6]]))
                """, file)).isEqualTo("21 TRUE 42 9 lockedEnvironment TRUE s3 s1 TRUE 7 6");
    }

    @Test
    void theCommandOpensThemAndSaysWhatToTry() {
        Path file = FIXTURES.resolve("containers.rds");
        assertThat(Command.run("show", file, "--part", "study").out())
                .contains(
                        "phyloseq (S4) with 5 parts", "matrix 6 x 7 (otu_table)", "--part study/otu_table", "--as sce");
        assertThat(Command.run("convert", file, folder.resolve("samples.csv"), "--part", "study/sam_data")
                        .exitCode())
                .isZero();
        assertThat(folder.resolve("samples.csv")).content().contains(",group", "\"s6\",\"3\"");
        Command.run("convert", file, folder.resolve("taxa.csv"), "--part", "study/tax_table");
        assertThat(folder.resolve("taxa.csv")).content().contains(",Genus", "\"g7\",\"g\"");
        assertThat(Command.run("convert", file, folder.resolve("dge.csv"), "--part", "dge")
                        .err())
                .contains("found DGEList", "--as sce", "counts, samples, genes");
        assertThat(Command.run("show", FIXTURES.resolve("given.rds"), "--part", "deseq/design")
                        .out()
                        .strip())
                .isEqualTo("~dose");
    }
}
