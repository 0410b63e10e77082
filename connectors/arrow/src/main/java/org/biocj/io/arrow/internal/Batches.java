package org.biocj.io.arrow.internal;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.flatbuf.Buffer;
import org.apache.arrow.flatbuf.DictionaryBatch;
import org.apache.arrow.flatbuf.FieldNode;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.vector.TypeLayout;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.jspecify.annotations.Nullable;

/** Finds the slices of each field in the batches of one file or stream, and keeps track of its dictionaries. */
final class Batches {
    private static final int MOST_VALUES = Integer.MAX_VALUE - 8;

    /** A dictionary as one batch sees it: the values of its history from {@code start} up to {@code end}. */
    record Entries(Field field, List<Slice> history, int start, int end) {}

    private final List<Field> fields;
    private final Map<Long, Entries> dictionaries = new HashMap<>();

    Batches(List<Field> fields) {
        this.fields = fields;
        fields.forEach(this::declare);
    }

    private void declare(Field field) {
        DictionaryEncoding encoding = field.getDictionary();
        if (encoding != null) {
            Entries known = dictionaries.putIfAbsent(encoding.getId(), new Entries(field, new ArrayList<>(), 0, 0));
            if (known != null && !known.field.getType().equals(field.getType())) {
                throw new IllegalArgumentException("columns of different types share a dictionary");
            }
        }
        field.getChildren().forEach(this::declare);
    }

    /** A claimed number of values. */
    static int count(long claimed) {
        if (claimed < 0) {
            throw new IllegalArgumentException("a column claims " + claimed + " values");
        } else if (claimed > MOST_VALUES) {
            throw new UncheckedIOException(new BadFileException(Problem.of(
                    Problem.Kind.LIMIT, "a column claims " + claimed + " values, but the limit is " + MOST_VALUES)));
        }
        return (int) claimed;
    }

    void addDictionary(Framing.Part message) {
        DictionaryBatch header = message.header(MessageHeader.DictionaryBatch, new DictionaryBatch());
        Entries known = Objects.requireNonNull(dictionaries.get(header.id()), "a dictionary belongs to no column");
        Slice values = new Cursor(header.data(), message.body()).values(known.field);
        known.history.add(values);
        int end = count((long) known.end + values.rows());
        dictionaries.put(
                header.id(), new Entries(known.field, known.history, header.isDelta() ? known.start : known.end, end));
    }

    /** All that a field's dictionary has held, through its deltas and replacements. */
    List<Slice> history(DictionaryEncoding encoding) {
        return Objects.requireNonNull(dictionaries.get(encoding.getId())).history;
    }

    /** A batch, as a struct of all fields. */
    Slice read(Framing.Part message) {
        RecordBatch header = message.header(MessageHeader.RecordBatch, new RecordBatch());
        Cursor cursor = new Cursor(header, message.body());
        List<Slice> columns = fields.stream().map(cursor::field).toList();
        if (cursor.node != header.nodesLength()
                || cursor.buffer != header.buffersLength()
                || columns.stream().anyMatch(column -> column.rows() != header.length())) {
            throw new IllegalArgumentException("a batch does not match its columns");
        }
        return new Slice(count(header.length()), 0, List.of(), cursor.compression, columns, null);
    }

    /** A batch lists the lengths and the buffers of its fields depth first. */
    private final class Cursor {
        private final RecordBatch header;
        private final Region body;
        private final Compression compression;
        private int node;
        private int buffer;
        private int view;

        Cursor(RecordBatch header, Region body) {
            this.header = header;
            this.body = body;
            compression = Compression.of(header.compression());
        }

        Slice field(Field field) {
            DictionaryEncoding encoding = field.getDictionary();
            return encoding == null ? values(field) : next(2, List.of(), dictionaries.get(encoding.getId()), true);
        }

        Slice values(Field field) {
            ArrowType type = field.getType();
            long buffers = TypeLayout.getTypeBufferCount(type);
            if (ByteValues.isView(type)) {
                buffers += header.variadicBufferCounts(Objects.checkIndex(view++, header.variadicBufferCountsLength()));
            }
            return next(
                    buffers, field.getChildren(), null, buffers > 1 && !(type instanceof ArrowType.FixedSizeBinary));
        }

        private Slice next(long bufferCount, List<Field> children, @Nullable Entries dictionary, boolean takesRoom) {
            FieldNode lengths = header.nodes(Objects.checkIndex(node++, header.nodesLength()));
            List<Region> buffers = new ArrayList<>();
            for (long i = 0; i < bufferCount; i++) {
                Buffer place = header.buffers(Objects.checkIndex(buffer++, header.buffersLength()));
                buffers.add(body.part(place.offset(), place.length()));
            }
            if (takesRoom && lengths.length() / Byte.SIZE > buffers.get(1).length() * compression.greatestRatio) {
                throw new IllegalArgumentException("a column claims " + lengths.length() + " values that it lacks");
            }
            List<Slice> inner = children.stream().map(this::field).toList();
            return new Slice(count(lengths.length()), lengths.nullCount(), buffers, compression, inner, dictionary);
        }
    }
}
