package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.biocj.rds.edits.Written.fixture;
import static org.biocj.rds.edits.Written.outline;

import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.rds.RObject;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Containers without a Java class, against the subsets that R recorded. */
class ContainerTest {
    private static final Subscript ROWS = Subscript.positions(2, 0);
    private static final Subscript COLUMNS = Subscript.positions(1, 0);

    private final List<String> warnings = new ArrayList<>();

    private <T> T given(String name, Class<T> type) {
        return fixture("containers", name, type, RdsOptions.defaults().withWarnings(warnings::add));
    }

    @ParameterizedTest
    @CsvSource({
        "dge, true",
        "voomed, true",
        "fit, true",
        "contrasted, true",
        "locked, true",
        "listed, true",
        "otu, true",
        "samples, true",
        "glm, false",
        "lrt, false",
        "exact, false"
    })
    void subsetsAreThoseOfR(String name, boolean hasColumns) {
        Written subset = Written.of(given(name, RObject.class).subset(ROWS, hasColumns ? COLUMNS : null));
        assertThat(outline(subset.node())).isEqualTo(outline(Written.recorded("container-subsets", name)));
        assertThat(warnings).allMatch(warning -> warning.contains("as R's subset does"));
        assertThat(subset.warnings()).isEmpty();
    }

    @Test
    void aFieldThatRLeavesStaleGoes() {
        RObject dge = given("dispersed", RObject.class);
        assertThat(dge.subset(ROWS, null).partNames().contains("design")).isTrue();
        assertThat(dge.subset(null, Subscript.names("s2", "s1")).partNames().contains("design"))
                .isFalse();
        assertThat(warnings).anyMatch(warning -> warning.startsWith("dropped design: the columns changed"));
    }

    @Test
    void whatRRefusesIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> given("lrt", RObject.class).subset(null, COLUMNS))
                .withMessage("subset: the class is DGELRT, and R allows no subset of its columns");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> given("locked", RObject.class).subset(Subscript.positions(0, 0), null))
                .withMessageContaining("none can be taken twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> given("study", RObject.class).subset(ROWS, null))
                .withMessageContaining("phyloseq has no rows", "--as sce", "otu_table");
    }

    @Test
    void anS4DataFrameOpensAsAFrameAndGoesBackAsItself() {
        BiocFrame calls = given("calls", BiocFrame.class);
        Written subset = Written.of(calls.subsetRows(ROWS));
        assertThat(subset.classes()).containsExactly("Calls");
        assertThat(subset.node().flags().isS4()).isTrue();
        assertThat(RObject.of(subset.node()).get("assembly", String.class)).isEqualTo("hg19");
        assertThat(Written.of(given("otu", Matrix.class).subsetRows(Subscript.positions()))
                        .classes())
                .isEmpty();
    }

    @Test
    void listsOfEdgeRAndLimmaConvertWhole() {
        RObject dge = given("dge", RObject.class);
        SingleCellExperiment cells = dge.as(SingleCellExperiment.class);
        assertThat(cells.assays().names()).isEqualTo(Names.of("counts", "offset"));
        assertThat(cells.assay("counts")).isEqualTo(dge.getOrNull("counts"));
        assertThat(cells.assay("offset").get(6, 1))
                .isEqualTo(dge.get("offset", Matrix.class).get(0, 1));
        assertThat(cells.columnData()).isEqualTo(dge.getOrNull("samples"));
        assertThat(cells.rowData().doubles("tagwise.dispersion"))
                .isEqualTo(dge.get("tagwise.dispersion", DoubleList.class));
        assertThat(cells.metadata().names().contains("common.dispersion")).isTrue();
        assertThat(given("voomed", SingleCellExperiment.class).assays().names())
                .isEqualTo(Names.of("E", "weights", "half"));
        assertThat(warnings)
                .containsExactly(
                        "converted DGEList to an experiment, which drops its class",
                        "converted EList to an experiment, which drops its class");
    }

    @Test
    void phyloseqConvertsByNameWithItsTaxaInTheRows() {
        SingleCellExperiment study = given("study", SingleCellExperiment.class);
        assertThat(study.assay("counts")).isEqualTo(given("dge", RObject.class).getOrNull("counts"));
        assertThat(study.rowData().strings("Genus")).isEqualTo(StringList.of("a", "b", "c", "d", "e", "f", "g"));
        assertThat(study.columnData().strings("group")).isEqualTo(StringList.of("1", "1", "2", "2", "3", "3"));
    }
}
