package org.biocj.rds.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.Encoding;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RBuiltin;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.RComplex;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RRaw;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSingleton;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.WireFormat;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    /** The script's {@code values}, built without the parser. */
    static final RNode VALUES = RList.of(
                    RLogical.of(IntegerList.of(1, 0, IntegerList.MISSING)),
                    RInteger.of(7, IntegerList.MISSING, -2147483647).withAttribute("names", RString.of("a", "b", "c")),
                    RDouble.of(
                            0.1,
                            DoubleList.MISSING,
                            Double.NaN,
                            Double.POSITIVE_INFINITY,
                            Double.NEGATIVE_INFINITY,
                            1e-300,
                            123456.789),
                    RComplex.of(ComplexList.adopt(new double[] {1, -1, 2.5, 0})),
                    RRaw.of(RawList.adopt(new byte[] {0, 15, -1})),
                    RString.of("", null, "NA", " a\tb\n\\\"?\0017", "é🧬"),
                    RInteger.of(1, 2, 1)
                            .withAttribute("levels", RString.of("x", "y"))
                            .withAttribute("class", RString.of("factor")),
                    RNull.INSTANCE)
            .withAttribute(
                    "names", RString.of("logical", "integer", "double", "complex", "raw", "string", "factor", "null"));

    @ParameterizedTest
    @CsvSource({
        "xdr,XDR,3,NONE",
        "native,NATIVE_LITTLE_ENDIAN,3,NONE",
        "version2,XDR,2,NONE",
        "ascii,ASCII,3,NONE",
        "hex,ASCII,3,NONE",
        "gzip,XDR,3,GZIP",
        "bzip2,XDR,3,BZIP2",
        "xz,XDR,3,XZ",
        "lzma,XDR,3,XZ",
        "zstd,XDR,3,ZSTD"
    })
    void readsEveryFormatAndCompression(String name, WireFormat format, int version, Compression compression)
            throws IOException {
        RFile file = Fixtures.parse("values-" + name + ".rds");
        assertThat(file.root()).isEqualTo(VALUES).hasSameHashCodeAs(VALUES);
        assertThat(file.header().format()).isEqualTo(format);
        assertThat(file.header().version()).isEqualTo(version);
        assertThat(file.compression()).isEqualTo(compression);
    }

    @ParameterizedTest
    @ValueSource(strings = {"workspace.rda", "workspace-ascii.rda"})
    void readsWorkspaces(String name) throws IOException {
        assertThat(Fixtures.parse(name).objects())
                .containsExactly(Map.entry("values", VALUES), Map.entry("second", RString.of("two")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"values-ascii.rds", "workspace-ascii.rda"})
    void readsWindowsLineEndings(String name) throws IOException {
        String text = new String(Fixtures.bytes(name), StandardCharsets.US_ASCII).replace("\n", "\r\n");
        assertThat(Fixtures.parse(text.getBytes(StandardCharsets.US_ASCII))).isEqualTo(Fixtures.parse(name));
    }

    @Test
    void readsBigEndianNativeBinary() throws IOException {
        byte[] bytes = Fixtures.bytes("values-xdr.rds");
        bytes[0] = 'B';
        RFile file = Fixtures.parse(bytes);
        assertThat(file.header().format()).isEqualTo(WireFormat.NATIVE_BIG_ENDIAN);
        assertThat(file.root()).isEqualTo(VALUES);
        assertThat(Fixtures.unparse(file)).isEqualTo(bytes);
    }

    @Test
    void keepsInvalidBytesAsLoneSurrogates() throws IOException {
        RString strings = (RString) Fixtures.parse("strings.rds").root();
        assertThat(strings.values().asList())
                .containsExactly("Zü€", "A\uDCB1", "é\uDDFF", "\uDEC3\uDEA9", "ü\uDF81", "é");
        assertThat(IntStream.range(0, 6).mapToObj(strings::encoding))
                .containsExactly(
                        Encoding.LATIN1,
                        Encoding.NATIVE,
                        Encoding.UTF8,
                        Encoding.BYTES,
                        Encoding.LATIN1,
                        Encoding.NATIVE);
    }

    @Test
    void stringsOfAnyBytesAndMarksComeBack() throws IOException {
        Random random = new Random(1);
        List<String> parts = List.of("a", "gene", "\0", "\303\251", "\351", "\355\262\200", "\357\277\275", "\360\237");
        byte[] empty = Fixtures.unparse(RFile.of(RString.of()), WriteSettings.of(Compression.NONE));
        for (int trial = 0; trial < 200; trial++) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(file);
            out.write(empty, 0, empty.length - Integer.BYTES);
            out.writeInt(trial);
            for (int i = 0; i < trial; i++) {
                // The odd strings come late, and some are longer than the reader's buffer.
                int kinds = i < trial / 2 ? 2 : 1 + trial % parts.size();
                String text =
                        parts.get(random.nextInt(kinds)).repeat(random.nextInt(300) == 0 ? 40_000 : random.nextInt(9));
                boolean isMissing = random.nextInt(10) == 0;
                out.writeInt(HeaderWord.of(Encoding.values()[i < trial / 2 ? 0 : random.nextInt(5)]));
                out.writeInt(isMissing ? -1 : text.length());
                out.writeBytes(isMissing ? "" : text);
            }

            assertThat(Fixtures.unparse(Fixtures.parse(file.toByteArray()), WriteSettings.of(Compression.NONE)))
                    .isEqualTo(file.toByteArray());
        }
    }

    @Test
    void repeatedStringsAreStoredOnce() throws IOException {
        RString repeats = RString.of(StringList.generate(100, i -> i % 2 == 0 ? "a" : "é"));
        StringList strings =
                ((RString) Fixtures.parse(Fixtures.unparse(RFile.of(repeats))).root()).values();
        assertThat(strings).isEqualTo(repeats.values());
        assertThat(strings.utf8().entries().length()).isEqualTo(2);
    }

    @Test
    void readsEnvironmentsWithTheirIdentity() throws IOException {
        RFile file = Fixtures.parse("nodes.rds");
        REnvironment cycle = Fixtures.element(file, "cycle", REnvironment.class);
        assertThat(cycle.isLocked()).isTrue();
        assertThat(cycle.enclosure()).isSameAs(RSingleton.EMPTY_ENVIRONMENT);
        assertThat(cycle.bindings().get("self")).isSameAs(cycle).isSameAs(Fixtures.element(file, "again", RNode.class));
        assertThat(cycle).isNotEqualTo(Fixtures.element(Fixtures.parse("nodes.rds"), "cycle", RNode.class));
        Map<String, RNode> lazy =
                Fixtures.element(file, "lazy", REnvironment.class).bindings();
        assertThat(((RPromise) lazy.get("promise")).value()).isSameAs(RSingleton.UNBOUND_VALUE);
        assertThat(((RPairList) lazy.get("...")).kind()).isEqualTo(RPairList.Kind.DOTS);
    }

    @Test
    void readsCodeAndS4Objects() throws IOException {
        RFile file = Fixtures.parse("nodes.rds");
        assertThat(Fixtures.element(file, "closure", RClosure.class).body())
                .isEqualTo(RPairList.call(
                        RSymbol.of("+"),
                        RPairList.Cell.of("", RSymbol.of("x")),
                        RPairList.Cell.of("", RSymbol.of("y"))));
        assertThat(Fixtures.element(file, "compiled", RClosure.class).body()).isInstanceOf(RByteCode.class);
        assertThat(Fixtures.element(file, "special", RBuiltin.class).name()).isEqualTo("if");
        assertThat(Fixtures.element(file, "namespace", RNamedReference.class)
                        .names()
                        .values()
                        .get(0))
                .isEqualTo("stats");
        RS4 point = Fixtures.element(file, "s4", RS4.class);
        assertThat(point.attributes().get("label")).contains(RSymbol.NULL_SLOT);
        assertThat(RS4.of(point.attributes()).flags()).isEqualTo(point.flags());
        RDouble celsius = Fixtures.element(file, "s4vector", RDouble.class);
        assertThat(RDouble.of(20).withAttributes(celsius.attributes())).isNotEqualTo(celsius);
        assertThat(RDouble.of(20).withAttributes(celsius.attributes()).asS4()).isEqualTo(celsius);
        assertThat(celsius.withAttributes(celsius.attributes().without("class")))
                .isEqualTo(RDouble.of(20));
    }

    @Test
    void expandsAltrep() throws IOException {
        RFile file = Fixtures.parse("altrep.rds");
        Map.of(
                        "up",
                        RInteger.of(1, 2, 3, 4, 5),
                        "down",
                        RInteger.of(3, 2, 1, 0, -1),
                        "real",
                        RDouble.of(2, 3, 4),
                        "deferred",
                        RString.of("1e+05", "123456", "0.333333333333333", null),
                        "counted",
                        RString.of("9", "10", "11"),
                        "sorted",
                        RInteger.of(1, 2, 3))
                .forEach((name, plain) -> {
                    RAltrep altrep = Fixtures.element(file, name, RAltrep.class);
                    assertThat(altrep.length()).hasValue(plain.length());
                    assertThat(altrep.expand()).contains(plain);
                });
        RNode factor = Fixtures.element(file, "factor", RAltrep.class).expand().orElseThrow();
        assertThat(factor).hasToString("integer[100] 1, 2, 3, 4, ... class factor");
        RAltrep huge = Fixtures.element(file, "huge", RAltrep.class);
        assertThat(huge.length()).hasValue(3_000_000_000L);
        assertThat(huge.expand()).isEmpty();
    }

    @Test
    void unknownAndMalformedAltrepStaysOpaque() {
        Map.of(
                        "mmap_real",
                        RString.of("file"),
                        "compact_intseq",
                        RDouble.of(5, 2147483646, 1),
                        "deferred_string",
                        RInteger.of(1))
                .forEach((name, state) -> {
                    RNode info = RPairList.of(List.of(RPairList.Cell.of("", RSymbol.of(name))), RNull.INSTANCE);
                    RAltrep altrep = RAltrep.of(info, state, Attributes.EMPTY, Flags.NONE);
                    assertThat(altrep.length()).isEmpty();
                    assertThat(altrep.expand()).isEmpty();
                });
    }
}
