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
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.counts.TableSettings;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.ForeignFile;
import org.biocj.utils.format.select.ForeignObjects;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Chooses among the installed formats: by name, by content or by ending. */
final class FormatChoice {
    private static volatile @Nullable List<Format> ofSystemLoader;

    private FormatChoice() {}

    /** Only the system's loader is searched just once. Others, such as a notebook's, may gain connectors later. */
    static List<Format> installed() {
        if (!ClassLoader.getSystemClassLoader().equals(Thread.currentThread().getContextClassLoader())) {
            return byName(ServiceLoader.load(Format.class));
        }
        List<Format> formats = ofSystemLoader;
        if (formats == null) {
            formats = byName(ServiceLoader.load(Format.class));
            ofSystemLoader = formats;
        }
        return formats;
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

    /** What opens the objects that only an installed format knows. */
    static ForeignObjects foreignObjects(FormatOptions options) {
        return installed().stream()
                .flatMap(format -> format.foreignObjects(options).stream())
                .findFirst()
                .orElse(ForeignObjects.NONE);
    }

    /** Whether only its content can tell the format of a file. */
    static boolean needsContent(Path source, FormatOptions options) {
        return options.format().isEmpty() && byEnding(installed(), source).isEmpty();
    }

    static Format forReading(Path source, FormatOptions options) throws IOException {
        List<Format> formats = installed();
        if (options.format().isPresent()) {
            return checked(named(formats, options.format().get()), options, false);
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
                return checked(format, options, false);
            }
            possible = possible.or(() -> Optional.of(format).filter(any -> match == Format.Match.POSSIBLE));
        }
        if (possible.isEmpty()) {
            refuseForeign(source, byEnding.isPresent());
        }
        Optional<Format> found = byEnding.isPresent() ? byEnding : possible;
        return checked(
                found.orElseThrow(() -> new IOException("it is in none of the installed formats: " + names(formats))),
                options,
                false);
    }

    static Format forWriting(Path target, FormatOptions options) {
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
        return checked(format, options, true);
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

    private static Format checked(Format format, FormatOptions options, boolean isWriting) {
        // A frame may become counts after it is read from a format that is not made for them, or on its way into one
        // that is.
        boolean holdsCounts =
                format.mainType() == Matrix.class || SummarizedExperiment.class.isAssignableFrom(format.mainType());
        for (String name : options.settingNames()) {
            if (!format.settings().containsKey(name)
                    && !(holdsCounts == isWriting && TableSettings.HELP.containsKey(name))) {
                throw new IllegalArgumentException("the format " + format.name() + " has no setting " + Text.quote(name)
                        + (format.settings().isEmpty()
                                ? ""
                                : "; it has "
                                        + String.join(
                                                ", ",
                                                new TreeSet<>(format.settings().keySet()))));
            }
        }
        format.check(options);
        return format;
    }

    private static String names(List<Format> formats) {
        return formats.stream().map(Format::name).collect(Collectors.joining(", "));
    }
}
