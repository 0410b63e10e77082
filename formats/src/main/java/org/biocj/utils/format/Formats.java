package org.biocj.utils.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.utils.Column;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.files.ForeignFile;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.internal.Text;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.parallel.Pipeline;

/**
 * Reads and writes files in any installed {@link Format}, such as R's files, CSV or h5ad. Input is recognised by
 * content, and output by its ending.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Formats.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * FormatOptions options = FormatOptions.defaults().withWarnings(System.err::println);
 * Formats.write(cells.columnData(), Path.of("cells.csv"), options);
 * int count = Formats.read(Path.of("cells.csv"), BiocFrame.class).rowCount(); // 120
 * }</pre>
 *
 * <p>A format is installed when its jar is on the class path or the module path. Whatever a format cannot hold is named
 * in a warning. Where a file has two readings, the error's {@link Problem} names the setting that chooses one.
 */
public final class Formats {
    private Formats() {}

    /**
     * The formats on the class path or the module path, by name.
     *
     * @throws IllegalStateException if two claim one name
     */
    public static List<Format> installed() {
        return byName(ServiceLoader.load(Format.class));
    }

    static List<Format> byName(Iterable<Format> found) {
        Map<String, Format> formats = new TreeMap<>();
        for (Format format : found) {
            Format rival = formats.put(format.name(), format);
            if (rival != null) {
                throw new IllegalStateException("two connectors claim the format name " + Text.quote(format.name())
                        + ": " + rival.getClass().getName() + " and "
                        + format.getClass().getName() + "; remove one from the path");
            }
        }
        return List.copyOf(formats.values());
    }

    /**
     * The object in a file or folder.
     *
     * @param type the class that is wanted, by which a format that can give several goes; {@code Object.class} takes
     *     whatever the file holds
     * @throws IOException if the file cannot be read, or is in no installed format
     * @throws IllegalArgumentException if the file holds something else
     */
    public static <T> T read(Path source, Class<T> type) throws IOException {
        return read(source, type, FormatOptions.defaults());
    }

    /**
     * As {@link #read(Path, Class)}, with options.
     *
     * @throws IllegalArgumentException if the file holds something else, or a setting is not the format's
     */
    public static <T> T read(Path source, Class<T> type, FormatOptions options) throws IOException {
        Object value = readFor(source, type, options);
        if (!type.isInstance(value)) {
            String found = value instanceof Column column
                    ? column.typeName()
                    : value.getClass().getSimpleName();
            throw new IllegalArgumentException("found " + found + ", but " + type.getSimpleName() + " is expected");
        }
        return type.cast(value);
    }

    /** What the format makes of a file for a caller who wants this class, which may be an object of another. */
    public static Object readFor(Path source, Class<?> type, FormatOptions options) throws IOException {
        Origin origin = new Origin(source);
        return origin.mark(about(source, () -> {
            Object value = forReading(source, options).read(source, type, options.recordingIn(origin));
            Pipeline.checkInterruption();
            return value;
        }));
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

    /** As {@link #write(Object, Path)}, with options, which may name the format. */
    public static void write(Object value, Path target, FormatOptions options) throws IOException {
        Format format = forWriting(target, options);
        about(target, () -> {
            format.write(value, target, options.withNotices(Origin.guard(value, target, options.notices())));
            return target;
        });
    }

    /** Gives each refusal of a format its problem, and the file. Other exceptions say more by their own class. */
    private static <T> T about(Path file, Parallel.Work<T, IOException> work) throws IOException {
        try {
            return interruptibly(work);
        } catch (BadFileException e) {
            e.nameInput(file.toString());
            throw e;
        } catch (IOException e) {
            throw e.getClass() == IOException.class
                    ? new BadFileException(Problem.of(e).in(file.toString()), e)
                    : e;
        } catch (IllegalArgumentException e) {
            throw new ProblemException(Problem.of(e).in(file.toString()), e);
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

    /**
     * The format that {@link #read} would use.
     *
     * @throws IOException if the file is absent, or is in no installed format
     */
    public static Format forReading(Path source, FormatOptions options) throws IOException {
        List<Format> formats = installed();
        if (options.format().isPresent()) {
            return checked(named(formats, options.format().get()), options);
        }
        if (!Files.exists(source)) {
            throw new NoSuchFileException(source.toString());
        }
        // The format that claims the ending is asked first. Looking at a pipe would use up its bytes.
        Optional<Format> byEnding = byEnding(formats, source);
        boolean canLook = Files.isRegularFile(source) || Files.isDirectory(source);
        Optional<Format> possible = Optional.empty();
        for (Format format :
                Stream.concat(byEnding.stream(), formats.stream()).distinct().toList()) {
            Format.Match match = canLook ? format.recognize(source) : Format.Match.NO;
            if (match == Format.Match.CERTAIN) {
                return checked(format, options);
            }
            possible = possible.or(() -> Optional.of(format).filter(any -> match == Format.Match.POSSIBLE));
        }
        if (possible.isEmpty()) {
            refuseForeign(source, byEnding.isPresent());
        }
        Optional<Format> found = byEnding.isPresent() ? byEnding : possible;
        return checked(
                found.orElseThrow(() -> new IOException("it is in none of the installed formats: " + names(formats))),
                options);
    }

    /**
     * The format that {@link #write} would use.
     *
     * @throws IllegalArgumentException if there is none, it is only read, or a setting is not its own
     */
    public static Format forWriting(Path target, FormatOptions options) {
        List<Format> formats = installed();
        Format format = options.format()
                .map(name -> named(formats, name))
                .or(() -> byEnding(formats, target))
                .orElseThrow(() -> new IllegalArgumentException("the ending of " + target
                        + " names no format; choose one of "
                        + names(formats.stream().filter(Format::canWrite).toList())));
        if (!format.canWrite()) {
            throw new IllegalArgumentException("the format " + format.name() + " is only read");
        }
        return checked(format, options);
    }

    /** Names a file that no format recognises, unless a format claims an ending that is made for its kind. */
    private static void refuseForeign(Path source, boolean isClaimed) throws IOException {
        Optional<ForeignFile> foreign;
        try {
            foreign = ForeignFile.of(source).filter(kind -> !isClaimed || !kind.isNamedBy(source));
        } catch (BadInputException e) {
            if (isClaimed) {
                // That format's reader reports the damage, with its place.
                return;
            }
            throw new BadFileException(e.problem(), e);
        }
        if (foreign.isPresent()) {
            throw new BadFileException(foreign.get().refusal("which no installed format reads"));
        }
    }

    private static Optional<Format> byEnding(List<Format> formats, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        ToIntFunction<Format> longest = format -> format.endings().stream()
                .filter(name::endsWith)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return formats.stream().filter(format -> longest.applyAsInt(format) > 0).max(Comparator.comparingInt(longest));
    }

    private static Format named(List<Format> formats, String name) {
        return formats.stream()
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no format " + Text.quote(name) + "; the installed ones are " + names(formats)));
    }

    private static Format checked(Format format, FormatOptions options) {
        for (String name : options.settingNames()) {
            if (!format.settings().containsKey(name)) {
                throw new IllegalArgumentException("the format " + format.name() + " has no setting " + Text.quote(name)
                        + (format.settings().isEmpty()
                                ? ""
                                : "; it has "
                                        + String.join(
                                                ", ",
                                                new TreeSet<>(format.settings().keySet()))));
            }
        }
        return format;
    }

    private static String names(List<Format> formats) {
        return formats.stream().map(Format::name).collect(Collectors.joining(", "));
    }
}
