package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.conformance.Prerequisite;

/** The system's Python, which has h5py and anndata. */
final class Python {
    private static final String COMMAND = "/usr/bin/python3";
    private static final boolean INSTALLED = Files.isExecutable(Path.of(COMMAND))
            && execute("-c", "import importlib.util as u; assert u.find_spec('anndata')")
                    .isEmpty();

    private Python() {}

    static void run(String... arguments) {
        Prerequisite.require(INSTALLED, "python3-anndata is not installed");
        assertThat(execute(arguments)).isEmpty();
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
