package org.biocj.contracts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * What every {@link Format} must do. Name an installed format, add a few small values, and return the tests from a JUnit
 * {@code @TestFactory} method:
 *
 * <pre>{@code
 * return FormatContract.of("csv").sample(frame).lossy(frameWithMetadata).cannotTellCuts().tests();
 * }</pre>
 *
 * <p>The tests check that:
 *
 * <ul>
 *   <li>a sample comes back, with no loss told, under each of the format's endings and through streams;
 *   <li>the format recognises its files, and is not certain of others;
 *   <li>a request for a part, rows, columns, regions or conditions gives what {@link Formats#select} takes from the whole;
 *   <li>a write that fails, is interrupted, or is strict and would lose something, leaves the earlier file whole;
 *   <li>a file that is cut short is an error, and an interrupt stays an interrupt;
 *   <li>losses are told.
 * </ul>
 */
public final class FormatContract {
    private final Format format;
    private final List<Sample> samples = new ArrayList<>();
    private final List<Object> lossy = new ArrayList<>();
    private final Map<Path, Class<?>> files = new LinkedHashMap<>();
    private boolean tellsCuts = true;
    private UnaryOperator<Object> withoutAdditions = value -> value;

    private record Sample(Object written, Object expected) {}

    private FormatContract(Format format) {
        this.format = format;
    }

    /**
     * Starts the contract of the format with this name.
     *
     * @throws IllegalArgumentException if no such format is installed
     */
    public static FormatContract of(String name) {
        return new FormatContract(Formats.installed().stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no installed format is named " + name
                        + "; is its class in META-INF/services/" + Format.class.getName() + "?")));
    }

    /** Adds a value that comes back equal when it is read as its own class. Give it at least three rows. */
    public FormatContract sample(Object value) {
        return sample(value, value);
    }

    /** Adds a value that loses nothing but comes back in another form, as a factor comes back from CSV as text. */
    public FormatContract sample(Object written, Object expected) {
        samples.add(new Sample(written, expected));
        return this;
    }

    /** Adds a value that can be written only with a loss, of which the format must warn. */
    public FormatContract lossy(Object value) {
        lossy.add(value);
        return this;
    }

    /** Adds a file or folder that another program wrote, to be read as this class. A format that is only read needs one. */
    public FormatContract file(Path source, Class<?> type) {
        files.put(source, type);
        return this;
    }

    /** Removes what the reader adds of its own, such as the file's path, before a value of this class is compared with its sample. */
    public <T> FormatContract ignoring(Class<T> type, UnaryOperator<T> removal) {
        withoutAdditions = value -> type.isInstance(value) ? removal.apply(type.cast(value)) : value;
        return this;
    }

    /**
     * Says that the format has neither a length nor an end marker, as CSV has none, so a file that is cut short may read as a
     * smaller value. A cut in a compressed file must still be an error.
     */
    public FormatContract cannotTellCuts() {
        tellsCuts = false;
        return this;
    }

    /**
     * The tests. Each works in a temporary folder of its own.
     *
     * @throws IllegalStateException if there is nothing to test with
     */
    public Stream<DynamicTest> tests() {
        if (format.canWrite() ? samples.isEmpty() : files.isEmpty()) {
            throw new IllegalStateException(
                    "the contract of " + format.name() + " needs a " + (format.canWrite() ? "sample" : "file"));
        }
        List<DynamicTest> tests = new ArrayList<>();
        tests.add(test("other files", "are not claimed", ReadingChecks::claimsNoOtherFile));
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            String label = "sample " + (i + 1);
            WritingChecks.all(sample.written(), sample.expected(), tellsCuts)
                    .forEach((name, check) -> tests.add(test(label, name, check)));
            ReadingChecks.all(sample.expected().getClass(), tellsCuts)
                    .forEach((name, check) ->
                            tests.add(test(label, name, trial -> check.on(trial, trial.write(sample.written())))));
        }
        files.forEach((file, type) -> ReadingChecks.all(type, tellsCuts)
                .forEach((name, check) -> tests.add(
                        test(String.valueOf(file.getFileName()), name, trial -> check.on(trial, trial.copy(file))))));
        for (int i = 0; i < lossy.size(); i++) {
            Object value = lossy.get(i);
            tests.add(test(
                    "lossy value " + (i + 1),
                    "is told, and stops a strict write",
                    trial -> WritingChecks.tellsLoss(trial, samples.get(0).written(), value)));
        }
        return tests.stream();
    }

    private DynamicTest test(String subject, String claim, ThrowingConsumer<Trial> check) {
        String name = format.name() + ": " + subject + " " + claim;
        return DynamicTest.dynamicTest(name, () -> {
            try (Trial trial = new Trial(format, withoutAdditions)) {
                check.accept(trial);
            } catch (AssertionError | Exception e) {
                // Maven's report gives a dynamic test only a number.
                throw new AssertionError(name + ": " + e.getMessage(), e);
            }
        });
    }
}
