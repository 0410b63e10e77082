package org.biocj.utils.format.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.biocj.utils.parallel.Pipeline;

/** Compresses blocks of a fixed size in parallel and writes them in order, so the bytes do not depend on the threads. */
abstract class BlockOutput extends OutputStream {
    @SuppressWarnings("ArrayRecordComponent") // The array is kept to be filled again.
    private record Job(byte[] block, byte[] compressed) {}

    private final OutputStream out;
    private final Pipeline<Job> pending;
    private final int blockSize;
    private byte[] block = new byte[1 << 12];
    private int filled;
    private boolean first = true;
    private boolean writable = true;

    BlockOutput(OutputStream out, int blockSize, int threads) {
        this.out = out;
        this.blockSize = blockSize;
        pending = new Pipeline<>("biocj-compress", threads);
    }

    /** One block's compressed bytes. It is called on several threads at once. */
    abstract byte[] compress(byte[] bytes, int count, boolean isFirst, boolean isLast) throws IOException;

    /** What follows the last block. */
    abstract byte[] trailer();

    @Override
    public final void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        // Stays false if this fails, so that closing adds nothing to broken output.
        writable = false;
        for (int done = 0; done < count; ) {
            if (filled == blockSize) {
                endBlock();
            } else if (filled == block.length) {
                block = Arrays.copyOf(block, Math.min(blockSize, 4 * filled));
            }
            int step = Math.min(count - done, block.length - filled);
            System.arraycopy(bytes, offset + done, block, filled, step);
            filled += step;
            done += step;
        }
        writable = true;
    }

    private void endBlock() throws IOException {
        byte[] full = block;
        boolean isFirst = first;
        pending.add(() -> new Job(full, compress(full, blockSize, isFirst, false)));
        block = pending.isFull() ? writeOldest() : new byte[blockSize];
        filled = 0;
        first = false;
    }

    /** Gives back the block's array, to be filled again. */
    private byte[] writeOldest() throws IOException {
        Job job = pending.take();
        out.write(job.compressed());
        return job.block();
    }

    @Override
    public final void close() throws IOException {
        try (pending;
                out) {
            if (writable) {
                writable = false;
                byte[] last = compress(block, filled, first, true);
                while (!pending.isEmpty()) {
                    writeOldest();
                }
                out.write(last);
                out.write(trailer());
            }
        }
    }
}
