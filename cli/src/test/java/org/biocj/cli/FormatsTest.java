package org.biocj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FileAccess;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The door through which third parties add formats. */
public class FormatsTest {
    private static final Path EXAMPLE = Path.of(Run.EXAMPLE);

    @TempDir
    Path folder;

    /** One string on each line, after a signature. */
    public static class Lines implements Format {
        @Override
        public String name() {
            return "lines";
        }

        @Override
        public String description() {
            return "strings, one on each line";
        }

        @Override
        public List<String> endings() {
            return List.of(".lines");
        }

        @Override
        public Match recognize(Path source) throws IOException {
            try (InputStream in = Files.newInputStream(source)) {
                return Arrays.equals(in.readNBytes(6), "#lines".getBytes(StandardCharsets.UTF_8))
                        ? Match.CERTAIN
                        : Match.NO;
            }
        }

        @Override
        public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
            return StringList.copyOf(Files.readAllLines(source).stream().skip(1).toList());
        }

        @Override
        public boolean canWrite() {
            return true;
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            String text = "#lines\n"
                    + String.join(
                            "\n", Bioc.cast((Column) value, StringList.class).asList());
            AtomicFile.write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Claims the same name. */
    public static final class Rival extends Lines {}

    private void withProviders(Callable<?> test, Class<?>... providers) throws Exception {
        Path services = Files.createDirectories(folder.resolve("jar/META-INF/services"));
        Files.write(
                services.resolve(Format.class.getName()),
                Stream.of(providers).map(Class::getName).toList());
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.resolve("jar").toUri().toURL()}, original)) {
            Thread.currentThread().setContextClassLoader(loader);
            test.call();
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }

    @Test
    void aFormatOnThePathIsKnownToEveryCommand() throws Exception {
        withProviders(
                () -> {
                    Path file = folder.resolve("misnamed.rds");
                    Run.of("convert", EXAMPLE, file, "--part", "colData/donor", "--rows", "0,119", "--format", "lines");
                    Run.of("combine", "--by", "rows", file, file, folder.resolve("both.lines"));

                    assertThat(Run.of("formats").out()).contains("strings, one on each line (.lines)");
                    assertThat(Run.of("check", file).out()).contains("ok, string of length 2");
                    return assertThat(Formats.read(folder.resolve("both.lines"), StringList.class))
                            .isEqualTo(StringList.of("d1", "d2", "d1", "d2"));
                },
                Lines.class);
    }

    @Test
    void twoFormatsOfOneNameAreAnError() throws Exception {
        withProviders(
                () -> assertThat(Run.of("formats").err())
                        .hasLineCount(1)
                        .contains("two connectors claim the format name \"lines\"", "Lines", "Rival"),
                Lines.class,
                Rival.class);
    }

    @Test
    void rFilesUseTheSameDoor() throws IOException {
        Path file = folder.resolve("cells.RData");
        Formats.write(
                Formats.read(EXAMPLE, SingleCellExperiment.class).columnData(),
                file,
                FormatOptions.defaults().withSetting("compress", "xz"));

        assertThat(Rds.parse(file).compression()).isEqualTo(Compression.XZ);
        assertThat(Rds.parse(file).objects()).containsOnlyKeys("cells");
        assertThatThrownBy(() -> Formats.write(1, file, FormatOptions.defaults().withSetting("sep", ";")))
                .hasMessageStartingWith("the format rdata has no setting \"sep\"");
    }

    @Test
    void everyTableFormatWarnsOfWhatRidesAlong() throws IOException {
        RNode labelled = RInteger.of(41).withAttribute("label", RString.of("Age in years"));
        Rds.write(
                BiocFrame.builder()
                        .column("age", Rds.select(labelled, IntegerList.class, RdsOptions.defaults()))
                        .build(),
                folder.resolve("in.rds"));

        for (String format : List.of("csv", "arrow", "wobbegong", "json")) {
            assertThat(Run.of("convert", folder.resolve("in.rds"), folder.resolve(format), "--format", format)
                            .err())
                    .hasLineCount(1)
                    .contains("dropped label");
        }
    }

    @Test
    void storedPathsLeadOnlyWhereTheCallerAllows() throws IOException {
        Path home = Files.createDirectories(folder.resolve("home"));
        Path beside = Files.createFile(home.resolve("assays.h5"));
        Path elsewhere = Files.createFile(folder.resolve("private.h5"));
        Files.createSymbolicLink(home.resolve("link.h5"), elsewhere);
        FileAccess access = new FileAccess(Optional.of(home), List.of());

        assertThat(access.resolve("C:\\Users\\someone\\assays.h5")).isEqualTo(beside);
        for (String stored : List.of("../private.h5", elsewhere.toString(), "link.h5")) {
            assertThatThrownBy(() -> access.resolve(stored)).hasMessageContaining("nor in an allowed folder");
        }
        assertThat(new FileAccess(Optional.of(home), List.of(folder)).resolve("../private.h5"))
                .isEqualTo(elsewhere);
    }
}
