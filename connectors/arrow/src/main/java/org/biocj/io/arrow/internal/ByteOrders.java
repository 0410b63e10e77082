package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;

/** Arrow's Java reader ignores the byte order that a schema declares, and would give swapped values. */
final class ByteOrders {
    /** The footer's length, and "ARROW1". */
    private static final int TAIL = Integer.BYTES + 6;

    private ByteOrders() {}

    /** For a source whose schema Arrow has read, so that its framing is known to be sound. */
    static void requireLittleEndian(Path source, boolean isFile) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(source)) {
            if ((isFile ? ofFooter(channel) : ofFirstMessage(channel)).endianness() != Endianness.Little) {
                throw new IOException("the Arrow data has big-endian byte order, which is not supported;"
                        + " pyarrow can read it and write it anew");
            }
        }
    }

    private static Schema ofFirstMessage(SeekableByteChannel channel) throws IOException {
        Schema schema = new Schema();
        Objects.requireNonNull(MessageSerializer.readMessage(new ReadChannel(channel)))
                .getMessage()
                .header(schema);
        return schema;
    }

    private static Schema ofFooter(SeekableByteChannel channel) throws IOException {
        long end = channel.size() - TAIL;
        int length = read(channel, end, Integer.BYTES).getInt();
        return Footer.getRootAsFooter(read(channel, end - length, length)).schema();
    }

    private static ByteBuffer read(SeekableByteChannel channel, long start, int length) throws IOException {
        return ByteBuffer.wrap(Channels.newInputStream(channel.position(start)).readNBytes(length))
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
