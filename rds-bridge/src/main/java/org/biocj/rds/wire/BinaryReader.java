package org.biocj.rds.wire;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads XDR and native binary, which differ only in byte order. */
final class BinaryReader extends ValueReader {
    BinaryReader(ByteInput bytes, ByteOrder order) throws IOException {
        super(bytes);
        bytes.require(0).order(order);
    }

    @Override
    int readInt() throws IOException {
        return bytes.require(Integer.BYTES).getInt();
    }

    @Override
    void readInts(int[] target, int from, int to) throws IOException {
        int at = from;
        while (at < to) {
            ByteBuffer buffer = bytes.require(Integer.BYTES);
            int count = Math.min(to - at, buffer.remaining() / Integer.BYTES);
            buffer.asIntBuffer().get(target, at, count);
            buffer.position(buffer.position() + count * Integer.BYTES);
            at += count;
        }
    }

    @Override
    void readDoubles(double[] target, int from, int to) throws IOException {
        int at = from;
        while (at < to) {
            ByteBuffer buffer = bytes.require(Double.BYTES);
            int count = Math.min(to - at, buffer.remaining() / Double.BYTES);
            buffer.asDoubleBuffer().get(target, at, count);
            buffer.position(buffer.position() + count * Double.BYTES);
            at += count;
        }
    }

    @Override
    void readRaw(byte[] target, int from, int to) throws IOException {
        bytes.read(target, from, to);
    }

    @Override
    void readText(byte[] target, int from, int to) throws IOException {
        bytes.read(target, from, to);
    }

    @Override
    byte[] readRest() throws IOException {
        return bytes.readRest();
    }
}
