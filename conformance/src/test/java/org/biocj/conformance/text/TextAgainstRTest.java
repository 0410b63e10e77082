package org.biocj.conformance.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biocj.conformance.Command;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One R process reads what we wrote, and writes what we must read, each beside its own result as .rds. */
class TextAgainstRTest {
    private static final FormatOptions QUIET = FormatOptions.defaults().withWarnings(warning -> {});
    private static final String SCRIPT = """
            suppressMessages({library(Matrix); library(DropletUtils)})
            setwd(commandArgs(TRUE))
            set.seed(1)
            frame <- data.frame(id = c("007", "1E5", "SEPT2", NA), n = c(1L, NA, -3L, 4L), x = c(1.5, -2.25, NA, Inf),
                ok = c(TRUE, NA, FALSE, TRUE), note = c("a,b;c", "say \\"hi\\"", "two\\nlines", "\\u00e9"),
                row.names = letters[1:4])
            saveRDS(frame, "frame.rds")
            write.csv(frame, "comma.csv")
            write.csv2(frame, "semicolon.csv")
            write.csv(frame, gzfile("packed.csv.gz"))
            write.table(frame, "short.tsv", sep = "\\t", qmethod = "double")
            write.table(frame, "space.txt", qmethod = "double")
            counts <- rsparsematrix(7, 5, 0.4, rand.x = function(n) rpois(n, 3) + 1)
            square <- rsparsematrix(5, 5, 0.5, symmetric = TRUE)
            matrices <- list(counts = counts, symmetric = square, pattern = as(counts, "nMatrix"))
            for (name in names(matrices)) {
                writeMM(matrices[[name]], paste0(name, ".mtx"))
                saveRDS(as.matrix(readMM(paste0(name, ".mtx"))) + 0, paste0(name, ".rds"))
            }
            for (version in c("2", "3")) {
                write10xCounts(paste0("named", version), counts, barcodes = paste0("AC-", 1:5),
                    gene.id = paste0("G", 1:7), gene.symbol = letters[1:7], version = version)
                saveRDS(read10xCounts(paste0("named", version), col.names = TRUE), paste0("named", version, ".rds"))
            }
            ours <- read.csv("ours.csv", row.names = 1, colClasses = c(id = "character"))
            cat("frame", identical(ours, data.frame(id = c("007", "", NA), inner.x = c(0.1 + 0.2, -1 / 3, NA),
                note = c("'=1+1", "-", "a,\\"b\\"\\nc"), row.names = c("a", "b", "c"))), "\\n")
            cat("matrix", identical(as.matrix(readMM("ours.mtx")), matrix(c(0, 1 / 3, -2, 0, 0, 1e-300), 2)), "\\n")
            cells <- read10xCounts("ours")
            cat("10x", identical(list(rownames(cells), cells$Barcode, as.vector(as.matrix(SingleCellExperiment::counts(cells)))),
                list(c("G1", "G2"), "AC-1", c(0, 7))), "\\n")
            """;

    @TempDir
    static Path folder;

    private static String verdicts = "";

    @BeforeAll
    static void askR() throws IOException {
        BiocFrame frame = BiocFrame.builder()
                .rowNames(Names.of("a", "b", "c"))
                .column("id", StringList.of("007", "", null))
                .column(
                        "inner",
                        BiocFrame.builder()
                                .column("x", DoubleList.of(0.1 + 0.2, -1.0 / 3, DoubleList.MISSING))
                                .build())
                .column("note", StringList.of("=1+1", "-", "a,\"b\"\nc"))
                .build();
        Formats.write(frame, folder.resolve("ours.csv"), QUIET);
        Formats.write(DenseMatrix.of(2, 3, DoubleList.of(0, 1.0 / 3, -2, 0, 0, 1e-300)), folder.resolve("ours.mtx"));
        Matrix counts = DenseMatrix.of(2, 1, IntegerList.of(0, 7))
                .withRowNames(Names.of("G1", "G2"))
                .withColumnNames(Names.of("AC-1"));
        Formats.write(SingleCellExperiment.of("counts", counts), folder.resolve("ours"), QUIET.withFormat("10x"));
        verdicts = R.run(SCRIPT, folder);
    }

    private static <T> T read(String name, Class<T> type) throws IOException {
        return Formats.read(folder.resolve(name), type, QUIET);
    }

    private static void assertSameCells(Matrix actual, Matrix expected) {
        assertThat(actual.columnCount()).isEqualTo(expected.columnCount());
        for (int i = 0; i < expected.columnCount(); i++) {
            assertThat(actual.column(i)).isEqualTo(expected.column(i));
        }
    }

    @Test
    void ourFilesAreReadByR() {
        assertThat(verdicts).contains("frame TRUE", "matrix TRUE", "10x TRUE");
    }

    @Test
    void anEmptyListOfRowsIsRefused() throws IOException {
        Path list = Files.writeString(folder.resolve("rows.txt"), "\n");
        Command result =
                Command.run("convert", folder.resolve("comma.csv"), folder.resolve("none.csv"), "--rows", "@" + list);
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("the list is empty");
    }

    @Test
    void tables() throws IOException {
        BiocFrame expected = read("frame.rds", BiocFrame.class);
        for (String name : List.of("comma.csv", "semicolon.csv", "packed.csv.gz", "short.tsv", "space.txt")) {
            BiocFrame actual = read(name, BiocFrame.class);
            assertThat(actual.columns()).as(name).isEqualTo(expected.columns());
            assertThat(actual.columnNames()).as(name).isEqualTo(expected.columnNames());
            assertThat(actual.rowNames()).as(name).isEqualTo(expected.rowNames());
        }
    }

    @Test
    void matrices() throws IOException {
        for (String name : List.of("counts", "symmetric", "pattern")) {
            assertSameCells(read(name + ".mtx", Matrix.class), read(name + ".rds", Matrix.class));
        }
    }

    @Test
    void tenxFolders() throws IOException {
        for (String name : List.of("named2", "named3")) {
            SingleCellExperiment actual = read(name, SingleCellExperiment.class);
            SingleCellExperiment expected = read(name + ".rds", SingleCellExperiment.class);
            assertSameCells(actual.assay("counts"), expected.assay("counts"));
            assertThat(actual.rowData().columns()).isEqualTo(expected.rowData().columns());
            assertThat(actual.rowData().columnNames())
                    .isEqualTo(expected.rowData().columnNames());
            assertThat(actual.columnData().strings("Barcode"))
                    .isEqualTo(expected.columnData().strings("Barcode"));
        }
    }
}
