package org.biocj.rds.wire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.format.codec.BadInputException;

/**
 * Buffers the uncompressed bytes, counts them and holds them to a limit. It does without a ByteBuffer, whose many layers
 * are slow until they are compiled.
 */
final class ByteInput {
    static final int CAPACITY = 1 << 16;

    final byte[] array = new byte[CAPACITY];
    private final InputStream in;
    private final long believableSize;
    private final long maxBytes;
    private int position;
    private int limit;
    private long received;

    ByteInput(InputStream in, long believableSize, long maxBytes) {
        this.in = in;
        this.believableSize = believableSize;
        this.maxBytes = maxBytes;
    }

    long offset() {
        return received - (limit - position);
    }

    /** The most bytes that may believably follow. */
    long believableRest() {
        return Math.min(believableSize, maxBytes) - offset();
    }

    /** The number of bytes at hand, which is at least this few. */
    int require(int count) throws IOException {
        if (limit - position < count && !fill(count)) {
            position = limit;
            throw new BadInputException("the file is truncated: its data ends early");
        }
        return limit - position;
    }

    /** Consumes at most {@link #CAPACITY} bytes, and tells where they lie in {@link #array} until the next read. */
    int take(int count) throws IOException {
        if (limit - position < count) {
            require(count);
        }
        position += count;
        return position - count;
    }

    int read() throws IOException {
        return array[take(1)] & 0xFF;
    }

    /** The next byte, left unread, or -1 at the end. */
    int peek() throws IOException {
        return fill(1) ? array[position] & 0xFF : -1;
    }

    /** The next bytes as Latin-1, left unread; fewer at the end. */
    String peek(int count) throws IOException {
        fill(count);
        return new String(array, position, Math.min(count, limit - position), StandardCharsets.ISO_8859_1);
    }

    void read(byte[] target, int from, int to) throws IOException {
        int at = from;
        while (at < to) {
            int count = Math.min(to - at, require(1));
            System.arraycopy(array, take(count), target, at, count);
            at += count;
        }
    }

    /** Passes over bytes, without reading them where the input can seek. */
    void skip(long count) throws IOException {
        for (long left = count; left > 0; ) {
            long sought = position < limit || left < array.length ? 0 : in.skip(Math.min(left, maxBytes - received));
            int read = sought > 0 ? 0 : (int) Math.min(left, require(1));
            position += read;
            received += sought;
            left -= sought + read;
        }
    }

    byte[] readRest() throws IOException {
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        while (fill(1)) {
            rest.write(array, position, limit - position);
            position = limit;
        }
        return rest.toByteArray();
    }

    private boolean fill(int count) throws IOException {
        while (limit - position < count) {
            System.arraycopy(array, position, array, 0, limit - position);
            limit -= position;
            position = 0;
            int step = in.read(array, limit, array.length - limit);
            if (step < 0) {
                return false;
            }
            limit += step;
            received += step;
            if (received > maxBytes) {
                throw Faults.limit("the data is larger than the limit of " + maxBytes + " bytes");
            }
        }
        return true;
    }
}
