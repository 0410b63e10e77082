package org.biocj.utils.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.files.Spooled;
import org.biocj.utils.format.select.Workspaces;
import org.biocj.utils.parallel.Holdings;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.parallel.Pipeline;

/**
 * Reads and writes files in any installed {@link Format}, such as R's files, CSV or h5ad. Input is recognised by
 * content, and output by its ending.
 *
 * <pre>{@code
 * FormatOptions two = FormatOptions.defaults().withPart("colData").withRows(Subscript.names("cell001", "cell002"));
 * BiocFrame cells = Formats.read(Path.of("cells.rds"), BiocFrame.class, two);
 * Formats.write(cells, Path.of("cells.csv"));
 * int count = Formats.read(Path.of("cells.csv"), BiocFrame.class).rowCount(); // 2
 * }</pre>
 *
 * <p>A format is installed when its jar is on the class path or the module path. {@link FormatOptions} say what to read, in
 * the same way for all of them. Whatever a format cannot hold is named in a warning. Where a file has two readings, the
 * error's {@link Problem} names the setting that chooses one.
 */
public final class Formats {
    private Formats() {}

    /**
     * The formats on the class path or the module path, by name.
     *
     * @throws IllegalStateException if two claim one name
     */
    public static List<Format> installed() {
        return FormatChoice.installed();
    }

    /**
     * The object in a file or folder. A workspace of several objects gives the list of them.
     *
     * @param type the class that is wanted; {@code Object.class} takes whatever the file holds. Frames, matrices, ranges and
     *     experiments convert to each other where their values allow.
     * @throws IOException if the file cannot be read, or is in no installed format
     * @throws IllegalArgumentException if the file holds something else
     */
    public static <T> T read(Path source, Class<T> type) throws IOException {
        return read(source, type, FormatOptions.defaults());
    }

    /**
     * As {@link #read(Path, Class)}, with options, which can choose a part of the object, and its rows and columns.
     *
     * @throws IllegalArgumentException if the file lacks what is asked for, or a setting is not the format's
     */
    public static <T> T read(Path source, Class<T> type, FormatOptions options) throws IOException {
        return type.cast(answer(source, type, options, Answer::object));
    }

    /**
     * As {@link #read(Path, Class, FormatOptions)}, from a stream, which is read to its end and left open. Its bytes wait in a
     * temporary file meanwhile, and the result is in memory.
     */
    public static <T> T read(InputStream in, Class<T> type, FormatOptions options) throws IOException {
        return type.cast(answer(in, "the stream", type, options, Answer::object));
    }

    /**
     * As {@link #read(Path, Class, FormatOptions)}, for a caller who wants to say when the files behind lazy assays are
     * closed. Otherwise that happens once the assays are no longer reachable.
     *
     * <pre>{@code
     * FormatOptions lazily = FormatOptions.defaults().withLazyAssays();
     * try (Opened<SingleCellExperiment> cells = Formats.open(Path.of("cells.rds"), SingleCellExperiment.class, lazily)) {
     *     Formats.write(cells.value(), Path.of("copy.rds"));
     * }
     * }</pre>
     */
    public static <T> Opened<T> open(Path source, Class<T> type, FormatOptions options) throws IOException {
        Holdings files = new Holdings();
        return new Opened<>(files.during(() -> read(source, type, options)), files);
    }

    /**
     * All objects of a file, each as {@link #read(Path, Class, FormatOptions)} gives one. Only a workspace gives names, or
     * any number but one.
     */
    public static NamedList readObjects(Path source, Class<?> type, FormatOptions options) throws IOException {
        return answer(source, type, options, Answer::objects);
    }

    /**
     * The rows of a file some at a time, so that it may be larger than memory. FASTA, FASTQ, VCF and BAM files come in many
     * {@link Batches}, and a file of any other format in one.
     *
     * @throws IOException if the file cannot be opened, or is in no installed format
     */
    public static <T> Batches<T> readBatches(Path source, Class<T> type) throws IOException {
        return readBatches(source, type, FormatOptions.defaults());
    }

