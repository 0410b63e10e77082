package org.biocj.io.arrow.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** A stretch of a file, which any thread may read. */
record Region(FileChannel file, long start, long length) {
    /** Java reads through a native buffer of the size that is asked for, which should stay in the processor's cache. */
    static final int CHUNK = 1 << 17;

    Region part(long from, long count) {
        if (from < 0 || count < 0 || count > length - from) {
            throw new IllegalArgumentException(count + " bytes are claimed at byte " + (start + from)
                    + ", but the data ends at " + (start + length));
        }
        return new Region(file, start + from, count);
    }

    Region from(long from) {
        return part(from, length - from);
    }

    ByteBuffer read() throws IOException {
        byte[] bytes = new byte[Math.toIntExact(length)];
        open().readNBytes(bytes, 0, bytes.length);
        return Framing.wrap(bytes);
    }

    Checksum checksum() throws IOException {
        Checksum checksum = new CRC32C();
        byte[] chunk = new byte[(int) Math.min(length + 1, CHUNK)];
        InputStream in = open();
        for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
            checksum.update(chunk, 0, count);
        }
        return checksum;
    }

    InputStream open() {
        return new InputStream() {
            private long done;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] target, int from, int most) throws IOException {
                if (done == length) {
                    return most == 0 ? 0 : -1;
                }
                int wanted = (int) Math.min(Math.min(most, CHUNK), length - done);
                int count = file.read(ByteBuffer.wrap(target, from, wanted), start + done);
                if (count < 0) {
                    throw new EOFException("the file has shrunk");
                }
                done += count;
                return count;
            }
        };
    }
}
