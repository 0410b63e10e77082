package org.biocj.io.zarr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.io.anndata.store.StoredValues;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Strings;

/**
 * Values in memory, ready to be written chunk by chunk.
 *
 * @param dataType as the metadata states it
 * @param size the bytes of an element; for strings of any length, their mean
 */
record Elements(Object dataType, int size, Encoder encoder) {
    private static final int CHUNK_BYTES = 1 << 20;

    /** Gives a chunk with room for so many cells, which starts with {@code count} values from {@code start} on. */
    interface Encoder {
        byte[] encode(int start, int count, int cells);
    }

    static Elements of(ElementType type, Column values, Consumer<String> losses) {
        return values instanceof StringList strings && type.equals(ElementType.TEXT)
                ? variable(strings)
                : fixed(type, values, losses);
    }

    byte[] encode(int start, int count, int cells) {
        return encoder.encode(start, count, cells);
    }

    /** A chunk spans the last dimensions whole, so its values lie side by side. */
    long[] chunkShape(long[] shape) {
        long[] chunk = new long[shape.length];
        long room = Math.max(1, CHUNK_BYTES / Math.max(1, size));
        for (int d = shape.length - 1; d >= 0; d--) {
            chunk[d] = Math.max(1, Math.min(room, shape[d]));
            room /= chunk[d];
        }
        return chunk;
    }

    private static Elements variable(StringList strings) {
        Utf8Strings text = StoredText.encodable(strings).utf8();
        int mean = (int) (text.byteCount() / Math.max(1, text.length()));
        return new Elements("string", Integer.BYTES + mean, (start, count, cells) -> {
            long size = Integer.BYTES * (cells + 1L) + text.window(start, count).byteCount();
            byte[] chunk = new byte[Math.toIntExact(size)];
            ByteBuffer out =
                    ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).putInt(cells);
            for (int row = start; row < start + count; row++) {
                int entry = text.entry(row);
                int length = text.end(entry) - text.start(entry);
                out.putInt(length).put(text.page(entry), text.start(entry), length);
            }
            return chunk;
        });
    }

    private static Elements fixed(ElementType type, Column values, Consumer<String> losses) {
        if (values instanceof BiocFrame frame) {
            return records(type, frame, losses);
        } else if (values instanceof StringList strings && type.equals(ElementType.TEXT)) {
            return utf32(strings);
        }
        return new Elements(type.toString(), type.bytes(), (start, count, cells) -> {
            Column part = Bioc.subset(values, Subscript.range(start, start + count));
            return Arrays.copyOf(StoredValues.encode(type, part), cells * type.bytes());
        });
    }

    /** A record has no place for strings of any length. */
    private static Elements utf32(StringList strings) {
        int longest = strings.stream()
                .mapToInt(text -> text.codePointCount(0, text.length()))
                .max()
                .orElse(0);
        int size = Integer.BYTES * Math.max(1, longest);
        return new Elements(
                Json.configured("fixed_length_utf32", "length_bytes", size), size, (start, count, cells) -> {
                    byte[] chunk = new byte[cells * size];
                    ByteBuffer out = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
                    for (int i = 0; i < count; i++) {
                        out.position(i * size);
                        strings.get(start + i).codePoints().forEach(out::putInt);
                    }
                    return chunk;
                });
    }

    private static Elements records(ElementType type, BiocFrame frame, Consumer<String> losses) {
        List<String> names = new ArrayList<>();
        List<Elements> fields = new ArrayList<>();
        for (int i = 0; i < frame.columnCount(); i++) {
            String name = frame.columnNames().get(i);
            if (frame.column(i) instanceof Matrix matrix) {
                losses.accept("Zarr's records hold no arrays, so " + Text.quote(name) + " becomes several fields");
                for (int column = 0; column < matrix.columnCount(); column++) {
                    names.add(name + "." + (column + 1));
                    fields.add(fixed(type.fields().get(i), matrix.column(column), losses));
                }
            } else {
                names.add(name);
                fields.add(fixed(type.fields().get(i), frame.column(i), losses));
            }
        }
        List<String> distinct = UniqueNames.of(names);
        List<Map<String, Object>> stated = IntStream.range(0, fields.size())
                .mapToObj(i -> Json.object("name", distinct.get(i), "data_type", fields.get(i).dataType))
                .toList();
        int size = fields.stream().mapToInt(Elements::size).sum();
        return new Elements(Json.configured("struct", "fields", stated), size, (start, count, cells) -> {
            byte[] chunk = new byte[cells * size];
            int offset = 0;
            for (Elements field : fields) {
                byte[] packed = field.encode(start, count, count);
                for (int i = 0; i < count; i++) {
                    System.arraycopy(packed, i * field.size, chunk, i * size + offset, field.size);
                }
                offset += field.size;
            }
            return chunk;
        });
    }
}
