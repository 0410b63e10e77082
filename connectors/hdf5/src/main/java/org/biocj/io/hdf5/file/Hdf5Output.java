package org.biocj.io.hdf5.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.function.Supplier;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Pipeline;

/**
 * Writes an HDF5 file from front to back, in the structures of HDF5 1.8: first the values, then the headers, and last the
 * superblock that points to them. Chunks are compressed in parallel, and the bytes do not depend on the threads.
 */
public final class Hdf5Output {
    /** The size of a chunk. Several fit in the library's cache, and the garbage collector takes them for small. */
    public static final int CHUNK_BYTES = 1 << 18;

    private static final int SUPERBLOCK_BYTES = 48;

    /** What a file is to hold. */
    public interface Content {
        /** Writes the datasets, and gives the root group. */
        Node writeTo(Hdf5Output file) throws IOException;
    }

    @SuppressWarnings("ArrayRecordComponent") // Only carried from one thread to another.
    private record Chunk(ChunkTree tree, long[] corner, byte[] stored) {}

    final AddressSpace space;
    final Filters filters;
    private final GlobalHeap heap;
    private final Pipeline<Chunk> pending;

    private Hdf5Output(AddressSpace space, int level, Pipeline<Chunk> pending) {
        this.space = space;
        this.pending = pending;
        filters = new Filters(level);
        heap = new GlobalHeap(space);
    }

    /** Fills an empty file. The level of compression is from 1 to 9, or 0 for none. */
    public static void write(FileChannel channel, int level, Content content) throws IOException {
        try (Pipeline<Chunk> pending = new Pipeline<>("biocj-compress")) {
            AddressSpace space = new AddressSpace(channel);
            long superblock = space.reserve(SUPERBLOCK_BYTES);
            Hdf5Output file = new Hdf5Output(space, level, pending);
            long root = content.writeTo(file).writeTo(space);
            file.heap.flush();
            space.fill(superblock, superblock(space.end(), root));
        }
    }

    /** Version 2, with addresses and lengths of eight bytes, and without an extension. */
    private static byte[] superblock(long size, long root) {
        return new StructureBuilder()
                .u8(0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n')
                .u8(2, Long.BYTES, Long.BYTES, 0)
                .u64(0, StructureBuilder.NOWHERE, size, root)
                .checksum()
                .toArray();
    }

    /** Strings of any length, which hold no NUL. */
    public Values text(StringList strings) throws IOException {
        drain();
        return heap.add(StoredText.encodable(strings));
    }

    /** A scalar string. */
    public Values text(String string) throws IOException {
        return text(StringList.of(string)).shaped();
    }

    /** A dataset of these values. A checksum covers them: that of each chunk, or for a scalar that of its header. */
    public Node dataset(Values values) throws IOException {
        drain();
        byte[] bytes = values.bytes;
        if (values.shape.length == 0 || bytes.length == 0) {
            return bytes.length == 0 ? Node.empty(values) : Node.compact(values);
        }
        int[] chunkShape =
                Arrays.stream(values.shape).mapToInt(Math::toIntExact).toArray();
        int count = chunkShape[0];
        int size = bytes.length / count;
        int step = Math.max(1, Math.min(count, CHUNK_BYTES / size));
        chunkShape[0] = step;
        ChunkedOutput chunks = new ChunkedOutput(this, values.type, chunkShape);
        for (int from = 0; from < count; from += step) {
            long[] corner = new long[chunkShape.length];
            corner[0] = from;
            chunks.add(Arrays.copyOfRange(bytes, from * size, (from + step) * size), corner);
        }
        return chunks.finish(values.shape);
    }

    /** The file's size so far. */
    public long mark() throws IOException {
        drain();
        return space.end();
    }

    /** Takes back the chunks written since a mark. Nothing else may have been written. */
    public void rewind(long mark) throws IOException {
        drain();
        space.truncate(mark);
    }

    void enqueue(ChunkTree tree, long[] corner, Supplier<byte[]> stored) throws IOException {
        pending.add(() -> new Chunk(tree, corner, stored.get()));
        if (pending.isFull()) {
            writeOldest();
        }
    }

    /** Comes before anything else is written, whose place would otherwise depend on how many chunks may wait. */
    void drain() throws IOException {
        while (!pending.isEmpty()) {
            writeOldest();
        }
    }

    private void writeOldest() throws IOException {
        Chunk chunk = pending.take();
        chunk.tree.add(chunk.corner, chunk.stored.length, space.append(chunk.stored));
    }
}
