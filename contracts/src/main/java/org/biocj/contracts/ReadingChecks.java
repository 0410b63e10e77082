package org.biocj.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.select.Request;

/** What must hold for any file of a format, whoever wrote it. */
final class ReadingChecks {
    private static final int CUTS = 12;

    interface Check {
        void on(Trial trial, Path file) throws IOException;
    }

    private ReadingChecks() {}

    static Map<String, Check> all(Class<?> type, boolean tellsCuts) {
        Map<String, Check> checks = new LinkedHashMap<>();
        checks.put("is recognised", (trial, file) -> isRecognised(trial, file, type));
        checks.put("answers requests", (trial, file) -> answersRequests(trial, file, type));
        checks.put("is read from a stream", (trial, file) -> readsStream(trial, file, type));
        checks.put("is cut short", (trial, file) -> noticesCuts(trial, file, type, tellsCuts));
        checks.put("is read under an interrupt", (trial, file) -> keepsInterrupt(trial, file, type));
        return checks;
    }

    static void claimsNoOtherFile(Trial trial) throws IOException {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        for (Path other : List.of(
                Files.createFile(trial.folder.resolve("empty")),
                Files.createDirectory(trial.folder.resolve("folder")),
                Files.write(trial.folder.resolve("noise"), noise),
                Files.writeString(trial.folder.resolve("prose"), "Call me when the samples arrive.\n"))) {
            assertThat(trial.format.recognize(other)).as("%s", other).isNotEqualTo(Format.Match.CERTAIN);
        }
    }

    private static void isRecognised(Trial trial, Path file, Class<?> type) throws IOException {
        Object whole = trial.readBack(file, type, trial.options);
        assertThat(trial.readBack(file, type, Trial.QUIET)).isEqualTo(whole);
        if (trial.format.recognize(file) == Format.Match.CERTAIN) {
            Path renamed = Files.move(file, trial.folder.resolve("no-ending"));
            assertThat(trial.readBack(renamed, type, Trial.QUIET))
                    .as("without its ending")
                    .isEqualTo(whole);
        }
    }

    private static void answersRequests(Trial trial, Path file, Class<?> type) throws IOException {
        Object whole = Trial.read(file, type, trial.options);
        for (Map.Entry<String, FormatOptions> request :
                Requests.met(whole, trial.options).entrySet()) {
            Class<?> wanted = request.getValue().request().part().isEmpty() ? type : Object.class;
            Object expected = Formats.select(whole, wanted, request.getValue().withAssaysInMemory());
            for (Request.Loading loading :
                    List.of(Request.Loading.USUAL, Request.Loading.LAZY, Request.Loading.IN_MEMORY)) {
                FormatOptions options = request.getValue()
                        .withRequest(request.getValue().request().withLoading(loading));
                assertThat(Trial.read(file, wanted, options))
                        .as("%s, with the loading %s", request.getKey(), loading)
                        .isEqualTo(expected);
            }
        }
        Requests.unmet(whole, trial.options)
                .forEach((name, options) -> assertThatIllegalArgumentException()
                        .as(name)
                        .isThrownBy(() -> Trial.read(file, type, options)));
    }

    private static void readsStream(Trial trial, Path file, Class<?> type) throws IOException {
        if (Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                assertThat(Formats.read(in, type, trial.options)).isEqualTo(Trial.read(file, type, trial.options));
            }
        }
    }

    /** A cut that takes nothing of the value, such as the last line break, may pass. */
    static void noticesCuts(Trial trial, Path source, Class<?> type, boolean mustTell) throws IOException {
        Object whole = Trial.read(source, type, trial.options);
        for (Path file : Trial.filesOf(source)) {
            byte[] bytes = Files.readAllBytes(file);
            for (int length : cuts(bytes.length)) {
                Files.write(file, Arrays.copyOf(bytes, length));
                Object read;
                try {
                    read = Trial.read(source, type, trial.options);
                } catch (IOException | UncheckedIOException | ProblemException refused) {
                    continue;
                }
                if (mustTell) {
                    assertThat(read)
                            .as("%s, cut to %d of %d bytes, gave no error", file.getFileName(), length, bytes.length)
                            .isEqualTo(whole);
                }
            }
            Files.write(file, bytes);
        }
    }

    /** Lengths from all over the file, and those that spare all but the last bytes. */
    private static int[] cuts(int size) {
        return IntStream.concat(
                        IntStream.range(0, CUTS).map(i -> (int) ((long) size * i / CUTS)),
                        IntStream.of(size - 8, size - 3, size - 2, size - 1))
                .filter(length -> length >= 0 && length < size)
                .distinct()
                .toArray();
    }

    /** {@link Formats} tells an interrupt from damage by the thread's mark, so the format must leave that set. */
    private static void keepsInterrupt(Trial trial, Path file, Class<?> type) throws IOException {
        Object whole = Trial.read(file, type, trial.options);
        Thread.currentThread().interrupt();
        Throwable thrown = catchThrowable(() -> Formats.read(file, type, trial.options));
        Throwable outcome = catchThrowable(() -> trial.format.read(file, type, trial.options));
        assertThat(Thread.interrupted())
                .as("the thread is still marked, after the format threw %s", outcome)
                .isTrue();
        assertThat(thrown).isInstanceOf(InterruptedIOException.class);
        assertThat(Trial.read(file, type, trial.options)).as("the next read").isEqualTo(whole);
    }
}
