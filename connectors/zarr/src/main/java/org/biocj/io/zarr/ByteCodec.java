package org.biocj.io.zarr;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import com.github.luben.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.zip.Checksum;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.codec.NativeLibraryException;
import org.biocj.utils.spi.Text;

/** The steps from bytes to bytes that are read. */
enum ByteCodec {
    ZSTD,
    GZIP,
    ZLIB,
    LZ4,
    BLOSC,
    CRC32C;

    static ByteCodec named(String name, Json settings) {
        settings.get("location").choice("end");
        return Arrays.stream(values())
                .filter(codec -> codec.label().equals(name) || ("numcodecs." + codec.label()).equals(name))
                .findFirst()
                .orElseThrow(() -> Faults.unsupported("the codec " + Text.quote(name)));
    }

    /** The codecs as version 3 lists them. */
    static List<ByteCodec> all(Collection<Json> steps) {
        return steps.stream()
                .map(step -> named(step.label().text(), step.get("configuration")))
                .toList();
    }

    /** Undoes codecs, from the last to the first. The size of the result is negative if it is unknown. */
    static byte[] undo(List<ByteCodec> codecs, byte[] stored, int size) throws IOException {
        byte[] bytes = stored;
        for (int i = codecs.size() - 1; i >= 0; i--) {
            bytes = codecs.get(i).undo(bytes, i == 0 ? size : -1);
        }
        if (size >= 0 && bytes.length != size) {
            throw Faults.damage("a chunk does not have the " + size + " bytes of its shape");
        }
        return bytes;
    }

    static int checksum(byte[] bytes, int length) {
        Checksum sum = new java.util.zip.CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    private String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private byte[] undo(byte[] bytes, int size) throws NativeLibraryException {
        try {
            return switch (this) {
                case ZSTD -> size < 0 ? drain(new ZstdInputStream(stream(bytes)), size) : zstd(bytes, size);
                case GZIP -> drain(new GZIPInputStream(stream(bytes), 1 << 16), size);
                case ZLIB -> drain(new InflaterInputStream(stream(bytes)), size);
                case LZ4 -> lz4(bytes, size);
                case BLOSC -> Blosc.decompress(bytes, size);
                case CRC32C -> withoutChecksum(bytes);
            };
        } catch (IOException | ZstdException | LZ4Exception | IndexOutOfBoundsException e) {
            throw new ProblemException(
                    Faults.damage("its " + label() + " data is cut short or changed")
                            .problem(),
                    e);
        } catch (LinkageError e) {
            throw new NativeLibraryException("zstd", e);
        }
    }

    private static InputStream stream(byte[] bytes) {
        return new ByteArrayInputStream(bytes);
    }

    private static byte[] drain(InputStream stream, int size) throws IOException {
        try (stream) {
            byte[] bytes = stream.readNBytes((size < 0 ? Faults.MOST_BYTES : size) + 1);
            Faults.affordable("a chunk", bytes.length);
            return bytes;
        }
    }

    private static byte[] zstd(byte[] bytes, int size) throws IOException {
        byte[] plain = new byte[size];
        require(Zstd.decompressByteArray(plain, 0, size, bytes, 0, bytes.length) == size);
        return plain;
    }

    /** numcodecs puts the size before one block. */
    private static byte[] lz4(byte[] bytes, int size) throws IOException {
        byte[] plain = room(littleInt(bytes, 0), size);
        require(lz4(bytes, Integer.BYTES, bytes.length - Integer.BYTES, plain, 0, plain.length) == plain.length);
        return plain;
    }

    static int lz4(byte[] bytes, int start, int length, byte[] plain, int offset, int size) {
        return LZ4Factory.fastestInstance().safeDecompressor().decompress(bytes, start, length, plain, offset, size);
    }

    private static byte[] withoutChecksum(byte[] bytes) throws IOException {
        int length = bytes.length - Integer.BYTES;
        require(littleInt(bytes, length) == checksum(bytes, length));
        return Arrays.copyOf(bytes, length);
    }

    /** An array of the size that the data claims, which must be the expected one if that is known. */
    static byte[] room(int claimed, int expected) throws IOException {
        require(claimed >= 0 && (expected < 0 || claimed == expected));
        return new byte[Faults.affordable("a chunk", claimed)];
    }

    static int littleInt(byte[] bytes, int offset) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(offset);
    }

    static void require(boolean isSound) throws IOException {
        if (!isSound) {
            throw new IOException("the data contradicts itself");
        }
    }
}
