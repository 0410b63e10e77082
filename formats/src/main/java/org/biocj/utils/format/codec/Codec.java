package org.biocj.utils.format.codec;

/** A way to compress bytes. */
public enum Codec {
    NONE,
    GZIP,
    BZIP2,
    XZ,
    ZSTD
}
