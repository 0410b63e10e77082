package org.biocj.rds.literal;

/** How a file's bytes are compressed. */
public enum Compression {
    /** Not at all. */
    NONE,
    /** gzip, R's default. */
    GZIP,
    /** bzip2. */
    BZIP2,
    /** xz. A file in the older lzma format is reported as this too. */
    XZ,
    /** Zstandard, which R reads from version 4.5. */
    ZSTD
}
