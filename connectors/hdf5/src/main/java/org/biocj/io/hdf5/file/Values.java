package org.biocj.io.hdf5.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.io.anndata.store.StoredValues;
import org.biocj.utils.Column;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Strings;

/** The elements of an attribute, or of a dataset that is held in memory. They are a vector unless given a shape. */
public final class Values {
    final Datatype type;
    final byte[] bytes;
    final long[] shape;

    Values(Datatype type, byte[] bytes) {
        this(type, bytes, new long[] {bytes.length / type.size()});
    }

    @SuppressWarnings("ByteBufferBackingArray") // The buffer is one from allocate.
    Values(Datatype type, ByteBuffer buffer) {
        this(type, buffer.array());
    }

    private Values(Datatype type, byte[] bytes, long[] shape) {
        this.type = type;
        this.bytes = bytes;
        this.shape = shape;
    }

    /** A list of numbers, or a matrix row after row, in a type that holds them. */
    public static Values of(ElementType type, Column numbers) {
        ElementType stored = type.kind() == ElementType.Kind.BOOL ? ElementType.BOOLEAN : type;
        return new Values(Datatype.of(stored), StoredValues.encode(stored, numbers));
    }

    /** These whole numbers, or booleans as 0 and 1. */
    public static Values of(Datatype type, long... values) {
        ByteBuffer buffer = allocate(type, values.length);
        for (long value : values) {
            for (int i = 0; i < type.size(); i++) {
                buffer.put((byte) (value >> (Byte.SIZE * i)));
            }
        }
        return new Values(type, buffer);
    }

    /** Strings that each take the room of the longest. */
    public static Values fixedText(StringList strings) {
        Utf8Strings text = StoredText.encodable(strings).utf8();
        int longest = 0;
        int seen = 0;
        for (int row = 0; row < text.length(); row++) {
            int entry = text.entry(row);
            byte[] page = text.page(entry);
            longest = Math.max(longest, text.end(entry) - text.start(entry));
            for (int at = text.start(entry), end = text.end(entry); at < end; at++) {
                seen |= page[at];
            }
        }
        Datatype type = Datatype.fixedText(longest + 1, seen >= 0);
        ByteBuffer buffer = allocate(type, text.length());
        for (int row = 0; row < text.length(); row++) {
            int entry = text.entry(row);
            buffer.put(row * type.size(), text.page(entry), text.start(entry), text.end(entry) - text.start(entry));
        }
        return new Values(type, buffer);
    }

    /** Records of these fields, which each have this many elements. */
    public static Values records(Map<String, Values> fields, int count) {
        Datatype type = Datatype.compound(
                List.copyOf(fields.keySet()),
                fields.values().stream().map(field -> field.type).toList());
        ByteBuffer buffer = allocate(type, count);
        for (int i = 0; i < count; i++) {
            for (Values field : fields.values()) {
                buffer.put(field.bytes, i * field.type.size(), field.type.size());
            }
        }
        return new Values(type, buffer);
    }

    /** The same elements, with the last dimension running fastest. One element without dimensions is a scalar. */
    public Values shaped(long... dimensions) {
        return new Values(type, bytes, dimensions.clone());
    }

    /** The same bytes, of which so many elements are now one, for a field of records. */
    public Values inGroupsOf(int count) {
        return new Values(type.times(count), bytes);
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static ByteBuffer allocate(Datatype type, int count) {
        long size = (long) count * type.size();
        if (size > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(
                    "a vector of " + count + " values needs " + size + " bytes, but only a matrix may exceed 2 GiB");
        }
        return ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
