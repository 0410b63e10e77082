package org.biocj.rds.wire;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes XDR and native binary, which differ only in byte order. */
final class BinaryWriter extends ValueWriter {
    BinaryWriter(OutputStream out, ByteOrder order) {
        super(out, order);
    }

    @Override
    void writeInt(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    @Override
    void writeInts(int[] values, int count) throws IOException {
        ByteBuffer buffer = room(count * Integer.BYTES);
        buffer.asIntBuffer().put(values, 0, count);
        buffer.position(buffer.position() + count * Integer.BYTES);
    }

    @Override
    void writeDoubles(double[] values, int count) throws IOException {
        ByteBuffer buffer = room(count * Double.BYTES);
        buffer.asDoubleBuffer().put(values, 0, count);
        buffer.position(buffer.position() + count * Double.BYTES);
    }

    @Override
    void writeRaw(byte[] values, int count) throws IOException {
        writeBytes(values, 0, count);
    }

    @Override
    void writeText(byte[] text, int from, int to) throws IOException {
        writeBytes(text, from, to - from);
    }
}
