package org.biocj.utils.format.codec;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is made for reading in bulk. */
abstract class BulkInput extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final int read(byte[] target, int offset, int count) throws IOException {
        return count == 0 ? 0 : readSome(target, offset, count);
    }

    /** Reads at least one byte, or returns -1 at the end. */
    abstract int readSome(byte[] target, int offset, int count) throws IOException;
}
