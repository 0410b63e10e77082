package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.biocj.rds.edits.Written.fixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.SequenceStyle;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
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

/** What cannot be kept true goes, with its class, and a warning names it. */
class DroppedSlotsTest {
    private static final Subscript SWAPPED = Subscript.positions(1, 0);

    private static <T> T given(String name, Class<T> type) {
        return fixture("given", name, type);
    }

    private static <T> T odd(String name, Class<T> type) {
        return fixture("odd", name, type);
    }

    private static void assertDropped(Object value, String rClass, String... warnings) {
        Written written = Written.of(value);
        assertThat(String.join(" ", written.classes())).isEqualTo(rClass);
        assertThat(written.warnings())
                .map(warning -> warning.replaceFirst("^dropped (.*?): .*", "$1"))
                .containsExactly(warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"in_a_vector", "in_a_matrix", "in_a_frame", "in_runs", "by_name", "in_an_environment"})
    void aSlotWithoutARuleGoesIfAnyPartCouldFollow(String name) {
        SummarizedExperiment experiment = odd(name, SummarizedExperiment.class);
        assertDropped(experiment.subsetRows(SWAPPED), "Noted");
        assertDropped(experiment.subsetColumns(SWAPPED), "SummarizedExperiment", "class Noted, build, notes");
        assertDropped(Bioc.combineColumns(experiment, experiment), "SummarizedExperiment", "class Noted, build, notes");
    }

    @Test
    void codeHasNoLength() {
        assertDropped(odd("in_code", SummarizedExperiment.class).subsetColumns(SWAPPED), "Noted");
    }

    @Test
    void aSlotThatHoldsNamesGoesWithThem() {
        Names others = Names.of("x", "y", "z");
        assertDropped(
                odd("by_name", SummarizedExperiment.class).withColumnNames(others),
                "SummarizedExperiment",
                "class Noted, build, notes");
        assertDropped(odd("in_a_vector", SummarizedExperiment.class).withColumnNames(others), "Noted");
    }

    @Test
    void everyInputOfACombineCounts() {
        SummarizedExperiment noted = given("noted", SummarizedExperiment.class);
        SummarizedExperiment plain = odd("plain", SummarizedExperiment.class);
        String all = "class Noted, build, notes";
        assertDropped(
                Bioc.combineColumns(noted, noted, odd("other_build", SummarizedExperiment.class)),
                "SummarizedExperiment",
                all);
        assertDropped(Bioc.combineColumns(plain, noted), "SummarizedExperiment", all);
        assertDropped(Bioc.combineColumns(noted, plain), "SummarizedExperiment", all);
        assertDropped(Bioc.combineRows(Bioc.head(plain, 0), noted), "Noted");
    }

