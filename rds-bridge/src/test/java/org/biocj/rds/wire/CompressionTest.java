package org.biocj.rds.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Codecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
    private static final RFile LARGE =
            RFile.of(RInteger.of(new Random(1).ints(900_000, 0, 5000).toArray()));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6})
    void gzipIsOneMemberWhateverTheThreads(int level) throws IOException, DataFormatException {
        byte[] plain = Fixtures.unparse(LARGE);
        byte[] gzip = Fixtures.unparse(LARGE, new WriteSettings(Compression.GZIP, level, 1));
        assertThat(Fixtures.unparse(LARGE, new WriteSettings(Compression.GZIP, level, 3)))
                .isEqualTo(gzip);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(gzip)).readAllBytes())
                .isEqualTo(plain);
        Inflater member = new Inflater(true);
        member.setInput(gzip, 10, gzip.length - 10);
        assertThat(member.inflate(new byte[plain.length + 1])).isEqualTo(plain.length);
        assertThat(member.getRemaining()).isEqualTo(8);
        assertNoThreadIsLeft();
    }

    @Test
    void zstdDoesNotDependOnTheThreads() throws IOException {
        assertThat(Fixtures.unparse(LARGE, new WriteSettings(Compression.ZSTD, 1, 3)))
                .isEqualTo(Fixtures.unparse(LARGE, new WriteSettings(Compression.ZSTD, 1, 1)));
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "ZSTD"})
    void largeFilesAreReadAheadAndCheckedToTheEnd(Compression compression, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("large.rds");
        Wire.unparse(LARGE, file, new WriteSettings(compression, 1, 2));
        byte[] bytes = Files.readAllBytes(file);
        assertThat(bytes.length).isGreaterThan(1 << 20);
        assertThat(Wire.parse(file, Limits.DEFAULT).root()).isEqualTo(LARGE.root());
        assertThatThrownBy(() -> Wire.parse(file, new Limits(9, 1000))).hasMessageContaining("limit of 1000 bytes");
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 1000));
        assertThatThrownBy(() -> Wire.parse(file, Limits.DEFAULT)).hasMessageContaining("truncated");
        bytes[bytes.length - 1] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> Wire.parse(file, Limits.DEFAULT))
                .isInstanceOf(RdsFormatException.class)
                .hasMessageContaining("corrupt");
        assertNoThreadIsLeft();
    }

    @ParameterizedTest
    @EnumSource(Compression.class)
    void readsConcatenatedMembersFromASlowStream(Compression compression) throws IOException {
        byte[] plain = Fixtures.bytes("values-xdr.rds");
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int from = 0; from < plain.length; from += 100) {
            try (OutputStream out = Codecs.compress(members, Codec.valueOf(compression.name()), 1, 1)) {
                out.write(plain, from, Math.min(100, plain.length - from));
            }
        }
        InputStream slow = new ByteArrayInputStream(members.toByteArray()) {
            @Override
            public synchronized int read(byte[] target, int offset, int count) {
                return super.read(target, offset, Math.min(count, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertThat(Wire.parse(slow, Limits.DEFAULT).root()).isEqualTo(ParserTest.VALUES);
    }

    @Test
    void failuresOfTheStreamsThemselvesPassThrough() throws IOException {
        IOException failure = new IOException("device failed");
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw failure;
            }
        };
        InputStream in =
                new SequenceInputStream(new ByteArrayInputStream(Fixtures.bytes("values-gzip.rds"), 0, 50), failing);
        assertThatThrownBy(() -> Wire.parse(in, Limits.DEFAULT)).isSameAs(failure);
        OutputStream full = new OutputStream() {
            private int room = 1000;

            @Override
            public void write(int value) throws IOException {
                if (room-- <= 0) {
                    throw failure;
                }
            }
        };
        assertThatThrownBy(() -> Wire.unparse(LARGE, full, new WriteSettings(Compression.GZIP, 1, 2)))
                .isSameAs(failure);
        assertNoThreadIsLeft();
    }

    private static void assertNoThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("biocj"));
    }
}
