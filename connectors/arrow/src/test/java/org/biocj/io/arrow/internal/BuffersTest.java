package org.biocj.io.arrow.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Buffers as other writers lay them out, and as damage leaves them. */
class BuffersTest {
    @TempDir
    Path folder;

    private Column read(Field field, int rows, Body body, Compression compression) throws IOException {
        Path file = folder.resolve("a.arrows");
        ByteBuffer schema = MessageSerializer.serializeMetadata(new Schema(List.of(field)), IpcOption.DEFAULT);
        try (OutputStream out = Files.newOutputStream(file)) {
            new Body.Encoded(schema, List.of(), 0, new CRC32C()).writeTo(out, 0);
            body.encode(rows, -1, compression).writeTo(out, 0);
        }
        return Formats.read(file, BiocFrame.class).column(0);
    }

    /** Each character stands for a byte. */
    private Column text(String bytes, int missingRow, long... offsets) throws IOException {
        Body body = new Body();
        body.begin(0, offsets.length - 1, row -> row == missingRow);
        body.add(offsets.length, Long.BYTES).asLongBuffer().put(offsets);
        body.add(bytes.getBytes(StandardCharsets.ISO_8859_1));
        return read(Field.nullable("x", ArrowType.LargeUtf8.INSTANCE), offsets.length - 1, body, Compression.NONE);
    }

    private static void assertRefused(Problem.Kind kind, Throwable refusal) {
        assertThat(Problem.of(refusal).kind()).isEqualTo(kind);
    }

    @Test
    void bytesOutsideTheValuesDoNotCount() throws IOException {
        assertThat(text("ÿaÿÿÃ©ÿ", 1, 1, 2, 4, 6, 6)).isEqualTo(StringList.of("a", null, "é", ""));
    }

    @Test
    void eachValueIsUtf8AndLiesInItsBuffer() {
        assertRefused(Problem.Kind.DAMAGE, catchThrowable(() -> text("Ã©", -1, 0, 1, 2)));
        assertRefused(Problem.Kind.DAMAGE, catchThrowable(() -> text("abcdefghÿ", -1, 0, 9)));
        assertRefused(Problem.Kind.DAMAGE, catchThrowable(() -> text("abc", -1, 0, 2, 1)));
        assertRefused(Problem.Kind.DAMAGE, catchThrowable(() -> text("abc", -1, 0, 2_000_000_000)));
    }

    @Test
    void claimedRowsNeedBytes() {
        for (Compression compression : Compression.values()) {
            Body body = new Body();
            body.begin(2_000_000_000, new BitSet());
            body.add(1, Long.BYTES);
            Field field = Field.nullable("x", new ArrowType.Int(64, true));
            assertRefused(Problem.Kind.DAMAGE, catchThrowable(() -> read(field, 2_000_000_000, body, compression)));
        }
    }

    @Test
    void aPackedBufferHasTheLengthThatItStates() throws IOException {
        Path file = folder.resolve("a.arrows");
        BiocFrame frame =
                BiocFrame.builder().column("n", IntegerList.range(0, 1111)).build();
        for (String codec : List.of("lz4", "zstd")) {
            Formats.write(frame, file, FormatOptions.defaults().withSetting("compress", codec));
            byte[] bytes = Files.readAllBytes(file);
            ByteBuffer words = Framing.wrap(bytes);
            int prefix = IntStream.iterate(bytes.length - Long.BYTES, at -> at - Long.BYTES)
                    .filter(at -> words.getLong(at) == 4444)
                    .findFirst()
                    .orElseThrow();
            for (long wrong : new long[] {-2, 0, 4440, 4448, 2_000_000_000, Long.MAX_VALUE}) {
                words.putLong(prefix, wrong);
                Files.write(file, bytes);
                assertRefused(Problem.Kind.DAMAGE, catchThrowable(() -> Formats.read(file, BiocFrame.class)));
            }
        }
    }

    @Test
    void nestingHasALimit() {
        Field field = Field.nullable("x", ArrowType.Null.INSTANCE);
        for (int depth = 0; depth < 200; depth++) {
            field = new Field("x", FieldType.nullable(ArrowType.List.INSTANCE), List.of(field));
        }
        Field deep = field;
        assertRefused(Problem.Kind.LIMIT, catchThrowable(() -> read(deep, 0, new Body(), Compression.NONE)));
    }

    @Test
    void lz4BlocksMayReferToEarlierOnes() throws IOException {
        byte[] plain = new byte[140_000];
        new Random(1).nextBytes(plain);
        System.arraycopy(plain, 40_000, plain, 70_000, 300);
        System.arraycopy(plain, 100_000, plain, 131_072, 300);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        var linked = new FramedLZ4CompressorOutputStream.Parameters(
                FramedLZ4CompressorOutputStream.BlockSize.K64, true, true, true);
        try (OutputStream out = new FramedLZ4CompressorOutputStream(packed, linked)) {
            out.write(plain);
        }
        assertThat(packed.size()).isLessThan(plain.length + 200);
        assertThat(new Lz4Frame(new ByteArrayInputStream(packed.toByteArray())).readAllBytes())
                .isEqualTo(plain);
    }

    @Test
    void batchesOfLongTextAreCutByTheirBytes() throws IOException {
        Path file = folder.resolve("a.arrow");
        StringList text = Bioc.repeat(StringList.of("x".repeat(1 << 20), null, "é"), 20);
        Formats.write(BiocFrame.builder().column("x", text).build(), file);

        assertThat(Formats.read(file, BiocFrame.class).strings("x").equals(text))
                .isTrue();
        try (FileChannel channel = FileChannel.open(file)) {
            assertThat(Framing.footer(new Region(channel, 0, channel.size())).recordBatchesLength())
                    .isGreaterThan(1);
        }
    }
}
