package org.biocj.io.arrow.internal;

import com.google.flatbuffers.Table;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.apache.arrow.flatbuf.Decimal;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.Int;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Type;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.jspecify.annotations.Nullable;

/** Finds the messages of a file or a stream, and checks what Arrow's classes pass over in a schema. */
final class Framing {
    /** It stands before each message's length, since Arrow 0.15. */
    static final int MARKER = -1;

    /** Of "ARROW1". */
    static final int NAME_BYTES = 6;

    private static final int DEEPEST = 200;

    /** A message, and the buffers that follow it. */
    record Part(Message message, Region body) {
        <T extends Table> T header(byte type, T empty) {
            if (message.headerType() != type || message.header(empty) == null) {
                throw new IllegalArgumentException("a message is of the wrong kind");
            }
            return empty;
        }

        long end() {
            return body.start() + body.length();
        }
    }

    private Framing() {}

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The message at this position, unless the stream ends there. */
    static Optional<Part> next(Region file, long position) throws IOException {
        Region rest = file.from(position);
        ByteBuffer head =
                rest.part(0, Math.min(rest.length(), 2 * Integer.BYTES)).read();
        int length = head.remaining() < Integer.BYTES ? 0 : head.getInt();
        if (length == MARKER) {
            length = head.remaining() < Integer.BYTES ? 0 : head.getInt();
        }
        if (length == 0) {
            return Optional.empty();
        }
        Message message =
                Message.getRootAsMessage(rest.part(head.position(), length).read());
        return Optional.of(new Part(message, rest.part((long) head.position() + length, message.bodyLength())));
    }

    static Part message(Region file, long position) throws IOException {
        return next(file, position).orElseThrow(() -> new IOException("no message is at byte " + position));
    }

    static Schema schema(Part message) throws BadFileException {
        return shallow(message.header(MessageHeader.Schema, new Schema()));
    }

    static Footer footer(Region file) throws IOException {
        long end = file.length() - Integer.BYTES - NAME_BYTES;
        ByteBuffer tail = file.from(end).read();
        int length = tail.getInt();
        if (!tail.equals(ByteBuffer.wrap(ArrowFormat.signature(), 0, NAME_BYTES))) {
            throw new IOException("it does not end with ARROW1");
        }
        Footer footer = Footer.getRootAsFooter(file.part(end - length, length).read());
        shallow(footer.schema());
        return footer;
    }

    /** Fields are offsets, so a few bytes can claim endless ones. Each real field takes bytes of its own. */
    private static Schema shallow(Schema schema) throws BadFileException {
        int room = schema.getByteBuffer().capacity();
        for (int i = 0; i < schema.fieldsLength(); i++) {
            room = roomAfter(schema.fields(i), 1, room);
        }
        return schema;
    }

    private static int roomAfter(Field field, int depth, int room) throws BadFileException {
        if (depth > DEEPEST) {
            throw new BadFileException(Problem.of(
                    Problem.Kind.LIMIT, "a column is nested deeper than the limit of " + DEEPEST + " levels"));
        } else if (room < 0) {
            throw new IllegalArgumentException("the schema claims more fields than it holds");
        }
        int left = room - Integer.BYTES;
        for (int i = 0; i < field.childrenLength(); i++) {
            left = roomAfter(field.children(i), depth + 1, left);
        }
        return left;
    }

    static void requireSupported(Schema schema) throws BadFileException {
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
    static void requireCleanEnd(Region rest) throws IOException {
        boolean isMarked = rest.length() >= Integer.BYTES
                && rest.part(0, Integer.BYTES).read().getInt() == MARKER;
        Region zeros = rest.from(isMarked ? Integer.BYTES : 0);
        if (rest.length() != 0 && (zeros.length() < Integer.BYTES || !holdsOnlyZeros(zeros))) {
            throw new BadFileException(Problem.of(
                    Problem.Kind.DAMAGE,
                    "the Arrow stream is cut short, or has " + rest.length() + " stray bytes after its last batch"));
        }
    }

    private static boolean holdsOnlyZeros(Region rest) throws IOException {
        InputStream in = new BufferedInputStream(rest.open());
        int next = in.read();
        while (next == 0) {
            next = in.read();
        }
        return next < 0;
    }
}
