package org.biocj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.testing.Recorded;
import org.biocj.utils.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The commands do to the example what R does. */
class EditingCommandsTest {
    private static final String EXAMPLE = Run.EXAMPLE;

    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(SingleCellExperiment)
            x <- readRDS("../examples/data/simulated.rds")
            """)
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    @TempDir
    Path folder;

    private static int run(String... arguments) {
        return Run.of((Object[]) arguments).exitCode();
    }

    /** Runs a command whose last argument is the file to write. */
    private Path written(String... arguments) throws IOException {
        Path out = Files.createTempDirectory(folder, "run").resolve("out.rds");
        assertThat(run(Stream.concat(Stream.of(arguments), Stream.of(out.toString()))
                        .toArray(String[]::new)))
                .isZero();
        return out;
    }

    private static SummarizedExperiment experiment(Path file) throws IOException {
        return Rds.read(file, SummarizedExperiment.class);
    }

    @Test
    void convertTakesPositionsRangesAndNames() throws IOException {
        Path names = Files.writeString(folder.resolve("names.txt"), "CD3E\nLYZ\n");
        SummarizedExperiment chosen =
                experiment(written("convert", "--rows", "@" + names, "--columns", "7,1:3,cell120", EXAMPLE));

        R.expect("counts(x)[c('CD3E', 'LYZ'), c(8, 2, 3, 120)]", chosen.assay("counts"));
        R.expect("colData(x)[c(8, 2, 3, 120), ]", chosen.columnData());
    }

    @Test
    void convertTakesAPart() throws IOException {
        R.expect(
                "colData(x)[1:3, ]",
                Rds.read(written("convert", "--part", "colData", "--rows", "0:3", EXAMPLE), BiocFrame.class));
    }

    @Test
    void combineJoinsAlongTheChosenAxis() throws IOException {
        String first =
                written("convert", "--rows", "0:2", "--columns", "0:2", EXAMPLE).toString();
        String beside =
                written("convert", "--rows", "0:2", "--columns", "5:8", EXAMPLE).toString();
        String below =
                written("convert", "--rows", "6:8", "--columns", "0:2", EXAMPLE).toString();

        R.expect(
                "counts(cbind(x[1:2, 1:2], x[1:2, 6:8]))",
                experiment(written("combine", "--by", "columns", first, beside)).assay("counts"));
        R.expect(
                "counts(rbind(x[1:2, 1:2], x[7:8, 1:2]))",
                experiment(written("combine", "--by", "rows", first, below)).assay("counts"));
    }

    @Test
    void analyzeFiltersAsScuttleDoes() throws IOException {
        Names kept = experiment(written("analyze", EXAMPLE)).columnNames();

        R.expect(
                "colnames(x)[!scuttle::perCellQCFilters(scuttle::perCellQCMetrics(x, subsets = list(mito = 7:8)), sub.fields = TRUE)$discard]",
                kept);
        R.expect(
                "ncol(x)", experiment(written("analyze", "--keep-all", EXAMPLE)).columnCount());
    }

    @Test
    void theExitCodeTellsBadInputFromBadUsage() {
        assertThat(run("check", EXAMPLE)).isZero();
        assertThat(run("check", folder.resolve("absent.rds").toString())).isEqualTo(1);
        assertThat(run("convert", EXAMPLE)).isEqualTo(2);
    }
}
