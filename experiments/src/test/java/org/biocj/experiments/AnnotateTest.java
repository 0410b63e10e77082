package org.biocj.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.testing.Recorded;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnnotateTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            cells <- data.frame(donor = c("d1", "d2", "d1"), row.names = c("c1", "c2", "c3"))
            donors <- data.frame(donor = c("d2", "d1"), age = c(58L, 31L))
            """).viewing(BiocFrame.class, BiocFrame::columns);

    private static final String ANNOTATED = "cbind(cells, age = donors$age[match(cells$donor, donors$donor)])";

    private final BiocFrame cells =
            frame("donor", StringList.of("d1", "d2", "d1")).withRowNames(Names.of("c1", "c2", "c3"));
    private final BiocFrame donors =
            frame("donor", StringList.of("d2", "d1")).withColumn("age", IntegerList.of(58, 31));
    private final SingleCellExperiment sce = SingleCellExperiment.from(SummarizedExperiment.of(cells, cells));
    private final Merge onDonor = Merge.on("donor");

    private static BiocFrame frame(String name, Column column) {
        return BiocFrame.copyOf(Map.of(name, column));
    }

    @Test
    void cellsAndFeaturesStayInPlace() {
        SingleCellExperiment annotated = sce.annotateColumns(donors, onDonor).annotateRows(donors, onDonor);

        R.expect(ANNOTATED, annotated.columnData());
        R.expect(ANNOTATED, annotated.rowData());
    }

    @Test
    void aMergeThatMovedTheRowsIsRefused() {
        assertThatThrownBy(() -> sce.withColumnData(onDonor.right(cells, donors)))
                .hasMessage(
                        "withColumnData: a merge has moved the rows, so that column \"c1\" would get the data of column \"c2\"; use annotateColumns");
        assertThatThrownBy(() -> sce.withRowData(onDonor.inner(donors, cells).withColumn("n", IntegerList.of(1, 2, 3))))
                .hasMessageContaining("use annotateRows");
        assertThatThrownBy(() -> sce.withColumnData(onDonor.left(cells, donors).sortBy("age")))
                .hasMessageContaining("a merge has moved the rows");
        assertThatThrownBy(() -> sce.withColumnData(onDonor.left(onDonor.right(cells, donors), donors)))
                .hasMessageContaining("a merge has moved the rows");
    }

    @Test
    void aMergeThatKeptOrRestoredTheOrderIsAccepted() {
        BiocFrame named = donors.withRowNames(Names.of("x", "y"));
        BiocFrame restored = onDonor.inner(named, cells.withColumn("n", IntegerList.of(1, 2, 3)))
                .sortBy("n")
                .withoutColumns("n");

        R.expect(ANNOTATED, sce.withColumnData(onDonor.left(cells, named)).columnData());
        R.expect(ANNOTATED, sce.withColumnData(onDonor.right(named, cells)).columnData());
        R.expect(ANNOTATED, sce.withColumnData(restored).columnData());
        R.expect(
                ANNOTATED,
                sce.withColumnData(onDonor.left(cells.withRowNames(Names.NONE), named))
                        .columnData());
    }

    @Test
    void theMetadataOfRangesIsNoPartOfAKey() {
        GRanges peaks = GRanges.parse("chr1:1-5", "chr2:3-9").withElementMetadata(frame("score", IntegerList.of(1, 2)));
        GRanges known =
                GRanges.parse("chr2:3-9", "chr3:1-2").withElementMetadata(frame("score", StringList.of("a", "b")));
        BiocFrame left = frame("at", peaks);
        BiocFrame right = frame("at", known).withColumn("n", IntegerList.of(7, 8));
        Merge onRange = Merge.on("at");

        BiocFrame expected = left.withColumn("n", IntegerList.of(IntegerList.MISSING, 7));
        assertThat(onRange.left(left, right)).isEqualTo(expected);
        assertThat(left.annotate(right, onRange)).isEqualTo(expected);
        assertThat(onRange.right(left, right)).isEqualTo(right);
        BiocFrame outer = onRange.outer(left, right);
        assertThat(outer.integers("n").asList()).containsExactly(null, 7, 8);
        assertThat(outer.column("at", GRanges.class).elementMetadata().extras().losses())
                .hasSize(1);
    }

    @Test
    void anExperimentWithoutNamesTellsByItsColumns() {
        BiocFrame bare = cells.withRowNames(Names.NONE);
        SummarizedExperiment unnamed = SummarizedExperiment.of(bare, bare);
        BiocFrame sheet = frame("donor", StringList.of("d2", "d3", "d1")).withColumn("age", IntegerList.of(58, 9, 31));
        assertThatThrownBy(() -> unnamed.withColumnData(onDonor.right(bare, donors)))
                .hasMessageContaining("column 0 would get the data of column 1");
        assertThatThrownBy(() -> unnamed.withRowData(onDonor.inner(sheet, bare)))
                .hasMessageContaining("use annotateRows");

        BiocFrame kept = onDonor.left(bare, sheet);
        assertThat(unnamed.withColumnData(kept).columnData().integers("age")).isEqualTo(IntegerList.of(31, 58, 31));
        BiocFrame shuffled = kept.withColumn("donor", StringList.of("d2", "d1", "d1"));
        assertThat(unnamed.withColumnData(shuffled).columnData()).isEqualTo(shuffled);
    }

    @Test
    void allAssaysHaveThePresentNames() {
        Matrix counts = DenseMatrix.fromRows(new int[][] {{1}, {2}}).withRowNames(Names.of("a", "b"));
        SummarizedExperiment renamed = SummarizedExperiment.of("counts", counts).withRowNames(Names.of("b", "a"));
        assertThat(renamed.assays().get(0, Matrix.class).row("a").get(0)).isEqualTo(2);
        assertThat(renamed.assays()).isSameAs(renamed.assays());
        assertThat(renamed.withAssays(renamed.assays())).isEqualTo(renamed);
        assertThat(renamed.assaysAsGiven().get(0, Matrix.class)).isSameAs(counts);
    }

    @Test
    void allPartsOfCellsHaveThePresentNames() {
        Matrix pca = DenseMatrix.fromRows(new int[][] {{1}, {2}, {3}}).withRowNames(cells.rowNames());
        Names names = Names.of("c3", "c2", "c1");
        SingleCellExperiment renamed = sce.withReducedDimension("PCA", pca)
                .withAlternativeExperiment("ADT", sce)
                .withColumnNames(names);
        assertThat(renamed.reducedDimensions().column("PCA", Matrix.class).rowNames())
                .isEqualTo(names);
        assertThat(renamed.alternativeExperiments()
                        .get(0, SummarizedExperiment.class)
                        .columnNames())
                .isEqualTo(names);
        assertThat(renamed.withReducedDimensions(renamed.reducedDimensions())).isEqualTo(renamed);
    }
}
