package org.biocj.io.anndata.store;

import java.nio.ByteBuffer;

/** Reads the numbers of a vector for one thread, holding on to the chunk that it last met. */
final class VectorCursor {
    private final Chunks chunks;
    private final NumberLayout element;
    private ByteBuffer held = ByteBuffer.allocate(0);
    private long from;
    private long to;

    VectorCursor(Chunks chunks) {
        this.chunks = chunks;
        element = chunks.element;
    }

    double get(long position) {
        hold(position);
        return element.get(held, (int) (position - from));
    }

    /** Fills the start of an array. */
    void copy(long position, double[] target, int count) {
        for (int done = 0; done < count; ) {
            int step = (int) Math.min(count - done, hold(position + done));
            element.get(held, (int) (position + done - from), target, done, step);
            done += step;
        }
    }

    /** As {@link #copy}, for positions. */
    void copyPositions(long position, int[] target, int count) {
        for (int done = 0; done < count; ) {
            int step = (int) Math.min(count - done, hold(position + done));
            element.getPositions(held, (int) (position + done - from), target, done, step);
            done += step;
        }
    }

    /** Fetches the chunk of a position, and says how many of its numbers are left from there. */
    private long hold(long position) {
        if (position < from || position >= to) {
            held = chunks.around(0, position);
            from = position - position % chunks.chunkWidth;
            to = from + chunks.chunkWidth;
        }
        return to - position;
    }
}
