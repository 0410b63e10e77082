package org.biocj.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each table, the column "row" numbers the rows, so that the result shows which row each sample got. */
class NameJoinTest {
    private final List<String> notes = new ArrayList<>();

    private static BiocFrame table(String heading, Column values) {
        return BiocFrame.builder()
                .column(heading, values)
                .column("row", StringList.copyOf(List.of("r0", "r1", "r2", "r3").subList(0, values.length())))
                .build();
    }

    private List<String> rows(NameJoin join, BiocFrame table, String... names) {
        return join.join(BiocFrame.empty(names.length).withRowNames(Names.of(names)), table, notes::add)
                .strings("row")
                .asList();
    }

    private void assertDoubt(String setting, BiocFrame table, String... names) {
        assertThatThrownBy(() -> rows(NameJoin.defaults(), table, names)).satisfies(thrown -> {
            assertThat(Problem.of(thrown).kind()).isEqualTo(Problem.Kind.DOUBT);
            assertThat(Problem.of(thrown).settings()).map(Setting::name).contains(setting);
        });
    }

    @Test
    void lineNumbersDoNotPassForNumberedSamples() {
        BiocFrame sheet = table("sample", IntegerList.of(3, 1, 2)).withRowNames(Names.of("1", "2", "3"));

        assertDoubt("withKey", sheet, "1", "2", "3");
        assertDoubt("withKey", sheet, "X1", "X2", "X3");
        assertThat(rows(NameJoin.defaults().withKey("sample"), sheet, "1", "2", "3"))
                .containsExactly("r1", "r2", "r0");
        assertThat(rows(NameJoin.defaults().withKey(""), sheet, "1", "2", "3")).containsExactly("r0", "r1", "r2");
    }

    @Test
    void numbersThatMatchByChanceAreNoKey() {
        BiocFrame sheet = table("sample", StringList.of("S3", "S1", "S2"));

        assertDoubt("withKey", sheet.withRowNames(Names.of("1", "2", "3")), "1", "2", "3");
        assertDoubt("withKey", sheet.withColumn("lane", IntegerList.of(1, 2, 3)), "1", "2", "3");
    }

    @Test
    void aFirstColumnOfLineNumbersIsNoKeyBesideNames() {
        StringList names = StringList.of("S3", "S1", "S2");

        assertDoubt("withKey", table("no", IntegerList.of(1, 2, 3)).withColumn("sample", names), "1", "2", "3");
        BiocFrame mice = table("mouse", IntegerList.of(3, 1, 2)).withColumn("name", names);
        assertThat(rows(NameJoin.defaults(), mice, "1", "2", "3")).containsExactly("r1", "r2", "r0");
    }

    @Test
    void aSampleIsNoHeading() {
        BiocFrame sheet = table("A", StringList.of("B", "C"));

        assertDoubt("header", sheet, "A", "B", "C");
        assertThat(rows(NameJoin.defaults().withUnmatchedNames(), sheet, "A", "B", "C"))
                .containsExactly(null, "r0", "r1");
    }

    @Test
    void aColumnOfPartnersIsARivalButOneOfControlsIsNot() {
        BiocFrame sheet = table("sample", StringList.of("D", "C", "B", "A"));

        assertDoubt("withKey", sheet.withColumn("partner", StringList.of("C", "D", "A", "B")), "A", "B", "C", "D");
        BiocFrame controlled = sheet.withColumn("control", StringList.of("C", "C", "A", "A"))
                .withColumn("again", sheet.column("sample"));
        assertThat(rows(NameJoin.defaults(), controlled, "A", "B", "C", "D")).containsExactly("r3", "r2", "r1", "r0");
    }

    @Test
    void aColumnOfControlsDoesNotStandInForAKeyThatMatchesNothing() {
        BiocFrame sheet = table("sample", StringList.of("tube A", "tube B", "tube C", "tube D"));

        assertDoubt("withKey", sheet.withColumn("control", StringList.of(null, "A", null, "C")), "A", "B", "C", "D");
    }

    @Test
    void twoCellsOfOneNameGetOneRowOnlyWhenAsked() {
        BiocFrame sheet = table("barcode", StringList.of("A", "B"));

        assertDoubt("withRepeatedNames", sheet, "A", "B", "A");
        assertThat(rows(NameJoin.defaults().withRepeatedNames(), sheet, "A", "B", "A"))
                .containsExactly("r0", "r1", "r0");
    }

    @ParameterizedTest
    @CsvSource({"AAAC-1, AAAC", "AAAC, s1_AAAC", "s07, s7", "Liver, liver", "WT_1, WT-1", "ENSG5.12, ENSG5"})
    void namesThatNearlyMatchAreADoubt(String ours, String theirs) {
        BiocFrame sheet = table("name", StringList.of("a", "b", theirs));

        assertDoubt("withUnmatchedNames", sheet, "a", "b", ours);
        assertThat(rows(NameJoin.defaults().withUnmatchedNames(), sheet, "a", "b", ours))
                .containsExactly("r0", "r1", null);
    }

    @Test
    void aTableOfOtherCellsIsADoubt() {
        assertDoubt("withUnmatchedNames", table("barcode", StringList.of("a", "x", "y")), "a", "b", "c");
    }

    @Test
    void spacesAndTheDotsOfRDoNotCount() {
        BiocFrame sheet = table("sample", StringList.of("X7d", "b ", "AAAC.1"));

        assertThat(rows(NameJoin.defaults(), sheet, "AAAC-1", "b", "7d")).containsExactly("r2", "r1", "r0");
        assertThat(notes).isEmpty();
    }

    @Test
    void eitherSideMayHaveMoreAndAMissingNameMatchesNothing() {
        BiocFrame sheet = table("sample", StringList.of("c", null, "z", "a"));

        assertThat(rows(NameJoin.defaults(), sheet, "a", "b", "c", null)).containsExactly("r3", null, "r0", null);
        assertThat(notes).map(note -> note.substring(0, 16)).containsExactly("2 of the 4 names", "1 of the 4 names");
    }
}
