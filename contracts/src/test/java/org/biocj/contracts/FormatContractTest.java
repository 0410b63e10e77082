package org.biocj.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.select.Request;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** The contract finds the faults that it is meant to find. */
public class FormatContractTest {
    /** Keeps a frame's column "a", and little else of what a format promises. */
    public static final class Careless implements Format {
        @Override
        public String name() {
            return "careless";
        }

        @Override
        public String description() {
            return "a word on each line";
        }

        @Override
        public List<String> endings() {
            return List.of(".careless");
        }

        @Override
        public Match recognize(Path source) {
            return Match.CERTAIN;
        }

        @Override
        public Set<Request.Step> serves(Class<?> wanted) {
            return Set.of(Request.Step.ROWS);
        }

        @Override
        public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
            Thread.interrupted();
            return frame(Files.readAllLines(source));
        }

        @Override
        public boolean canWrite() {
            return true;
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            Files.writeString(target, "");
            if (!(value instanceof BiocFrame frame)) {
                throw new IllegalArgumentException("not a frame");
            }
            Files.write(target, frame.strings("a").asList());
        }
    }

    private static BiocFrame frame(List<String> words) {
        return BiocFrame.builder().column("a", StringList.copyOf(words)).build();
    }

    @Test
    void aCarelessFormatFails() {
        BiocFrame words = frame(List.of("x", "y", "z"));
        Stream<DynamicTest> tests = FormatContract.of("careless")
                .sample(words)
                .lossy(words.withColumn("b", words.column(0)))
                .tests();

        assertThat(tests.filter(test -> catchThrowable(test.getExecutable()::execute) != null))
                .map(test -> test.getDisplayName().replace("careless: ", ""))
                .containsExactlyInAnyOrder(
                        "other files are not claimed",
                        "sample 1 replaces a file at once",
                        "sample 1 outlasts a write that fails",
                        "sample 1 keeps metadata or tells its loss",
                        "sample 1 answers requests",
                        "sample 1 is cut short",
                        "sample 1 is read under an interrupt",
                        "lossy value 1 is told, and stops a strict write");
    }
}
