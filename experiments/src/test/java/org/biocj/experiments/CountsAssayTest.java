package org.biocj.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.junit.jupiter.api.Test;

class CountsAssayTest {
    private static final int GENES = 400;

    private final Random random = new Random(1);
    private final Matrix counts = draw(60, 1);
    private final Matrix logs = perTotal(counts, 1e4).map(Math::log1p);

    private DoubleList spread(int length, double sd) {
        return DoubleList.adopt(IntStream.range(0, length)
                .mapToDouble(i -> Math.exp(sd * random.nextGaussian()))
                .toArray());
    }

    private Matrix draw(int cells, double depth) {
        return DenseMatrix.of(GENES, cells, spread(GENES * cells, 0.7))
                .map(Axis.ROWS, spread(GENES, 1.5), (noise, gene) -> noise * gene)
                .map(Axis.COLUMNS, spread(cells, 0.4), (mean, cell) -> Math.floor(mean * cell * depth))
                .realize();
    }

    private static Matrix perTotal(Matrix values, double total) {
        return values.map(Axis.COLUMNS, values.byColumn().sums(), (value, sum) -> total * value / sum);
    }

    private Matrix perLength(Matrix values) {
        return values.map(Axis.ROWS, spread(GENES, 0.6), (value, length) -> value / length);
    }

    private Matrix jittered(Matrix values, double share) {
        return values.zip(
                DenseMatrix.of(GENES, values.columnCount(), spread(GENES * values.columnCount(), 0.2)),
                (count, factor) -> (factor * 1000) % 1 < share ? count * factor : count);
    }

    private static SingleCellExperiment only(String name, Matrix values) {
        return SingleCellExperiment.of(name, values);
    }

    private static void assertDoubt(SummarizedExperiment experiment, String text) {
        assertThatExceptionOfType(ProblemException.class)
                .isThrownBy(() -> CountsAssay.of(experiment))
                .withMessageContaining(text)
                .satisfies(thrown -> {
                    assertThat(thrown.problem().kind()).isEqualTo(Problem.Kind.DOUBT);
                    assertThat(thrown.problem().settings()).containsExactly(Setting.option("withAssay", "NAME"));
                });
    }

    @Test
    void wholeAndEstimatedCountsAreCounts() {
        Map.of(
                        "whole", counts,
                        "partly estimated", jittered(counts, 0.4),
                        "all estimated", jittered(counts, 1),
                        "bulk estimates", jittered(draw(8, 50), 1),
                        "one factor", counts.map(count -> count * 1.37),
                        "stored by row", counts.transpose().realize().lazy().transpose())
                .forEach((kind, values) ->
                        assertThat(CountsAssay.find(only("X", values))).as(kind).isPresent());
    }

    @Test
    void otherValuesAreNoneUnderAnyName() {
        Matrix array = DenseMatrix.of(GENES, 20, spread(GENES * 20, 1).map(value -> 8 + Math.log(value)));
        Map.of(
                        "logs", logs,
                        "logs of some genes", Bioc.head(logs, 150),
                        "logs to one decimal", logs.map(value -> Math.rint(10 * value) / 10),
                        "log2 of counts", counts.map(count -> Math.log1p(count) / Math.log(2)),
                        "CPM of some genes", Bioc.head(perTotal(counts, 1e6), 150),
                        "TPM of some genes", Bioc.head(perTotal(perLength(counts), 1e6), 150),
                        "FPKM", perLength(perTotal(counts, 1e6)),
                        "scaled", logs.map(value -> value - 1),
                        "log intensities", array,
                        "intensities", array.map(Math::exp))
                .forEach((kind, values) -> assertThat(CountsAssay.find(only("counts", values)))
                        .as(kind)
                        .isEmpty());
        assertDoubt(only("X", logs), "the assay X has log values");
    }

    @Test
    void namesDecideAmongCounts() {
        Matrix half = counts.map(count -> Math.floor(count / 2));
        assertThat(CountsAssay.of(only("X", half).withAssay("counts", counts)).name())
                .isEqualTo("counts");
        assertThat(CountsAssay.of(only("spliced", half).withAssay("X", counts)).name())
                .isEqualTo("X");
        assertThat(CountsAssay.of(only("counts", logs).withAssay("raw_counts", counts))
                        .name())
                .isEqualTo("raw_counts");
        assertThat(CountsAssay.of(only("unspliced", half).withAssay("spliced", counts))
                        .name())
                .isEqualTo("spliced");
        assertThat(CountsAssay.of(only("X", logs).withAlternativeExperiment("raw", only("X", counts)))
                        .isInRaw())
                .isTrue();
        assertThat(CountsAssay.of(only("X", counts).withAssay("raw_counts", counts.lazy()))
                        .name())
                .isEqualTo("X");
        assertDoubt(only("X", half).withAssay("raw_counts", counts), "they differ");
    }

    @Test
    void namingSettlesOddValuesButNotAProof() {
        Matrix odd = draw(20, 100).map(count -> count + 0.25);
        assertDoubt(only("X", odd), "no zero");
        assertThat(CountsAssay.named(only("X", odd), "X").values()).isEqualTo(odd);
        assertThat(CountsAssay.named(only("normcounts", counts), "normcounts").values())
                .isEqualTo(counts);
        Map.of("X", logs, "tpm", odd, "exprs", odd)
                .forEach((name, values) -> assertThatExceptionOfType(ProblemException.class)
                        .isThrownBy(() -> CountsAssay.named(only(name, values), name))
                        .withMessageContaining("counts are needed"));
    }

    @Test
    void onlyTheFirstColumnsAreRead() {
        AtomicLong seen = new AtomicLong();
        Matrix watched = draw(2000, 1).map(count -> count + 0 * seen.incrementAndGet());
        assertThat(CountsAssay.of(only("X", watched)).name()).isEqualTo("X");
        assertThat(seen.get()).isLessThan(200 * GENES);
    }
}
