package org.biocj.io.anndata.store;

import java.io.IOException;

/** An array that is written chunk by chunk, and compressed on other threads. A vector's length is known only at its end. */
public interface ChunkOutput {
    /**
     * Takes over the chunk whose first element is at this corner. It has the full size, even at the edge, in little-endian
     * numbers with the last dimension running fastest. Chunks come in bands along one of the dimensions.
     */
    void add(byte[] chunk, long... corner) throws IOException;

    /** Adds a chunk of zeros. */
    void addZeros(long... corner) throws IOException;

    /** Ends the array, of which every chunk has been added. */
    NodeOutput finish(long... shape) throws IOException;
}
