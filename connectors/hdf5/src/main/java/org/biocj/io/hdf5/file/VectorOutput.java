package org.biocj.io.hdf5.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A vector whose length is known only at its end. */
public final class VectorOutput {
    private final Hdf5Output file;
    private final Datatype type;
    private final ChunkedOutput chunks;
    private ByteBuffer chunk;
    private long chunkStart;

    /** An empty vector. */
    public VectorOutput(Hdf5Output file, Datatype type) {
        this.file = file;
        this.type = type;
        chunks = new ChunkedOutput(file, type, Math.max(1, Hdf5Output.CHUNK_BYTES / type.size()));
        chunk = ByteBuffer.wrap(chunks.newChunk()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The buffer to put the next elements in, over a whole array and with room for at least one. */
    public ByteBuffer room() throws IOException {
        if (!chunk.hasRemaining()) {
            chunks.add(chunk.array(), chunkStart);
            chunkStart += chunk.capacity() / type.size();
            chunk = ByteBuffer.wrap(chunks.newChunk()).order(ByteOrder.LITTLE_ENDIAN);
        }
        return chunk;
    }

    /** The dataset. */
    public Node finish() throws IOException {
        if (chunkStart == 0) {
            return file.dataset(new Values(type, Arrays.copyOf(chunk.array(), chunk.position())));
        }
        chunks.add(chunk.array(), chunkStart);
        return chunks.finish(chunkStart + chunk.position() / type.size());
    }
}
