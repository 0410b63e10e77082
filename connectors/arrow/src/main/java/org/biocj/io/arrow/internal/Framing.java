package org.biocj.io.arrow.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.flatbuf.Decimal;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.Int;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Type;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.jspecify.annotations.Nullable;

/** Checks what Arrow's Java reader passes over: the byte order and the widths of a schema's numbers, and how a stream ends. */
final class Framing {
    /** The footer's length, and "ARROW1". */
    private static final int TAIL = Integer.BYTES + 6;

    private Framing() {}

    /** For a source whose schema Arrow has read, so that its framing is known to be sound. */
    static void requireSupported(Path source, boolean isFile) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(source)) {
            Schema schema = isFile ? footer(channel).schema() : ofFirstMessage(channel);
            for (int i = 0; i < schema.fieldsLength(); i++) {
                requireKnownWidth(schema.fields(i), schema.fields(i).name());
            }
            if (schema.endianness() != Endianness.Little) {
                throw new BadFileException(Problem.of(
                                Problem.Kind.UNSUPPORTED,
                                "the Arrow data has big-endian byte order, which is not supported")
                        .withRemedy("pyarrow can read it and write it anew"));
            }
        }
    }

    private static void requireKnownWidth(Field field, @Nullable String column) throws BadFileException {
        Decimal decimal = new Decimal();
        Int whole = new Int();
        if (field.typeType() == Type.Decimal && field.type(decimal) != null && decimal.bitWidth() < 128) {
            throw unsupported(column, "decimal" + decimal.bitWidth(), "decimal128");
        }
        // Only polars writes these.
        if (field.typeType() == Type.Int && field.type(whole) != null && whole.bitWidth() == 128) {
            throw unsupported(column, whole.isSigned() ? "int128" : "uint128", "int64 or to text");
        }
        for (int i = 0; i < field.childrenLength(); i++) {
            requireKnownWidth(field.children(i), column);
        }
    }

    private static BadFileException unsupported(@Nullable String column, String type, String instead) {
        return new BadFileException(Problem.of(
                        Problem.Kind.UNSUPPORTED,
                        "column \"" + column + "\" has the Arrow type " + type + ", which is not supported")
                .withRemedy("cast it to " + instead));
    }

    /** After its last message, a stream has nothing or its end marker. Zeros may follow that, as in shared memory. */
    static void requireCleanEnd(SeekableByteChannel stream) throws IOException {
        ReadChannel messages = new ReadChannel(stream.position(0));
        long end = 0;
        for (var next = MessageSerializer.readMessage(messages);
                next != null;
                next = MessageSerializer.readMessage(messages)) {
            end = stream.position() + next.getMessageBodyLength();
            stream.position(end);
        }
        long left = stream.size() - end;
        boolean isMarked = left >= Integer.BYTES
                && read(stream, end, Integer.BYTES).getInt() == MessageSerializer.IPC_CONTINUATION_TOKEN;
        long zerosFrom = isMarked ? end + Integer.BYTES : end;
        if (left != 0 && (stream.size() - zerosFrom < Integer.BYTES || !holdsOnlyZeros(stream.position(zerosFrom)))) {
            throw new BadFileException(Problem.of(
                    Problem.Kind.DAMAGE,
                    "the Arrow stream is cut short, or has " + left + " stray bytes after its last batch"));
        }
    }

    private static boolean holdsOnlyZeros(SeekableByteChannel rest) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(rest));
        int next = in.read();
        while (next == 0) {
            next = in.read();
        }
        return next < 0;
    }

    private static Schema ofFirstMessage(SeekableByteChannel channel) throws IOException {
        Schema schema = new Schema();
        Objects.requireNonNull(MessageSerializer.readMessage(new ReadChannel(channel)))
                .getMessage()
                .header(schema);
        return schema;
    }

    /** The number of rows that each batch of a file announces. */
    static int[] rowCounts(SeekableByteChannel file, List<ArrowBlock> batches) throws IOException {
        int[] rows = new int[batches.size()];
        for (int i = 0; i < rows.length; i++) {
            ArrowBlock block = batches.get(i);
            ByteBuffer message = read(file, block.getOffset(), block.getMetadataLength());
            // Before Arrow 0.15, no marker stood before the length.
            message.position(
                    message.getInt() == MessageSerializer.IPC_CONTINUATION_TOKEN ? 2 * Integer.BYTES : Integer.BYTES);
            RecordBatch header = new RecordBatch();
            Message.getRootAsMessage(message).header(header);
            rows[i] = Math.toIntExact(header.length());
        }
        return rows;
    }

    static Footer footer(SeekableByteChannel channel) throws IOException {
        long end = channel.size() - TAIL;
        int length = read(channel, end, Integer.BYTES).getInt();
        return Footer.getRootAsFooter(read(channel, end - length, length));
    }

    private static ByteBuffer read(SeekableByteChannel channel, long start, int length) throws IOException {
        return ByteBuffer.wrap(Channels.newInputStream(channel.position(start)).readNBytes(length))
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
