package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.types.pojo.Schema;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.BadFileException;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** Reads all batches of a file or a stream into one frame. */
final class IpcReader {
    private final Decoders decoders = new Decoders();
    private final FormatOptions options;
    private Decoders.@Nullable Columns columns;

    private IpcReader(FormatOptions options) {
        this.options = options;
    }

    static BiocFrame read(Path source, boolean isFile, FormatOptions options) throws IOException {
        IpcReader table = new IpcReader(options);
        try (BufferAllocator memory = Memory.open();
                SeekableByteChannel channel = Files.newByteChannel(source);
                ArrowReader reader = isFile ? table.file(channel, memory) : table.stream(channel, memory)) {
            return table.read(reader, source, channel);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (ProblemException e) {
            throw e;
        } catch (RuntimeException e) {
            // Arrow reports damage through unchecked exceptions of many kinds.
            throw damage(e);
        }
    }

    private BiocFrame read(ArrowReader reader, Path source, SeekableByteChannel channel) throws IOException {
        boolean isFile = reader instanceof ArrowFileReader;
        try {
            VectorSchemaRoot batch;
            try {
                batch = reader.getVectorSchemaRoot();
            } catch (IllegalArgumentException e) {
                // Arrow refuses a sound type that it lacks as it does a broken one.
                Framing.requireSupported(source, isFile);
                throw e;
            }
            Framing.requireSupported(source, isFile);
            Decoders.Columns all = Objects.requireNonNull(columns);
            while (reader.loadNextBatch()) {
                all.add(batch.getFieldVectors(), batch.getRowCount());
            }
            if (!isFile) {
                Framing.requireCleanEnd(channel);
            }
            return all.finish();
        } catch (BadFileException e) {
            throw e;
        } catch (IOException e) {
            throw damage(e);
        }
    }

    private static BadFileException damage(Exception cause) {
        String detail =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        return new BadFileException(
                Problem.of(
                        Problem.Kind.DAMAGE,
                        "the Arrow data is damaged or cut short: "
                                + detail.lines().findFirst().orElse("")),
                cause);
    }

    private ArrowReader file(SeekableByteChannel channel, BufferAllocator memory) {
        return new ArrowFileReader(channel, memory, new Codecs()) {
            @Override
            protected Schema readSchema() throws IOException {
                return begin(super.readSchema());
            }

            @Override
            protected void loadDictionary(ArrowDictionaryBatch batch) {
                gather(batch, super::loadDictionary, dictionaries);
            }
        };
    }

    private ArrowReader stream(SeekableByteChannel channel, BufferAllocator memory) {
        return new ArrowStreamReader(channel, memory, new Codecs()) {
            @Override
            protected Schema readSchema() throws IOException {
                return begin(super.readSchema());
            }

            @Override
            protected void loadDictionary(ArrowDictionaryBatch batch) {
                gather(batch, super::loadDictionary, dictionaries);
            }
        };
    }

    private Schema begin(Schema schema) {
        columns = decoders.new Columns(schema.getFields(), schema.getCustomMetadata(), new ColumnPath("", options));
        return schema;
    }

    /** Arrow loads a delta as if it were whole, so that each value is decoded once however many batches follow. */
    private void gather(ArrowDictionaryBatch batch, Consumer<ArrowDictionaryBatch> load, Map<Long, Dictionary> loaded) {
        long id = batch.getDictionaryId();
        load.accept(new ArrowDictionaryBatch(id, batch.getDictionary(), false));
        decoders.addDictionary(id, Objects.requireNonNull(loaded.get(id)).getVector(), batch.isDelta());
    }
}
