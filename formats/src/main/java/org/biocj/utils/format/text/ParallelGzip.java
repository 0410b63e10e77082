package org.biocj.utils.format.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.parallel.Pipeline;

/** One gzip member, whose blocks are deflated in parallel. They have a fixed size, so the threads do not change a byte. */
final class ParallelGzip extends OutputStream {
    private static final int BLOCK = 1 << 18;
    private static final int MOST_THREADS = 32;
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xFF};

    private final OutputStream out;
    private final Pipeline<byte[]> pending;
    private final CRC32 checksum = new CRC32();
    private byte[] block = new byte[BLOCK];
    private int filled;
    private long total;

    private ParallelGzip(OutputStream out, Pipeline<byte[]> pending) {
        this.out = out;
        this.pending = pending;
    }

    /** Content that fails gets no trailer, so a reader at the end of a pipe cannot take it for whole. */
    static void write(OutputStream out, AtomicFile.Content content) throws IOException {
        try (Pipeline<byte[]> pending = new Pipeline<>("biocj-compress", MOST_THREADS)) {
            out.write(HEADER);
            ParallelGzip gzip = new ParallelGzip(out, pending);
            content.writeTo(gzip);
            gzip.finish();
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        checksum.update(bytes, offset, count);
        total += count;
        int done = 0;
        while (done < count) {
            int step = Math.min(count - done, BLOCK - filled);
            System.arraycopy(bytes, offset + done, block, filled, step);
            filled += step;
            done += step;
            if (filled == BLOCK) {
                byte[] full = block;
                pending.add(() -> deflate(full, BLOCK, false));
                block = new byte[BLOCK];
                filled = 0;
            }
            if (pending.isFull()) {
                out.write(pending.take());
            }
        }
    }

    private void finish() throws IOException {
        byte[] last = deflate(block, filled, true);
        while (!pending.isEmpty()) {
            out.write(pending.take());
        }
        out.write(last);
        byte[] trailer = new byte[8];
        ByteBuffer.wrap(trailer)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) checksum.getValue())
                .putInt((int) total);
        out.write(trailer);
    }

    private static byte[] deflate(byte[] bytes, int count, boolean isLast) {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            deflater.setInput(bytes, 0, count);
            if (isLast) {
                deflater.finish();
            }
            ByteArrayOutputStream result = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 16];
            int size;
            do {
                // A sync flush ends on a byte boundary, so that the next block can follow.
                size = deflater.deflate(buffer, 0, buffer.length, isLast ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
                result.write(buffer, 0, size);
            } while (isLast ? !deflater.finished() : size == buffer.length || !deflater.needsInput());
            return result.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
