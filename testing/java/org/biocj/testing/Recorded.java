package org.biocj.testing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Compares results with R's, without R. A test class registers one of these in a static field, and its answers lie in
 * {@code src/test/resources/recorded}. Under {@code -Dbiocj.record=true}, {@code testing/record.R} first writes them anew:
 * it gets the prelude and the expressions, and never sees what Java computed.
 */
public final class Recorded implements BeforeAllCallback, AfterAllCallback {
    private static final boolean RECORDING = Boolean.getBoolean("biocj.record");

    private final String prelude;
    private final Notation notation = new Notation();
    private final Map<String, String> answers = new HashMap<>();
    private final List<Claim> waiting = new ArrayList<>();

    private record Claim(String expression, Consumer<String> check) {}

    /** The prelude is R code that loads packages and defines the inputs. It runs in the module's folder. */
    public Recorded(String prelude) {
        this.prelude = prelude;
    }

    /** Says what to compare of a type that the kernel does not know. Its names and dimensions are always compared. */
    public <T> Recorded viewing(Class<T> type, Function<T, ?> content) {
        notation.view(type, content);
        return this;
    }

    /** Asserts that the result is the value of a line of R. Positions are compared as R counts them, from 1. */
    public void expect(String expression, Object result) {
        String spelt = notation.of(result);
        make(new Claim(expression, answer -> assertEquals(answer, spelt, expression)));
    }

    /** Asserts that a score is no lower than the value of a line of R, for methods whose results need not be equal. */
    public void expectAtLeast(String expression, double score) {
        make(new Claim(expression, answer -> {
            double least = Double.parseDouble(answer.replaceAll("^\\w+\\(|\\)$", ""));
            assertTrue(score >= least, () -> score + " is below " + least + ", the value of " + expression);
        }));
    }

    private void make(Claim claim) {
        if (RECORDING) {
            waiting.add(claim);
        } else {
            check(claim);
        }
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        if (!RECORDING) {
            load(fileOf(context));
        }
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException, InterruptedException {
        if (RECORDING) {
            askR(fileOf(context));
            load(fileOf(context));
            assertAll(waiting.stream().map(claim -> () -> check(claim)));
        }
    }

    private void check(Claim claim) {
        String answer = answers.get(claim.expression());
        assertNotNull(answer, "R has not been asked for " + claim.expression() + "; use -Dbiocj.record=true");
        claim.check().accept(answer);
    }

    private static Path fileOf(ExtensionContext context) {
        return Path.of(
                "src/test/resources/recorded", context.getRequiredTestClass().getSimpleName() + ".txt");
    }

    private void load(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        for (int i = 0; i < lines.size(); i += 2) {
            answers.put(lines.get(i), lines.get(i + 1).strip());
        }
    }

    private void askR(Path file) throws IOException, InterruptedException {
        Files.createDirectories(file.getParent());
        Path inputs = Files.writeString(Path.of("target/prelude.R"), prelude);
        Path questions = Files.write(
                Path.of("target/questions.txt"),
                waiting.stream().map(Claim::expression).distinct().toList());
        String script = System.getProperty("biocj.recorder");
        ProcessBuilder builder = new ProcessBuilder(
                "Rscript", "--vanilla", script, inputs.toString(), questions.toString(), file.toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process r = builder.redirectErrorStream(true).start();
        String printed = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, r.waitFor(), printed);
    }
}
