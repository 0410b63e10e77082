package org.biocj.io.hdf5.internal;

import java.nio.ByteBuffer;

/** Reads the numbers of a vector for one thread, holding on to the chunk that it last met. */
final class Cursor {
    private final Chunks chunks;
    private final Element element;
    private ByteBuffer held = ByteBuffer.allocate(0);
    private long from;
    private long to;

    Cursor(Chunks chunks, Element element) {
        this.chunks = chunks;
        this.element = element;
    }

    double get(long position) {
        if (position < from || position >= to) {
            held = chunks.around(0, position).order(element.order());
            from = position - position % chunks.chunkWidth;
            to = from + chunks.chunkWidth;
        }
        return element.get(held, (int) (position - from));
    }
}
