package org.biocj.rds.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

/** The expected values are those that make-foreign-fixtures.R puts in. */
class ConversionTest {
    private static final double NA = DoubleList.MISSING;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final RdsOptions options =
            RdsOptions.defaults().withWarnings(warnings::add).withNotes(notes::add);

    private <T> T read(String name, Class<T> type) throws IOException {
        try (InputStream in = ConversionTest.class.getResourceAsStream("/foreign/" + name + ".rds")) {
            return Rds.read(in, type, options);
        }
    }

    private static void assertRow(Matrix matrix, String row, double... expected) {
        assertThat(matrix.row(row).withNames(Names.NONE)).isEqualTo(DoubleList.of(expected));
    }

    @Test
    void staysLiteralUnlessAsked() throws IOException {
        for (String name : List.of("seurat4", "seurat5", "eset")) {
            assertThat(read(name, Object.class)).isInstanceOf(RS4.class);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void matchesCellsByName() throws IOException {
        SingleCellExperiment cells = read("seurat4", SingleCellExperiment.class);
        assertThat(cells.mainExperimentName()).contains("RNA");
        assertThat(cells.assays().names()).isEqualTo(Names.of("counts", "logcounts"));
        assertRow(cells.assay("logcounts"), "g1", 0, 1.5, 3, 4.5);
        assertRow(cells.alternativeExperiment("ADT").assay("counts"), "p1", NA, 3, NA, 1);
        assertRow(cells.reducedDimension("PCA"), "c1", 4, 8);
        assertThat(cells.columnData().factor("ident").asList()).containsExactly("a", "a", "a", "b");
        assertThat(cells.rowData().integers("var.features.rank").asList()).containsExactly(2, null, 1);
        assertThat(cells.columnPair("nn").from().stream()).containsExactly(3);
        assertThat(cells.columnPair("nn").to().stream()).containsExactly(2);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("left behind scale.data of RNA (not all features), misc");
        assertThat(notes)
                .contains(
                        "counts of ADT is NA for 2 cells",
                        "data of ADT only repeats the counts, so there are no logcounts");
    }

    @Test
    void joinsSplitLayers() throws IOException {
        SummarizedExperiment cells = read("seurat5", SummarizedExperiment.class);
        assertRow(cells.assay("counts"), "g2", 0, 4, 0, 10);
        assertRow(cells.assay("counts"), "g3", 2, 5, 8, 11);
        assertRow(cells.assay("logcounts"), "g3", NA, 2.5, NA, 5.5);
        assertThat(cells.rowData().booleans("is.variable")).isEqualTo(BooleanList.of(false, true, false));
        assertThat(warnings).containsExactly("converted Seurat to an experiment, which drops its class");
        assertThat(notes)
                .contains("counts of RNA is 0 where a split layer lacks a feature", "data of RNA is NA for 2 cells");
    }

    @Test
    void namesAnAbsentActiveAssay() {
        assertThatThrownBy(() -> read("seurat-broken", SingleCellExperiment.class))
                .isInstanceOf(RdsFormatException.class)
                .hasMessageContaining("the active assay is \"absent\", but the assays are [RNA, ADT]");
    }

    @Test
    void convertsAnExpressionSetToTheClassAskedFor() throws IOException {
        SummarizedExperiment set = read("eset", SummarizedExperiment.class);
        assertThat(set).isExactlyInstanceOf(SummarizedExperiment.class);
        assertThat(set.assays().names()).isEqualTo(Names.of("exprs", "calls"));
        assertThat(set.columnData().columnData().strings("labelDescription").asList())
                .containsExactly("Age in years");
        assertRow(read("eset", SingleCellExperiment.class).assay("calls"), "g1", 1, 4, 7, 10);
        assertThat(warnings).containsOnly("converted ExpressionSet to an experiment, which drops its class");
    }

    @Test
    void warnsOnlyWhenAHeldExpressionSetChanges() throws IOException {
        MultiAssayExperiment all = read("multi-assay", MultiAssayExperiment.class);
        assertRow(all.experiment("array", SummarizedExperiment.class).assay("exprs"), "g1", 0, 3, 6, 9);
        Rds.write(all, new ByteArrayOutputStream(), options);
        assertThat(warnings).isEmpty();
        Rds.write(all.subsetSamples(Subscript.names("c2")), new ByteArrayOutputStream(), options);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("the changed ExpressionSet is written as a SummarizedExperiment");
    }
}
