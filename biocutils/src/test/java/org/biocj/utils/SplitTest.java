package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SplitTest {
    /** R's {@code split(1:2, addNA(factor(c("<NA>", NA))))} has two groups. */
    @Test
    void aMissingLevelDoesNotTakeAnotherLevelsKey() {
        IntegerList values = IntegerList.of(1, 2);
        IntegerList codes = IntegerList.of(0, 1);

        assertThat(Bioc.split(values, Factor.fromCodes(codes, StringList.of("<NA>", null))))
                .isEqualTo(Map.of("<NA>", IntegerList.of(1), "<NA>.1", IntegerList.of(2)));
        assertThat(Bioc.split(values, Factor.fromCodes(codes, StringList.of(null, "<NA>"))))
                .isEqualTo(Map.of("<NA>.1", IntegerList.of(1), "<NA>", IntegerList.of(2)));
        assertThat(Bioc.split(values, Factor.fromCodes(codes, StringList.of("a", null))))
                .containsOnlyKeys("a", "<NA>");
    }
}
