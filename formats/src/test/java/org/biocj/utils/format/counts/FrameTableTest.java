package org.biocj.utils.format.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;

class FrameTableTest {
    private static final FormatOptions PLAIN = FormatOptions.defaults().withNotes(note -> {});
    private static final BiocFrame COUNTS = BiocFrame.builder()
            .column("gene", Factor.of("MYC", "TP53"))
            .column("s1", IntegerList.of(1, 2))
            .column("s2", IntegerList.of(30, 40))
            .build();

    private static SingleCellExperiment experiment(BiocFrame frame, FormatOptions options) {
        return Formats.select(frame, SingleCellExperiment.class, options);
    }

    @Test
    void annotationsTotalsAndStatisticsAreNoSamples() {
        SingleCellExperiment cells = experiment(
                COUNTS.withColumn("length", IntegerList.of(900, 800))
                        .withColumn("Total", IntegerList.of(31, 42))
                        .withColumn("padj", DoubleList.of(0.5, 0.01)),
                PLAIN);

        assertThat(cells.rowNames()).isEqualTo(Names.of("MYC", "TP53"));
        assertThat(cells.assay("counts").toIntRows()).isDeepEqualTo(new int[][] {{1, 30}, {2, 40}});
        assertThat(cells.rowData().columnNames()).isEqualTo(Names.of("length", "Total", "padj"));
    }

    @Test
    void aTotalThatDoesNotAddUpIsADoubtThatItsSettingSettles() {
        BiocFrame frame = COUNTS.withColumn("Total", IntegerList.of(5, 5));

        assertThatThrownBy(() -> experiment(frame, PLAIN))
                .satisfies(e -> assertThat(Problem.of(e).kind()).isEqualTo(Problem.Kind.DOUBT));
        assertThat(experiment(frame, PLAIN.withSetting("summaries", "keep")).columnCount())
                .isEqualTo(3);
        assertThat(experiment(frame, PLAIN.withSetting("summaries", "drop")).columnCount())
                .isEqualTo(2);
    }

    @Test
    void identifiersThatAreDoublesKeepTheirDigits() {
        BiocFrame frame = COUNTS.withColumn("gene", DoubleList.of(100000, 107984365));

        assertThat(Formats.select(frame, Matrix.class, PLAIN).rowNames()).isEqualTo(Names.of("100000", "107984365"));
    }

    @Test
    void aSampleWithAStrayWordIsNoAnnotation() {
        assertThatThrownBy(() -> experiment(COUNTS.withColumn("s3", StringList.of("7", "n/a")), PLAIN))
                .hasMessageContaining("column \"s3\" is string");
    }

    @Test
    void aFrameHasThePartsOfItsExperiment() {
        assertThat(Formats.select(COUNTS, Matrix.class, PLAIN.withPart("assays/counts"))
                        .row("TP53")
                        .toArray())
                .containsExactly(2, 40);
    }

    @Test
    void anAssayThatIsAFrameKeepsAllItsColumns() {
        BiocFrame assay = BiocFrame.builder()
                .column("a", IntegerList.of(1, 2))
                .column("Total", IntegerList.of(1, 2))
                .build();
        SingleCellExperiment cells =
                SingleCellExperiment.of(BiocFrame.empty(2), BiocFrame.empty(2)).withAssay("x", assay);

        assertThat(Formats.select(cells, Matrix.class, PLAIN.withPart("assays/x"))
                        .columnCount())
                .isEqualTo(2);
        assertThat(Formats.select(cells, Matrix.class, PLAIN.withAssay("x")).columnCount())
                .isEqualTo(2);
    }
}
