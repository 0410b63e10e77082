package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.Statistic;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private final Random random = new Random(3);

    private IRanges ranges(int count, int length, int widest) {
        return IRanges.adopt(
                random.ints(count, 1, length).toArray(),
                random.ints(count, 0, widest).toArray());
    }

    @Test
    void manyRangesAreCountedOnAnyNumberOfThreads() {
        IRanges reads = ranges(150_000, 5_000_000, 60);
        int[] depths = new int[(int) reads.ends().max()];
        for (int row = 0; row < reads.length(); row++) {
            for (int i = 0; i < reads.widths().get(row); i++) {
                depths[reads.starts().get(row) - 1 + i]++;
            }
        }
        Rle<IntegerList> expected = Rle.encode(IntegerList.adopt(depths));
        for (int threads : new int[] {1, 3}) {
            assertThat(Parallel.onThreads(threads, () -> reads.coverage())).isEqualTo(expected);
        }
    }

    @Test
    void sumsOfWeightsAreRoundedOnce() {
        for (int spread : new int[] {1, 55, 110, 900}) {
            IRanges reads = ranges(300, 200, 12);
            double[] weights = new double[reads.length()];
            // Powers of two make ties of rounding common.
            Arrays.setAll(
                    weights,
                    i -> Math.scalb(
                            i % 3 == 0 ? random.nextGaussian() : i % 3 * 2 - 3, random.nextInt(-spread, spread)));
            DoubleList sums = reads.coverage(DoubleList.of(weights)).decode();
            for (int position = 1; position <= sums.length(); position++) {
                BigDecimal exact = BigDecimal.ZERO;
                for (int row = 0; row < weights.length; row++) {
                    int offset = position - reads.starts().get(row);
                    if (offset >= 0 && offset < reads.widths().get(row)) {
                        exact = exact.add(new BigDecimal(weights[row]));
                    }
                }
                assertThat(sums.get(position - 1)).isEqualTo(Double.parseDouble(exact.toString()));
            }
        }
    }

    @Test
    void whatIsNotFiniteStaysWhereItLies() {
        GRanges three = GRanges.parse("a:1-2", "a:2-3", "a:5");
        assertThat(three.coverage(DoubleList.of(1e308, 1e308, 1))
                        .get("a")
                        .decode()
                        .asList())
                .containsExactly(1e308, Double.POSITIVE_INFINITY, 1e308, 0.0, 1.0);
        DoubleList scores = DoubleList.of(Double.NEGATIVE_INFINITY, DoubleList.MISSING, 1);
        GRanges scored = three.withElementMetadata(
                BiocFrame.builder().column("score", scores).build());
        assertThat(Coverage.fromRanges(scored).get("a").decode().asList())
                .containsExactly(Double.NEGATIVE_INFINITY, null, null, 0.0, 1.0);
    }

    @Test
    void farRunsDoNotDisturbARange() {
        DoubleList small = Bioc.repeat(DoubleList.of(0.25, 0.5), 500);
        Rle<DoubleList> runs = Rle.encode(Bioc.combine(DoubleList.of(1e300, Double.NaN), small, DoubleList.of(1e200)));
        IRanges windows = IRanges.fromEnds(IntegerList.of(3, 2), IntegerList.of(1002, 1002));
        assertThat(Coverage.summarize(runs, Statistic.SUM, windows).asList()).containsExactly(375.0, null);
    }

    @Test
    void aGenomeMayHaveMorePositionsThanAColumn() {
        Rle<IntegerList> ones = Rle.of(IntegerList.of(1), IntegerList.of(2_000_000_000));
        Coverage<IntegerList> depth = Coverage.of(List.of(ones, ones, ones.map(v -> v.times(4))));
        assertThat(depth.summarize(Statistic.SUM)).hasValue(12e9);
        assertThat(depth.summarize(Statistic.MEAN)).hasValue(2);
        assertThat(depth.summarize(Statistic.quantile(0.7))).hasValue(4);
    }

    @Test
    void errorsNameTheirCause() {
        Coverage<IntegerList> depth = GRanges.parse("chr1:1-5").coverage();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> depth.summarize(Statistic.SUM, GRanges.parse("1:1-5")))
                .withMessage("summarize: a range lies on \"1\", but the coverage has only [chr1]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> depth.zip(GRanges.parse("chr1:1-6").coverage(), (a, b) -> a.plus(b)))
                .withMessageStartingWith("zip: sequence \"chr1\" has length 5 in one coverage but 6 in the other");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> depth.zip(depth.withNames(Names.of("1")), (a, b) -> a.plus(b)))
                .withMessageStartingWith("zip: only one coverage has the sequence \"chr1\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> depth.map(v -> v.times(0).dividedBy(0)).slice(1))
                .withMessageStartingWith("slice: the value at position 1 of \"chr1\" is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Coverage.fromRanges(GRanges.parse("chr1:1-5")))
                .withMessageStartingWith("the ranges have no column \"score\"");
    }
}
