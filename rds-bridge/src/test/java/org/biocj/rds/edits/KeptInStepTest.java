package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.biocj.rds.edits.Written.fixture;
import static org.biocj.rds.edits.Written.outline;

import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.rds.RObject;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits other than a plain subset, after which the written object must still be what R expects. */
class KeptInStepTest {
    private static <T> T part(RNode node, String path, Class<T> type) {
        return Rds.select(node, type, RdsOptions.defaults().withPart(path));
    }

    @Test
    void linksAreRenamedWithTheirRows() {
        Names names = Names.of("w", "x", "y", "z");
        Written renamed =
                Written.of(fixture("given", "tree", SingleCellExperiment.class).withRowNames(names));
        assertThat(renamed.warnings()).isEmpty();
        assertThat(part(renamed.node(), "rowLinks", BiocFrame.class).rowNames()).isEqualTo(names);
    }

    @Test
    void rangesThatMoveKeepTheirSlots() {
        Written moved = Written.of(fixture("given", "calls", GRanges.class).shift(5));
        assertThat(part(moved.node(), "ref", StringList.class)).isEqualTo(StringList.of("A", "C", "G", "T"));
    }

    @Test
    void alignmentsOnOtherSequencesMerge() {
        Written both = Written.of(
                Bioc.combine(fixture("given", "reads", Column.class), fixture("odd", "other_reads", Column.class)));
        assertThat(part(both.node(), "seqinfo", Seqinfo.class).sequenceNames())
                .isEqualTo(StringList.of("chr1", "chr2"));
        assertThat(part(both.node(), "NAMES", StringList.class)).isEqualTo(StringList.of("a", "b", "c", "d", ""));
        assertThat(part(both.node(), "elementMetadata/flag", IntegerList.class).asList())
                .containsExactly(4, 3, 2, 1, null);
    }

    @Test
    void alignmentsGoByTheirNames() {
        Written one = Written.of(Bioc.subset(fixture("given", "reads", Column.class), Subscript.names("c")));
        assertThat(part(one.node(), "cigar", StringList.class)).isEqualTo(StringList.of("7M"));
    }

    @Test
    void aRelaxedCombineFillsInSlots() {
        SummarizedExperiment vcf = fixture("given", "vcf", SummarizedExperiment.class);
        SummarizedExperiment other =
                RObject.of(vcf).with("info", BiocFrame.empty(4)).as(SummarizedExperiment.class);
        assertThat(part(Written.of(Bioc.combineRowsRelaxed(vcf, other)).node(), "info/AF", DoubleList.class)
                        .asList())
                .containsExactly(0.125, 0.25, 0.375, 0.5, null, null, null, null);
    }

    @Test
    void functionsAgreeByTheirCodeAndTheVariablesThatItNames() {
        RNode doubling = Written.recorded("odd", "doubling");
        assertThat(SlotAgreement.holds(doubling, Written.recorded("odd", "also_doubling")))
                .isTrue();
        assertThat(SlotAgreement.holds(doubling, Written.recorded("odd", "tripling")))
                .isFalse();
    }

    @Test
    void theColumnsOfRunsFollowWholeRuns() {
        Rle<?> runs = fixture("given", "runs", Rle.class);
        assertThat(part(Written.of(Bioc.reverse(runs)).node(), "elementMetadata/id", IntegerList.class))
                .isEqualTo(IntegerList.of(4, 3, 2, 1));
        assertThat(part(
                        Written.of(Bioc.repeat(runs, IntegerList.of(0, 2, 1, 0)))
                                .node(),
                        "elementMetadata/id",
                        IntegerList.class))
                .isEqualTo(IntegerList.of(2, 2, 3));
    }

    @Test
    void combinedSlidesKeepTheImagesOfBoth() {
        SingleCellExperiment first = fixture("odd", "slide_a", SingleCellExperiment.class);
        Written both = Written.of(Bioc.combineColumns(first, fixture("odd", "slide_b", SingleCellExperiment.class)));
        assertThat(both.classes()).containsExactly("SpatialExperiment");
        assertThat(part(both.node(), "int_metadata/imgData/sample_id", StringList.class))
                .isEqualTo(StringList.of("a", "b"));
    }

    /** SpatialExperiment's cbind pastes each input's number to its IDs. */
    @Test
    void slidesThatShareAnIdAreRenamed() {
        SingleCellExperiment a = fixture("odd", "slide_a", SingleCellExperiment.class);
        SingleCellExperiment all = Bioc.combineColumns(a, fixture("odd", "slide_b", SingleCellExperiment.class), a);
        assertThat(Bioc.unique(all.columnData().strings("sample_id"))).isEqualTo(StringList.of("a.1", "b.2", "a.3"));
        Written written = Written.of(all);
        assertThat(written.classes()).containsExactly("SpatialExperiment");
        assertThat(part(written.node(), "int_metadata/imgData/sample_id", StringList.class))
                .isEqualTo(StringList.of("a.1", "b.2", "a.3"));
        assertThat(written.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty_table", "bound", "low_high", "distances", "keyed"})
    void anUneditedObjectIsAsRWroteIt(String name) {
        assertThat(outline(Written.of(fixture("odd", name, Object.class)).node()))
                .isEqualTo(outline(Written.recorded("odd", name)));
    }

    /** R's d[c(1, 1, NA), , drop = FALSE] has these names. */
    @Test
    void aDataFrameGetsDistinctRowNamesWhereverItCameFrom() {
        BiocFrame tibble = fixture("odd", "tibble", BiocFrame.class);
        Written repeated =
                Written.of(tibble.take(Positions.adopt(1, new int[] {0, 0, 0})).withRowNames(Names.of("a", "a", null)));
        assertThat(part(repeated.slot("row.names"), "", StringList.class)).isEqualTo(StringList.of("a", "a.1", "NA"));
        assertThat(repeated.warnings()).singleElement().asString().contains("made unique");
        BiocFrame made = BiocFrame.builder()
                .column("n", IntegerList.of(1, 2))
                .rowNames(Names.of("a", "a"))
                .build();
        assertThat(Written.of(tibble.take(Positions.adopt(1, new int[] {0, 0})).withColumn("inner", made))
                        .warnings())
                .singleElement()
                .asString()
                .contains("made unique");
        assertThat(Written.of(made.withRowNames(Names.of("a", null))).warnings())
                .hasSize(1);
    }

    @Test
    void aSoundFileOfAnotherClassIsNoDamagedOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fixture("odd", "fit", BiocFrame.class))
                .withMessageStartingWith("found lm, but BiocFrame is expected");
        assertThat(fixture("odd", "fit", NamedList.class).names().contains("coefficients"))
                .isTrue();
    }
}
