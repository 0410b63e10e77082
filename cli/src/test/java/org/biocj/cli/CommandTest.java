package org.biocj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTest {
    private static final Path EXAMPLE = Path.of(Run.EXAMPLE);

    @TempDir
    Path folder;

    @Test
    void namesItsVersion() {
        assertThat(Run.of("--version").out()).matches("biocj \\d+\\.\\d+\\.\\d+(-SNAPSHOT)?\\R");
    }

    @Test
    void choosesByPositionRangeNameAndFile() throws IOException {
        Path list = Files.write(
                folder.resolve("cells.txt"),
                "\uFEFFcell010\r\n\r\n\"cell002\"\r\n".getBytes(StandardCharsets.UTF_16LE));
        Path out = folder.resolve("out.rds");

        assertThat(Run.of("convert", EXAMPLE, out, "--rows", "4,0:2,MT-CO1", "--columns", "@" + list))
                .isEqualTo(new Run(0, "", ""));

        SingleCellExperiment sce = Rds.read(out, SingleCellExperiment.class);
        assertThat(sce.rowNames()).isEqualTo(Names.of("CD3E", "MS4A1", "CD79A", "MT-CO1"));
        assertThat(sce.columnNames()).isEqualTo(Names.of("cell010", "cell002"));
    }

    @Test
    void theEndingDecidesBetweenOneObjectAndAWorkspace() throws IOException {
        Run.of("convert", EXAMPLE, folder.resolve("pbmc.RData"), "--compress", "xz");
        Run.of("convert", folder.resolve("pbmc.RData"), folder.resolve("back.rds"), "--literal");

        assertThat(Rds.parse(folder.resolve("pbmc.RData")).objects()).containsOnlyKeys("pbmc");
        assertThat(Rds.parse(folder.resolve("pbmc.RData")).compression()).isEqualTo(Compression.XZ);
        assertThat(Rds.parse(folder.resolve("back.rds")).isWorkspace()).isFalse();
    }

    @Test
    void badInputGetsOneLineAndLeavesNoOutput() throws IOException {
        Path cut = Files.write(folder.resolve("cut.rds"), Arrays.copyOf(Files.readAllBytes(EXAMPLE), 5000));
        Path page = Files.writeString(folder.resolve("page.rds"), "<!DOCTYPE html><html>Not found</html>");
        Path out = folder.resolve("out.rds");

        assertFails(Run.of("convert", cut, out), "truncated");
        assertFails(Run.of("convert", page, out), "HTML");
        assertFails(Run.of("convert", folder.resolve("absent.rds"), out), "absent.rds: no such file");
        assertFails(Run.of("convert", EXAMPLE, out, "--rows", "200"), "position 200 is out of bounds for length 200");
        assertFails(Run.of("convert", EXAMPLE, out, "--columns", "nobody"), "nothing is named \"nobody\"");
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left).containsExactlyInAnyOrder(cut, page);
        }
    }

    @Test
    void combinesStrictlyOrByName() throws IOException {
        Path first = folder.resolve("first.rds");
        Path second = folder.resolve("second.rda");
        Path out = folder.resolve("out.rds");
        Run.of("convert", EXAMPLE, first, "--rows", "0:3", "--columns", "0:2");
        Run.of("convert", EXAMPLE, second, "--rows", "2:4", "--columns", "2:5");

        assertFails(Run.of("combine", "--by", "columns", first, second, out), "has 3 rows in input 0 but 2 in input 1");
        assertThat(Run.of("combine", "--by", "columns", "--relaxed", first, second, out))
                .isEqualTo(new Run(0, "", ""));

        Matrix counts = Rds.read(out, SingleCellExperiment.class).assay("counts");
        assertThat(counts.rowNames()).isEqualTo(Names.of("MS4A1", "CD79A", "LYZ", "CD14"));
        assertThat(Bioc.isMissing(counts.row("CD14"))).isEqualTo(BooleanList.of(true, true, false, false, false));
    }

    @Test
    void checkGoesOnPastABadFile() {
        Run result = Run.of("check", folder.resolve("absent.rds"), EXAMPLE);

        assertFails(result, "no such file");
        assertThat(result.out()).contains("ok, SingleCellExperiment 200 x 120");
    }

    @Test
    void badUsageExitsWithTwo() {
        Path out = folder.resolve("out.rds");
        assertThat(List.of(
                        Run.of(),
                        Run.of("convert", EXAMPLE),
                        Run.of("convert", EXAMPLE, folder.resolve("out.xyz")),
                        Run.of("convert", EXAMPLE, out, "--compress", "rar"),
                        Run.of("convert", EXAMPLE, out, "--bioconductor", "16"),
                        Run.of("convert", EXAMPLE, out, "--literal", "--rows", "1")))
                .allSatisfy(result -> {
                    assertThat(result.exitCode()).isEqualTo(2);
                    assertThat(result.err()).hasLineCount(2);
                });
    }

    private static void assertFails(Run result, String cause) {
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains(cause);
    }
}
