package org.biocj.io.arrow.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.format.files.BadFileException;

/** Reads one buffer of a batch from its start, and unpacks it on the way. Closing it checks the rest of a packed buffer. */
final class BufferInput implements Closeable {
    /** The stated length of a buffer that was left plain among packed ones. */
    private static final long PLAIN = -1;

    private final InputStream in;
    private final boolean isPacked;
    private final boolean isLengthKnown;
    private long left;
    private byte[] chunk = {};

    BufferInput(Region stored, Compression compression) throws IOException {
        boolean hasPrefix = compression != Compression.NONE && stored.length() > 0;
        long stated = hasPrefix ? stored.part(0, Long.BYTES).read().getLong() : PLAIN;
        Region data = stored.from(hasPrefix ? Long.BYTES : 0);
        isPacked = stated != PLAIN && (stated != 0 || data.length() > 0);
        // JavaScript's apache-arrow 21 states the packed length.
        isLengthKnown = !isPacked || stated != data.length();
        long most = data.length() * compression.greatestRatio;
        left = !isPacked ? data.length() : isLengthKnown ? stated : Math.min(most, MemoryBudget.heap());
        if (left < 0 || left > most) {
            throw new IOException("a compressed buffer of " + data.length() + " bytes claims to hold " + stated);
        } else if (isPacked && left > MemoryBudget.heap()) {
            throw new BadFileException(MemoryBudget.exceededBy("a compressed buffer of " + left + " bytes"));
        }
        in = isPacked ? compression.unpack(data.open()) : data.open();
    }

    /** The next bytes, in an array of their own. */
    byte[] bytes(long count) throws IOException {
        require(count);
        byte[] bytes = new byte[Math.toIntExact(count)];
        fill(bytes, bytes.length);
        return bytes;
    }

    byte[] rest() throws IOException {
        return isLengthKnown ? bytes(left) : in.readAllBytes();
    }

    /** The next bytes, which hold until the next call. */
    ByteBuffer next(int count) throws IOException {
        require(count);
        chunk = chunk.length < count ? new byte[count] : chunk;
        fill(chunk, count);
        return Framing.wrap(chunk).limit(count);
    }

    void skip(long count) throws IOException {
        require(count);
        for (long rest = count; rest > 0; rest -= Region.CHUNK) {
            next((int) Math.min(rest, Region.CHUNK));
        }
    }

    private void require(long count) throws IOException {
        if (count < 0 || count > left) {
            throw new IOException("a buffer is too short for its values");
        }
    }

    private void fill(byte[] target, int count) throws IOException {
        left -= count;
        if (in.readNBytes(target, 0, count) < count) {
            throw wrongLength();
        }
    }

    @Override
    public void close() throws IOException {
        try (in) {
            if (isPacked) {
                if (isLengthKnown) {
                    skip(left);
                } else {
                    in.skip(left);
                }
                if (in.read() >= 0) {
                    throw wrongLength();
                }
            }
        }
    }

    private static IOException wrongLength() {
        return new IOException("a compressed buffer does not have the length that it states");
    }
}
