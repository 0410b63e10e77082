package org.biocj.io.arrow.internal;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.google.flatbuffers.FlatBufferBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.arrow.flatbuf.BodyCompression;
import org.apache.arrow.flatbuf.BodyCompressionMethod;
import org.apache.arrow.flatbuf.CompressionType;
import org.biocj.utils.format.codec.NativeLibraryException;
import org.jspecify.annotations.Nullable;

/** How the buffers of a batch are packed. Each packed buffer starts with its plain length. */
enum Compression {
    NONE(1),
    LZ4(255),
    ZSTD(1 << 15);

    /** The most bytes that one stored byte can give. */
    final int greatestRatio;

    Compression(int greatestRatio) {
        this.greatestRatio = greatestRatio;
    }

    static Compression named(String name) {
        return switch (name) {
            case "none" -> NONE;
            case "lz4" -> LZ4;
            case "zstd" -> ZSTD;
            default ->
                throw new IllegalArgumentException("compress is \"" + name + "\", but none, lz4 or zstd is expected");
        };
    }

    static Compression of(@Nullable BodyCompression stated) {
        if (stated == null) {
            return NONE;
        }
        return switch (stated.codec()) {
            case CompressionType.LZ4_FRAME -> LZ4;
            case CompressionType.ZSTD -> ZSTD;
            default -> throw new IllegalArgumentException("no codec has the number " + stated.codec());
        };
    }

    /** The offset of the description, which is 0 if there is none. */
    int describe(FlatBufferBuilder header) {
        byte codec = this == LZ4 ? CompressionType.LZ4_FRAME : CompressionType.ZSTD;
        return this == NONE ? 0 : BodyCompression.createBodyCompression(header, codec, BodyCompressionMethod.BUFFER);
    }

    /** A buffer is packed even where that makes it longer, since it would have no checksum otherwise. */
    byte[] pack(byte[] plain) throws IOException {
        if (this == NONE || plain.length == 0) {
            return plain;
        }
        try {
            byte[] packed = this == ZSTD ? zstd(plain) : lz4(plain);
            Framing.wrap(packed).putLong(plain.length);
            return packed;
        } catch (LinkageError e) {
            throw unloadable(e);
        }
    }

    private static byte[] zstd(byte[] plain) {
        int room = Math.toIntExact(Zstd.compressBound(plain.length));
        byte[] packed = new byte[Long.BYTES + room];
        try (ZstdCompressCtx codec = new ZstdCompressCtx()) {
            int size = codec.setChecksum(true).compressByteArray(packed, Long.BYTES, room, plain, 0, plain.length);
            return Arrays.copyOf(packed, Long.BYTES + size);
        }
    }

    private static byte[] lz4(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length + 64);
        packed.writeBytes(new byte[Long.BYTES]);
        try (OutputStream out = new LZ4FrameOutputStream(
                packed,
                LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB,
                LZ4FrameOutputStream.FLG.Bits.BLOCK_INDEPENDENCE,
                LZ4FrameOutputStream.FLG.Bits.CONTENT_CHECKSUM)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    InputStream unpack(InputStream packed) throws IOException {
        try {
            return this == ZSTD
                    ? new ZstdInputStreamNoFinalizer(packed, RecyclingBufferPool.INSTANCE)
                    : new Lz4Frame(packed);
        } catch (LinkageError e) {
            throw unloadable(e);
        }
    }

    private IOException unloadable(LinkageError cause) {
        return new NativeLibraryException(name().toLowerCase(Locale.ROOT), cause);
    }
}