    /**
     * As {@link #readBatches(Path, Class)}, with options. Regions, columns and conditions on rows apply to each batch. A part, rows
     * by position or name, and conditions on columns may need the whole file, which is then one batch.
     */
    public static <T> Batches<T> readBatches(Path source, Class<T> type, FormatOptions options) throws IOException {
        FormatOptions once = options.withNotices(options.notices().withoutRepeats());
        String name = source.toString();
        Holdings files = new Holdings();
        try {
            Batches<Object> batches = about(name, options, () -> {
                Path file = isPipe(source) ? files.during(() -> spool(source)) : source;
                Format format = forReading(FormatChoice.needsContent(source, once) ? file : source, once);
                return new Answer(format, file, type, isPipe(source) ? once.withAssaysInMemory() : once).batches();
            });
            return new Batches<>(
                    () -> about(name, options, () -> Optional.ofNullable(batches.read()))
                            .map(type::cast)
                            .orElse(null),
                    () -> IOUtils.close(batches, files));
        } catch (IOException | RuntimeException e) {
            files.close();
            throw e;
        }
    }

    private static Path spool(Path pipe) throws IOException {
        Spooled file = new Spooled();
        Holdings.add(file);
        try (InputStream in = Files.newInputStream(pipe);
                OutputStream copy = Files.newOutputStream(file.path())) {
            in.transferTo(copy);
        }
        return file.path();
    }

    private static boolean isPipe(Path source) {
        return Files.exists(source) && !Files.isRegularFile(source) && !Files.isDirectory(source);
    }

    /** What {@code read} would give of a value that is in memory already: the part, rows and columns that the options name. */
    public static <T> T select(Object value, Class<T> type, FormatOptions options) {
        return type.cast(options.onThreads(() -> Answer.select(value, type, options)));
    }

    /**
     * Writes an object in the format that the target's ending names. An earlier file is replaced only once the new one
     * is whole. If the object was read from that very file, any loss on the way in or out is an error.
     *
     * @throws IllegalArgumentException if the ending names no format that can be written, or the format has no place
     *     for this kind of object
     */
    public static void write(Object value, Path target) throws IOException {
        write(value, target, FormatOptions.defaults());
    }

    /** As {@link #write(Object, Path)}, with options, which may name the format and the assay. */
    public static void write(Object value, Path target, FormatOptions options) throws IOException {
        Format format = forWriting(target, options);
        about(target.toString(), options, () -> {
            FormatOptions guarded = options.withNotices(Origin.guard(value, target, options.notices()));
            format.write(Outgoing.fit(value, format, guarded), target, Outgoing.settings(format, guarded));
            return target;
        });
    }

    /**
     * As {@link #write(Object, Path, FormatOptions)}, to a stream, which is left open. The options must name the format. HDF5
     * goes through a temporary file, and a format that is a folder cannot be written so.
     */
    public static void write(Object value, OutputStream out, FormatOptions options) throws IOException {
        if (options.format().isEmpty()) {
            throw Problem.of(Problem.Kind.INVALID, "a stream has no ending to name its format")
                    .withRemedy("give one with %s", Setting.option("withFormat", "NAME"))
                    .exception();
        }
        Format format = forWriting(Path.of(""), options);
        about("the stream", options, () -> {
            Object fitted = Outgoing.fit(value, format, options);
            if (format instanceof StreamFormat streaming) {
                streaming.write(fitted, out, Outgoing.settings(format, options));
            } else {
                try (Spooled file = new Spooled()) {
                    format.write(fitted, file.path(), Outgoing.settings(format, options));
                    Files.copy(file.path(), out);
                }
            }
            return out;
        });
    }

    /**
     * Writes the rows of all batches to one file, as {@link #write(Object, Path)} writes one object. FASTA, FASTQ and VCF keep
     * only one batch in memory; for other formats the batches are combined first. The caller closes them.
     */
    public static void writeBatches(Batches<?> batches, Path target) throws IOException {
        writeBatches(batches, target, FormatOptions.defaults());
    }

