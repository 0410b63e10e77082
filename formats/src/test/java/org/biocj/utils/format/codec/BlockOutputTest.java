package org.biocj.utils.format.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import org.biocj.utils.parallel.Parallel;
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

    private static byte[] compress(byte[] bytes, Codec compression, int level, int threads) throws IOException {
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
            inflater.setInput(DeflateBlocks.leaveOpen(stream));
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
            byte[] compressed = compress(bytes, Codec.GZIP, level, 1);

            assertThat(Arrays.equals(compress(bytes, Codec.GZIP, level, 3), compressed))
                    .isTrue();
            assertThat(Arrays.equals(new GZIPInputStream(new ByteArrayInputStream(compressed)).readAllBytes(), bytes))
                    .isTrue();
        }
    }

    @Test
    void longGzipIsReadInPiecesWhateverItsBlocks() throws IOException {
        byte[] bytes = mixed(16 << 20, 3);
        // Data that expands enormously, and deflate data within stored blocks, whose headers are not the stream's own.
        Arrays.fill(bytes, 2 << 20, 3 << 20, (byte) 0);
        byte[] inner = compress(mixed(4 << 20, 4), Codec.GZIP, 1, 1);
        System.arraycopy(inner, 0, bytes, 12 << 20, inner.length);
        for (int level : new int[] {0, 1}) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try (OutputStream zlib = new GZIPOutputStream(file) {
                {
                    def.setLevel(level);
                }
            }) {
                zlib.write(bytes);
            }
            byte[] whole = file.toByteArray();
            byte[] damaged = whole.clone();
            damaged[whole.length / 3] ^= 4;

            assertThat(Arrays.equals(inflate(whole), bytes)).isTrue();
            assertThatThrownBy(() -> inflate(damaged)).isInstanceOf(IOException.class);
            assertThatThrownBy(() -> inflate(Arrays.copyOf(whole, whole.length / 2)))
                    .isInstanceOf(EOFException.class);
        }
    }

    @Test
    void ourGzipIsReadInPiecesUpToItsLast() throws IOException {
        byte[] bytes = mixed(13 << 20, 5);
        for (int level : new int[] {0, 1}) {
            byte[] gzip = compress(bytes, Codec.GZIP, level, 2);
            FastInflater pieces =
                    new PieceInflater(ByteBuffer.allocate(0), new ByteArrayInputStream(gzip, 10, gzip.length));
            int total = 0;
            for (int step = 0; step >= 0; step = pieces.read(new byte[1 << 20], 0, 1 << 20)) {
                total += step;
            }
            pieces.close();

            assertThat(new String(gzip, 0, 32, StandardCharsets.ISO_8859_1)).startsWith(GzipOutput.MARKED_START);
            assertThat(total).isEqualTo(12 << 20);
            assertThat(Arrays.equals(read(gzip), bytes)).isTrue();
            assertThat(Arrays.equals(Parallel.onThreads(1, () -> read(gzip)), bytes))
                    .isTrue();
        }
    }

    @Test
    void damageToAPieceIsNoticed() throws IOException {
        byte[] gzip = compress(mixed(7 << 20, 6), Codec.GZIP, 1, 2);
        for (int at = 30; at < gzip.length; at += gzip.length / 12) {
            byte[] cut = Arrays.copyOf(gzip, at);
            byte[] damaged = gzip.clone();
            damaged[at] ^= -1;

            assertThatThrownBy(() -> read(damaged)).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> read(cut)).hasMessageContaining("truncated");
        }
    }

    @Test
    void marksWithinTheDataAreNoCuts() throws IOException {
        byte[] bytes = mixed(9 << 20, 7);
        System.arraycopy(GzipOutput.MARK, 0, bytes, 5 << 20, GzipOutput.MARK.length);

        assertThat(Arrays.equals(read(compress(bytes, Codec.GZIP, 0, 2)), bytes))
                .isTrue();
    }

    @Test
    void markedPiecesMayReferToEarlierOnes() throws IOException {
        byte[] bytes = mixed(8 << 20, 8);
        System.arraycopy(bytes, GzipOutput.BLOCK - 9000, bytes, GzipOutput.BLOCK, 9000);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(GzipOutput.MARKED_START.getBytes(StandardCharsets.ISO_8859_1));
        Deflater deflater = new Deflater(1, true);
        DeflaterOutputStream zlib = new DeflaterOutputStream(file, deflater, true);
        for (int at = 0; at < bytes.length; at += GzipOutput.BLOCK) {
            zlib.write(bytes, at, GzipOutput.BLOCK);
            zlib.flush();
            file.write(GzipOutput.MARK, 4, 5);
        }
        zlib.finish();
        deflater.end();
        byte[] ours = compress(bytes, Codec.GZIP, 0, 2);
        file.write(ours, ours.length - 8, 8);

        assertThat(Arrays.equals(read(file.toByteArray()), bytes)).isTrue();
    }

    private static byte[] read(byte[] file) throws IOException {
        try (InputStream in = Decompressed.open(new ByteArrayInputStream(file))) {
            return in.readAllBytes();
        }
    }

    @Test
    void fillersAreEmptyBlocksOfEveryLength() throws DataFormatException {
        for (int bits = 0; bits < 8; bits++) {
            byte[] filler = DeflateBlocks.filler(bits);
            // A final block in the fixed code that holds only its end: the bits 1, 1, 0 and seven zeros.
            byte[] stream = Arrays.copyOf(filler, filler.length + 2);
            stream[filler.length - 1] |= (byte) (3 << bits);
            stream[filler.length] |= (byte) (3 << bits >> 8);
            Inflater inflater = new Inflater(true);
            inflater.setInput(stream);

            assertThat(inflater.inflate(new byte[1])).isZero();
            assertThat(inflater.finished()).isTrue();
            inflater.end();
        }
    }

    private static byte[] inflate(byte[] gzip) throws IOException {
        try (InputStream in = new GzipInput(new ByteArrayInputStream(gzip), true, false, false)) {
            return in.readAllBytes();
        }
    }

    @Test
    void manyXzBlocksAreTheSameOnAnyNumberOfThreads() throws IOException {
        byte[] bytes = Arrays.copyOf(mixed(1 << 16, 2), 17 << 20);
        byte[] compressed = compress(bytes, Codec.XZ, 0, 1);

        assertThat(compress(bytes, Codec.XZ, 0, 2)).isEqualTo(compressed);
        assertThat(Arrays.equals(new XZInputStream(new ByteArrayInputStream(compressed)).readAllBytes(), bytes))
                .isTrue();
    }
}
