package org.biocj.conformance.badfiles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.biocj.conformance.Project;
import org.biocj.conformance.hdf5.Python;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Where the fuzzer starts, and what it has found. */
class ParsersTest {
    @TempDir
    Path folder;

    @Test
    void everySeedOpens() throws IOException {
        Python.run("src/test/python/make-fuzz-seeds.py", folder.toString());
        for (Parser parser : Parser.values()) {
            try (Stream<Path> seeds = Files.list(folder.resolve(parser.name().toLowerCase(Locale.ROOT)))) {
                assertThat(seeds)
                        .isNotEmpty()
                        .allSatisfy(seed -> assertThat(opens(parser, Files.readAllBytes(seed)))
                                .isTrue());
            }
        }
    }

    private boolean opens(Parser parser, byte[] bytes) throws IOException {
        return parser.opens(bytes, Files.createTempDirectory(folder, "input"));
    }

    static List<Arguments> findings() {
        return List.of(
                Arguments.of("blank lines that end in a return", Parser.MTX, "\n \r", false),
                Arguments.of("UTF-16 that is cut short is no code page", Parser.TABLES, "\u00fe\u00ff\6\u00ffz", false),
                Arguments.of("a name that spells a number", Parser.TABLES, "\"NaN\"\n1\n", true),
                Arguments.of("names that are all empty", Parser.TABLES, "\"\"\t\"\"\na\tb\nc\td\n", true));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void findings(String what, Parser parser, String input, boolean opens) throws IOException {
        assertThat(opens(parser, input.getBytes(ISO_8859_1))).isEqualTo(opens);
    }

    @ParameterizedTest
    @CsvSource({"1048576, damaged", "2147483647, what the HDF5 file says that it holds"})
    void anHdf5HeaderThatClaimsMoreThanTheFileIsRefused(int claim, String cause) throws IOException {
        byte[] bytes = Files.readAllBytes(Project.ROOT.resolve("connectors/hdf5/src/test/resources/tenx.h5"));
        // In the first layout, the superblock has the address of the root's header at byte 64.
        ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        view.putInt(view.getInt(64) + 8, claim);
        Path file = Files.write(folder.resolve("cells.h5"), bytes);
        assertThatThrownBy(() -> Formats.read(file, Object.class))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
    }
}
