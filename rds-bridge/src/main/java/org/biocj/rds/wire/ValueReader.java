package org.biocj.rds.wire;

import java.io.IOException;

/** Reads numbers and strings in one of the wire formats. Each bulk read fills a range of its target. */
abstract class ValueReader {
    final ByteInput bytes;

    ValueReader(ByteInput bytes) {
        this.bytes = bytes;
    }

    abstract int readInt() throws IOException;

    abstract void readInts(int[] target, int from, int to) throws IOException;

    abstract void readDoubles(double[] target, int from, int to) throws IOException;

    abstract void readRaw(byte[] target, int from, int to) throws IOException;

    abstract void readText(byte[] target, int from, int to) throws IOException;

    /** Whatever follows the object. */
    abstract byte[] readRest() throws IOException;
}
