package org.biocj.io.anndata.elements;

import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.NamedList;
import org.jspecify.annotations.Nullable;

/**
 * An AnnData object, slot by slot. Each value is one that an element holds as it is:
 *
 * <ul>
 *   <li>null, for None;
 *   <li>a list of booleans, integers, longs, doubles, complex numbers, bytes or strings, or a factor, without names;
 *   <li>a {@code Matrix} or a {@code DenseArray} without names, with the dimensions that Python sees;
 *   <li>a {@code BiocFrame} of such lists, whose row names are the index; {@link #INDEX_NAME} in its metadata names that;
 *   <li>a {@code NamedList} of such values, with distinct names;
 *   <li>in {@code uns}, further slots.
 * </ul>
 *
 * @param x like the layers, with a column for each observation: the transpose of what Python sees
 * @param raw has only {@code x}, {@code var} and {@code varm}
 * @param marks the attributes of {@code X} and {@code var} whose names start with {@code biocj-}; they are only read
 */
public record Slots(
        @Nullable Matrix x,
        NamedList layers,
        BiocFrame obs,
        BiocFrame var,
        NamedList obsm,
        NamedList varm,
        NamedList obsp,
        NamedList varp,
        NamedList uns,
        @Nullable Slots raw,
        Map<String, String> marks) {
    /** In a table's metadata: what its index is called. */
    public static final String INDEX_NAME = "index_name";
}
