package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.Rds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command in a JVM of its own, with a shell's redirections and tight settings. */
class SurroundingsTest {
    private static final String TABLE = "n\n1\n2\n";

    @TempDir
    Path folder;

    private String shell(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("in.csv"), TABLE);
        return Shell.run(folder, script).replace("\"n\"", "n");
    }

    @Test
    void descriptorsAreWrittenWhereTheShellLeftOff() throws Exception {
        assertThat(shell("""
                { echo first; biocj convert in.csv - --format csv; echo last; } > log
                biocj convert in.csv /dev/stdout --format csv >> log
                biocj convert in.csv /dev/fd/3 --format csv 3>> log
                cat log
                """)).isEqualTo("first\n" + TABLE + "last\n" + TABLE + TABLE);
        assertThat(folder.resolve("-")).doesNotExist();
    }

    @Test
    void everyWayOfWritingTakesADash() throws Exception {
        assertThat(shell("""
                biocj combine --by rows in.csv in.csv - --format rds > a.rds
                biocj convert a.rds - --literal --format rds | cat > b.rds
                """)).isEmpty();
        assertThat(Rds.read(folder.resolve("b.rds"), BiocFrame.class).column("n"))
                .isEqualTo(IntegerList.of(1, 2, 1, 2));
        assertThat(Command.run("convert", folder.resolve("in.csv"), "-").err()).contains("--format");
        assertThat(Command.run("convert", folder.resolve("in.csv"), "-", "--format", "wobbegong")
                        .err())
                .contains("writes a folder");
    }

    @Test
    void gzipWorksWithLittleDirectMemory() throws Exception {
        DoubleList values = DoubleList.adopt(new Random(1).doubles(2_000_000).toArray());
        Rds.write(values, folder.resolve("long.rds"));

        assertThat(shell("""
                OPTIONS=-XX:MaxDirectMemorySize=10M; biocj convert long.rds none.rds --threads 4
                OPTIONS=-XX:MaxDirectMemorySize=15M; biocj convert long.rds one.rds --threads 4
                """)).isEmpty();

        assertThat(Rds.read(folder.resolve("none.rds"), DoubleList.class)).isEqualTo(values);
        assertThat(folder.resolve("one.rds")).hasSameBinaryContentAs(folder.resolve("long.rds"));
    }

    @Test
    void zstdWithoutATemporaryFolderIsOneLineThatNamesIt() throws Exception {
        for (String name : List.of("z.rds", "z.arrow")) {
            Formats.write(
                    BiocFrame.builder()
                            .column("n", IntegerList.range(0, 1000).map(n -> 1))
                            .build(),
                    folder.resolve(name),
                    FormatOptions.defaults().withSetting("compress", "zstd"));
        }

        assertThat(shell("""
                OPTIONS=-Djava.io.tmpdir=missing
                biocj check z.rds z.rds
                biocj show z.arrow
                biocj convert in.csv out.rds --compress zstd
                biocj convert in.csv out.arrow --write compress=zstd
                """).lines().filter(line -> !line.startsWith("WARNING: java.io.tmpdir")))
                .hasSize(5)
                .allMatch(
                        line -> line.matches("biocj: [a-z.]+: cannot load the native library for zstd.*\"missing\".*"));
        assertThat(folder.resolve("out.rds")).doesNotExist();
    }

    @Test
    void noFormatWarnsOfCounts() throws IOException {
        LongList counts =
                DenseMatrix.of(2, 2, DoubleList.of(3, 4, 0, 5)).byColumn().nonZeroCounts();
        List<String> warnings = new ArrayList<>();
        for (String format : List.of("csv", "arrow", "wobbegong")) {
            Formats.write(
                    BiocFrame.builder().column("n", counts).build(),
                    folder.resolve(format),
                    FormatOptions.defaults().withFormat(format).withWarnings(warnings::add));
        }
        assertThat(warnings).isEmpty();
    }
}
