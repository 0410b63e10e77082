package org.biocj.io.zarr;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.NativeLibraryException;
import org.biocj.utils.parallel.Pipeline;

/** Compresses the chunks of a store on all threads, and hands them on in their order, on the caller's thread. */
final class ChunkWriter implements Closeable {
    static final Map<String, Object> CHECKSUM = Map.of("name", "crc32c");

    /** However many threads there are, no more bytes wait for them. */
    private static final long MOST_WAITING = Runtime.getRuntime().maxMemory() / 16;

    /** Takes a chunk as it is stored. */
    interface Sink {
        void accept(byte[] stored) throws IOException;
    }

    /** Work that must follow the chunks before it. */
    interface Step {
        void run() throws IOException;
    }

    private record Task(Step step, int bytes) {}

    /** 0 for no compression. */
    private final int level;

    private final Pipeline<Task> pipeline = new Pipeline<>("biocj-zarr");
    private final Queue<Compressor> idle = new ConcurrentLinkedQueue<>();
    private long waiting;

    ChunkWriter(FormatOptions options) {
        level = options.setting("compress").equals(Optional.of("none"))
                ? 0
                : Integer.parseInt(options.setting("level").orElse("1"));
    }

    /** As the metadata states it. Either way a chunk has a checksum. */
    Map<String, Object> codec() {
        return level == 0 ? CHECKSUM : Json.configured("zstd", "level", level, "checksum", true);
    }

    static byte[] withChecksum(byte[] bytes) {
        byte[] longer = Arrays.copyOf(bytes, bytes.length + Integer.BYTES);
        ByteBuffer.wrap(longer)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes.length, ByteCodec.checksum(bytes, bytes.length));
        return longer;
    }

    void add(byte[] chunk, Sink sink) throws IOException {
        while (pipeline.isFull() || waiting > MOST_WAITING) {
            takeOne();
        }
        waiting += chunk.length;
        pipeline.add(() -> {
            byte[] stored = level == 0 ? withChecksum(chunk) : compress(chunk);
            return new Task(() -> sink.accept(stored), chunk.length);
        });
    }

    void then(Step step) {
        pipeline.add(() -> new Task(step, 0));
    }

    void drain() throws IOException {
        while (!pipeline.isEmpty()) {
            takeOne();
        }
    }

    private void takeOne() throws IOException {
        Task task = pipeline.take();
        waiting -= task.bytes;
        task.step.run();
    }

    private byte[] compress(byte[] chunk) throws NativeLibraryException {
        try {
            Compressor compressor = Objects.requireNonNullElseGet(idle.poll(), () -> new Compressor(level));
            byte[] stored = compressor.compress(chunk);
            idle.add(compressor);
            return stored;
        } catch (LinkageError e) {
            throw new NativeLibraryException("zstd", e);
        }
    }

    @Override
    public void close() {
        pipeline.close();
        idle.forEach(compressor -> compressor.context.close());
    }

    /** Works outside the heap, since native code that holds an array stops the collector. */
    private static final class Compressor {
        private final ZstdCompressCtx context;
        private ByteBuffer scratch = ByteBuffer.allocateDirect(0);

        Compressor(int level) {
            context = new ZstdCompressCtx().setLevel(level).setChecksum(true);
        }

        byte[] compress(byte[] chunk) {
            int room = Math.toIntExact(Zstd.compressBound(chunk.length));
            if (scratch.capacity() - room < chunk.length) {
                scratch = ByteBuffer.allocateDirect(Math.addExact(chunk.length, room));
            }
            scratch.put(0, chunk);
            byte[] stored =
                    new byte[context.compressDirectByteBuffer(scratch, chunk.length, room, scratch, 0, chunk.length)];
            scratch.get(chunk.length, stored);
            return stored;
        }
    }
}
