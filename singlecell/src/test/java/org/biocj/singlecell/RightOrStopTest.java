package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** An analysis gives a right result and loses nothing, or names the setting that it needs. The truth is how cells were drawn. */
class RightOrStopTest {
    private static final int GENES = 240;
    private static final int CELLS = 150;
    private static final StringList TYPES =
            labels(cell -> List.of("T", "B", "Mono").get(cell / 50));
    private static final Matrix COUNTS = draw(cell -> 1);
    private static final SingleCellExperiment PLAIN = with(SingleCellExperiment.of("counts", COUNTS), "type", TYPES);
    private static final SingleCellExperiment DEPTHS =
            SingleCellExperiment.of("counts", draw(cell -> cell % 5 == 0 ? 1 : 4));
    private static final StringList DEPTH_LABELS = labels(cell -> cell % 5 == 0 ? "shallow" : "deep");

    private final List<String> notes = new ArrayList<>();
    private final Analysis analysis =
            Analysis.defaults().withComponents(4).withNotes(notes::add).withStrict();

    private static StringList labels(IntFunction<@Nullable String> label) {
        return StringList.copyOf(IntStream.range(0, CELLS).mapToObj(label).toList());
    }

    private static Names genes(IntFunction<String> name) {
        return Names.copyOf(IntStream.range(0, GENES).mapToObj(name).toList());
    }

    private static Matrix draw(IntToDoubleFunction depth) {
        Random random = new Random(1);
        double[] means = random.doubles(GENES, 0.2, 5).toArray();
        double[] values = new double[GENES * CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            double size = depth.applyAsDouble(cell) * Math.exp(0.15 * random.nextGaussian());
            for (int gene = 0; gene < GENES; gene++) {
                double mean = size * means[gene] * (gene / 30 == 1 + cell / 50 ? 6 : 1);
                values[cell * GENES + gene] = new PoissonDistribution(null, mean, 1e-9, 1000)
                        .inverseCumulativeProbability(random.nextDouble());
            }
        }
        return DenseMatrix.of(GENES, CELLS, DoubleList.adopt(values))
                .withRowNames(genes(gene -> (gene < 5 ? "MT-" : "G") + gene))
                .withColumnNames(Names.from(labels(cell -> "c" + cell)));
    }

    private static SingleCellExperiment with(SingleCellExperiment cells, String name, Column column) {
        return cells.withColumnData(cells.columnData().withColumn(name, column));
    }

    private static Setting doubt(Executable work) {
        Problem problem = assertThrows(ProblemException.class, work).problem();
        assertThat(problem.kind()).as(problem.toString()).isEqualTo(Problem.Kind.DOUBT);
        return problem.settings().get(0);
    }

    private static long count(SingleCellExperiment cells, String column, String label) {
        return cells.columnData().strings(column).isEqualTo(label).countTrue();
    }

    @Test
    void onlyCountsAreAnalysed() {
        SingleCellExperiment logs = SingleCellExperiment.of("X", COUNTS.map(Math::log1p));
        assertThat(doubt(() -> analysis.run(logs)).name()).isEqualTo("withAssay");
        assertThatThrownBy(() -> analysis.withAssay("X").run(logs)).hasMessageContaining("log values");
        assertThat(analysis.run(logs.withAssay("raw_counts", COUNTS)).sizeFactors())
                .isEqualTo(analysis.run(PLAIN).sizeFactors());
    }

    @Test
    void whatWouldBeReplacedStays() {
        SingleCellExperiment curated = with(PLAIN, "cluster", TYPES)
                .withSizeFactors(Bioc.repeat(DoubleList.of(2), CELLS))
                .withAssay("logcounts", COUNTS.map(Math::sqrt))
                .withRowData(PLAIN.rowData().withColumn("mean", IntegerList.range(0, GENES)))
                .withMetadata(NamedList.EMPTY.with("markers", StringList.of("CD3E")));
        SingleCellExperiment result = analysis.withoutFiltering().withMarkers().run(curated);
        assertThat(result.columnData().column("previous_cluster")).isEqualTo(TYPES);
        assertThat(result.columnData().doubles("previous_sizeFactor").sum()).isEqualTo(2.0 * CELLS);
        assertThat(result.assay("previous_logcounts").row(9))
                .isEqualTo(curated.assay("logcounts").row(9));
        assertThat(result.rowData().column("previous_mean")).isEqualTo(IntegerList.range(0, GENES));
        assertThat(result.metadata().getOrNull("previous_markers")).isEqualTo(StringList.of("CD3E"));
        assertThat(notes).anyMatch(note -> note.contains("previous_: logcounts, cluster, sizeFactor, mean, markers"));
        assertThat(analysis.run(curated).metadata()).isEqualTo(curated.metadata());
    }