    @Test
    void whatFollowsTheSharedDimensionMustAgree() {
        SummarizedExperiment vcf = given("vcf", SummarizedExperiment.class);
        assertDropped(Bioc.combineColumns(vcf, given("vcf", SummarizedExperiment.class)), "CollapsedVCF");
        SummarizedExperiment calls = odd("on_calls", SummarizedExperiment.class);
        assertDropped(Bioc.combineColumns(calls, calls), "Calls");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combineColumns(calls, odd("on_other_calls", SummarizedExperiment.class)))
                .withMessageContaining("differs between the inputs");
    }

    @Test
    void variantsFollowTheirSequences() {
        GRanges calls = odd("on_calls", RangedSummarizedExperiment.class).rowRanges(GRanges.class);
        assertDropped(calls.withSequenceStyle(SequenceStyle.NCBI), "VRanges");
        GRanges others = calls.take(Positions.range(4, 1, 3)).renameSequences(Map.of("chr1", "other"));
        GRanges kept = Bioc.combine(calls, others).dropSequences(StringList.of("chr1"));
        assertDropped(kept, "VRanges");
        assertThat(Written.of(kept).slot("alt")).isEqualTo(Written.of(others).slot("alt"));
        assertDropped(odd("on_calls", RangedSummarizedExperiment.class).withSequenceStyle(SequenceStyle.NCBI), "Calls");
        assertDropped(
                given("lists_of_calls", GRangesList.class)
                        .withSequenceStyle(SequenceStyle.NCBI)
                        .keepSequences(StringList.of("1")),
                "CompressedVRangesList");
    }

    @Test
    void anOuterClassGoesWithTheInnerOneThatItDemands() {
        GRanges plain = GRanges.parse("chr1:1", "chr1:2", "chr1:3", "chr1:4");
        assertDropped(
                odd("on_calls", RangedSummarizedExperiment.class).withRowRanges(plain),
                "RangedSummarizedExperiment",
                "class Calls");
        CompressedList<GRanges> lists =
                given("lists_of_calls", GRangesList.class).asCompressedList();
        assertDropped(
                GRangesList.of(lists.relist(Bioc.repeat(plain, 2))),
                "CompressedGRangesList",
                "class CompressedVRangesList");
        assertDropped(given("deseq", RangedSummarizedExperiment.class).withRowRanges(plain), "DESeqDataSet");
    }

    @Test
    void aChangeOfUnknownKindKeepsOnlyWhatCannotFollow() {
        GRanges features = given("features", GRanges.class);
        assertDropped(features.withExtras(features.extras().afterColumnChange()), "TxFeatures");
        assertDropped(
                features.withExtras(features.extras().afterRowChange()),
                "GRanges",
                "class TxFeatures, type, txName, geneName");
    }

    @Test
    void aMissingRowHasNoSlots() {
        SummarizedExperiment tree = given("tree", SummarizedExperiment.class);
        assertThat(Written.of(tree.takeColumns(Positions.missing(3, 1))).classes())
                .containsExactly("SingleCellExperiment");
        Column reads = given("pairs_of_reads", Column.class).take(Positions.missing(4, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Written.of(reads)).withMessageContaining("isProperPair");
    }

    @Test
    void theKeysAndGroupsOfFramesGo() {
        assertDropped(odd("keyed", BiocFrame.class).subsetRows(SWAPPED), "data.table data.frame", "sorted");
        BiocFrame grouped = odd("grouped", BiocFrame.class);
        assertDropped(grouped.subsetRows(SWAPPED), "tbl_df tbl data.frame", "class grouped_df, groups");
        BiocFrame tibble = odd("tibble", BiocFrame.class);
        assertDropped(
                Bioc.combineRows(BiocFrame.empty(0), tibble, tibble.withExtras(Extras.NONE)), "tbl_df tbl data.frame");
        assertDropped(tibble.withColumn("h", IntegerList.of(1)), "tbl_df tbl data.frame");
        assertDropped(Merge.on("g").inner(tibble, grouped), "tbl_df tbl data.frame", "class grouped_df, groups");
    }

    @Test
    void vectorsThatStandForMoreBecomePlain() {
        assertDropped(Bioc.head(odd("distances", Column.class), 2), "", "class dist, Size, Diag, Upper");
        assertDropped(Bioc.head(odd("series", Column.class), 2), "", "class ts, tsp");
        Matrix scaled = odd("scaled", Matrix.class);
        assertDropped(scaled.subsetRows(SWAPPED), "");
        assertDropped(scaled.lazy().subsetColumns(SWAPPED), "", "scaled:center, scaled:scale");
    }

    @Test
    void aTypedListTakesNoOtherElements() {
        NamedList integers = given("typed_list", NamedList.class);
        assertDropped(integers.with("text", StringList.of("a")), "SimpleList", "class SimpleIntegerList");
        assertDropped(given("simple_list", NamedList.class).with("a", StringList.of("a")), "SimpleList");
    }

    @Test
    void aModelStaysOneWhileItHasItsFields() {
        NamedList fit = odd("fit", NamedList.class);
        assertDropped(fit, "lm");
        assertDropped(fit.with("note", StringList.of("a")).with("rank", IntegerList.of(2)), "lm");
        assertDropped(fit.without("qr"), "", "class lm");
    }

    @Test
    void conversionsNameWhatTheyDrop() {
        SummarizedExperiment deseq = given("deseq", SummarizedExperiment.class);
        assertDropped(
                SingleCellExperiment.from(deseq).subsetRows(SWAPPED),
                "SingleCellExperiment",
                "class DESeqDataSet, design, dispersionFunction");
        SingleCellExperiment cells = odd("bound", SingleCellExperiment.class);
        assertDropped(
                SummarizedExperiment.from(cells.withReducedDimension(
                        "PCA", cells.assay(0).transpose().realize())),
                "SummarizedExperiment",
                "the reduced dimensions (PCA), the main experiment's name");
        assertDropped(Bioc.cast(given("lengths", DoubleList.class), IntegerList.class), "", "class units, units");
        assertDropped(given("runs", Rle.class).decode(), "", "elementMetadata");
        assertDropped(SparseMatrix.copyOf(odd("scaled", Matrix.class)), "dgCMatrix", "scaled:center, scaled:scale");
        assertThat(Written.of(given("calls", GRanges.class).toFrame()).warnings())
                .singleElement()
                .asString()
                .contains("class VRanges", "softFilterMatrix");
    }

    @Test
    void aConversionOnReadingWarnsAtOnceAndOnlyThen() {
        List<String> warnings = new ArrayList<>();
        SingleCellExperiment cells = fixture(
                "given",
                "deseq",
                SingleCellExperiment.class,
                RdsOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings)
                .containsExactly(
                        "dropped class DESeqDataSet, design, dispersionFunction: the object became a SingleCellExperiment");
        assertDropped(cells, "SingleCellExperiment");
    }

    @Test
    void sequencesOfTwoAlphabetsBecomeText() {
        StringList bases = Bioc.head(given("sequences", StringList.class), 1);
        assertThat(Written.of(Bioc.combine(bases, odd("proteins", StringList.class)))
                        .warnings())
                .anyMatch(warning -> warning.startsWith("dropped class DNAStringSet, class AAStringSet"));
        assertDropped(Bioc.combine(bases, StringList.of("GATTACA")), "DNAStringSet");
    }

    @Test
    void aUnionNamesTheColumnsThatClash() {
        GRanges one = GRanges.parse("chr1:1");
        GRanges union = Bioc.union(
                one.withElementMetadata(BiocFrame.empty(1).withColumn("score", IntegerList.of(1))),
                one.withElementMetadata(BiocFrame.empty(1).withColumn("score", StringList.of("high"))));
        assertThat(Written.of(union).warnings()).singleElement().asString().contains("score");
    }

    @Test
    void aLongChainOfEditsWarnsOnce() {
        SummarizedExperiment labelled = given("labelled", SummarizedExperiment.class);
        SummarizedExperiment result = labelled;
        for (int i = 0; i < 100; i++) {
            result = Bioc.combineColumns(result, labelled).subsetColumns(SWAPPED);
        }
        assertThat(result.extras().losses()).hasSizeBetween(1, 2);
    }
}
