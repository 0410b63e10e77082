package org.biocj.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    private static final Matrix COUNTS = DenseMatrix.of(2, 3, IntegerList.range(0, 6))
            .withRowNames(Names.of("g1", "g2"))
            .withColumnNames(Names.of("a", "b", "c"));
    private static final SingleCellExperiment CELLS = SingleCellExperiment.of("counts", COUNTS);

    @Test
    void anInconsistentObjectCannotBeBuilt() {
        Matrix small = DenseMatrix.of(2, 2, IntegerList.range(0, 4));

        assertThatThrownBy(() -> CELLS.withAssay("x", small))
                .hasMessage("SummarizedExperiment: assay \"x\" has 2 columns, but 3 are expected");
        assertThatThrownBy(() -> CELLS.withAssay("x", Bioc.reverse(COUNTS)))
                .hasMessage("withAssay: row 0 is \"g2\" in assay \"x\" but \"g1\" in the experiment");
        assertThatThrownBy(() -> CELLS.withColumnData(BiocFrame.empty(2)))
                .hasMessage("withColumnData: the column data has 2 rows, but 3 are expected");
        assertThatThrownBy(() -> CELLS.withReducedDimension("PCA", small))
                .hasMessage("withReducedDimension: reduced dimension \"PCA\" has 2 rows, but 3 are expected");
        assertThatThrownBy(() -> CELLS.withAlternativeExperiment("adt", SummarizedExperiment.of("x", small)))
                .hasMessage("SingleCellExperiment: alternative experiment \"adt\" has 2 columns, but 3 are expected");
        assertThatThrownBy(() -> MultiAssayExperiment.of(
                        NamedList.builder().add("rna", CELLS).build(),
                        BiocFrame.builder().rowNames(Names.of("a", "b")).build()))
                .hasMessage("MultiAssayExperiment: the sample map names sample \"c\", which the sample data lacks");
    }

    @Test
    void aStrictCombineNamesWhatDisagrees() {
        assertThatThrownBy(() -> Bioc.combineColumns(CELLS, Bioc.reverse(CELLS)))
                .hasMessage(
                        "combineColumns: the object calls row 0 \"g1\" in input 0 but \"g2\" in input 1; a relaxed combine matches them by name");
        assertThatThrownBy(() -> Bioc.combineColumns(CELLS, CELLS.withAssay("more", COUNTS)))
                .hasMessage("combineColumns: assay \"more\" is in input 1 but not in input 0");
        assertThatThrownBy(() -> Bioc.combineColumns(ranked(1, 2), ranked(2, 1)))
                .hasMessage("combineColumns: row data column \"rank\" differs between the inputs");
        assertThatThrownBy(() -> Bioc.combineRows(SummarizedExperiment.from(CELLS), CELLS))
                .hasMessage(
                        "combineRows: the object is SummarizedExperiment in input 0 but SingleCellExperiment in input 1");
    }

    @Test
    void aRelaxedCombineLosesNothing() {
        SingleCellExperiment placed = ranked(2, 1)
                .withRowRanges(GRanges.parse("chr1:1-5", "chr2:1-5"))
                .withAlternativeExperiment("adt", SummarizedExperiment.of("counts", COUNTS));

        SingleCellExperiment all = Bioc.combineColumnsRelaxed(List.of(ranked(1, 2), placed));

        assertThat(all.rowData().columnNames()).isEqualTo(Names.of("rank.0", "rank.1"));
        assertThat(all.rowRanges(GRanges.class).cell(1)).isEqualTo("chr2:1-5");
        assertThat(all.alternativeExperiment("adt").assay("counts").row("g2").asList())
                .containsExactly(null, null, null, 1.0, 3.0, 5.0);
    }

    @Test
    void namesLiveOnTheExperiment() {
        SingleCellExperiment renamed =
                CELLS.withColumnNames(Names.of("x", "y", "z")).withColumnData(BiocFrame.empty(3));

        assertThat(renamed.assay("counts").row("g2").get("z")).isEqualTo(5);
    }

    @Test
    void aSampleMayHaveSeveralColumns() {
        BiocFrame map = BiocFrame.builder()
                .column("assay", StringList.of("rna", "rna", "rna"))
                .column("primary", StringList.of("p", "q", "p"))
                .column("colname", StringList.of("c", "a", "b"))
                .build();
        BiocFrame people = BiocFrame.builder()
                .column("age", IntegerList.of(30, 40))
                .rowNames(Names.of("p", "q"))
                .build();

        MultiAssayExperiment study =
                MultiAssayExperiment.of(NamedList.builder().add("rna", CELLS).build(), people, map);

        assertThat(study.sampleDataOf("rna").integers("age")).isEqualTo(IntegerList.of(40, 30, 30));
    }

    private static SingleCellExperiment ranked(int... ranks) {
        return CELLS.withRowData(
                BiocFrame.builder().column("rank", IntegerList.of(ranks)).build());
    }

    @Test
    void anExperimentNamesEachPartOnce() {
        Matrix counts = DenseMatrix.of(1, 1, IntegerList.of(1));
        SingleCellExperiment plain = SingleCellExperiment.of("counts", counts);
        SingleCellExperiment named =
                plain.withAlternativeExperiment("spikes", plain).withColumnNames(Names.of("a"));
        assertThat(named.assay("counts")).isSameAs(named.assay(0));
        assertThat(named.alternativeExperiment("spikes").assay(0))
                .isSameAs(named.alternativeExperiment("spikes").assay(0));
        assertThat(named.withColumnNames(Names.of("b")).assay(0).columnNames()).isEqualTo(Names.of("b"));
    }
}
