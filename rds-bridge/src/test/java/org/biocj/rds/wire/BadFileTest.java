package org.biocj.rds.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.literal.WireFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "values-xdr.rds",
                "values-native.rds",
                "values-gzip.rds",
                "values-bzip2.rds",
                "values-xz.rds",
                "values-lzma.rds",
                "values-zstd.rds",
                "workspace.rda",
                "nodes.rds"
            })
    void everyTruncationIsRefused(String name) throws IOException {
        byte[] bytes = Fixtures.bytes(name);
        for (int length = 0; length < bytes.length; length += 1 + bytes.length / 500) {
            assertThat(refusal(Arrays.copyOf(bytes, length)).getMessage()).hasLineCount(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"values-gzip.rds", "values-bzip2.rds", "values-xz.rds", "values-zstd.rds"})
    void damageNeverChangesTheValuesUnnoticed(String name) throws IOException {
        byte[] bytes = Fixtures.bytes(name);
        for (int at = 0; at < bytes.length; at += 2) {
            byte[] damaged = bytes.clone();
            damaged[at] ^= 0x10;
            parseOrRefuse(damaged).ifPresent(file -> assertThat(file.root()).isEqualTo(ParserTest.VALUES));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "values-xdr.rds",
                "workspace.rda",
                "nodes.rds",
                "named.rds",
                "strings.rds",
                "altrep.rds",
                "values-ascii.rds"
            })
    void aMutantIsRefusedOrComesBackTheSame(String name) throws IOException {
        byte[] bytes = Fixtures.bytes(name);
        Random random = new Random(2);
        int accepted = 0;
        for (int round = 0; round < 1000; round++) {
            byte[] mutant = bytes.clone();
            mutant[random.nextInt(mutant.length)] ^=
                    (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt());
            RFile file = parseOrRefuse(mutant).orElse(null);
            if (file != null) {
                accepted++;
                assertThat(Fixtures.tree(file, 20)).isNotEmpty();
                if (file.header().format() == WireFormat.ASCII) {
                    assertThat(Fixtures.parse(Fixtures.unparse(file))).isEqualTo(file);
                } else {
                    assertThat(Fixtures.unparse(file)).isEqualTo(mutant);
                }
            }
        }
        assertThat(accepted).isBetween(50, 950);
    }

    @Test
    void saysWhereTheFaultIs() throws IOException {
        byte[] bytes = Fixtures.bytes("values-xdr.rds");
        int cut = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("factor") + 2;
        RdsFormatException refusal = refusal(Arrays.copyOf(bytes, cut));
        assertThat(refusal)
                .hasMessage("the file is truncated: its data ends early (at byte " + cut + ", in [[6]]@class)");
        assertThat(refusal.offset()).isEqualTo(cut);
        assertThat(refusal.path()).isEqualTo("[[6]]@class");
        assertThat(refusal(Fixtures.xdr(99))).hasMessage("found an item of the unknown type 99 (at byte 18)");
        assertThat(refusal(Fixtures.xdr(0x3FF))).hasMessageStartingWith("found a reference to entry 3 of a table of 0");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 13, 14, 16, 19, 24})
    void aClaimedLengthIsNotTrusted(int type, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("claim.rds"), Fixtures.xdr(type, 2_000_000_000));
        assertThatThrownBy(() -> Wire.parse(file, Limits.DEFAULT)).hasMessageStartingWith("the file is truncated");
        assertThat(refusal(Fixtures.xdr(type, -1, 1, 0)))
                .hasMessageContaining("4294967296 values is beyond Java's limit");
    }

    @Test
    void nestingHasALimit() {
        int[] nested =
                IntStream.range(0, 2_000_000).map(i -> i % 2 == 0 ? 19 : 1).toArray();
        assertThat(refusal(Fixtures.xdr(nested)).getMessage())
                .startsWith("the nesting is deeper than the limit of 100000 levels")
                .hasSizeLessThan(200);
    }

    @Test
    void foreignFilesAreNamed() {
        Map.of(
                        "",
                        "the file is empty",
                        "version https://git-lfs.github.com/spec/v1\noid sha256:",
                        "a Git LFS pointer",
                        "\n<!DOCTYPE html>\n<html>",
                        "an HTML page",
                        "\013\016\012\014\0\0",
                        "a .qs file",
                        "\211HDF\r\n\032\n",
                        "an HDF5 file",
                        "PK\003\004",
                        "a zip archive",
                        "gene,count\nA,1\n",
                        "text that starts with \"gene,count\"",
                        "RDX1\n",
                        "version 1 of the format",
                        "\001\002",
                        "unknown data that starts with the bytes 01 02")
                .forEach((start, name) -> assertThat(refusal(start.getBytes(StandardCharsets.ISO_8859_1)))
                        .hasMessageContaining(name));
    }

    private static RdsFormatException refusal(byte[] bytes) {
        RdsFormatException refusal = catchThrowableOfType(RdsFormatException.class, () -> Fixtures.parse(bytes));
        assertThat(refusal).as("refusal of %d bytes", bytes.length).isNotNull();
        return refusal;
    }

    private static Optional<RFile> parseOrRefuse(byte[] bytes) throws IOException {
        try {
            return Optional.of(Fixtures.parse(bytes));
        } catch (RdsFormatException e) {
            assertThat(e.getMessage()).hasLineCount(1);
            return Optional.empty();
        }
    }
}
