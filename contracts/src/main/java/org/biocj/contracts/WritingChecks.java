package org.biocj.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** What must hold when a format writes a value. */
final class WritingChecks {
    private static final String REMARK = "remark";

    private WritingChecks() {}

    static Map<String, ThrowingConsumer<Trial>> all(Object value, Object expected, boolean tellsCuts) {
        Map<String, ThrowingConsumer<Trial>> checks = new LinkedHashMap<>();
        checks.put("comes back", trial -> comesBack(trial, value, expected));
        checks.put("comes back under each ending", trial -> followsEndings(trial, value, expected, tellsCuts));
        checks.put("is written to a stream", trial -> writesStream(trial, value, expected));
        checks.put("replaces a file at once", trial -> replacesAtOnce(trial, value, expected));
        checks.put("outlasts a write that fails", trial -> outlastsFailure(trial, value));
        checks.put("is written under an interrupt", trial -> keepsInterrupt(trial, value, expected));
        checks.put("keeps metadata or tells its loss", trial -> keepsOrTellsMetadata(trial, value, expected));
        return checks;
    }

    private static void comesBack(Trial trial, Object value, Object expected) throws IOException {
        FormatOptions strict = trial.options.withStrict();
        Formats.write(value, trial.target(), strict);
        assertThat(trial.readBack(trial.target(), expected.getClass(), strict)).isEqualTo(expected);
        if (trial.format.holdsNamedObjects()) {
            NamedList both = NamedList.builder()
                    .add("a", StringList.of("other"))
                    .add("b", value)
                    .build();
            Formats.writeObjects(both, trial.target(), strict);
            assertThat(trial.readBack(trial.target(), expected.getClass(), strict.withObjects("b")))
                    .as("one object of two")
                    .isEqualTo(expected);
        }
    }

    private static void followsEndings(Trial trial, Object value, Object expected, boolean tellsCuts)
            throws IOException {
        for (String ending : trial.format.endings()) {
            Path file = trial.folder.resolve("sample" + ending);
            Formats.write(value, file, trial.options);
            assertThat(trial.readBack(file, expected.getClass(), Trial.QUIET))
                    .as(ending)
                    .isEqualTo(expected);
            if (!tellsCuts && ending.endsWith(".gz")) {
                ReadingChecks.noticesCuts(trial, file, expected.getClass(), true);
            }
        }
    }