    @Test
    void theSameAnalysisAgainChangesNothing() {
        Analysis all = analysis.withoutFiltering();
        SingleCellExperiment first = all.withMarkers().withUmap().run(PLAIN);
        assertThat(all.withMarkers().run(first)).isEqualTo(first);
    }

    @Test
    void staleResultsStepAside() {
        SingleCellExperiment first = analysis.withMarkers().withUmap().run(PLAIN);
        Matrix umap = first.reducedDimension("UMAP");
        SingleCellExperiment some = first.withReducedDimension("X_tsne", umap)
                .withReducedDimension("spatial", umap)
                .withMetadata(first.metadata()
                        .with("rank_genes_groups", NamedList.of(PLAIN.rowData()))
                        .with("title", StringList.of("x")))
                .subsetColumns(Subscript.range(0, 90));
        SingleCellExperiment second = analysis.withClusters().run(some);
        assertThat(second.reducedDimensions().columnNames())
                .isEqualTo(Names.of("previous_PCA", "previous_UMAP", "previous_X_tsne", "spatial", "PCA"));
        assertThat(second.metadata().names())
                .isEqualTo(Names.of("previous_markers", "previous_rank_genes_groups", "title"));
        assertThat(analysis.run(second.subsetColumns(Subscript.range(0, 70)))
                        .reducedDimensions()
                        .columnNames()
                        .values())
                .contains("previous_PCA", "previous2_PCA", "PCA");
    }

    @Test
    void aShallowSampleNeedsItsBlock() {
        SingleCellExperiment samples = with(DEPTHS, "sample", DEPTH_LABELS);
        assertThat(doubt(() -> analysis.run(samples))).isEqualTo(Setting.option("withBlock", "sample"));
        assertThat(count(analysis.withBlock("sample").run(samples), "sample", "shallow"))
                .isGreaterThan(26);
    }

    @Test
    void aShallowTypeOrRunGetsItsOwnLimitsButPoorCellsDoNot() {
        assertThat(count(analysis.run(with(DEPTHS, "type", DEPTH_LABELS)), "type", "shallow"))
                .isGreaterThan(26);
        Names barcodes = Names.from(labels(cell -> "ACGTACGTACGT" + (cell % 5 == 0 ? "-2" : "-1")));
        assertThat(analysis.run(DEPTHS.withColumnNames(barcodes)).columnCount()).isGreaterThan(135);
        StringList called = labels(cell -> cell % 5 == 0 ? "low quality" : "T");
        assertThat(count(analysis.run(with(DEPTHS, "type", called)), "type", "low quality"))
                .isZero();
    }

    @Test
    void cellsWithoutABlockAreALoss() {
        SingleCellExperiment cells = with(PLAIN, "donor", labels(cell -> cell < 3 ? null : "a"));
        assertThat(assertThrows(
                                ProblemException.class,
                                () -> analysis.withBlock("donor").run(cells))
                        .problem()
                        .kind())
                .isEqualTo(Problem.Kind.LOSS);
    }

    @Test
    void bulkSamplesAreNoPoorCells() {
        SingleCellExperiment bulk = SingleCellExperiment.of(
                        "counts",
                        COUNTS.map(
                                Axis.COLUMNS,
                                DoubleList.adopt(IntStream.range(0, CELLS)
                                        .mapToDouble(cell -> cell == 2 ? 10 : 100)
                                        .toArray()),
                                (count, depth) -> count * depth))
                .subsetColumns(Subscript.range(0, 8));
        assertThat(doubt(() -> analysis.run(bulk)).name()).isEqualTo("withoutFiltering");
        assertThat(analysis.withoutFiltering().run(bulk).columnCount()).isEqualTo(8);
    }

    @Test
    void dropletsThatMayBeCellsAreADoubt() {
        SingleCellExperiment cells = SingleCellExperiment.of("counts", draw(cell -> cell < 12 ? 20 : 1));
        Setting cut = doubt(() -> analysis.run(cells));
        assertThat(CellFilter.all()
                        .withCondition(cut.value())
                        .select(QualityControl.metrics(cells.assay(0), Map.of()))
                        .length())
                .isEqualTo(12);
    }

