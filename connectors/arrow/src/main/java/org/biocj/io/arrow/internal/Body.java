package org.biocj.io.arrow.internal;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.arrow.flatbuf.Buffer;
import org.apache.arrow.flatbuf.DictionaryBatch;
import org.apache.arrow.flatbuf.FieldNode;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.biocj.utils.Problem;

/** The buffers of one batch, in the order in which they are written. */
final class Body {
    private static final int ALIGNMENT = 8;
    private static final byte[] NOTHING = {};

    /** The bytes of a message, in pieces, each of which is followed by zeros up to a multiple of eight. */
    @SuppressWarnings("ArrayRecordComponent") // Only carried from one thread to another.
    record Encoded(byte[] header, List<byte[]> buffers, long bodyLength, String checksum) {
        Encoded(ByteBuffer metadata, List<byte[]> buffers, int rows, Checksum checksum) {
            this(framed(metadata), buffers, rows, checksum);
        }

        private Encoded(byte[] header, List<byte[]> buffers, int rows, Checksum checksum) {
            this(header, buffers, paddedLength(buffers), summed(header, buffers, rows, checksum));
        }

        /** Writes it at this position of the file. */
        ArrowBlock writeTo(OutputStream out, long position) throws IOException {
            out.write(header);
            for (byte[] buffer : buffers) {
                for (int at = 0, count; at < buffer.length; at += count) {
                    count = Math.min(4 * Region.CHUNK, buffer.length - at);
                    out.write(buffer, at, count);
                }
                out.write(padding(buffer));
            }
            return new ArrowBlock(position, header.length, bodyLength);
        }
    }

    private final List<FieldLength> nodes = new ArrayList<>();
    private final List<byte[]> buffers = new ArrayList<>();

    private record FieldLength(int rows, int nulls) {}

    /** Starts a field. */
    void begin(int rows, BitSet missing) {
        nodes.add(new FieldLength(rows, missing.cardinality()));
        if (missing.isEmpty()) {
            buffers.add(NOTHING);
        } else {
            BitSet valid = (BitSet) missing.clone();
            valid.flip(0, rows);
            add(Arrays.copyOf(valid.toByteArray(), (int) ((rows + 7L) / Byte.SIZE)));
        }
    }

    /** Starts a field with these rows of a column. */
    void begin(int from, int to, IntPredicate isMissing) {
        BitSet missing = new BitSet();
        for (int row = from; row < to; row++) {
            if (isMissing.test(row)) {
                missing.set(row - from);
            }
        }
        begin(to - from, missing);
    }

    void add(byte[] buffer) {
        buffers.add(buffer);
    }

    /** Adds a buffer of zeros, for the caller to fill. */
    ByteBuffer add(long count, int width) {
        byte[] buffer = allocate(count * width);
        add(buffer);
        return Framing.wrap(buffer);
    }

    static byte[] allocate(long size) {
        if (size > Integer.MAX_VALUE - ALIGNMENT) {
            throw Problem.of(Problem.Kind.LIMIT, "a single row, or the levels of a factor, exceed Arrow's 2 GiB")
                    .exception();
        }
        return new byte[(int) size];
    }

    /** As the dictionary of this number, or as a batch if that is negative. */
    Encoded encode(int rows, int dictionary, Compression compression) throws IOException {
        for (int i = 0; i < buffers.size(); i++) {
            buffers.set(i, compression.pack(buffers.get(i)));
        }
        // A flat buffer is built from its end.
        FlatBufferBuilder header = new FlatBufferBuilder();
        RecordBatch.startNodesVector(header, nodes.size());
        for (int i = nodes.size() - 1; i >= 0; i--) {
            FieldNode.createFieldNode(header, nodes.get(i).rows, nodes.get(i).nulls);
        }
        int lengths = header.endVector();
        long size = paddedLength(buffers);
        long offset = size;
        RecordBatch.startBuffersVector(header, buffers.size());
        for (int i = buffers.size() - 1; i >= 0; i--) {
            offset -= paddedLength(buffers.subList(i, i + 1));
            Buffer.createBuffer(header, offset, buffers.get(i).length);
        }
        int places = header.endVector();
        int batch = RecordBatch.createRecordBatch(header, rows, lengths, places, compression.describe(header), 0);
        ByteBuffer metadata = MessageSerializer.serializeMessage(
                header,
                dictionary < 0 ? MessageHeader.RecordBatch : MessageHeader.DictionaryBatch,
                dictionary < 0 ? batch : DictionaryBatch.createDictionaryBatch(header, dictionary, batch, false),
                size,
                IpcOption.DEFAULT);
        return new Encoded(metadata, buffers, dictionary < 0 ? rows : 0, new CRC32C());
    }

    private static byte[] framed(ByteBuffer metadata) {
        int length = (metadata.remaining() + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
        byte[] header = new byte[2 * Integer.BYTES + length];
        Framing.wrap(header).putInt(Framing.MARKER).putInt(length).put(metadata);
        return header;
    }

    private static String summed(byte[] header, List<byte[]> buffers, int rows, Checksum checksum) {
        checksum.update(header);
        for (byte[] buffer : buffers) {
            checksum.update(buffer);
            checksum.update(padding(buffer));
        }
        return Checksums.entry(checksum, rows);
    }

    private static long paddedLength(List<byte[]> buffers) {
        long length = 0;
        for (byte[] buffer : buffers) {
            length += (long) buffer.length + padding(buffer).length;
        }
        return length;
    }

    private static byte[] padding(byte[] buffer) {
        return new byte[-buffer.length & (ALIGNMENT - 1)];
    }
}
