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

/** The system's Python. The calling test is skipped if a module that it imports is absent. */
public final class Python {
    private static final String COMMAND = "/usr/bin/python3";
    private static final Pattern NO_MODULE = Pattern.compile("ModuleNotFoundError: No module named (\\S+)");

    private Python() {}

    public static void run(String... arguments) {
        Prerequisite.require(Files.isExecutable(Path.of(COMMAND)), COMMAND + " is not installed");
        Optional<String> failure = execute(arguments);
        failure.map(NO_MODULE::matcher)
                .filter(Matcher::find)
                .ifPresent(module -> Prerequisite.require(false, "Python lacks " + module.group(1)));
        assertThat(failure).isEmpty();
    }

    /** What it printed, if it failed. */
    private static Optional<String> execute(String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of(COMMAND), Stream.of(arguments))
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
