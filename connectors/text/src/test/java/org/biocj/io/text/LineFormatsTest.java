package org.biocj.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineFormatsTest {
    private static final int ROWS = 40_000;
    private static final String BANNER = "%%MatrixMarket matrix coordinate integer general\n";

    @TempDir
    Path folder;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
    }

    private <T> T read(String name, String text, Class<T> type) throws IOException {
        return Formats.read(Files.writeString(folder.resolve(name), text), type, FormatOptions.defaults());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void blocksJoinInTheOrderOfTheFile(int threads) throws IOException {
        String text = lines(
                ROWS,
                i -> (i % 30_000 == 0 ? "track name=t" + i + "\n" : "") + "c" + (9 - i / 5000) + "\t" + i + "\t"
                        + (i + 9) + "\tn" + i + "\t0\t" + "+-.".charAt(i % 3) + "\t.\t.\t0\t1\t" + (i % 9) + ",\t0,");
        GRanges ranges = Parallel.onThreads(threads, () -> read("a.bed", text, GRanges.class));
        assertThat(ranges.seqinfo().sequenceNames()).isEqualTo(StringList.generate(8, i -> "c" + (9 - i)));
        assertThat(ranges.sequences().decode().asText())
                .isEqualTo(StringList.generate(ROWS, i -> "c" + (9 - i / 5000)));
        assertThat(ranges.strands().decode().asText())
                .isEqualTo(StringList.generate(ROWS, i -> "+-*".substring(i % 3, i % 3 + 1)));
        assertThat(ranges.ranges().starts()).isEqualTo(IntegerList.range(1, ROWS + 1));
        assertThat(ranges.elementMetadata().column("name")).isEqualTo(StringList.generate(ROWS, i -> "n" + i));
        assertThat(((Factor) ranges.elementMetadata().column("track")).asText())
                .isEqualTo(StringList.generate(ROWS, i -> "track name=t" + (i < 30_000 ? 0 : 30_000)));
    }

    @Test
    void theLastLineCanChangeWhatTheColumnsMean() throws IOException {
        String text = lines(ROWS, i -> "c\t0\t50\tn\t0\t+\t10\t" + (i == ROWS - 1 ? "20.5" : "20"));
        assertThat(read("a.bed", text, GRanges.class)
                        .elementMetadata()
                        .doubles("V8")
                        .get(ROWS - 1))
                .isEqualTo(20.5);
    }

    @Test
    void aWiderLastLineMakesTheFirstTooShort() {
        String text = lines(ROWS, i -> i == 5 ? "c\tx\t9" : i == ROWS - 1 ? "c\t0\t9\tname" : "c\t0\t9");
        assertThatThrownBy(() -> read("a.bed", text, GRanges.class)).hasMessageContaining("line 1 ends after column 3");
    }

    @Test
    void anySpaceAroundAFieldGoes() throws IOException {
        GRanges ranges = read("a.bed", "c\u3000\t\f0\t\u20039\n", GRanges.class);
        assertThat(ranges).isEqualTo(GRanges.parse("c:1-9"));
    }

    @Test
    void tooManyKeysAreRefused() {
        String text = lines(10_001, i -> "c\t.\tgene\t1\t9\t.\t+\t.\tk" + i + " \"v\";");
        Throwable refusal = catchThrowable(() -> read("a.gtf", text, GRanges.class));
        assertThat(Problem.of(refusal).kind()).isEqualTo(Problem.Kind.LIMIT);
    }

    @Test
    void aClaimOfMoreColumnsThanFitIsRefused() {
        Throwable refusal =
                catchThrowable(() -> read("a.mtx", BANNER + "2000000000 2000000000 1\n1 1 1\n", Matrix.class));
        assertThat(Problem.of(refusal).kind()).isEqualTo(Problem.Kind.LIMIT);
    }

    @Test
    void aMatrixMayHaveCommentsInAnyEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mtx"), BANNER + "% caf\u00e9\n1 1 1\n1 1 7\n", ISO_8859_1);
        assertThat(Formats.read(file, Matrix.class, FormatOptions.defaults())
                        .row(0)
                        .get(0))
                .isEqualTo(7);
    }
}