    /** As {@link #writeBatches(Batches, Path)}, with options. */
    public static void writeBatches(Batches<?> batches, Path target, FormatOptions options) throws IOException {
        Format format = forWriting(target, options);
        if (!format.canWriteBatches()) {
            write(about(target.toString(), options, batches::combined), target, options);
            return;
        }
        about(target.toString(), options, () -> {
            Outgoing.writeBatches(batches, format, target, options);
            return target;
        });
    }

    /**
     * Writes what {@link #readObjects} gave. A workspace keeps the names; any other format holds one object.
     *
     * @throws IllegalArgumentException if there are several objects, and the format holds one
     */
    public static void writeObjects(NamedList objects, Path target, FormatOptions options) throws IOException {
        Format format = forWriting(target, options);
        if (!format.holdsNamedObjects()) {
            write(Answer.select(Workspaces.only(objects), Object.class, FormatOptions.defaults()), target, options);
        } else {
            write(
                    objects.names().isPresent() ? objects : objects.withNames(Names.of(Workspaces.nameFor(target))),
                    target,
                    options);
        }
    }

    /**
     * The format that {@link #read} would use.
     *
     * @throws IOException if the file is absent, or is in no installed format
     */
    public static Format forReading(Path source, FormatOptions options) throws IOException {
        return FormatChoice.forReading(source, options);
    }

    /**
     * The format that {@link #write} would use.
     *
     * @throws IllegalArgumentException if there is none, it is only read, or a setting is not its own
     */
    public static Format forWriting(Path target, FormatOptions options) {
        return FormatChoice.forWriting(target, options);
    }

    /**
     * Runs a connector's own pass over a file, such as counting its reads, as {@link #read} runs a format: on the options'
     * threads, and with the file's name in each error.
     */
    public static <T> T pass(Path source, FormatOptions options, Parallel.Work<T, IOException> work)
            throws IOException {
        return about(source.toString(), options, () -> {
            forReading(source, options);
            return work.run();
        });
    }

    private interface Asking<T> {
        T of(Answer answer) throws IOException;
    }

    private static <T> T answer(Path source, Class<?> type, FormatOptions options, Asking<T> asking)
            throws IOException {
        if (isPipe(source) && FormatChoice.needsContent(source, options)) {
            try (InputStream in = Files.newInputStream(source)) {
                return answer(in, source.toString(), type, options, asking);
            }
        }
        return about(
                source.toString(),
                options,
                () -> asking.of(new Answer(forReading(source, options), source, type, options)));
    }

    private static <T> T answer(InputStream in, String name, Class<?> type, FormatOptions given, Asking<T> asking)
            throws IOException {
        FormatOptions options = given.withAssaysInMemory();
        try (Spooled file = new Spooled()) {
            try (OutputStream copy = Files.newOutputStream(file.path())) {
                in.transferTo(copy);
            }
            return about(
                    name,
                    options,
                    () -> asking.of(new Answer(forReading(file.path(), options), file.path(), type, options)));
        }
    }

    /** Gives each refusal of a format its problem, and the input. Other exceptions say more by their own class. */
    private static <T> T about(String input, FormatOptions options, Parallel.Work<T, IOException> work)
            throws IOException {
        try {
            return interruptibly(() -> options.onThreads(work));
        } catch (BadFileException e) {
            e.nameInput(input);
            throw e;
        } catch (IOException e) {
            throw e.getClass() == IOException.class
                    ? new BadFileException(Problem.of(e).in(input), e)
                    : e;
        } catch (IllegalArgumentException e) {
            throw new ProblemException(Problem.of(e).in(input), e);
        }
    }

    /** An interrupt closes the channel that is being read, which a format's library may take for damage. */
    private static <T> T interruptibly(Parallel.Work<T, IOException> work) throws IOException {
        Pipeline.checkInterruption();
        try {
            return work.run();
        } catch (IOException | RuntimeException e) {
            Pipeline.checkInterruption();
            throw e;
        }
    }
}
