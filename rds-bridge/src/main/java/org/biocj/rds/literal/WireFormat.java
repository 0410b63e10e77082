package org.biocj.rds.literal;

/** How numbers and strings are laid out in a file. */
public enum WireFormat {
    /** Big-endian binary, R's default and the only binary form that every machine reads. */
    XDR,
    /** The native binary of a little-endian machine. */
    NATIVE_LITTLE_ENDIAN,
    /** The native binary of a big-endian machine. */
    NATIVE_BIG_ENDIAN,
    /** Text. Either line ending, and decimal or hexadecimal doubles, are read. */
    ASCII
}
