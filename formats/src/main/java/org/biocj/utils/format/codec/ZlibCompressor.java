package org.biocj.utils.format.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/** Makes a zlib stream of each block, for any number of threads: by libdeflate where it loads, or else by the JDK. */
public final class ZlibCompressor {
    /** For a shorter block, loading the native library would cost more than it saves. */
    private static final int LEAST_NATIVE = 1 << 16;

    private static final short HEADER = 0x789C;

    private final int level;
    private final int blockSize;
    private final ScratchBuffers buffers;

    /** A compressor at a level from 1 to 9, for blocks that seldom exceed this size. */
    public ZlibCompressor(int level, int blockSize) {
        this.level = level;
        this.blockSize = blockSize;
        buffers = new ScratchBuffers(3 * blockSize);
    }

    /** The whole stream, with its header and checksum. */
    public byte[] compress(byte[] block) {
        Optional<ByteBuffer> scratch =
                block.length < LEAST_NATIVE || block.length > blockSize ? Optional.empty() : buffers.borrow();
        return scratch.isPresent() ? withLibdeflate(block, scratch.get()) : withZlib(block);
    }

    private byte[] withLibdeflate(byte[] block, ByteBuffer scratch) {
        try {
            ByteBuffer output = scratch.slice(blockSize, 2 * blockSize);
            int size = Libdeflate.deflate(scratch.put(block).flip(), output, level);
            Adler32 checksum = new Adler32();
            checksum.update(block);
            return ByteBuffer.allocate(Short.BYTES + size + Integer.BYTES)
                    .putShort(HEADER)
                    .put(output.limit(size).position(0))
                    .putInt((int) checksum.getValue())
                    .array();
        } finally {
            buffers.giveBack(scratch);
        }
    }

    private byte[] withZlib(byte[] block) {
        Deflater deflater = new Deflater(level);
        try {
            deflater.setInput(block);
            deflater.finish();
            byte[] stream = new byte[block.length + block.length / 4 + 64];
            int size = 0;
            while (!deflater.finished()) {
                size += deflater.deflate(stream, size, stream.length - size);
            }
            return Arrays.copyOf(stream, size);
        } finally {
            deflater.end();
        }
    }
}
