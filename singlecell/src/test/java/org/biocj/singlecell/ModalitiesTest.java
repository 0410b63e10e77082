package org.biocj.singlecell;

import static org.biocj.singlecell.ScranAnswers.expect;
import static org.biocj.singlecell.ScranAnswers.numbers;
import static org.biocj.singlecell.ScranAnswers.plain;
import static org.biocj.singlecell.ScranAnswers.refuses;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.singlecell.QualityControl.Thresholds;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Antibody tags, guides and feature sets, against scran.js, scuttle and base R. */
class ModalitiesTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            lines <- strsplit(readLines("src/test/resources/scran/answers.txt"), " ")
            tags <- matrix(as.numeric(Find(function(line) line[1] == "tags", lines)[-1]), 16)
            """);

    private static final Matrix TAGS = SparseMatrix.copyOf(ScranAnswers.matrix("tags", 16));
    private static final Factor BLOCK = Bioc.combine(Bioc.repeat(Factor.of("a"), 45), Bioc.repeat(Factor.of("b"), 75));

    private static DoubleList discarded(Thresholds thresholds) {
        return DoubleList.adopt(IntStream.range(0, 120)
                .mapToDouble(cell -> thresholds.keep().get(cell) ? 0 : 1)
                .toArray());
    }

    @Test
    void antibodyQuality() {
        BiocFrame metrics = TagQuality.antibodyMetrics(TAGS, Map.of("igg", Subscript.positions(0, 1, 1)));
        expect("tags.controls", metrics.doubles("subsets_igg_sum"));
        Map.of(
                        "whole",
                        TagQuality.antibodyThresholds(metrics, 3),
                        "blocked",
                        TagQuality.antibodyThresholds(metrics, 3, 0.1, BLOCK))
                .forEach((name, thresholds) -> {
                    expect("tags." + name + ".detected", thresholds.limits().doubles("detected"));
                    expect("tags." + name + ".controls", thresholds.limits().doubles("subsets_igg_sum"));
                    expect("tags." + name + ".discard", discarded(thresholds));
                });
    }

    @Test
    void guideQuality() {
        BiocFrame metrics = TagQuality.guideMetrics(ScranAnswers.matrix("guides", 6));
        expect("guides.maxProportion", metrics.doubles("maxProportion"));
        IntegerList guides = metrics.integers("maxIndex");
        assertTrue(guides.isMissing(7));
        expect(
                "guides.maxIndex",
                DoubleList.adopt(IntStream.range(0, 120)
                        .mapToDouble(cell -> guides.getOrElse(cell, 0))
                        .toArray()));
        Map.of(
                        "whole",
                        TagQuality.guideThresholds(metrics, 3),
                        "blocked",
                        TagQuality.guideThresholds(metrics, 3, BLOCK))
                .forEach((name, thresholds) -> {
                    expect("guides." + name + ".maxCount", thresholds.limits().doubles("maxCount"));
                    double[] discard = numbers("guides." + name + ".discard");
                    // scran.js keeps the cell without counts, whose largest count it takes for NaN.
                    discard[7] = 1;
                    assertArrayEquals(discard, plain(discarded(thresholds)));
                });
    }

    @Test
    void sizeFactors() {
        expect("factors.median", SizeFactors.median(TAGS));
        expect(
                "factors.reference",
                SizeFactors.median(
                        TAGS,
                        DoubleList.adopt(IntStream.range(0, 16).asDoubleStream().toArray()),
                        3));
        expect("factors.grouped", SizeFactors.grouped(TAGS, Bioc.repeat(Factor.of("x", "y", "z"), 40)));
        expect("factors.quick", SizeFactors.forAntibodies(TAGS, 3, 25, 1, Progress.NONE));
        Matrix deep = TAGS.subsetColumns(Subscript.range(1, 17));
        R.expect(
                "scuttle::medianSizeFactors(tags[, 2:17])",
                SizeFactors.median(deep, deep.byRow().means(), 0));
        assertEquals(
                5,
                SizeFactors.forAntibodies(TAGS.subsetColumns(Subscript.range(0, 5)), 1)
                        .length());
        refuses("cell 7 has no counts", () -> SizeFactors.median(ScranAnswers.matrix("guides", 6)));
        refuses(
                "most features are zero in it",
                () -> SizeFactors.median(DenseMatrix.fromRows(new int[][] {{1}, {0}, {0}}), DoubleList.of(1, 1, 1), 0));
    }

    @Test
    void scaleByNeighbors() {
        Matrix components = ScranAnswers.matrix("components", 3).transpose();
        Matrix other = ScranAnswers.matrix("other", 1).transpose();
        expect(
                "joined",
                Modalities.scaleByNeighbors(List.of(components, other), DoubleList.of(1, 2), 9, Progress.NONE));
        Matrix pair = DenseMatrix.fromRows(new double[][] {{1}, {3}}).withRowNames(Names.of("a", "b"));
        assertArrayEquals(
                new double[][] {{0, 1, 1}, {0, 3, 3}},
                Modalities.scaleByNeighbors(List.of(pair.map(x -> 7), pair, pair.map(x -> 4 * x)))
                        .toDoubleRows());
        refuses("has 2 cells, but the first has 200", () -> Modalities.scaleByNeighbors(List.of(other, pair)));
        refuses(
                "another order",
                () -> Modalities.scaleByNeighbors(List.of(pair, pair.withRowNames(Names.of("b", "a")))));
    }

    @Test
    void setScores() {
        Matrix logs = Normalization.logNormalize(
                TAGS, Normalization.sizeFactors(TAGS.byColumn().sums()));
        Subscript set = Subscript.range(4, 11);
        Map.of(
                        "plain", FeatureSets.score(logs, set),
                        "scaled", FeatureSets.score(logs, set, Bioc.repeat(Factor.of("a"), 120), true, Progress.NONE),
                        "blocked", FeatureSets.score(logs, set, BLOCK, false, Progress.NONE),
                        "both", FeatureSets.score(logs, set, BLOCK, true, Progress.NONE))
                .forEach((name, activity) -> {
                    double[] weights = numbers("set." + name + ".weights");
                    double sign = Math.signum(Arrays.stream(weights).sum());
                    assertArrayEquals(weights, plain(activity.weights().map(weight -> sign * weight)), 1e-6, name);
                    assertArrayEquals(numbers("set." + name + ".scores"), plain(activity.scores()), 1e-6, name);
                });
        assertArrayEquals(
                plain(logs.row(2)),
                plain(FeatureSets.score(logs, Subscript.positions(2)).scores()),
                1e-12);
        double[] constant = plain(FeatureSets.score(logs.map(x -> 0.1), set, BLOCK, true, Progress.NONE)
                .scores());
        assertTrue(Arrays.stream(constant).allMatch(score -> Math.abs(score - 0.1) < 1e-12));
        refuses("no features", () -> FeatureSets.score(logs, Subscript.positions()));
        refuses("missing", () -> FeatureSets.score(logs.map(x -> Double.NaN), set));
    }

    @Test
    void enrichmentAmongTheTop() {
        StringList features = StringList.of("a", "b", "c", "d", "e", "f", "g", "ours", null, "a");
        FeatureSets.Remapped remapped = FeatureSets.remap(
                features,
                StringList.of("g", "f", "theirs", "e", "d", "c", "b", "a", null),
                CompressedList.copyOf(List.of(IntegerList.of(7, 6, 2, 8, 7), IntegerList.of(0, 1, 3, 5))));
        assertEquals(StringList.of("g", "f", "e", "d", "c", "b", "a"), remapped.universe());
        assertEquals(CompressedStringList.of(List.of(List.of("a", "b"), List.of("g", "f", "e", "c"))), remapped.sets());
        // The top two are a and, in a tie, b and c; g has no statistic.
        DoubleList statistics = DoubleList.of(0, 5, 5, 1, 2, 3, Double.NaN, 9, 9, 8);
        R.expect(
                "phyper(c(2, 1) - 1, c(2, 3), 6 - c(2, 3), 3, lower.tail = FALSE)",
                FeatureSets.testTop(features, statistics, 2, remapped.sets(), remapped.universe())
                        .doubles("pValue"));
        refuses(
                "remap",
                () -> FeatureSets.remap(features, features, CompressedList.copyOf(List.of(IntegerList.of(10)))));
    }
}
