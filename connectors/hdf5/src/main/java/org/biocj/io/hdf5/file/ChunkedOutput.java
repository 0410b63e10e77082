package org.biocj.io.hdf5.file;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A dataset that is written chunk by chunk, in any order. Chunks at its edge have the full size too. */
public final class ChunkedOutput {
    private final Hdf5Output file;
    private final Datatype type;
    private final int[] chunkShape;
    private final ChunkTree tree;
    private byte @Nullable [] storedZeros;

    /** A dataset without chunks so far. */
    public ChunkedOutput(Hdf5Output file, Datatype type, int... chunkShape) {
        this.file = file;
        this.type = type;
        this.chunkShape = chunkShape.clone();
        tree = new ChunkTree(this.chunkShape);
    }

    /** An array for one chunk, in which the last dimension runs fastest. */
    private byte[] newChunk() {
        return new byte[Arrays.stream(chunkShape).reduce(type.size(), Math::multiplyExact)];
    }

    /** Takes over the chunk whose first element is at this corner. */
    public void add(byte[] chunk, long... corner) throws IOException {
        file.enqueue(tree, corner, () -> encode(chunk));
    }

    /** Adds a chunk of zeros. They are compressed only once. */
    public void addZeros(long... corner) throws IOException {
        byte[] stored = storedZeros == null ? encode(newChunk()) : storedZeros;
        storedZeros = stored;
        file.enqueue(tree, corner, () -> stored);
    }

    private byte[] encode(byte[] chunk) {
        return file.filters.apply(type, chunk);
    }

    /** The dataset, of which every chunk must have been added. */
    public Node finish(long... shape) throws IOException {
        if (Arrays.stream(shape).anyMatch(size -> size == 0)) {
            return file.dataset(Values.of(type).shaped(shape));
        }
        file.drain();
        return Node.chunked(type, shape, chunkShape, tree.writeTo(file.space)).filters(file.filters.describe(type));
    }
}