    @Test
    void spotsOutsideTheTissueAreLeftOut() {
        IntegerList marks = IntegerList.adopt(
                IntStream.range(0, CELLS).map(spot -> spot % 3 == 0 ? 1 : 0).toArray());
        SingleCellExperiment result = analysis.run(with(PLAIN, "in_tissue", marks));
        assertThat(result.columnData().integers("in_tissue").asList())
                .containsOnly(1)
                .hasSizeGreaterThan(45);
    }

    @Test
    void antibodiesAreNoGenes() {
        SingleCellExperiment tags =
                SingleCellExperiment.of("counts", Bioc.tail(COUNTS, 20)).withMainExperimentName("ADT");
        SingleCellExperiment result =
                analysis.run(tags.withAlternativeExperiment("RNA", SingleCellExperiment.of("counts", COUNTS)));
        assertThat(result.rowCount()).isEqualTo(GENES);
        assertThat(result.alternativeExperiment("ADT").rowCount()).isEqualTo(20);
        assertThat(doubt(() -> analysis.run(tags))).isEqualTo(Setting.option("withAssay", "counts"));
        assertThat(analysis.withAssay("counts").run(tags).rowCount()).isEqualTo(20);
        assertThat(analysis.run(PLAIN.withRowNames(genes(gene -> gene < 7 ? "CD" + gene + "_TotalSeqB" : "G" + gene)))
                        .rowCount())
                .isEqualTo(GENES - 7);
    }

    @Test
    void cellsInRows() {
        SingleCellExperiment turned = SingleCellExperiment.of("counts", COUNTS.transpose());
        assertThat(doubt(() -> analysis.run(turned)).name()).isEqualTo("withCellsInRows");
        assertThat(analysis.withCellsInRows().run(turned).sizeFactors())
                .isEqualTo(analysis.run(PLAIN).sizeFactors());
        assertThat(analysis.withCellsInColumns().run(turned).rowCount()).isEqualTo(CELLS);
        assertThat(analysis.run(turned.withColumnNames(genes(gene -> "ENSG%011d".formatted(gene))))
                        .rowCount())
                .isEqualTo(GENES);
    }

    @Test
    void labelsMeetNamesInAnySpelling() {
        SingleCellExperiment cells = PLAIN.withRowNames(genes(gene -> "G" + gene + "_ENSG%011d".formatted(gene)));
        for (Names names : List.of(genes(gene -> "g" + gene), genes(gene -> "ENSG%011d.7".formatted(gene)))) {
            Labelling labelling = Labelling.by(LabelReference.of(PLAIN.withRowNames(names), "type"));
            assertThat(labelling.assign(cells).factor("label").asList()).isEqualTo(TYPES.asList());
        }
    }

    @Test
    void labelsNeedEnoughGenesAndTheirOrder() {
        Labelling few = Labelling.by(LabelReference.of(
                PLAIN.withRowNames(genes(gene -> (gene % 10 == 0 ? "G" : "other") + gene)), "type"));
        assertThat(doubt(() -> analysis.withLabels(few).run(PLAIN))).isEqualTo(Setting.option("withSharedGenes", "23"));
        assertThat(few.withSharedGenes(23).assign(PLAIN).rowCount()).isEqualTo(CELLS);
        Matrix centred = COUNTS.map(Axis.ROWS, COUNTS.byRow().means(), (count, mean) -> count - mean);
        assertThatThrownBy(() -> few.assign(SingleCellExperiment.of("X", centred)))
                .hasMessageContaining("centred");
    }

    @Test
    void aMisspeltLabelIsADoubt() {
        BiocFrame data = PLAIN.columnData();
        for (String slip : List.of("type!=mono", "type!=NK", "type=T,Mnoo", "type=t", "type=B,Monos")) {
            Setting quoted = doubt(() -> CellFilter.all().withCondition(slip).select(data));
            assertThat(CellFilter.all()
                            .withCondition(quoted.value())
                            .select(data)
                            .length())
                    .isEqualTo(slip.contains("!") ? CELLS : slip.contains(",") ? 50 : 0);
        }
        assertThat(CellFilter.all().withCondition("type=T,NK").select(data).length())
                .isEqualTo(50);
    }

    @Test
    void controlsThatMostCellsLackSetNoLimit() {
        Matrix tags = DenseMatrix.fromRows(new int[][] {{9, 8, 9, 7, 9}, {0, 0, 0, 1, 0}});
        assertThat(TagQuality.antibodyThresholds(
                                TagQuality.antibodyMetrics(tags, Map.of("igg", Subscript.positions(1))), 3)
                        .keep()
                        .countTrue())
                .isEqualTo(5);
    }
}
