package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.biocj.rds.edits.Written.fixture;
import static org.biocj.rds.edits.Written.outline;
import static org.biocj.rds.edits.Written.recorded;

import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.RObject;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.RawList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The objects, and R's answers, are those of make-column-fixtures.R. */
class OwnValuesTest {
    private static final String FILE = "columns";
    private static final Subscript SOME = Subscript.positions(2, 0);

    private static Written subset(String name) {
        return Written.of(fixture(FILE, name, RObject.class).subset(SOME, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"index", "genomic_index", "fractions", "unknown", "weighed"})
    void anUneditedObjectLosesNothing(String name) {
        Written written = Written.of(
                fixture(FILE, name, Object.class, RdsOptions.defaults().withStrict()));
        assertThat(outline(written.node())).isEqualTo(outline(recorded(FILE, name)));
        assertThat(written.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"index", "genomic_index", "weighed"})
    void aSubclassThatCannotFollowGoesAndLeavesItsValues(String name) {
        Written written = subset(name);
        assertThat(outline(written.node())).isEqualTo(outline(recorded(FILE, name + "_subset")));
        assertThat(written.warnings()).singleElement().asString().startsWith("dropped class");
    }

    @Test
    void anOldLayoutGetsTheSlotsOfToday() {
        assertThat(outline(subset("old_reads").node())).isEqualTo(outline(recorded(FILE, "old_reads_subset")));
    }

    @Test
    void theFieldsOfRecordsFollowTheRows() {
        Written written = subset("fractions");
        assertThat(outline(((RList) written.node()).values().get(1)))
                .isEqualTo(outline(recorded(FILE, "fractions_subset")));
        assertThat(written.warnings()).isEmpty();
    }

    @Test
    void valuesThatCannotBeCarriedAreAnError() {
        assertThatThrownBy(() -> subset("unknown")).hasMessageContainingAll("class Unknown has no mapping", "$values");
        assertThatThrownBy(() -> Written.of(RawList.of((byte) 1).take(Positions.missing(1, 1))))
                .hasMessageContaining("a byte is missing");
    }

    @Test
    void aFormulaStaysOnlyWithItsColumns() {
        BiocFrame grouped = fixture(FILE, "grouped", BiocFrame.class);
        Written with = Written.of(grouped.subsetColumns(Subscript.names("conc", "Time", "Subject")));
        assertThat(with.classes()).contains("groupedData");
        assertThat(with.warnings()).isEmpty();
        Written without = Written.of(grouped.subsetColumns(Subscript.names("Wt", "Subject")));
        assertThat(without.classes()).containsExactly("data.frame");
        assertThat(without.node().attributes().names()).containsExactlyInAnyOrder("names", "class", "row.names");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in_order", "moved", "numbered"})
    void seuratsMetadataFindsItsCellsByTheirTotals(String name) {
        SingleCellExperiment cells = fixture(FILE, name, SingleCellExperiment.class);
        assertThat(cells.columnNames().values().asList()).containsExactly("c1", "c2", "c3");
        assertThat(cells.columnData().strings("type").asList()).containsExactly("T", "B", "NK");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tied", "strangers"})
    void seuratsMetadataThatMayBeOtherCellsIsRefused(String name) {
        assertThatThrownBy(() -> fixture(FILE, name, SingleCellExperiment.class))
                .hasMessageContainingAll("meta.data", "other cells");
    }

    @Test
    void aConversionLosesTheClass() {
        Throwable refusal = catchThrowable(() -> fixture(
                FILE,
                "in_order",
                SingleCellExperiment.class,
                RdsOptions.defaults().withStrict()));
        assertThat(Problem.of(refusal).kind()).isEqualTo(Problem.Kind.LOSS);
    }
}
