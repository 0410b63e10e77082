package org.biocj.io.anndata.store;

import java.io.IOException;
import org.biocj.utils.Column;

/** A group that one thread is writing. Each method adds a member, under a name that the group {@link #allows}. */
public interface GroupOutput extends NodeOutput {
    /** Whether a member can have this name. No store allows an empty name, or a slash. */
    boolean allows(String name);

    /** As {@link StoredArray#hasTextAsObjects}. */
    default boolean hasTextAsObjects() {
        return false;
    }

    /** Adds an empty group. */
    GroupOutput group(String name) throws IOException;

    /**
     * Adds an array from memory.
     *
     * @param values as {@link StoredArray#values} gives them, or a {@code RawList}; the type holds them all, and only doubles
     *     may be missing
     * @param shape none for a scalar
     */
    NodeOutput array(String name, ElementType type, Column values, long... shape) throws IOException;

    /** Adds what anndata stores for Python's None in this kind of store, without its attributes. */
    NodeOutput nothing(String name) throws IOException;

    /** Starts an array of numbers or booleans, which is given chunk by chunk. */
    ChunkOutput chunks(String name, ElementType type, int... chunkShape) throws IOException;

    /** Takes back the member that was added last, whether or not it was finished. It holds no text and no attributes. */
    void removeLast() throws IOException;
}
