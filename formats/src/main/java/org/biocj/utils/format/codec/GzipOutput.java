package org.biocj.utils.format.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes one gzip member, since R's {@code gzcon} reads no more. Large data is deflated by libdeflate where its native
 * library loads, which is about three times as fast as the JDK's zlib at the same size.
 */
final class GzipOutput extends BlockOutput {
    static final int BLOCK = 1 << 21;

    /**
     * The end of an empty stored block, and a second one. These mean nothing to an inflater. They stand before each block of
     * long data, where {@link PieceInflater} looks for them.
     */
    static final byte[] MARK = {0, 0, -1, -1, 0, 0, 0, -1, -1};

    private static final byte[] EMPTY_BLOCK = {0, 0, 0, -1, -1};
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xFF};

    /** The header and the first mark, as Latin-1. */
    static final String MARKED_START = "\037\213\010\0\0\0\0\0\0\377\0\0\0\377\377\0\0\0\377\377";

    private final int level;
    private final CRC32 checksum = new CRC32();
    private final ScratchBuffers buffers = new ScratchBuffers(3 * BLOCK);
    private long total;

    GzipOutput(OutputStream out, int level, int threads) throws IOException {
        super(out, BLOCK, threads);
        this.level = level;
        out.write(HEADER);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        checksum.update(bytes, offset, count);
        total += count;
        super.write(bytes, offset, count);
    }

    @Override
    byte[] compress(byte[] bytes, int count, boolean isFirst, boolean isLast) {
        if (isFirst && isLast) {
            // For a single block, loading the native library would cost more than it saves.
            return withZlib(bytes, count, true);
        }
        byte[] stream = buffers.borrow()
                .map(scratch -> withLibdeflate(bytes, count, scratch))
                .map(whole -> isLast ? whole : DeflateBlocks.leaveOpen(whole))
                .orElseGet(() -> withZlib(bytes, count, isLast));
        // An open stream ends in an empty block already.
        return isLast
                ? stream
                : isFirst ? join(EMPTY_BLOCK, EMPTY_BLOCK, stream, EMPTY_BLOCK) : join(stream, EMPTY_BLOCK);
    }

    private static byte[] join(byte[]... parts) {
        ByteBuffer all = ByteBuffer.allocate(
                Arrays.stream(parts).mapToInt(part -> part.length).sum());
        Arrays.stream(parts).forEach(all::put);
        return all.array();
    }

    @Override
    byte[] trailer() {
        byte[] trailer = new byte[8];
        ByteBuffer.wrap(trailer)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) checksum.getValue())
                .putInt((int) total);
        return trailer;
    }

    private byte[] withZlib(byte[] bytes, int count, boolean isLast) {
        Deflater deflater = new Deflater(level, true);
        try {
            deflater.setInput(bytes, 0, count);
            if (isLast) {
                deflater.finish();
            }
            byte[] result = new byte[count + count / 8 + 64];
            int size = 0;
            int step;
            // A sync flush ends the block on a byte boundary, so that the next can follow it.
            do {
                step = deflater.deflate(
                        result, size, result.length - size, isLast ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
                size += step;
            } while (isLast ? !deflater.finished() : step > 0 || !deflater.needsInput());
            return Arrays.copyOf(result, size);
        } finally {
            deflater.end();
        }
    }

    private byte[] withLibdeflate(byte[] bytes, int count, ByteBuffer scratch) {
        try {
            ByteBuffer output = scratch.slice(BLOCK, 2 * BLOCK);
            byte[] stream =
                    new byte[Libdeflate.deflate(scratch.put(bytes, 0, count).flip(), output, level)];
            output.get(0, stream);
            return stream;
        } finally {
            buffers.giveBack(scratch);
        }
    }
}
