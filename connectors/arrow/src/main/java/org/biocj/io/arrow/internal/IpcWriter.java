package org.biocj.io.arrow.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Pipeline;

/** Writes a frame in batches, of which a few at a time are made on other threads. */
final class IpcWriter {
    private static final int BATCH_ROWS = 1 << 16;
    private static final int BATCH_BYTES = 1 << 24;

    private final OutputStream out;
    private final StringJoiner checksums = new StringJoiner(",");
    private final List<ArrowBlock> dictionaries = new ArrayList<>();
    private final List<ArrowBlock> batches = new ArrayList<>();
    private long position;

    private record Batch(Body.Encoded message, int end, long size) {}

    private IpcWriter(OutputStream target) {
        out = new BufferedOutputStream(target, 1 << 16);
    }

    static void write(BiocFrame frame, OutputStream target, boolean asFile, FormatOptions options) throws IOException {
        Compression compression = Compression.named(options.setting("compress").orElse("none"));
        try {
            Encoders encoders = new Encoders();
            Encoder table = encoders.frame(frame, new ColumnPath("", options), true);
            TableSchema schema = new TableSchema(table.children(), table.type().getMetadata());
            IpcWriter writer = new IpcWriter(target);
            writer.begin(schema, asFile ? ArrowFormat.signature() : new byte[0]);
            writer.writeDictionaries(encoders.dictionaries(), compression);
            writer.writeBatches(frame.rowCount(), table, compression, options.progress());
            writer.end(schema, asFile);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void begin(TableSchema schema, byte[] signature) throws IOException {
        Checksum checksum = new CRC32C();
        checksum.update(signature);
        out.write(signature);
        position = signature.length;
        append(new Body.Encoded(schema.message(), List.of(), 0, checksum));
    }

    private void writeDictionaries(List<StringList> all, Compression compression) throws IOException {
        for (StringList levels : all) {
            Body body = new Body();
            ScalarEncoders.strings(levels).filler().fill(body, 0, levels.length());
            dictionaries.add(append(body.encode(levels.length(), dictionaries.size(), compression)));
        }
    }

    /** An empty frame gets one batch too, since some readers load the dictionaries with the first. */
    private void writeBatches(int rows, Encoder table, Compression compression, Progress progress) throws IOException {
        try (Pipeline<Batch> pipeline = new Pipeline<>("biocj-arrow")) {
            long waiting = 0;
            int step = BATCH_ROWS;
            int from = 0;
            do {
                step = Math.min(step, rows - from);
                long size = table.size().of(from, from + step);
                while (size > BATCH_BYTES && step > 1) {
                    step = (int) Math.max(1, Math.min(step / 2, (long) step * BATCH_BYTES / size));
                    size = table.size().of(from, from + step);
                }
                pipeline.add(task(table, from, from + step, size, compression));
                waiting += size;
                from += step;
                step = size < BATCH_BYTES / 2 ? Math.min(BATCH_ROWS, 2 * step) : step;
                while (!pipeline.isEmpty()
                        && (from == rows || pipeline.isFull() || waiting > MemoryBudget.BUFFER.bytes())) {
                    Batch batch = pipeline.take();
                    batches.add(append(batch.message));
                    waiting -= batch.size;
                    progress.update("writing", batch.end, rows);
                }
            } while (from < rows);
        }
    }

    private static Callable<Batch> task(Encoder table, int from, int to, long size, Compression compression) {
        return () -> {
            Body body = new Body();
            table.filler().fill(body, from, to);
            return new Batch(body.encode(to - from, -1, compression), to, size);
        };
    }

    private ArrowBlock append(Body.Encoded message) throws IOException {
        ArrowBlock block = message.writeTo(out, position);
        position += block.getMetadataLength() + block.getBodyLength();
        checksums.add(message.checksum());
        return block;
    }

    private void end(TableSchema schema, boolean asFile) throws IOException {
        writeInt(Framing.MARKER);
        writeInt(0);
        if (asFile) {
            byte[] footer = schema.footer(dictionaries, batches, Map.of(Checksums.KEY, checksums.toString()));
            out.write(footer);
            writeInt(footer.length);
            out.write(ArrowFormat.signature(), 0, Framing.NAME_BYTES);
        }
        out.flush();
    }

    private void writeInt(int value) throws IOException {
        byte[] bytes = new byte[Integer.BYTES];
        Framing.wrap(bytes).putInt(value);
        out.write(bytes);
    }
}
