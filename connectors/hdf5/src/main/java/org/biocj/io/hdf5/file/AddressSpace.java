package org.biocj.io.hdf5.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Hands out the file's addresses, always at its end. */
final class AddressSpace {
    private final FileChannel channel;
    private long end;

    AddressSpace(FileChannel channel) {
        this.channel = channel;
    }

    long end() {
        return end;
    }

    /** Room for a structure whose address is needed before its content is known. */
    long reserve(long size) {
        end += size;
        return end - size;
    }

    void fill(long address, byte[] bytes) throws IOException {
        // The JDK copies each write into a direct buffer of its size.
        for (int done = 0; done < bytes.length; ) {
            int step = Math.min(bytes.length - done, Hdf5Output.CHUNK_BYTES);
            done += channel.write(ByteBuffer.wrap(bytes, done, step), address + done);
        }
    }

    long append(byte[] bytes) throws IOException {
        long address = reserve(bytes.length);
        fill(address, bytes);
        return address;
    }

    void truncate(long size) throws IOException {
        channel.truncate(size);
        end = size;
    }
}
