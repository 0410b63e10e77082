package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Expanding these runs would take eight gigabytes. */
class LongRleTest {
    private static final int HALF = 500_000_000;
    private static final Rle<IntegerList> DEPTH =
            Rle.of(IntegerList.of(7, IntegerList.MISSING, 0, 7), IntegerList.of(HALF, HALF, HALF, HALF));

    private static void hasRuns(Rle<?> rle, Column values, int... lengths) {
        assertThat(rle.runValues()).isEqualTo(values);
        assertThat(rle.runLengths()).isEqualTo(IntegerList.of(lengths));
    }

    @Test
    void sortsReversesAndCounts() {
        hasRuns(Bioc.sort(DEPTH), IntegerList.of(0, 7, IntegerList.MISSING), HALF, 2 * HALF, HALF);
        hasRuns(Bioc.reverse(Bioc.dropMissing(DEPTH)), IntegerList.of(7, 0, 7), HALF, HALF, HALF);
        hasRuns(Bioc.unique(DEPTH), IntegerList.of(7, IntegerList.MISSING, 0), 1, 1, 1);
        assertThat(Bioc.table(DEPTH)).isEqualTo(IntegerList.of(HALF, 2 * HALF).withNames(Names.of("0", "7")));
    }

    @Test
    void comparesAndMatches() {
        hasRuns(
                DEPTH.map(values -> values.isAtLeast(0)),
                BooleanList.copyOf(Arrays.asList(true, null, true)),
                HALF,
                HALF,
                2 * HALF);
        assertThat(Bioc.match(IntegerList.of(0, 7, 1), DEPTH).stream()).containsExactly(2 * HALF, 0, Positions.MISSING);
        assertThat(Bioc.isIn(IntegerList.of(0, 1), DEPTH).asList()).containsExactly(true, false);
        hasRuns(Bioc.setDiff(DEPTH, Bioc.head(DEPTH, HALF + 1)), IntegerList.of(0), 1);
    }

    @Test
    void takesAndAssigns() {
        hasRuns(Bioc.tail(DEPTH, HALF + 1), IntegerList.of(0, 7), 1, HALF);
        hasRuns(Bioc.subset(DEPTH, Subscript.positions(4 * HALF - 1, 0)), IntegerList.of(7), 2);
        hasRuns(Bioc.assign(DEPTH, Subscript.range(HALF, 3 * HALF), Bioc.head(DEPTH, 1)), IntegerList.of(7), 4 * HALF);
        assertThat(DEPTH.toString()).startsWith("integer-Rle of length 2000000000 with 4 runs");
    }

    @Test
    void combinesUpToTheLimit() {
        int room = 2_147_483_639 - 4 * HALF;
        assertThat(Bioc.combine(DEPTH, Bioc.head(DEPTH, room)).runLengths().get(3))
                .isEqualTo(HALF + room);
        assertThatThrownBy(() -> Bioc.combine(DEPTH, Bioc.head(DEPTH, room + 1)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("combine: the result would have 2147483640 elements, but the limit is 2147483639");
    }
}
