package org.biocj.utils.format.spi;

/**
 * What a writer can take besides booleans, integers, doubles and text. Each constant says what {@link Lowering} does for
 * a writer that does not declare it.
 */
public enum Feature {
    /** Frames as columns. Otherwise each of their columns stands alone, with a name such as {@code outer.inner}. */
    STRUCTS,
    /** The row names of frames that are columns. Otherwise they are lost. */
    STRUCT_NAMES,
    /** Compressed lists. Otherwise each element's values are joined as text. */
    LISTS,
    /** A {@code NamedList} whose elements differ in type. Otherwise it becomes a compressed list, of text if need be. */
    MIXED_LISTS,
    /** Matrices, which stay as sparse or lazy as they are. Otherwise they are taken apart in memory. */
    MATRICES,
    /** An {@code Rle} of single values. Otherwise it is decoded. */
    RUNS,
    /** Factors. Otherwise they become text. */
    FACTORS,
    /** Dates and instants. Otherwise they become ISO 8601 text. */
    TIMES,
    /** Durations. Otherwise they become numbers of their unit. */
    DURATIONS,
    /** 64-bit integers. Otherwise they become integers, doubles or text, whichever first holds them all. */
    LONGS,
    /** Raw bytes. Otherwise they become integers. */
    BYTES,
    /** Complex numbers. Otherwise they become their two parts. */
    COMPLEX,
    /** A {@link TextView}, which spares memory if rows are visited once. Otherwise all text is a {@code StringList}. */
    TEXT_VIEWS,
    /** The printed text of a type that lists no parts. Otherwise such a column is left out. */
    PRINTED_TEXT
}
