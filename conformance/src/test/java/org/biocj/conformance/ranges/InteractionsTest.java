package org.biocj.conformance.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.conformance.R;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRange;
import org.biocj.ranges.Strand;
import org.biocj.rds.RObject;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** InteractionSet is not needed: R gets a class with its name and slots. */
class InteractionsTest {
    private static final String OBJECTS = """
            suppressMessages(library(GenomicRanges))
            setwd(commandArgs(TRUE))
            invisible(setClass("GInteractions", contains = "Vector",
              representation(anchor1 = "integer", anchor2 = "integer", regions = "GRanges", NAMES = "character_OR_NULL")))
            setMethod("parallel_slot_names", "GInteractions", \\(x) c("anchor1", "anchor2", "NAMES", callNextMethod()))
            x <- new("GInteractions", anchor1 = c(3L, 1L, 2L), anchor2 = c(1L, 1L, 4L), NAMES = c("a", "b", "c"),
                     regions = GRanges(c("chr1:1-10:+", "chr1:21-30", "chr2:5-9:-", "chr2:70-80")),
                     elementMetadata = DataFrame(score = c(0.5, 2, 7)))
            """;

    record Loop(GRange anchor1, GRange anchor2, double score) {}

    @Test
    void subsetsAndOpensAsPairs(@TempDir Path folder) throws IOException {
        R.run(OBJECTS + "saveRDS(x, 'x.rds'); x@regions <- shift(x@regions, 1); saveRDS(x, 'moved.rds')", folder);
        Path file = folder.resolve("x.rds");
        Subscript rows = Subscript.positions(2, 0);
        Column all = Rds.read(file, Column.class);
        Rds.write(Bioc.subset(all, rows), folder.resolve("column.rds"));
        Rds.write(Bioc.combine(all, all), folder.resolve("twice.rds"));
        RObject some = Rds.read(file, RObject.class).subset(rows, null);
        Rds.write(some, folder.resolve("object.rds"));
        Formats.write(some, folder.resolve("some.csv"), FormatOptions.defaults().withWarnings(warning -> {}));
        Column moved = Rds.read(folder.resolve("moved.rds"), Column.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combine(all, moved))
                .withMessageContaining("regions");

        List<String> warnings = new ArrayList<>();
        List<Loop> loops = Rds.read(
                        file,
                        BiocFrame.class,
                        RdsOptions.defaults().withWarnings(warning -> warnings.add("" + warning)))
                .toRecords(Loop.class);
        assertThat(warnings).singleElement().asString().contains("drops its class");
        assertThat(loops.get(0))
                .isEqualTo(
                        new Loop(new GRange("chr2", 5, 9, Strand.MINUS), new GRange("chr1", 1, 10, Strand.PLUS), 0.5));
        Rds.write(loops, folder.resolve("loops.rds"));
        assertThat(Rds.read(folder.resolve("loops.rds"), BiocFrame.class).toRecords(Loop.class))
                .isEqualTo(loops);

        assertThat(R.run(OBJECTS + """
                        same <- \\(file, want) { got <- readRDS(file); validObject(got); identical(attributes(got)[slotNames(x)], attributes(want)[slotNames(x)]) && is(got, "GInteractions") }
                        cat(same("column.rds", x[c(3, 1)]), same("object.rds", x[c(3, 1)]), same("twice.rds", x[c(1:3, 1:3)]),
                            identical(read.csv("some.csv")$anchor2.start, start(x@regions)[x[c(3, 1)]@anchor2]),
                            identical(as.character(readRDS("loops.rds")$anchor1), as.character(x@regions[x@anchor1])))
                        """, folder)).isEqualTo("TRUE TRUE TRUE TRUE TRUE");
    }
}
