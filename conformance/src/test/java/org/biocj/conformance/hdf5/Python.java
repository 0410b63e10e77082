package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.conformance.Prerequisite;

/** Asks Python. The calling test is skipped if the interpreter, or a module that it imports, is absent. */
public final class Python {
    private static final String SYSTEM = "/usr/bin/python3";
    private static final Pattern NO_MODULE = Pattern.compile("ModuleNotFoundError: No module named (\\S+)");

    private Python() {}

    /** Runs the system's Python, whose packages are some years old. */
    public static void run(String... arguments) {
        runWith(SYSTEM, arguments);
    }

    /** Runs the Python with today's anndata, scanpy, pandas and zarr, which {@code -Dbiocj.python} names. */
    public static void runCurrent(String... arguments) {
        String interpreter = System.getProperty("biocj.python", "");
        Prerequisite.require(!interpreter.isEmpty(), "today's Python is not at hand: set -Dbiocj.python");
        runWith(interpreter, arguments);
    }

    private static void runWith(String interpreter, String... arguments) {
        Prerequisite.require(Files.isExecutable(Path.of(interpreter)), interpreter + " is not installed");
        Optional<String> failure = execute(interpreter, arguments);
        failure.map(NO_MODULE::matcher)
                .filter(Matcher::find)
                .ifPresent(module -> Prerequisite.require(false, "Python lacks " + module.group(1)));
        assertThat(failure).isEmpty();
    }

    /** What it printed, if it failed. */
    private static Optional<String> execute(String interpreter, String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of(interpreter), Stream.of(arguments))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.onExit().join().exitValue() == 0 ? Optional.empty() : Optional.of(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
