package org.biocj.io.arrow.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowStreamWriter;
import org.apache.arrow.vector.ipc.ArrowWriter;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** Writes a frame in batches, so that only one batch at a time is copied. */
final class IpcWriter {
    private static final int BATCH_ROWS = 1 << 16;
    private static final int BATCH_CELLS = 1 << 21;

    private IpcWriter() {}

    static void write(BiocFrame frame, OutputStream out, boolean asFile, FormatOptions options) throws IOException {
        CodecType codec = codec(options.setting("compress").orElse("none"));
        List<FieldVector> levels = new ArrayList<>();
        try (BufferAllocator memory = Memory.open()) {
            Encoders encoders = new Encoders();
            Encoder table = encoders.frame(frame, new ColumnPath("", options), true);
            try (VectorSchemaRoot batch = VectorSchemaRoot.create(
                    new Schema(table.children(), table.type().getMetadata()), memory)) {
                var dictionaries = new DictionaryProvider.MapDictionaryProvider();
                for (StringList values : encoders.dictionaries()) {
                    var encoding = new DictionaryEncoding(levels.size(), false, ScalarEncoders.INT32);
                    FieldVector vector = new VarCharVector("levels", memory);
                    levels.add(vector);
                    vector.allocateNew();
                    ScalarEncoders.strings(values).filler().fill(vector, 0, values.length());
                    vector.setValueCount(values.length());
                    dictionaries.put(new Dictionary(vector, encoding));
                }
                OutputStream buffered = new BufferedOutputStream(out, 1 << 16) {
                    @Override
                    public void close() {
                        // Arrow's writer would close the caller's stream.
                    }
                };
                ArrowWriter writer = asFile
                        ? new CheckedFileWriter(
                                batch,
                                dictionaries,
                                new CheckedOutputStream(buffered, new CRC32C()),
                                new HashMap<>(),
                                codec)
                        : new ArrowStreamWriter(
                                batch,
                                dictionaries,
                                Channels.newChannel(buffered),
                                IpcOption.DEFAULT,
                                new Codecs(),
                                codec);
                try (writer) {
                    writeBatches(frame.rowCount(), table, batch, writer, options.progress());
                    writer.end();
                    buffered.flush();
                }
            } catch (UncheckedIOException e) {
                throw e.getCause();
            } finally {
                levels.forEach(FieldVector::close);
            }
        }
    }

    /** An empty frame gets one batch too, since the dictionaries travel with the first. */
    private static void writeBatches(
            int rows, Encoder table, VectorSchemaRoot batch, ArrowWriter writer, Progress progress) throws IOException {
        int step = (int) Math.max(1, Math.min(BATCH_ROWS, BATCH_CELLS / cellsPerRow(table.children())));
        int from = 0;
        do {
            int to = from + Math.min(step, rows - from);
            for (FieldVector vector : batch.getFieldVectors()) {
                vector.setInitialCapacity(Math.max(1, to - from));
                vector.allocateNew();
            }
            ((Encoders.StructFiller) table.filler()).fillAll(batch.getFieldVectors(), from, to);
            batch.setRowCount(to - from);
            writer.writeBatch();
            progress.update("writing", to, rows);
            from = to;
        } while (from < rows);
    }

    private static long cellsPerRow(List<Field> fields) {
        long cells = 0;
        for (Field field : fields) {
            cells += cellsPerRow(field.getChildren())
                    * (field.getType() instanceof ArrowType.FixedSizeList list ? list.getListSize() : 1);
        }
        return Math.max(1, cells);
    }

    private static CodecType codec(String name) {
        return switch (name) {
            case "none" -> CodecType.NO_COMPRESSION;
            case "lz4" -> CodecType.LZ4_FRAME;
            case "zstd" -> CodecType.ZSTD;
            default ->
                throw new IllegalArgumentException("compress is \"" + name + "\", but none, lz4 or zstd is expected");
        };
    }
}
