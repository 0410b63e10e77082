package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class SingleCellTest {
    private static SingleCellExperiment experiment(Names genes, double... counts) {
        return SingleCellExperiment.of(
                "counts",
                DenseMatrix.of(genes.length(), counts.length / genes.length(), DoubleList.of(counts))
                        .withRowNames(genes));
    }

    @Test
    void datasetsMeetOnSharedFeaturesInEachModality() {
        Map<String, SingleCellExperiment> datasets = new LinkedHashMap<>();
        datasets.put(
                "z",
                experiment(Names.of("a", "b", "c"), 1, 2, 3)
                        .withAlternativeExperiment("adt", experiment(Names.of("p", "q"), 4, 5)));
        datasets.put(
                "y",
                experiment(Names.of("c", "a"), 6, 7, 8, 9)
                        .withAlternativeExperiment("adt", experiment(Names.of("q"), 10, 11)));

        SingleCellExperiment all = Datasets.combine(datasets);

        assertThat(all.rowNames()).isEqualTo(Names.of("a", "c"));
        assertThat(all.assay("counts").row("a")).isEqualTo(DoubleList.of(1, 7, 9));
        assertThat(all.alternativeExperiment("adt").assay("counts").row("q")).isEqualTo(DoubleList.of(5, 10, 11));
        assertThat(all.columnData().strings("block").asList()).containsExactly("z", "y", "y");
    }

    @Test
    void aCellMayLieInAnyOfSeveralRanges() {
        BiocFrame cells = BiocFrame.builder()
                .column("age", DoubleList.of(1, 5, DoubleList.MISSING, 9, 70, Double.NaN))
                .build();
        CellFilter all = CellFilter.all();

        assertThat(all
                        .withRanges("age", DoubleList.of(9, 0), DoubleList.of(Double.POSITIVE_INFINITY, 1))
                        .select(cells)
                        .stream())
                .containsExactly(0, 3, 4);
        assertThat(all.withRanges("age", DoubleList.of(), DoubleList.of()).select(cells).stream())
                .isEmpty();
        assertThatThrownBy(() -> all.withRanges("age", DoubleList.of(2), DoubleList.of(1)))
                .hasMessageStartingWith("withRanges: range 0 runs from 2 to 1");
    }

    @Test
    void keptCellsMapBackToTheirPlaces() {
        BiocFrame cells = BiocFrame.builder()
                .column("type", Factor.of("T", "B", "T", "T", "T"))
                .column("age", IntegerList.of(5, 5, 50, 9, 7))
                .column("batch", StringList.of(null, "x", "x", "x", "y"))
                .build();

        Positions kept = CellFilter.all()
                .withValues("type", StringList.of("T"))
                .withRange("age", 5, 9)
                .withKnown("batch")
                .select(cells);

        assertThat(kept.stream()).containsExactly(3, 4);
        assertThat(StringList.of("first", "second").take(kept.inverse()).asList())
                .containsExactly(null, null, null, "first", "second");
    }

    @Test
    void featureNamesAreGuessedBySpelling() {
        assertThat(Stream.of(
                                StringList.of("ENSG00000141510.3", "x"),
                                StringList.of("ENSMUSG00000059552"),
                                StringList.of("TP53", "C1orf112", "MT-CO1"),
                                StringList.of("Trp53", "mt-Co1", "C1qa", "0610009B22Rik"))
                        .map(names -> FeatureNames.guess(names).orElseThrow()))
                .containsExactly(
                        new FeatureNames.Guess(FeatureNames.Scheme.HUMAN_ENSEMBL, 0.5),
                        new FeatureNames.Guess(FeatureNames.Scheme.MOUSE_ENSEMBL, 1),
                        new FeatureNames.Guess(FeatureNames.Scheme.HUMAN_SYMBOL, 1),
                        new FeatureNames.Guess(FeatureNames.Scheme.MOUSE_SYMBOL, 1));
        assertThat(FeatureNames.guess(StringList.of("7157"))).isEmpty();
        assertThat(FeatureNames.mitochondrial(
                        experiment(Names.of("mt-Nd1", "MTOR", "ENSG00000198888", "ENSMUSG00000064351"), 1, 1, 1, 1)))
                .isEqualTo(BooleanList.of(true, false, true, true));
    }

    @Test
    void pcaCopesWithFewerDirectionsThanAskedFor() {
        // Three cells on the line through (3, 4), five apart.
        Pca pca = Pca.of(DenseMatrix.of(3, 3, DoubleList.of(0, 0, 1, 3, 4, 1, 6, 8, 1)), 10, 1);

        assertThat(pca.scores().column("PC1").stream().mapToLong(score -> Math.round(score * 1e9)))
                .containsExactly(-5_000_000_000L, 0L, 5_000_000_000L);
        assertThat(pca.variances().get("PC2")).isLessThan(1e-18);
        assertThat(pca.totalVariance()).isBetween(25 - 1e-9, 25 + 1e-9);
    }

    @Test
    void badCountsAreNamed() {
        Names genes = Names.of("a", "b");

        assertThatThrownBy(() -> Analysis.defaults().run(experiment(genes, 1, 2, 3, -1)))
                .hasMessageContaining("the assay counts has negative values");
        assertThatThrownBy(() ->
                        QualityControl.metrics(experiment(genes, 1, 2, 3, -1).assay(0), Map.of()))
                .hasMessageContaining(
                        "the count of feature \"b\" in cell 1 is -1, but counts must be known, finite and not negative");
        assertThatThrownBy(() -> Analysis.defaults().run(experiment(genes, DoubleList.MISSING, 2, 3, 1)))
                .hasMessageContaining("feature \"a\" in cell 0 is NA");
        assertThatThrownBy(() -> Normalization.sizeFactors(DoubleList.of(3, 0, 4)))
                .hasMessage(
                        "cell 1 has the total count 0, so it cannot be normalised; filter out cells with no counts");
        assertThat(Analysis.defaults().run(experiment(genes, 1, 2, 0, 0, 3, 1)).columnCount())
                .isEqualTo(2);
    }
}
