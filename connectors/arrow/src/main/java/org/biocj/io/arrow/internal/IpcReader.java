package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.jspecify.annotations.Nullable;

/** Reads a file or a stream into one frame. It decodes only the wanted columns, and of a file only the batches that it must. */
final class IpcReader {
    private final Decoders decoders = new Decoders();
    private final FormatOptions options;
    private Decoders.@Nullable Columns columns;
    private List<Field> fields = List.of();

    /** The positions of the fields that are decoded, in ascending order. */
    private int[] decoded = {};

    private Subscript wantedColumns = Subscript.all();
    private Subscript wantedRows;
    private int[] batchRows = {};
    private @Nullable Checksums checksums;

    private IpcReader(FormatOptions options) {
        this.options = options;
        wantedRows = options.request().rows().orElse(Subscript.all());
    }

    static BiocFrame read(Path source, boolean isFile, FormatOptions options) throws IOException {
        IpcReader table = new IpcReader(options);
        BiocFrame frame;
        try (BufferAllocator memory = Memory.open();
                SeekableByteChannel channel = Files.newByteChannel(source);
                ArrowReader reader = isFile ? table.file(channel, memory) : table.stream(channel, memory)) {
            frame = table.read(reader, source, channel);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (ProblemException e) {
            throw e;
        } catch (RuntimeException e) {
            // Arrow reports damage through unchecked exceptions of many kinds.
            throw damage(e);
        }
        return options.request().steps().isEmpty() ? frame : frame.subset(table.wantedRows, table.wantedColumns);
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
            Runnable decode = () ->
                    all.add(IntStream.of(decoded).mapToObj(batch::getVector).toList(), batch.getRowCount());
            if (reader instanceof ArrowFileReader file) {
                readBatches(file, decode);
            } else {
                while (reader.loadNextBatch()) {
                    decode.run();
                }
                Framing.requireCleanEnd(channel);
            }
            return all.finish();
        } catch (BadFileException e) {
            throw e;
        } catch (IOException e) {
            throw damage(e);
        }
    }

    /** Reads from the batch of the first wanted row to that of the last. */
    private void readBatches(ArrowFileReader file, Runnable decode) throws IOException {
        Checksums sums = Objects.requireNonNull(checksums);
        int total = IntStream.of(batchRows).reduce(0, Math::addExact);
        // Another writer's value in any batch may widen a column of integers, or make it text.
        boolean typesAreKnown =
                sums.exist() || IntStream.of(decoded).mapToObj(fields::get).noneMatch(IpcReader::hasWideIntegers);
        Optional<Positions> chosen =
                options.request().rows().filter(any -> typesAreKnown).flatMap(rows -> resolve(rows, total, Names.NONE));
        IntSummaryStatistics span =
                chosen.map(Positions::stream).orElse(IntStream.of(0, total)).summaryStatistics();
        int skipped = 0;
        int length = 0;
        boolean hasBegun = false;
        for (int i = 0; i < batchRows.length && skipped + length <= span.getMax(); i++) {
            if (chosen.isPresent() && skipped + batchRows[i] <= span.getMin() && !hasBegun) {
                skipped += batchRows[i];
                continue;
            }
            sums.verifyBatch(i, batchRows[i]);
            if (hasBegun) {
                file.loadNextBatch();
            } else {
                file.loadRecordBatch(file.getRecordBlocks().get(i));
            }
            decode.run();
            length += batchRows[i];
            hasBegun = true;
        }
        int offset = skipped;
        if (chosen.isPresent()) {
            wantedRows = Positions.adopt(
                    length, chosen.get().stream().map(row -> row - offset).toArray());
        }
    }

    private static boolean hasWideIntegers(Field field) {
        return (field.getType() instanceof ArrowType.Int type && type.getBitWidth() >= Integer.SIZE)
                || field.getChildren().stream().anyMatch(IpcReader::hasWideIntegers);
    }

    /** Empty if the choice needs more than these names, or is wrong. The whole frame then answers, or refuses. */
    private static Optional<Positions> resolve(Subscript chosen, int length, Names names) {
        try {
            return Optional.of(chosen.resolve("subset", length, names)).filter(found -> !found.hasMissing());
        } catch (IllegalArgumentException | IndexOutOfBoundsException unresolved) {
            return Optional.empty();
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
                Schema schema = super.readSchema();
                checksums = new Checksums(channel, Framing.footer(channel));
                batchRows = Framing.rowCounts(channel, checksums.batches());
                checksums.verifyOutline(batchRows);
                return begin(schema);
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
        fields = schema.getFields();
        decoded = IntStream.range(0, fields.size()).toArray();
        options.request()
                .columns()
                .ifPresent(chosen -> narrow(chosen, SchemaNotes.rowNamesColumn(schema.getCustomMetadata())));
        List<Field> wanted = IntStream.of(decoded).mapToObj(fields::get).toList();
        Unkept.tell(wanted, schema.getCustomMetadata(), options);
        columns = decoders.new Columns(wanted, schema.getCustomMetadata(), new ColumnPath("", options));
        return schema;
    }

    /** Leaves the chosen columns and the row names to be decoded. */
    private void narrow(Subscript chosen, Optional<String> rowNames) {
        wantedColumns = chosen;
        List<String> names = fields.stream()
                .map(field -> Objects.requireNonNullElse(field.getName(), ""))
                .toList();
        int index = rowNames.map(names::indexOf).orElse(-1);
        if (index >= 0 && !isPlainText(fields.get(index))) {
            // Only its values tell whether such an index gives row names, or counts as a column.
            return;
        }
        int[] all = IntStream.of(decoded).filter(i -> i != index).toArray();
        resolve(
                        chosen,
                        all.length,
                        Names.copyOf(IntStream.of(all).mapToObj(names::get).toList()))
                .ifPresent(found -> {
                    int[] kept = found.stream().distinct().sorted().toArray();
                    decoded = IntStream.concat(
                                    IntStream.of(kept).map(i -> all[i]),
                                    IntStream.of(index).filter(i -> i >= 0))
                            .sorted()
                            .toArray();
                    wantedColumns = Positions.adopt(
                            kept.length,
                            found.stream()
                                    .map(i -> Arrays.binarySearch(kept, i))
                                    .toArray());
                });
    }

    private static boolean isPlainText(Field field) {
        return field.getDictionary() == null
                && switch (field.getType().getTypeID()) {
                    case Utf8, LargeUtf8, Utf8View -> true;
                    default -> false;
                };
    }

    /** Arrow loads a delta as if it were whole, so that each value is decoded once however many batches follow. */
    private void gather(ArrowDictionaryBatch batch, Consumer<ArrowDictionaryBatch> load, Map<Long, Dictionary> loaded) {
        long id = batch.getDictionaryId();
        load.accept(new ArrowDictionaryBatch(id, batch.getDictionary(), false));
        decoders.addDictionary(id, Objects.requireNonNull(loaded.get(id)).getVector(), batch.isDelta());
    }
}
