package org.biocj.io.hdf5.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The index of a dataset's chunks: a B-tree of version 1, which every release of the library reads. */
final class ChunkTree {
    /** Twice the K that the library assumes. It reads a node at its full size, however few children it has. */
    private static final int CHILDREN = 64;

    private static final int OF_CHUNKS = 1;
    private static final int NODE_HEADER_BYTES = 24;

    /** A chunk, or a node with the size and corner of its first chunk. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared as wholes.
    private record Entry(long[] corner, int size, long address) {}

    private final int[] chunkShape;
    private final List<Entry> chunks = new ArrayList<>();

    ChunkTree(int[] chunkShape) {
        this.chunkShape = chunkShape;
    }

    void add(long[] corner, int size, long address) {
        chunks.add(new Entry(corner, size, address));
    }

    /** Writes the tree over one chunk or more, from the leaves up, and gives its root. */
    long writeTo(AddressSpace space) throws IOException {
        chunks.sort((one, other) -> Arrays.compare(one.corner, other.corner));
        long[] beyond = chunks.get(chunks.size() - 1).corner.clone();
        Arrays.setAll(beyond, i -> beyond[i] + chunkShape[i]);
        Entry end = new Entry(beyond, 0, StructureBuilder.NOWHERE);
        List<Entry> entries = chunks;
        int level = 0;
        do {
            entries = writeLevel(space, level++, entries, end);
        } while (entries.size() > 1);
        return entries.get(0).address;
    }

    private List<Entry> writeLevel(AddressSpace space, int level, List<Entry> entries, Entry end) throws IOException {
        int keyBytes = key(end).length;
        int nodeBytes = NODE_HEADER_BYTES + CHILDREN * (keyBytes + Long.BYTES) + keyBytes;
        List<Entry> nodes = new ArrayList<>();
        for (int from = 0; from < entries.size(); from += CHILDREN) {
            int to = Math.min(entries.size(), from + CHILDREN);
            boolean isLast = to == entries.size();
            long address = space.end();
            StructureBuilder node = new StructureBuilder()
                    .text("TREE")
                    .u8(OF_CHUNKS, level)
                    .u16(to - from)
                    .u64(
                            from == 0 ? StructureBuilder.NOWHERE : address - nodeBytes,
                            isLast ? StructureBuilder.NOWHERE : address + nodeBytes);
            entries.subList(from, to).forEach(child -> node.raw(key(child)).u64(child.address));
            node.raw(key(isLast ? end : entries.get(to)));
            space.append(Arrays.copyOf(node.toArray(), nodeBytes));
            nodes.add(new Entry(entries.get(from).corner, entries.get(from).size, address));
        }
        return nodes;
    }

    /** No filter is skipped, and the bytes of an element count as a last dimension. */
    private static byte[] key(Entry entry) {
        return new StructureBuilder()
                .u32(entry.size)
                .u32(0)
                .u64(entry.corner)
                .u64(0)
                .toArray();
    }
}
