package org.biocj.rds.wire;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes numbers and strings in one of the wire formats. Each bulk write takes the start of its array. */
abstract class ValueWriter {
    private final OutputStream out;
    private final byte[] array = new byte[1 << 16];
    private final ByteBuffer buffer = ByteBuffer.wrap(array);

    ValueWriter(OutputStream out, ByteOrder order) {
        this.out = out;
        buffer.order(order);
    }

    abstract void writeInt(int value) throws IOException;

    abstract void writeInts(int[] values, int count) throws IOException;

    abstract void writeDoubles(double[] values, int count) throws IOException;

    abstract void writeRaw(byte[] values, int count) throws IOException;

    abstract void writeText(byte[] text, int from, int to) throws IOException;

    /** Writes a string's length, then the string. */
    final void writeCounted(byte[] text) throws IOException {
        writeCounted(text, 0, text.length);
    }

    final void writeCounted(byte[] text, int from, int to) throws IOException {
        writeInt(to - from);
        writeText(text, from, to);
    }

    final void flush() throws IOException {
        out.write(array, 0, buffer.position());
        buffer.clear();
    }

    /** The buffer, with room for this many bytes, at most 64 KiB. */
    final ByteBuffer room(int count) throws IOException {
        if (buffer.remaining() < count) {
            flush();
        }
        return buffer;
    }

    final void writeBytes(byte[] bytes, int from, int count) throws IOException {
        if (count > array.length) {
            flush();
            out.write(bytes, from, count);
        } else {
            room(count).put(bytes, from, count);
        }
    }
}
