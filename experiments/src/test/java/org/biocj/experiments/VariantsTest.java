package org.biocj.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.VcfHeader.Field;
import org.biocj.experiments.VcfHeader.Line;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.CompressedStringList;
import org.biocj.ranges.GRanges;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class VariantsTest {
    private static final Variants CALLS = Variants.of(
                    GRanges.parse("1:10-10", "1:20-21", "1:30-30"),
                    XStringSet.dna("A", "CT", "G"),
                    CompressedStringList.of(List.of(List.of("G", "*"), List.of("C"), List.of())),
                    Names.of("a", "b"))
            .withHeader(VcfHeader.of(List.of(
                    new Field("AC", "A", "Integer", "").toLine("INFO"),
                    new Field("AD", "R", "Integer", "").toLine("FORMAT"),
                    new Field("PL", "G", "Integer", "").toLine("FORMAT"))))
            .withInfo(BiocFrame.copyOf(Map.of("AC", lists("1,2", "1", ""))))
            .withAssay("GT", Genotypes.of(3, 2, StringList.of("1|2", "2", "0/1|1", "./1", "0/0", ".")))
            .withAssay("AD", CallValues.of(3, 2, lists("7,.,3", "1,2,3", "4,5", "", "9", "")))
            .withAssay("PL", CallValues.of(3, 2, lists("0,1,2,3,4,5", "6,7,8", "0,1,2,3", "", "0", "")));

    private static CompressedIntegerList lists(String... texts) {
        return CompressedIntegerList.of(Stream.of(texts)
                .map(text -> Stream.of(text.split(","))
                        .filter(value -> !value.isEmpty())
                        .<@Nullable Integer>map(value -> value.equals(".") ? null : Integer.valueOf(value))
                        .toList())
                .toList());
    }

    private static List<String> cells(Column column) {
        return IntStream.range(0, column.length()).mapToObj(column::cell).toList();
    }

    @Test
    void callsKeepPloidyAndPhase() {
        Genotypes calls = CALLS.genotypes();
        assertThat(cells(calls)).containsExactly("1|2:2", "0/1|1:./1", "0/0:.");
        assertThat(calls.alleles(1, 1).asList()).containsExactly(null, 1);
        assertThat(List.of(calls.isPhased(0, 0), calls.isPhased(1, 0))).containsExactly(true, false);
        assertThat(CALLS.dosages().column("b").asList()).containsExactly(1.0, null, null);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Genotypes.of(1, 1, StringList.of("A/T")))
                .withMessageContaining("\"A/T\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Genotypes.adopt(1, 1, new byte[] {1}, StringList.of("0/1")));
    }

    @Test
    void moreDistinctCallsThanAByteNumbersSurviveEdits() {
        StringList texts = StringList.generate(1200, i -> i % 2 == 0 ? "0/0" : i % 30 + "|" + i / 30);
        Genotypes calls = Genotypes.of(400, 3, texts);
        Genotypes edited = Bioc.reverse(Bioc.combineRows(Bioc.head(calls, 100), Bioc.tail(calls, 300)));
        Genotypes wide = Bioc.combineColumns(
                edited.takeColumns(Positions.range(3, 0, 1)), edited.takeColumns(Positions.range(3, 1, 3)));
        assertThat(StringList.generate(1200, i -> wide.get(399 - i / 3, i % 3))).isEqualTo(texts);
        assertThat(Bioc.reverse(wide)).isEqualTo(calls);
    }

    @Test
    void anExpandedRowCountsItsOwnAllele() {
        Variants expanded = CALLS.expand();
        assertThat(expanded.rowData().strings("ALT").asList()).containsExactly("G", "*", "C", null);
        assertThat(expanded.info().integers("AC").asList()).containsExactly(1, 2, 1, null);
        assertThat(cells(expanded.assay("AD", CallValues.class)))
                .containsExactly("7,NA:1,2", "7,3:1,3", "4,5:NA", "9:NA");
        assertThat(Bioc.reverse(expanded).dosages().column("b").asList()).containsExactly(null, null, 1.0, 0.0);
        Variants forgetful = Variants.from(RangedSummarizedExperiment.from(expanded));
        assertThatIllegalArgumentException().isThrownBy(forgetful::dosages).withMessageContaining("1:10");
        Variants secondAlleleAlone = Variants.from(
                RangedSummarizedExperiment.from(expanded.subset(Subscript.range(1, 2), Subscript.names("b"))));
        assertThatIllegalArgumentException().isThrownBy(secondAlleleAlone::dosages);
    }

    @Test
    void splitRecordsStandAlone() {
        Variants split = CALLS.splitAlleles();
        assertThat(cells(split.genotypes())).containsExactly("1|0:0", "0|1:1", "0/1|1:./1", "0/0:.");
        assertThat(split.callValues("PL", CompressedIntegerList.class).values().unlist())
                .isEqualTo(IntegerList.of(0, 1, 2, 6, 7, 0, 3, 5, 6, 8, 0, 1, 2, 3, 0));
        assertThat(CALLS.expand().splitAlleles()).isEqualTo(split);
        Variants unfit = CALLS.withInfo(BiocFrame.copyOf(Map.of("AC", lists("1", "1", ""))));
        assertThatIllegalArgumentException()
                .isThrownBy(unfit::expand)
                .withMessageContainingAll("INFO field \"AC\"", "1:10", "Number=A");
    }

    @Test
    void combiningNeedsTheSameAllelesAndNumbers() {
        Variants first = CALLS.subsetColumns(Subscript.names("a"));
        Variants second = CALLS.subsetColumns(Subscript.names("b"));
        assertThat(Bioc.combineColumns(first, second)).isEqualTo(CALLS);
        assertThat(Bioc.combineRows(Bioc.head(CALLS, 1), Bioc.tail(CALLS, 2))).isEqualTo(CALLS);
        Variants other = second.withRowData(BiocFrame.copyOf(Map.of("REF", StringList.of("T", "CT", "G"))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combineColumnsRelaxed(first, other))
                .withMessageContaining("REF");
        Variants redeclared = CALLS.withHeader(CALLS.header().with(new Field("AC", "R", "Integer", "").toLine("INFO")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combineRows(CALLS, redeclared))
                .withMessageContaining("Number=R");
    }

    @Test
    void onlyBasesHaveAKind() {
        assertThat(CALLS.is(VariantKind.SNV)).isEqualTo(BooleanList.of(false, false, false));
        assertThat(CALLS.expand().is(VariantKind.SNV)).isEqualTo(BooleanList.of(true, false, false, false));
        assertThat(CALLS.hasAllele(VariantKind.SYMBOLIC)).isEqualTo(BooleanList.of(true, false, false));
    }

    @Test
    void aSpanReachesToEnd() {
        Variants blocks = CALLS.withInfo(BiocFrame.copyOf(Map.of("END", StringList.of("15", null, "2"))));
        assertThat(blocks.spans().ranges().ends()).isEqualTo(IntegerList.of(15, 21, 30));
    }

    @Test
    void theFirstOfSeveralEndsInOneTextCounts() {
        Variants blocks = CALLS.withInfo(BiocFrame.copyOf(Map.of("END", StringList.of("15,.", null, null))));
        assertThat(blocks.spans().ranges().ends()).isEqualTo(IntegerList.of(15, 21, 30));
    }

    @Test
    void aCommaStaysInTheNameOfADeclaredSequence() {
        Variants renamed = (Variants) CALLS.renameSequences(Map.of("1", "a,b"));
        assertThat(renamed.completeHeader().lines("contig"))
                .anyMatch(line -> "a,b".equals(line.fields().get("ID")));
    }

    @Test
    void theCompleteHeaderDeclaresWhatWasAdded() {
        VcfHeader header = CALLS.withInfo(BiocFrame.copyOf(Map.of("AC", DoubleList.of(0.5, 1, 2))))
                .completeHeader();
        assertThat(header.lines().get(0).key()).isEqualTo("fileformat");
        assertThat(header.info().get("AC").type()).isEqualTo("Float");
        assertThat(header.format()).containsOnlyKeys("AD", "PL", "GT");
        assertThat(Line.parse("##INFO=<ID=X,Description=\"a, \\\"b\\\"=c\",Values=[u, v]>")
                        .fields())
                .isEqualTo(Map.of("ID", "X", "Description", "a, \"b\"=c", "Values", "[u, v]"));
    }
}
