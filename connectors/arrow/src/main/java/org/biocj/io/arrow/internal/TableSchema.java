package org.biocj.io.arrow.internal;

import com.google.flatbuffers.FlatBufferBuilder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.KeyValue;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.MetadataVersion;
import org.apache.arrow.vector.types.pojo.Field;

/** The fields and the metadata of a table. Arrow's own class sets up Jackson, which doubles the time to read a small file. */
record TableSchema(List<Field> fields, Map<String, String> metadata) {
    static TableSchema of(Schema stored) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < stored.fieldsLength(); i++) {
            fields.add(Field.convertField(stored.fields(i)));
        }
        return new TableSchema(fields, metadata(stored.customMetadataLength(), stored::customMetadata));
    }

    static Map<String, String> metadata(int count, IntFunction<KeyValue> pairs) {
        Map<String, String> metadata = new HashMap<>();
        for (int i = 0; i < count; i++) {
            KeyValue pair = pairs.apply(i);
            metadata.put(Objects.requireNonNullElse(pair.key(), ""), Objects.requireNonNullElse(pair.value(), ""));
        }
        return metadata;
    }

    /** As the first message of a stream. */
    ByteBuffer message() {
        FlatBufferBuilder out = new FlatBufferBuilder();
        return MessageSerializer.serializeMessage(out, MessageHeader.Schema, add(out), 0, IpcOption.DEFAULT);
    }

    /** As part of a file's footer. */
    byte[] footer(List<ArrowBlock> dictionaries, List<ArrowBlock> batches, Map<String, String> notes) {
        FlatBufferBuilder out = new FlatBufferBuilder();
        int schema = add(out);
        Footer.startDictionariesVector(out, dictionaries.size());
        int dictionaryList = endBlocks(out, dictionaries);
        Footer.startRecordBatchesVector(out, batches.size());
        int batchList = endBlocks(out, batches);
        out.finish(Footer.createFooter(
                out, MetadataVersion.V5.toFlatbufID(), schema, dictionaryList, batchList, add(out, notes)));
        return out.sizedByteArray();
    }

    private static int endBlocks(FlatBufferBuilder out, List<ArrowBlock> blocks) {
        for (int i = blocks.size() - 1; i >= 0; i--) {
            blocks.get(i).writeTo(out);
        }
        return out.endVector();
    }

    private int add(FlatBufferBuilder out) {
        int list = Schema.createFieldsVector(
                out, fields.stream().mapToInt(field -> field.getField(out)).toArray());
        return Schema.createSchema(out, Endianness.Little, list, add(out, metadata), 0);
    }

    private static int add(FlatBufferBuilder out, Map<String, String> pairs) {
        return out.createVectorOfTables(pairs.entrySet().stream()
                .mapToInt(pair -> KeyValue.createKeyValue(
                        out, out.createString(pair.getKey()), out.createString(pair.getValue())))
                .toArray());
    }
}
