package org.biocj.rds.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import org.biocj.rds.literal.Compression;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.XZInputStream;

class BlockOutputTest {
    /** Stretches of noise, of few symbols and of repeats, so that deflate uses every kind of block and code. */
    private static byte[] mixed(int length, long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[length];
        for (int at = 0; at < length; ) {
            int symbols = 1 << random.nextInt(9);
            int distance = random.nextBoolean() ? 0 : 1 + random.nextInt(32_000);
            for (int end = Math.min(length, at + 1 + random.nextInt(1 << random.nextInt(17))); at < end; at++) {
                bytes[at] = distance > 0 && distance <= at ? bytes[at - distance] : (byte) random.nextInt(symbols);
            }
        }
        return bytes;
    }

    private static byte[] compress(byte[] bytes, Compression compression, int level, int threads) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream compressed = Codecs.compress(out, compression, level, threads)) {
            compressed.write(bytes);
        }
        return out.toByteArray();
    }

    @Test
    void zlibReadsOnAcrossASplice() throws DataFormatException {
        for (int seed = 0; seed < 300; seed++) {
            byte[] bytes = mixed(seed * seed * 2, seed);
            Deflater deflater = new Deflater(seed % 10, true);
            deflater.setInput(bytes);
            deflater.finish();
            byte[] buffer = new byte[2 * bytes.length + 64];
            byte[] stream = Arrays.copyOf(buffer, deflater.deflate(buffer));
            deflater.end();

            Inflater inflater = new Inflater(true);
            inflater.setInput(DeflateSplice.leaveOpen(stream));
            int first = inflater.inflate(buffer);
            inflater.setInput(stream);
            int second = inflater.inflate(buffer, first, buffer.length - first);

            assertThat(inflater.finished()).isTrue();
            assertThat(Arrays.copyOf(buffer, first)).isEqualTo(bytes);
            assertThat(Arrays.copyOfRange(buffer, first, first + second)).isEqualTo(bytes);
            inflater.end();
        }
    }

    @Test
    void manyGzipBlocksAreTheSameOnAnyNumberOfThreads() throws IOException {
        byte[] bytes = mixed(7 << 20, 1);
        for (int level : new int[] {0, 1, 6}) {
            byte[] compressed = compress(bytes, Compression.GZIP, level, 1);

            assertThat(Arrays.equals(compress(bytes, Compression.GZIP, level, 3), compressed))
                    .isTrue();
            assertThat(Arrays.equals(new GZIPInputStream(new ByteArrayInputStream(compressed)).readAllBytes(), bytes))
                    .isTrue();
        }
    }

    @Test
    void manyXzBlocksAreTheSameOnAnyNumberOfThreads() throws IOException {
        byte[] bytes = Arrays.copyOf(mixed(1 << 16, 2), 17 << 20);
        byte[] compressed = compress(bytes, Compression.XZ, 0, 1);

        assertThat(compress(bytes, Compression.XZ, 0, 2)).isEqualTo(compressed);
        assertThat(Arrays.equals(new XZInputStream(new ByteArrayInputStream(compressed)).readAllBytes(), bytes))
                .isTrue();
    }
}
