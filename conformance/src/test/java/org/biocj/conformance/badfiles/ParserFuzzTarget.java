package org.biocj.conformance.badfiles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Gives Jazzer's bytes to the {@link Parser} that its one argument names. {@code conformance/fuzz} runs it. */
public final class ParserFuzzTarget {
    private static Parser parser;
    private static Path folder;

    private ParserFuzzTarget() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        parser = Parser.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        folder = Files.createTempDirectory("fuzz");
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        try {
            parser.opens(bytes, folder);
        } finally {
            for (Path file : files()) {
                Files.delete(file);
            }
        }
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
