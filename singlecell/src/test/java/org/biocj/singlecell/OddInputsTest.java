package org.biocj.singlecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.biocj.experiments.NameJoin;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The judgements that an analysis makes of its input, on data whose truth is known from how it was drawn. */
class OddInputsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            d <- data.frame(type = c("T, naive", "B", NA, "NK"), sum = c(900L, 500L, NA, 100L), ok = c(TRUE, FALSE, TRUE, NA), row.names = paste0("c", 1:4))
            """);

    private static final BiocFrame CELLS = BiocFrame.builder()
            .column("type", Factor.of("T, naive", "B", null, "NK"))
            .column("sum", IntegerList.of(900, 500, IntegerList.MISSING, 100))
            .column("ok", BooleanList.copyOf(Arrays.asList(true, false, true, null)))
            .rowNames(Names.of("c1", "c2", "c3", "c4"))
            .build();

    private final Random random = new Random(1);

    private DoubleList around(double median, double spread, int count) {
        return IntegerList.range(0, count)
                .zip(spread, (unused, sd) -> Math.rint(median * Math.exp(sd * random.nextGaussian())));
    }

    @Test
    void theFirstDropPartsCellsFromDroplets() {
        DoubleList cells = around(6000, 0.5, 2000);
        DoubleList droplets = Bioc.combine(around(120, 0.3, 30_000), around(1, 0.5, 100_000));
        double limit = EmptyDroplets.limit(Bioc.combine(droplets, cells)).orElseThrow();
        assertThat(limit).isBetween(droplets.max(), cells.min());
    }

    @Test
    void filteredCellsShowNoDrop() {
        assertThat(EmptyDroplets.limit(around(3000, 0.9, 5000))).isEmpty();
        assertThat(EmptyDroplets.limit(around(60, 0.5, 5000))).isEmpty();
        assertThat(EmptyDroplets.limit(Bioc.combine(around(1e6, 0.3, 100), around(3000, 0.5, 5000))))
                .isEmpty();
    }

    @Test
    void aDropThatEndsHighIsOnlyADoubt() {
        DoubleList cells = around(20_000, 0.4, 300);
        DoubleList droplets = around(700, 0.2, 5000);
        assertThat(EmptyDroplets.doubtfulLimit(Bioc.combine(droplets, cells)).orElseThrow())
                .isBetween(droplets.max(), cells.min());
        assertThat(EmptyDroplets.doubtfulLimit(Bioc.combine(Bioc.head(droplets, 300), cells)))
                .isEmpty();
        assertThat(EmptyDroplets.doubtfulLimit(around(3000, 0.9, 5000))).isEmpty();
    }

    @Test
    void mitochondrialNamesAsProgramsChangeThem() {
        Names names = Names.of("MT.CO1", "mt_Nd1", "GRCh38-MT-CO1", "mm10---mt-Nd1", "MT.1", "MT2A", "INMT-MINDY4");
        SingleCellExperiment genes = SingleCellExperiment.of(
                "counts", DenseMatrix.of(7, 20, around(9, 1, 140)).withRowNames(names));
        assertThat(FeatureNames.mitochondrial(genes).asList())
                .containsExactly(true, true, true, true, false, false, false);
    }

    @Test
    void shortNamesOfFeatureTypes() {
        SingleCellExperiment both = SingleCellExperiment.of("counts", DenseMatrix.of(4, 20, around(9, 1, 80)))
                .withRowData(BiocFrame.builder()
                        .column("feature_types", Factor.of("ADT", "GEX", "GEX", "GEX"))
                        .build());
        SingleCellExperiment result = Analysis.defaults().withoutFiltering().run(both);
        assertThat(result.rowCount()).isEqualTo(3);
        assertThat(result.alternativeExperiment("ADT").rowCount()).isOne();
    }

    @Test
    void rawCountsOfMoreGenesBecomeTheMainExperiment() {
        Matrix counts = DenseMatrix.of(300, 20, around(1, 1.2, 6000));
        Matrix logs = Bioc.head(counts, 50).map(Math::log1p).realize();
        SingleCellExperiment result = Analysis.defaults()
                .withoutFiltering()
                .withComponents(2)
                .run(SingleCellExperiment.of("X", logs)
                        .withAlternativeExperiment("raw", SingleCellExperiment.of("X", counts)));
        assertThat(result.assay("counts")).isEqualTo(counts);
        assertThat(result.alternativeExperiment("processed").assay("X")).isEqualTo(logs);
    }

    @Test
    void conditions() {
        R.expect(
                "which(d$type %in% c('T, naive', 'B'))",
                CellFilter.all().withCondition("type=T, naive,B").select(CELLS));
        R.expect(
                "which(d$type != 'B')",
                CellFilter.all().withCondition("type != B").select(CELLS));
        R.expect(
                "which(d$sum >= 500 & d$ok)",
                CellFilter.all()
                        .withCondition("sum>=5e2")
                        .withCondition("ok=true")
                        .select(CELLS));
        R.expect("which(d$sum < 500)", CellFilter.all().withCondition("sum<500").select(CELLS));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CellFilter.all().withCondition("sum>many").select(CELLS))
                .withMessageContaining("\"many\"");
    }

    @Test
    void aTableJoinsByName() {
        BiocFrame table = BiocFrame.builder()
                .column("age", IntegerList.of(7, 8, 9))
                .column("cell", StringList.of("c4", "x", "c1"))
                .build();
        List<String> warnings = new ArrayList<>();
        R.expect(
                "(7:9)[match(rownames(d), c('c4', 'x', 'c1'))]",
                NameJoin.of(CELLS, table, warnings::add).column("age"));
        assertThat(warnings)
                .map(warning -> warning.substring(0, 16))
                .containsExactly("2 of the 4 names", "1 of the 3 names");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NameJoin.of(CELLS, Bioc.repeat(table, 2), warnings::add))
                .withMessageContaining("more than once");
    }

    @Test
    void mitochondrialGenesByAnyUsualColumn() {
        for (String heading : List.of("external_gene_name", "SYMBOL", "gene")) {
            BiocFrame genes = BiocFrame.builder()
                    .column(heading, StringList.of("MT-CO1", "TP53"))
                    .build();
            assertThat(FeatureNames.mitochondrial(SingleCellExperiment.of(genes, BiocFrame.empty(0)))
                            .asList())
                    .containsExactly(true, false);
        }
    }
}
