package org.biocj.utils.format.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes one gzip member, since R's {@code gzcon} reads no more. Large data is deflated by libdeflate where its native
 * library loads, which is about three times as fast as the JDK's zlib at the same size.
 */
final class GzipOutput extends BlockOutput {
    private static final int BLOCK = 1 << 21;
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xFF};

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
        // For a single block, loading the native library would cost more than it saves.
        Optional<ByteBuffer> scratch = isFirst && isLast ? Optional.empty() : buffers.borrow();
        if (scratch.isEmpty()) {
            return withZlib(bytes, count, isLast);
        }
        byte[] stream = withLibdeflate(bytes, count, scratch.get());
        return isLast ? stream : DeflateBlocks.leaveOpen(stream);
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
