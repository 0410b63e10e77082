package org.biocj.io.anndata.store;

import java.nio.ByteOrder;

/** The chunks of an array of numbers. */
public interface ChunkSource {
    /** The size of a chunk along each dimension. */
    int[] chunkShape();

    /** The order of each number's bytes. */
    ByteOrder order();

    /** Whether the least integer stands for a missing one, as in the files that R writes. */
    default boolean marksMissing() {
        return false;
    }

    /**
     * The decoded chunk whose first element is at this corner, with the last dimension running fastest. A chunk at the edge
     * has the full size too.
     *
     * @throws java.io.UncheckedIOException if the store is damaged, or has changed since it was opened
     */
    byte[] read(long... corner);

    /** What to throw if the values make no sense. It names the store and the array. */
    RuntimeException damage(String text);
}
