package org.biocj.rds.wire;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads XDR and native binary, which differ only in byte order. */
final class BinaryReader extends ValueReader {
    private final ByteBuffer view;
    private final boolean isBigEndian;

    BinaryReader(ByteInput bytes, ByteOrder order) {
        super(bytes);
        view = ByteBuffer.wrap(bytes.array).order(order);
        isBigEndian = order.equals(ByteOrder.BIG_ENDIAN);
    }

    @Override
    int readInt() throws IOException {
        int at = bytes.take(Integer.BYTES);
        byte[] array = bytes.array;
        int value =
                array[at] << 24 | (array[at + 1] & 0xFF) << 16 | (array[at + 2] & 0xFF) << 8 | (array[at + 3] & 0xFF);
        return isBigEndian ? value : Integer.reverseBytes(value);
    }

    @Override
    void readInts(int[] target, int from, int to) throws IOException {
        int at = from;
        while (at < to) {
            int count = Math.min(to - at, bytes.require(Integer.BYTES) / Integer.BYTES);
            view.position(bytes.take(count * Integer.BYTES)).asIntBuffer().get(target, at, count);
            at += count;
        }
    }

    @Override
    void readDoubles(double[] target, int from, int to) throws IOException {
        int at = from;
        while (at < to) {
            int count = Math.min(to - at, bytes.require(Double.BYTES) / Double.BYTES);
            view.position(bytes.take(count * Double.BYTES)).asDoubleBuffer().get(target, at, count);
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
