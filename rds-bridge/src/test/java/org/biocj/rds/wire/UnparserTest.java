package org.biocj.rds.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnparserTest {
    private static final int ASCII = 0x40009;
    private static final int NAME = 0x6E616D65;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "values-xdr.rds",
                "values-native.rds",
                "values-version2.rds",
                "workspace.rda",
                "strings.rds",
                "nodes.rds",
                "named.rds",
                "altrep.rds"
            })
    void givesBackRsBytesWithOrWithoutTheFilesSpelling(String name) throws IOException {
        byte[] bytes = Fixtures.bytes(name);
        RFile file = Fixtures.parse(bytes);
        assertThat(Fixtures.unparse(file)).isEqualTo(bytes);
        byte[] fresh = Fixtures.unparse(
                file.withFormat(file.header().format(), file.header().version()));
        int afterWriterVersion = file.isWorkspace() ? 15 : 10;
        assertThat(bytes).hasSameSizeAs(fresh).endsWith(Arrays.copyOfRange(fresh, afterWriterVersion, fresh.length));
    }

    @Test
    void derivesFlagsAndReferencesAsRDoes() throws IOException {
        RList values = (RList) ParserTest.VALUES;
        List<RNode> elements = new ArrayList<>(values.values());
        // The bits of NA and NaN depend on the machine that ran R.
        elements.set(2, Fixtures.element(Fixtures.parse("values-xdr.rds"), "double", RDouble.class));
        byte[] ours = Fixtures.unparse(RFile.of(RList.of(elements).withAttributes(values.attributes())));
        assertThat(Fixtures.bytes("values-xdr.rds")).endsWith(Arrays.copyOfRange(ours, 10, ours.length));
    }

    static Stream<byte[]> oddFiles() {
        return Stream.of(
                Fixtures.xdr(13, -1, 0, 1, 7), // a short length in the long form
                Fixtures.xdr(13 | 0x200 | 0x400 | 0x800, 0, 254), // stray bits, and NULL for attributes
                Fixtures.xdr(2 | 0x400, 254, 254 | 0x100, 6, 254, 13, 0), // a NULL tag, a call within, a dotted tail
                Fixtures.xdr(19, 2, 1, ASCII, 4, NAME, 255, 1), // a reference whose index follows
                Fixtures.xdr(19, 4, 1, ASCII, 4, NAME, 1, 9, 4, NAME, 0x2FF, 0x1FF), // a symbol defined twice
                Fixtures.xdr(16, 3, 0x20009, 4, NAME, ASCII, 4, 0xFF414141, 0x8009, -1), // odd marks
                Fixtures.xdr(19, 2, ASCII, 4, NAME, 1, 9, -1), // a bare string, and a symbol without a name
                Fixtures.xdr(4, 0x4000, 242, 254, 254, 254), // another way to say locked
                Fixtures.xdr(254, 1, 2, 3)); // trailing bytes
    }

    @ParameterizedTest
    @MethodSource("oddFiles")
    void keepsOddSpellings(byte[] bytes) throws IOException {
        RFile file = Fixtures.parse(bytes);
        assertThat(Fixtures.unparse(file)).isEqualTo(bytes);
        assertThat(Fixtures.parse(Fixtures.unparse(RFile.of(file.root()))).root())
                .hasToString(file.root().toString());
    }

    @Test
    void deepAndLongTreesNeedNoStack() throws IOException {
        RNode formula = RSymbol.of("x");
        for (int i = 0; i < 30_000; i++) {
            formula = RPairList.call(
                    RSymbol.of("+"), RPairList.Cell.of("", formula), RPairList.Cell.of("", RSymbol.of("x")));
        }
        RNode root = RList.of(
                formula,
                RPairList.of(Collections.nCopies(300_000, RPairList.Cell.of("a", RNull.INSTANCE)), RNull.INSTANCE));
        RFile file = Fixtures.parse(Fixtures.unparse(RFile.of(root)));
        assertThat(file.root()).isEqualTo(root).hasSameHashCodeAs(root);
        assertThat(Fixtures.tree(file, Integer.MAX_VALUE)).contains("(30001) [[1]]: symbol x", "... 299950 more");
    }

    @Test
    void refusesStringsThatRCannotHoldAndLeavesNoFile(@TempDir Path folder) {
        Map.of("a\0b", "\"a\\x00b\" has a NUL at position 1", "ab\uD800", "has half a surrogate pair at position 2")
                .forEach((text, message) -> assertThatThrownBy(() -> Wire.unparse(
                                RFile.of(RString.of(text)), folder.resolve("x"), WriteSettings.of(Compression.GZIP)))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(message));
        assertThat(folder).isEmptyDirectory();
    }
}
