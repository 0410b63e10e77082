package org.biocj.io.anndata.store;

import org.biocj.utils.Column;

/** An array of any number of dimensions. A sound one of a kind that is not read throws a problem of the kind UNSUPPORTED. */
public non-sealed interface StoredArray extends StoredNode {
    /** The size of each dimension. A scalar has none. */
    long[] shape();

    /** Whether this has neither a shape nor a value, as HDF5 stores Python's None. */
    default boolean isNothing() {
        return false;
    }

    /** Whether pandas takes plain strings from this store for objects, and only nullable ones for its type {@code str}. */
    default boolean hasTextAsObjects() {
        return false;
    }

    /** The type of the elements. */
    ElementType type();

    /**
     * All elements in memory, with the last dimension running fastest. Whole numbers are an {@code IntegerList} if that holds
     * them all, or else a {@code LongList}, or else their digits in a {@code StringList}. Records are a {@code BiocFrame}, in
     * which a field of several numbers is a matrix.
     */
    Column values();

    /** The bytes of an array of numbers or booleans, which any thread can still read when the store's reading has ended. */
    ChunkSource chunks();
}
