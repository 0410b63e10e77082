package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SubscriptTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            i <- c(5L, NA, 2L)
            """);

    private final Positions i = Positions.adopt(6, new int[] {4, Positions.MISSING, 1});
    private final IntegerList three = IntegerList.of(1, 2, 3).withNames(Names.of("a", "", null));

    @Test
    void positionsCompose() {
        Positions range = Positions.range(9, 2, 8);

        R.expect("(3:8)[i]", range.then(i));
        R.expect("(3:8)[2:3]", range.then(Positions.range(6, 1, 3)));
        R.expect("i[2:3]", i.then(Positions.range(3, 1, 3)));
        R.expect("match(1:6, i)", i.inverse());
        R.expect("setdiff(1:6, i)", i.complement());
        R.expect("setdiff(1:9, 3:8)", range.complement());
    }

    @Test
    void aRangeStaysARange() {
        assertThat(Positions.range(9, 2, 8).then(Positions.range(6, 1, 3)).isRange())
                .isTrue();
        assertThat(i.isRange()).isFalse();
        assertThat(Positions.range(3, 0, 3).isAllOf(3)).isTrue();
        assertThat(Positions.range(3, 0, 2).isAllOf(3)).isFalse();
    }

    static Stream<Subscript> misfits() {
        return Stream.of(
                Subscript.positions(3),
                Subscript.positions(-1),
                Subscript.range(0, 4),
                Subscript.range(-1, 2),
                Subscript.range(2, 1),
                Subscript.names("absent"),
                Subscript.names(""),
                Subscript.mask(BooleanList.of(true)),
                Positions.range(4, 0, 1));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void whatDoesNotFitIsAnError(Subscript rows) {
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.subset(three, rows));
    }

    @Test
    void countsMustFitToo() {
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.head(three, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.repeat(three, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.repeat(three, IntegerList.of(1, 1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bioc.assign(three, Subscript.all(), IntegerList.of(1, 2)));
        assertThatIllegalArgumentException().isThrownBy(() -> three.withNames(Names.of("a")));
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.order(three, IntegerList.of(1)));
    }
}
