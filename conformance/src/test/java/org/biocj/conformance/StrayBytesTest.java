package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats that hold only UTF-8 say when a string is not that. */
class StrayBytesTest {
    @TempDir
    Path folder;

    private List<String> warningsOf(BiocFrame frame, String format) throws IOException {
        List<String> warnings = new ArrayList<>();
        FormatOptions options = FormatOptions.defaults().withFormat(format).withWarnings(warnings::add);
        Formats.write(frame, folder.resolve("out"), options);
        return warnings.stream().filter(warning -> warning.contains("no text")).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "arrow", "wobbegong"})
    void unmarkedLatin1IsWarnedOf(String format) throws IOException {
        BiocFrame frame = Formats.read(Corpus.inputs().resolve("unmarked-latin1.rds"), BiocFrame.class);
        StringList stray = frame.strings("x");
        BiocFrame sound = frame.withColumn("x", StringList.of("±\uD83E\uDDEC"));

        assertThat(warningsOf(sound, format)).isEmpty();
        assertThat(warningsOf(frame, format)).hasSize(1);
        assertThat(warningsOf(sound.withColumn("x", Factor.of(stray.get(0))), format))
                .hasSize(1);
        assertThat(warningsOf(sound.withRowNames(Names.of(stray.get(0))), format))
                .hasSize(1);
    }
}
