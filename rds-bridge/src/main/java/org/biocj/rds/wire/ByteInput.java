package org.biocj.rds.wire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.format.codec.BadInputException;

/** Buffers the uncompressed bytes, counts them and holds them to a limit. */
final class ByteInput {
    private final InputStream in;
    private final long believableSize;
    private final long maxBytes;
    private final byte[] array = new byte[1 << 16];
    private final ByteBuffer buffer = ByteBuffer.wrap(array).limit(0);
    private long received;

    ByteInput(InputStream in, long believableSize, long maxBytes) {
        this.in = in;
        this.believableSize = believableSize;
        this.maxBytes = maxBytes;
    }

    long offset() {
        return received - buffer.remaining();
    }

    /** The most bytes that may believably follow. */
    long believableRest() {
        return Math.min(believableSize, maxBytes) - offset();
    }

    /** The buffer, with at least this few bytes in it. */
    ByteBuffer require(int count) throws IOException {
        if (buffer.remaining() < count && !fill(count)) {
            buffer.position(buffer.limit());
            throw new BadInputException("the file is truncated: its data ends early");
        }
        return buffer;
    }

    int read() throws IOException {
        return require(1).get() & 0xFF;
    }

    /** The next byte, left unread, or -1 at the end. */
    int peek() throws IOException {
        return fill(1) ? buffer.get(buffer.position()) & 0xFF : -1;
    }

    /** The next bytes as Latin-1, left unread; fewer at the end. */
    String peek(int count) throws IOException {
        fill(count);
        return new String(array, buffer.position(), Math.min(count, buffer.remaining()), StandardCharsets.ISO_8859_1);
    }

    void read(byte[] target, int from, int to) throws IOException {
        int at = from;
        while (at < to) {
            int count = Math.min(to - at, require(1).remaining());
            buffer.get(target, at, count);
            at += count;
        }
    }

    /** Passes over bytes, without reading them where the input can seek. */
    void skip(long count) throws IOException {
        for (long left = count; left > 0; ) {
            long sought =
                    buffer.hasRemaining() || left < array.length ? 0 : in.skip(Math.min(left, maxBytes - received));
            int read = sought > 0 ? 0 : (int) Math.min(left, require(1).remaining());
            buffer.position(buffer.position() + read);
            received += sought;
            left -= sought + read;
        }
    }

    byte[] readRest() throws IOException {
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        while (fill(1)) {
            rest.write(array, buffer.position(), buffer.remaining());
            buffer.position(buffer.limit());
        }
        return rest.toByteArray();
    }

    private boolean fill(int count) throws IOException {
        while (buffer.remaining() < count) {
            buffer.compact().flip();
            int step = in.read(array, buffer.limit(), array.length - buffer.limit());
            if (step < 0) {
                return false;
            }
            buffer.limit(buffer.limit() + step);
            received += step;
            if (received > maxBytes) {
                throw Faults.limit("the data is larger than the limit of " + maxBytes + " bytes");
            }
        }
        return true;
    }
}
