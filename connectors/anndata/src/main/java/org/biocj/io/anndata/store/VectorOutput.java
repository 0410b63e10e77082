package org.biocj.io.anndata.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A vector whose length is known only at its end. A short one gets a chunk of just its size. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is one from allocate.
final class VectorOutput {
    private final GroupOutput parent;
    private final String name;
    private final ElementType type;
    private @Nullable ChunkOutput chunks;
    private ByteBuffer chunk = newChunk();
    private long chunkStart;

    VectorOutput(GroupOutput parent, String name, ElementType type) {
        this.parent = parent;
        this.name = name;
        this.type = type;
    }

    private static ByteBuffer newChunk() {
        return ByteBuffer.allocate(MatrixOutput.CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The buffer to put the next elements in, with room for at least one. */
    ByteBuffer room() throws IOException {
        if (!chunk.hasRemaining()) {
            int length = chunk.capacity() / type.bytes();
            chunks = chunks == null ? parent.chunks(name, type, length) : chunks;
            chunks.add(chunk.array(), chunkStart);
            chunkStart += length;
            chunk = newChunk();
        }
        return chunk;
    }

    void finish() throws IOException {
        int rest = chunk.position() / type.bytes();
        ChunkOutput output = chunks == null ? parent.chunks(name, type, Math.max(1, rest)) : chunks;
        if (rest > 0) {
            output.add(chunks == null ? Arrays.copyOf(chunk.array(), chunk.position()) : chunk.array(), chunkStart);
        }
        output.finish(chunkStart + rest);
    }
}