    private static void writesStream(Trial trial, Object value, Object expected) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("the caller's stream was closed");
            }
        };
        if (Files.isDirectory(trial.write(value))) {
            assertThatThrownBy(() -> Formats.write(value, out, trial.options), "a folder has no stream")
                    .isInstanceOfAny(IOException.class, IllegalArgumentException.class);
            assertThat(out.size()).isZero();
        } else {
            Formats.write(value, out, trial.options);
            Object read = Formats.read(new ByteArrayInputStream(out.toByteArray()), expected.getClass(), trial.options);
            assertThat(trial.withoutAdditions.apply(read)).isEqualTo(expected);
        }
    }

    /** A second link to the earlier file shows whether that was overwritten in place, which a crash would leave half done. */
    private static void replacesAtOnce(Trial trial, Object value, Object expected) throws IOException {
        Path file = Trial.filesOf(trial.write(value)).get(0);
        Path earlier = Files.createLink(trial.folder.resolve("earlier"), file);
        List<Path> before = List.copyOf(trial.contents().keySet());
        trial.write(value);
        assertThat(Files.isSameFile(earlier, file))
                .as("the earlier file was overwritten in place; write through AtomicFile")
                .isFalse();
        assertThat(trial.contents().keySet()).containsExactlyElementsOf(before);
        assertThat(trial.readBack(trial.target(), expected.getClass(), trial.options))
                .isEqualTo(expected);
    }

    private static void outlastsFailure(Trial trial, Object value) throws IOException {
        trial.write(value);
        Map<Path, String> before = trial.contents();
        assertThatThrownBy(() -> trial.write(new Object()), "an object that no format holds")
                .isInstanceOf(IllegalArgumentException.class);
        if (value instanceof Matrix matrix) {
            assertThatThrownBy(() -> trial.write(failing(matrix)), "a matrix that cannot be read")
                    .isInstanceOfAny(IOException.class, UncheckedIOException.class);
        } else if (value instanceof SummarizedExperiment experiment
                && experiment.assays().names().isPresent()) {
            experiment.assays().names().values().stream()
                    .filter(name -> experiment.assays().getOrNull(name) instanceof Matrix)
                    .findFirst()
                    .map(name -> experiment.withAssay(name, failing(experiment.assay(name))))
                    .ifPresent(broken -> assertThatThrownBy(() -> trial.write(broken), "an assay that cannot be read")
                            .isInstanceOfAny(IOException.class, UncheckedIOException.class));
        }
        assertThat(trial.contents()).isEqualTo(before);
    }

    private static Matrix failing(Matrix matrix) {
        return new Grid(matrix.rowCount(), matrix.columnCount(), (row, column) -> {
            if (row == matrix.rowCount() - 1 && column == matrix.columnCount() - 1) {
                throw new UncheckedIOException(new IOException("the last cell cannot be read"));
            }
            return 1;
        });
    }

    /** The write may stop or finish. Either way a whole file is there. */
    private static void keepsInterrupt(Trial trial, Object value, Object expected) throws IOException {
        Path file = trial.write(value);
        List<Path> before = List.copyOf(trial.contents().keySet());
        Thread.currentThread().interrupt();
        Throwable outcome = catchThrowable(() -> trial.format.write(value, file, trial.options));
        assertThat(Thread.interrupted())
                .as("the thread is still marked, after the format threw %s", outcome)
                .isTrue();
        assertThat(trial.contents().keySet()).containsExactlyElementsOf(before);
        assertThat(trial.readBack(file, expected.getClass(), trial.options)).isEqualTo(expected);
    }

    private static void keepsOrTellsMetadata(Trial trial, Object value, Object expected) throws IOException {
        Object remarked = withRemark(value);
        List<String> losses = new ArrayList<>();
        Formats.write(remarked, trial.target(), trial.options.withWarnings(losses::add));
        if (losses.isEmpty()) {
            assertThat(trial.readBack(trial.target(), expected.getClass(), trial.options))
                    .as("no loss was told, so the metadata must come back")
                    .isEqualTo(withRemark(expected));
        } else {
            tellsLoss(trial, value, remarked);
        }
    }

    private static Object withRemark(Object value) {
        StringList text = StringList.of("checked", "twice");
        if (value instanceof BiocFrame frame) {
            return frame.withMetadata(frame.metadata().with(REMARK, text));
        } else if (value instanceof SummarizedExperiment experiment) {
            return experiment.withMetadata(experiment.metadata().with(REMARK, text));
        }
        return value instanceof GRanges ranges
                ? ranges.withMetadata(ranges.metadata().with(REMARK, text))
                : value;
    }

    static void tellsLoss(Trial trial, Object earlier, Object lossy) throws IOException {
        Path file = trial.write(earlier);
        Map<Path, String> before = trial.contents();
        for (Path target : List.of(file, trial.folder.resolve("fresh"))) {
            assertThatThrownBy(() -> Formats.write(lossy, target, trial.options.withStrict()), "a strict write")
                    .satisfies(thrown -> assertThat(Problem.of(thrown).kind()).isEqualTo(Problem.Kind.LOSS));
        }
        assertThat(trial.contents()).as("the files after a strict write").isEqualTo(before);
        List<String> losses = new ArrayList<>();
        Formats.write(lossy, file, trial.options.withWarnings(losses::add));
        assertThat(losses).as("the losses that were told").isNotEmpty();
    }
}
