package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.biocj.rds.edits.Written.fixture;
import static org.biocj.rds.edits.Written.outline;

import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.InstantList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

/** Attributes that give values their meaning: units, labels, zones and orders. */
class MeaningTest {
    private final DoubleList metres = fixture("given", "lengths", DoubleList.class);
    private final DoubleList coded = fixture("given", "coded", DoubleList.class);

    private static Column odd(String name) {
        return fixture("odd", name, Column.class);
    }

    private static BiocFrame frame(Column column) {
        return BiocFrame.builder().column("x", column).build();
    }

    private static void assertKeeps(Column result, String specimen, String attribute) {
        assertThat(outline(Written.of(result).slot(attribute)))
                .isEqualTo(outline(Written.recorded("given", specimen)
                        .attributes()
                        .get(attribute)
                        .orElseThrow()));
    }

    @Test
    void differentUnitsDoNotCombine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combineRows(frame(metres), frame(odd("kilometres"))))
                .withMessage("combineRows: column \"x\" has units in input 0 but other units in input 1,"
                        + " so their values do not mean the same");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combine(odd("whole_metres"), odd("kilometres")))
                .withMessageContaining("other units");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combine(DoubleList.of(1), metres))
                .withMessageContaining("has units in input 1 but no units in input 0");
    }

    @Test
    void unitsStayWhereNothingContradictsThem() {
        assertKeeps(Bioc.combine(odd("whole_metres"), metres), "lengths", "units");
        assertKeeps(Bioc.<Column>combine(BooleanList.missing(1), metres), "lengths", "units");
        assertKeeps(Bioc.combine(DoubleList.of(DoubleList.MISSING), metres), "lengths", "units");
        assertKeeps(Bioc.assign(metres, Subscript.positions(0), DoubleList.of(9)), "lengths", "units");
    }

    @Test
    void lookingValuesUpIsNoCombine() {
        assertThat(Bioc.isIn(metres, DoubleList.of(2))).isEqualTo(BooleanList.of(false, true, false, false));
        assertThat(Bioc.intersect(metres, DoubleList.of(2))).isEqualTo(DoubleList.of(2));
        assertThat(Bioc.isIn(frame(metres), frame(DoubleList.of(2))).countTrue())
                .isOne();
    }

    @Test
    void labelsMustAgreeWhereThereAreAny() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.combine(coded, odd("recoded")))
                .withMessageContaining("other labels");
        assertKeeps(Bioc.combine(coded, odd("reordered")), "coded", "labels");
        assertKeeps(Bioc.combine(DoubleList.of(1), coded), "coded", "labels");
        assertKeeps(Bioc.combine(DoubleList.of(1), coded), "coded", "class");
    }

    @Test
    void aTimeZoneIsNotDroppedWithoutAWord() {
        InstantList tokyo = (InstantList) odd("tokyo");
        InstantList lima = (InstantList) odd("lima");
        assertThat(String.join("\n", Written.of(Bioc.combine(tokyo, lima)).warnings()))
                .contains("time zone Asia/Tokyo", "time zone America/Lima");
        assertThat(Written.of(Bioc.combine(tokyo, tokyo)).warnings()).isEmpty();
        assertThat(Bioc.assign(tokyo, Subscript.all(), lima).zone()).contains("Asia/Tokyo");
    }

    @Test
    void twoOrdersMakeNone() {
        assertThat(Written.of(Bioc.combine(odd("low_high"), odd("low_mid"))).classes())
                .containsExactly("AsIs", "factor");
        assertThat(Written.of(Bioc.combine(odd("low_high"), odd("low_high"))).classes())
                .containsExactly("AsIs", "ordered", "factor");
    }
}
