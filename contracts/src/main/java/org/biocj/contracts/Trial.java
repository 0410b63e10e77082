package org.biocj.contracts;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/** A format, and a temporary folder for one test of it. */
final class Trial implements Closeable {
    /** Options that name no format, and keep warnings out of the log. */
    static final FormatOptions QUIET =
            FormatOptions.defaults().withWarnings(loss -> {}).withNotes(note -> {});

    final Format format;
    final FormatOptions options;
    final Path folder;
    final UnaryOperator<Object> withoutAdditions;

    Trial(Format format, UnaryOperator<Object> withoutAdditions) throws IOException {
        this.withoutAdditions = withoutAdditions;
        this.format = format;
        options = QUIET.withFormat(format.name());
        folder = Files.createTempDirectory("biocj-contract");
    }

    /** A path with the format's first ending. */
    Path target() {
        return folder.resolve("sample" + format.endings().stream().findFirst().orElse(""));
    }

    Path write(Object value) throws IOException {
        Formats.write(value, target(), options);
        return target();
    }

    Path copy(Path source) throws IOException {
        Path copy = folder.resolve(String.valueOf(source.getFileName()));
        for (Path path : walk(source)) {
            Files.copy(path, copy.resolve(source.relativize(path).toString()));
        }
        return copy;
    }

    Object readBack(Path source, Class<?> type, FormatOptions given) throws IOException {
        return withoutAdditions.apply(read(source, type, given));
    }

    /** With its assays in memory, where they compare by value. */
    static Object read(Path source, Class<?> type, FormatOptions options) throws IOException {
        return Formats.select(Formats.read(source, type, options), type, QUIET.withAssaysInMemory());
    }

    /** The bytes of every file in the folder, to tell whether anything changed or was left behind. */
    Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        for (Path path : walk(folder)) {
            contents.put(
                    folder.relativize(path),
                    Files.isDirectory(path) ? "a folder" : "hash " + Arrays.hashCode(Files.readAllBytes(path)));
        }
        return contents;
    }

    /** The file itself, or the files in a folder. */
    static List<Path> filesOf(Path path) throws IOException {
        return walk(path).stream().filter(Files::isRegularFile).toList();
    }

    private static List<Path> walk(Path start) throws IOException {
        try (Stream<Path> paths = Files.walk(start)) {
            return paths.sorted().toList();
        }
    }

    @Override
    public void close() throws IOException {
        for (Path path : walk(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
        }
    }
}
