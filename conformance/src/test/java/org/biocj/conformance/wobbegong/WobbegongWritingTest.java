package org.biocj.conformance.wobbegong;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biocj.conformance.Command;
import org.biocj.conformance.Node;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real client must find in our folders what R holds. */
class WobbegongWritingTest {
    private static final FormatOptions WOBBEGONG = FormatOptions.defaults().withFormat("wobbegong");
    private static final BiocFrame FRAME =
            BiocFrame.builder().column("a", IntegerList.of(1, 2)).build();
    private static final String SCRIPT = """
            suppressMessages({library(SingleCellExperiment); library(Matrix)})
            set.seed(1)
            m <- matrix(rpois(150, 0.6), 25, dimnames = list(paste0("g", 1:25), letters[1:6]))
            m[2, ] <- 0L; m[3, 4] <- NA
            x <- SingleCellExperiment(
              list(counts = m, cube = array(0, c(25, 6, 2), c(dimnames(m), list(NULL))), sparse = as(m / 4, "CsparseMatrix"),
                   dense = m / -8 + 1, flags = m > 0, sparseFlags = as(m > 0, "CsparseMatrix")),
              colData = DataFrame(i = c(NA, -2:2), d = c(NA, NaN, 0.25, -1, 0, 3), b = c(NA, TRUE, FALSE),
                s = c(NA, "NA", "", "\\u00e9\\U1F600", "a b", "q\\""), f = factor(c("u", NA, "v")), r = Rle(1L, 6),
                day = as.Date("2020-02-28") + c(0:4, NA)),
              reducedDims = list(PCA = matrix(c(NA, 1:11 / 2), 6), grid = matrix(1:6, 6)),
              altExps = list(tags = SummarizedExperiment(list(counts = m[1:2, ]))), metadata = list(note = 1))
            x$l <- as.list(1:6)
            saveRDS(x, commandArgs(TRUE)[1])
            x$l <- sapply(x$l, paste, collapse = ";")

            out <- file(commandArgs(TRUE)[2], "wb")
            line <- function(label, v) {
              cells <- if (is.logical(v)) tolower(v) else as.character(v)
              writeLines(enc2utf8(paste0(label, ": ", paste(ifelse(is.na(cells), "<NA>", cells), collapse = "|"))), out, useBytes = TRUE)
            }
            kind <- function(v) if (is.object(v)) "string" else
              c(logical = "boolean", integer = "integer", double = "double", character = "string")[[typeof(v)]]
            frame <- function(label, f) {
              line(paste(label, "names"), rownames(f))
              for (n in names(f)) line(paste(label, n, kind(decode(f[[n]]))), decode(f[[n]]))
            }
            experiment <- function(x) {
              line("size", dim(x)); frame("rows", rowData(x)); frame("columns", colData(x))
              for (n in setdiff(assayNames(x), "cube")) {
                a <- as.matrix(assay(x, n))
                for (i in seq_len(nrow(a))) line(paste(n, kind(a), tolower(is(assay(x, n), "sparseMatrix"))), a[i, ])
                line("row_sum", rowSums(a, TRUE)); line("column_sum", colSums(a, TRUE))
                line("row_nonzero", rowSums(a != 0, TRUE)); line("column_nonzero", colSums(a != 0, TRUE))
              }
            }
            experiment(x)
            for (n in reducedDimNames(x)) for (v in asplit(reducedDim(x, n), 2)) line(paste(n, kind(v)), v)
            line("alternative", "tags"); experiment(altExp(x))
            close(out)
            """;

    @Test
    void theClientFindsWhatRHolds(@TempDir Path folder) throws Exception {
        R.run(SCRIPT, folder.resolve("x.rds"), folder.resolve("expected"));
        Command convert =
                Command.run("convert", folder.resolve("x.rds"), folder.resolve("site"), "--format", "wobbegong");
        assertThat(convert.exitCode()).as(convert.err()).isZero();
        assertThat(convert.err())
                .contains(
                        "no place for assay \"cube\"",
                        "no place for the metadata",
                        "colData: column \"l\"",
                        "column \"f\" (factor) becomes text",
                        "column \"day\"")
                .hasLineCount(5);
        try (Server server = new Server(folder, Server.Manner.GOOD)) {
            assertThat(Node.run("wobbegong-read.mjs", "wobbegong", server.address("site")))
                    .isEqualTo(Files.readString(folder.resolve("expected")));
        }
        assertThat(Command.run("show", folder.resolve("site")).out()).contains("SingleCellExperiment", "dim: 25 6");
        Command back = Command.run("convert", folder.resolve("site"), folder.resolve("back.rds"));
        assertThat(back.exitCode()).as(back.err()).isZero();
    }

    @Test
    void replacesOnlyItsOwnFolders(@TempDir Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("site"));
        Formats.write(DenseMatrix.of(1, 1, IntegerList.of(1)), folder, WOBBEGONG);
        Formats.write(FRAME, folder, WOBBEGONG);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("summary.json", "content");

        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> Formats.write(FRAME, folder, WOBBEGONG)).hasMessageContaining("holds notes.txt");
        assertThatThrownBy(() -> Formats.write(FRAME, parent, WOBBEGONG)).hasMessageContaining("holds site");
        assertThatThrownBy(() -> Formats.write(FRAME, folder.resolve("notes.txt"), WOBBEGONG))
                .hasMessageContaining("is not a folder");
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
        assertThat(parent.toFile().list()).containsExactly("site");
    }

    @Test
    void aFailureLeavesTheEarlierFolder(@TempDir Path parent) throws IOException {
        Path folder = parent.resolve("site");
        Formats.write(FRAME, folder, WOBBEGONG);
        Matrix failing = DenseMatrix.of(1, 1, IntegerList.of(1)).map(cell -> {
            if (cell == 1) {
                throw new IllegalStateException("unreadable");
            }
            return cell;
        });
        assertThatThrownBy(() -> Formats.write(failing, folder, WOBBEGONG)).hasMessage("unreadable");
        assertThatThrownBy(() -> Formats.write("text", folder, WOBBEGONG)).hasMessageContaining("but not String");
        assertThat(Formats.read(folder, BiocFrame.class)).isEqualTo(FRAME);
        assertThat(parent.toFile().list()).containsExactly("site");
    }

    @Test
    void keepsEmptyShapesAndRefusesTextItCannotHold(@TempDir Path folder) throws IOException {
        Formats.write(SingleCellExperiment.of("none", DenseMatrix.of(0, 2, IntegerList.of())), folder, WOBBEGONG);
        assertThat(Formats.read(folder, SingleCellExperiment.class)
                        .assay("none")
                        .columnCount())
                .isEqualTo(2);
        Formats.write(BiocFrame.empty(3), folder, WOBBEGONG);
        assertThat(Formats.read(folder, BiocFrame.class)).isEqualTo(BiocFrame.empty(3));

        for (String text : List.of("a\0b", "\uFFFD")) {
            assertThatThrownBy(() -> Formats.write(FRAME.withColumn("s", StringList.of("a", text)), folder, WOBBEGONG))
                    .hasMessageContaining("cannot be stored");
        }
    }
}
