package org.biocj.utils.format.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/** Reads a stream on a second thread, a few chunks ahead of the caller. */
final class ReadAhead extends BulkInput {
    private static final int CHUNK = 480 << 10;
    private static final int FEWEST_CHUNKS = 8;
    private static final int MOST_CHUNKS = 96;

    private final InputStream in;
    private final Pipeline<Chunk> pending = new Pipeline<>("biocj-inflate", 1);
    private Chunk current = new Chunk();

    private static final class Chunk {
        /** Made by the second thread, when it is first needed. */
        private byte[] bytes = {};

        private int position;
        private int limit;
        private boolean last;
        /** Thrown once the bytes before it have been handed over, so that its offset is exact. */
        private @Nullable IOException failure;
    }

    private ReadAhead(InputStream in) {
        this.in = in;
    }

    /** A long input is read far ahead, so that the work goes on while the caller waits for a huge array to be zeroed. */
    static InputStream start(InputStream in, long size) {
        long chunks = Math.min(MOST_CHUNKS, Math.min(size, MemoryBudget.BUFFER.bytes()) / CHUNK);
        ReadAhead ahead = new ReadAhead(in);
        Stream.generate(Chunk::new)
                .limit(Math.max(FEWEST_CHUNKS, chunks))
                .toList()
                .forEach(ahead::refill);
        return ahead;
    }

    @Override
    int readSome(byte[] target, int offset, int count) throws IOException {
        while (current.position == current.limit) {
            if (current.failure != null) {
                throw current.failure;
            } else if (current.last) {
                return -1;
            }
            Chunk spent = current;
            current = pending.take();
            refill(spent);
        }
        int step = Math.min(count, current.limit - current.position);
        System.arraycopy(current.bytes, current.position, target, offset, step);
        current.position += step;
        return step;
    }

    @Override
    public void close() throws IOException {
        pending.close();
        in.close();
    }

    private void refill(Chunk chunk) {
        pending.add(() -> {
            chunk.bytes = chunk.bytes.length == 0 ? new byte[CHUNK] : chunk.bytes;
            chunk.position = 0;
            chunk.limit = 0;
            try {
                while (chunk.limit < CHUNK && !chunk.last) {
                    int step = in.read(chunk.bytes, chunk.limit, CHUNK - chunk.limit);
                    chunk.last = step < 0;
                    chunk.limit += Math.max(0, step);
                }
            } catch (IOException e) {
                chunk.failure = e;
            }
            return chunk;
        });
    }
}
