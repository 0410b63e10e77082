package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.NativeLibraryException;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.parallel.Parallel;

/** Reads a file or a stream into one frame. It decodes only the wanted columns, and of a file only the batches that it must. */
final class IpcReader {
    /** A smaller file is not worth threads. */
    private static final int LARGE = 1 << 18;

    private final Region file;
    private final FormatOptions options;
    private List<Field> fields = List.of();

    /** The positions of the fields that are decoded, in ascending order. */
    private int[] decoded = {};

    private Subscript wantedColumns = Subscript.all();
    private Subscript wantedRows;

    private IpcReader(Region file, FormatOptions options) {
        this.file = file;
        this.options = options;
        wantedRows = options.request().rows().orElse(Subscript.all());
    }

    static BiocFrame read(Path source, boolean isFile, FormatOptions options) throws IOException {
        try (FileChannel channel = FileChannel.open(source)) {
            IpcReader table = new IpcReader(new Region(channel, 0, channel.size()), options);
            BiocFrame frame =
                    Parallel.onThreads(channel.size() < LARGE ? 1 : Parallel.threads(), () -> table.read(isFile));
            return options.request().steps().isEmpty() ? frame : frame.subset(table.wantedRows, table.wantedColumns);
        }
    }

    private BiocFrame read(boolean isFile) throws IOException {
        try {
            return isFile ? readFile() : readStream();
        } catch (UncheckedIOException e) {
            throw classified(Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw classified(e);
        } catch (ProblemException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // Damaged metadata shows as unchecked exceptions of many kinds.
            throw damage(e);
        } catch (OutOfMemoryError e) {
            throw new BadFileException(MemoryBudget.exceededBy("the table"), e);
        }
    }

    private static IOException classified(IOException failure) {
        boolean isKnown = failure instanceof BadFileException
                || failure instanceof NativeLibraryException
                || Thread.currentThread().isInterrupted();
        return isKnown ? failure : damage(failure);
    }

    private BiocFrame readStream() throws IOException {
        Framing.Part last = Framing.message(file, 0);
        Framing.requireSupported(Framing.schema(last));
        TableSchema schema = TableSchema.of(Framing.schema(last));
        Batches batches = begin(schema);
        List<Slice> all = new ArrayList<>();
        for (var next = Framing.next(file, last.end()); next.isPresent(); next = Framing.next(file, last.end())) {
            last = next.get();
            if (last.message().headerType() == MessageHeader.DictionaryBatch) {
                batches.addDictionary(last);
            } else {
                all.add(batches.read(last));
            }
        }
        Framing.requireCleanEnd(file.from(last.end()));
        return decode(schema, batches, all);
    }

    private BiocFrame readFile() throws IOException {
        Footer stored = Framing.footer(file);
        Checksums sums = new Checksums(file, stored);
        List<Framing.Part> messages = new ArrayList<>();
        for (ArrowBlock block : sums.batches) {
            messages.add(Framing.message(file, block.getOffset()));
        }
        long[] claimed = messages.stream()
                .mapToLong(message -> message.header(MessageHeader.RecordBatch, new RecordBatch())
                        .length())
                .toArray();
        sums.verifyOutline(claimed);
        Framing.requireSupported(stored.schema());
        Batches batches = begin(sums.schema);
        for (ArrowBlock block : sums.dictionaries) {
            batches.addDictionary(Framing.message(file, block.getOffset()));
        }
        int[] batchRows = Arrays.stream(claimed).mapToInt(Batches::count).toArray();
        List<Slice> needed = Parallel.map(neededBatches(batchRows, sums), batch -> {
            try {
                sums.verifyBatch(batch, batchRows[batch]);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return batches.read(messages.get(batch));
        });
        return decode(sums.schema, batches, needed);
    }

    private BiocFrame decode(TableSchema schema, Batches batches, List<Slice> slices) {
        return new Decoders(batches).frame(fields, decoded, schema.metadata(), slices, new ColumnPath("", options));
    }

    /** From the batch of the first wanted row to that of the last. */
    private List<Integer> neededBatches(int[] batchRows, Checksums sums) {
        int total = Batches.count(IntStream.of(batchRows).asLongStream().sum());
        // Another writer's value in any batch may widen a column of integers, or make it text.
        boolean typesAreKnown =
                sums.exist() || IntStream.of(decoded).mapToObj(fields::get).noneMatch(IpcReader::hasWideIntegers);
        Optional<Positions> chosen =
                options.request().rows().filter(any -> typesAreKnown).flatMap(rows -> resolve(rows, total, Names.NONE));
        IntSummaryStatistics span =
                chosen.map(Positions::stream).orElse(IntStream.of(0, total)).summaryStatistics();
        int skipped = 0;
        int length = 0;
        List<Integer> needed = new ArrayList<>();
        for (int i = 0; i < batchRows.length && skipped + length <= span.getMax(); i++) {
            if (chosen.isPresent() && skipped + batchRows[i] <= span.getMin() && needed.isEmpty()) {
                skipped += batchRows[i];
                continue;
            }
            needed.add(i);
            length += batchRows[i];
        }
        int offset = skipped;
        if (chosen.isPresent()) {
            wantedRows = Positions.adopt(
                    length, chosen.get().stream().map(row -> row - offset).toArray());
        }
        return needed;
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

    private Batches begin(TableSchema schema) {
        fields = schema.fields();
        decoded = IntStream.range(0, fields.size()).toArray();
        options.request().columns().ifPresent(chosen -> narrow(chosen, SchemaNotes.rowNamesColumn(schema.metadata())));
        List<Field> wanted = IntStream.of(decoded).mapToObj(fields::get).toList();
        Unkept.tell(wanted, schema.metadata(), options);
        return new Batches(fields);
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
}
