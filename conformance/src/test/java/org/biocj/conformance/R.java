package org.biocj.conformance;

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

/** Asks a live R, in a fresh process each time. The calling test is skipped if R, or a package it needs, is absent. */
public final class R {
    private static final Path PROFILE = Project.ROOT.resolve("conformance/src/test/r/note-missing-packages.R");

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
        Prerequisite.tools("Rscript");
        List<String> command = new ArrayList<>(List.of("Rscript", "--no-environ", "--no-site-file", script.toString()));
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
        Path missing = Files.createTempFile("biocj", ".missing");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        // From R's small first heap, loading Bioconductor spends half its time collecting garbage.
        builder.environment().putAll(Map.of("R_NSIZE", "12M", "R_VSIZE", "512M"));
        builder.environment().put("R_PROFILE_USER", PROFILE.toString());
        builder.environment().put("BIOCJ_MISSING", missing.toString());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                fail("R did not finish: " + command);
            }
            MissingPackages.note(Files.readAllLines(missing));
            if (process.exitValue() != 0) {
                MissingPackages.skipIfAny();
                fail("R failed:\n" + text(out) + text(err));
            }
            return text(out);
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
            Files.delete(missing);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
