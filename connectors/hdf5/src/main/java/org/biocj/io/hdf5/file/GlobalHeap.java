package org.biocj.io.hdf5.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Strings;

/** Stores strings of any length, in collections that are filled one at a time. */
final class GlobalHeap {
    private static final int HEADER_BYTES = 16;
    private static final int LEAST_COLLECTION = 4096;

    /** Few enough for the objects' numbers to fit in two bytes. */
    private static final int USUAL_COLLECTION = 1 << 18;

    private final AddressSpace space;
    private ByteBuffer collection = ByteBuffer.allocate(0);
    private long address;
    private int objectCount;

    GlobalHeap(AddressSpace space) {
        this.space = space;
    }

    /** The references to these strings. */
    Values add(StringList strings) throws IOException {
        Utf8Strings text = strings.utf8();
        ByteBuffer references = Values.allocate(Datatype.TEXT, text.length());
        for (int row = 0; row < text.length(); row++) {
            int entry = text.entry(row);
            int length = text.end(entry) - text.start(entry);
            int size = HEADER_BYTES + (length + 7) / 8 * 8;
            // The free space that ends a collection has a header too.
            if (collection.remaining() < size + HEADER_BYTES) {
                start(Math.max(size, (int) Math.min(USUAL_COLLECTION, (long) size * (text.length() - row))));
            }
            int next = collection.position() + size;
            collection.putLong(++objectCount).putLong(length);
            collection.put(text.page(entry), text.start(entry), length).position(next);
            references.putInt(length).putLong(address).putInt(objectCount);
        }
        return new Values(Datatype.TEXT, references);
    }

    private void start(int room) throws IOException {
        flush();
        int size = Math.max(LEAST_COLLECTION, room + 2 * HEADER_BYTES);
        address = space.reserve(size);
        objectCount = 0;
        collection = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        collection.put(
                new StructureBuilder().text("GCOL").u8(1, 0, 0, 0).u64(size).toArray());
    }

    /** Writes the collection in use, if there is one. Object 0 stands for its free space. */
    void flush() throws IOException {
        if (collection.hasRemaining()) {
            collection.putLong(collection.position() + Long.BYTES, collection.remaining());
            space.fill(address, collection.array());
        }
    }
}
