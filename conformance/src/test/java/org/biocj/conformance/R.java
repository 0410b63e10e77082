package org.biocj.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Asks a live R. Each call starts a fresh process, and skips the calling test where R is absent. */
public final class R {
    private static final boolean INSTALLED = isInstalled();

    private R() {}

    /** Runs R code, which finds the arguments in {@code commandArgs(TRUE)}, and returns what it printed. */
    public static String run(String code, Object... arguments) {
        try {
            Path script = Files.createTempFile("biocj", ".R");
            try {
                Files.writeString(script, code);
                return runScript(script, Map.of(), arguments);
            } finally {
                Files.delete(script);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a script, fails unless it exits with 0, and returns what it printed. */
    public static String runScript(Path script, Map<String, String> environment, Object... arguments) {
        Prerequisite.require(INSTALLED, "R with Bioconductor is not installed");
        List<String> command = new ArrayList<>(List.of("Rscript", "--vanilla", script.toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        try {
            return execute(command, environment);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String execute(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("biocj", ".out");
        Path err = Files.createTempFile("biocj", ".err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                fail("R did not finish: " + command);
            }
            assertEquals(0, process.exitValue(), "R failed:\n" + text(out) + text(err));
            return text(out);
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private static boolean isInstalled() {
        String probe = "quit(status = !nzchar(system.file(package = 'SingleCellExperiment')))";
        try {
            return new ProcessBuilder("Rscript", "--vanilla", "-e", probe)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }
}
