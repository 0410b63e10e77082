package org.biocj.utils.format.codec;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Inflates most of a long deflate stream with libdeflate. Near the end of the data, or at anything unexpected, it stops and
 * leaves the rest to zlib, which also does the reporting of errors.
 */
interface FastInflater {
    /** How far back deflate's matches reach. */
    int WINDOW = 1 << 15;

    /** Reads some bytes; -1 once zlib has to go on from {@link #rest}, with {@link #history} as its dictionary. */
    int read(byte[] target, int offset, int count) throws IOException;

    /** The end of the output so far. */
    byte[] history();

    /** The compressed bytes that are left, from the start of a block. It is asked for after {@link #close}. */
    ByteBuffer rest();

    /** Ends any threads. */
    default void close() {}
}
