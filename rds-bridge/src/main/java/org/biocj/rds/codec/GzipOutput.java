package org.biocj.rds.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes one gzip member, since R's {@code gzcon} reads no more. Blocks of a fixed size are deflated in parallel, each
 * primed with the end of the one before, so the bytes do not depend on the number of threads.
 */
final class GzipOutput extends OutputStream {
    private static final int BLOCK = 1 << 19;
    private static final int WINDOW = 1 << 15;
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xFF};

    private final OutputStream out;
    private final int level;
    private final int threads;
    private final Workers workers;
    private final Deque<Future<byte[]>> pending = new ArrayDeque<>();
    private final CRC32 checksum = new CRC32();
    private byte[] window = new byte[0];
    private byte[] block = new byte[BLOCK];
    private int filled;
    private long total;
    private boolean writable = true;

    GzipOutput(OutputStream out, int level, int threads) throws IOException {
        this.out = out;
        this.level = level;
        this.threads = threads;
        workers = new Workers("biocj-deflate", threads);
        out.write(HEADER);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        // Stays false if this fails, so that closing adds nothing to broken output.
        writable = false;
        checksum.update(bytes, offset, count);
        total += count;
        int done = 0;
        while (done < count) {
            int step = Math.min(count - done, BLOCK - filled);
            System.arraycopy(bytes, offset + done, block, filled, step);
            filled += step;
            done += step;
            if (filled == BLOCK) {
                endBlock();
            }
        }
        writable = true;
    }

    @Override
    public void close() throws IOException {
        try (workers;
                out) {
            if (writable) {
                writable = false;
                byte[] last = deflate(window, block, filled, true);
                drainTo(0);
                out.write(last);
                byte[] trailer = new byte[8];
                ByteBuffer.wrap(trailer)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt((int) checksum.getValue())
                        .putInt((int) total);
                out.write(trailer);
            }
        }
    }

    private void endBlock() throws IOException {
        byte[] before = window;
        byte[] full = block;
        if (threads == 1) {
            out.write(deflate(before, full, BLOCK, false));
        } else {
            pending.add(workers.submit(() -> deflate(before, full, BLOCK, false)));
            drainTo(2L * threads);
        }
        window = Arrays.copyOfRange(full, BLOCK - WINDOW, BLOCK);
        block = new byte[BLOCK];
        filled = 0;
    }

    private void drainTo(long size) throws IOException {
        while (pending.size() > size) {
            out.write(Workers.await(pending.remove()));
        }
    }

    private byte[] deflate(byte[] before, byte[] bytes, int count, boolean last) {
        Deflater deflater = new Deflater(level, true);
        try {
            deflater.setDictionary(before);
            deflater.setInput(bytes, 0, count);
            if (last) {
                deflater.finish();
            }
            byte[] result = new byte[count + count / 8 + 64];
            int size = 0;
            int step;
            // A sync flush ends the block on a byte boundary, so that the next can follow it.
            do {
                step = deflater.deflate(
                        result, size, result.length - size, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
                size += step;
            } while (last ? !deflater.finished() : step > 0 || !deflater.needsInput());
            return Arrays.copyOf(result, size);
        } finally {
            deflater.end();
        }
    }
}
