package org.biocj.io.arrow.internal;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.compression.AbstractCompressionCodec;
import org.apache.arrow.vector.compression.CompressionCodec;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.NativeLibraryException;
import org.biocj.utils.format.files.BadFileException;

/**
 * Compresses buffers. Arrow's own LZ4 codec is far too slow at writing, and its codecs trust a buffer's stated length,
 * where JavaScript's apache-arrow 21 puts the compressed one.
 */
final class Codecs implements CompressionCodec.Factory {
    @Override
    public CompressionCodec createCodec(CodecType type) {
        return type == CodecType.NO_COMPRESSION ? NoCompressionCodec.INSTANCE : new Codec(type);
    }

    @Override
    public CompressionCodec createCodec(CodecType type, int level) {
        return createCodec(type);
    }

    private static final class Codec extends AbstractCompressionCodec {
        /** Each compressed buffer starts with its length. */
        private static final int PREFIX = Long.BYTES;

        private final CodecType type;

        Codec(CodecType type) {
            this.type = type;
        }

        @Override
        public CodecType getCodecType() {
            return type;
        }

        /** Arrow would leave a buffer plain where that is shorter, and so without a checksum. */
        @Override
        public ArrowBuf compress(BufferAllocator memory, ArrowBuf plain) {
            if (plain.writerIndex() == 0) {
                return super.compress(memory, plain);
            }
            try (plain) {
                ArrowBuf packed = doCompress(memory, plain);
                writeUncompressedLength(packed, plain.writerIndex());
                return packed;
            }
        }

        @Override
        protected ArrowBuf doCompress(BufferAllocator memory, ArrowBuf plain) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            packed.writeBytes(new byte[PREFIX]);
            try (OutputStream out = type == CodecType.ZSTD
                    ? new ZstdOutputStream(packed).setChecksum(true)
                    : new LZ4FrameOutputStream(
                            packed,
                            LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB,
                            LZ4FrameOutputStream.FLG.Bits.BLOCK_INDEPENDENCE,
                            LZ4FrameOutputStream.FLG.Bits.CONTENT_CHECKSUM)) {
                out.write(bytes(plain, 0));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (LinkageError e) {
                throw unloadable(e);
            }
            return buffer(memory, packed.toByteArray());
        }

        @Override
        protected ArrowBuf doDecompress(BufferAllocator memory, ArrowBuf buffer) {
            InputStream packed = new ByteArrayInputStream(bytes(buffer, PREFIX));
            // Other writers link their LZ4 blocks, which lz4-java does not read.
            try (InputStream in =
                    type == CodecType.ZSTD ? new ZstdInputStream(packed) : new FramedLZ4CompressorInputStream(packed)) {
                return buffer(memory, in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(new BadFileException(
                        Problem.of(Problem.Kind.DAMAGE, "a compressed buffer is damaged: " + e.getMessage()), e));
            } catch (LinkageError e) {
                throw unloadable(e);
            }
        }

        private UncheckedIOException unloadable(LinkageError cause) {
            return new UncheckedIOException(new NativeLibraryException(type == CodecType.ZSTD ? "zstd" : "lz4", cause));
        }

        private static byte[] bytes(ArrowBuf buffer, int from) {
            byte[] bytes = new byte[Math.toIntExact(buffer.writerIndex() - from)];
            buffer.getBytes(from, bytes);
            return bytes;
        }

        private static ArrowBuf buffer(BufferAllocator memory, byte[] bytes) {
            ArrowBuf buffer = memory.buffer(bytes.length);
            buffer.writeBytes(bytes);
            return buffer;
        }
    }
}
