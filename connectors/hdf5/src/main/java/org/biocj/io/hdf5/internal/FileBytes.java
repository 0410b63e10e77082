package org.biocj.io.hdf5.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.biocj.utils.spi.ScratchFile;

/** The bytes of an HDF5 file while it is open. */
interface FileBytes extends Closeable {
    byte[] read(long position, int count) throws IOException;

    static FileBytes of(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file);
        return new FileBytes() {
            @Override
            public byte[] read(long position, int count) throws IOException {
                ByteBuffer buffer = ByteBuffer.allocate(count);
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, position + buffer.position()) < 0) {
                        throw new EOFException("the file ends too early");
                    }
                }
                return buffer.array();
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }

    static FileBytes of(ScratchFile unpacked) {
        return new FileBytes() {
            @Override
            public byte[] read(long position, int count) throws IOException {
                byte[] bytes = new byte[count];
                unpacked.read(position, bytes, 0, count);
                return bytes;
            }

            @Override
            public void close() {
                // The bytes serve later reads too, and go with the last matrix that needs them.
            }
        };
    }
}
