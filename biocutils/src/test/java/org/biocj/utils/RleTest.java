package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RleTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(S4Vectors)
            v <- c(5L, 5L, 5L, NA, NA, 2L, 5L, 5L)
            x <- Rle(v)
            """);

    private final Rle<IntegerList> x = Rle.of(IntegerList.of(5, IntegerList.MISSING, 2, 5), IntegerList.of(3, 2, 1, 2));

    @Test
    void encoding() {
        R.expect("v", x.decode());
        R.expect("x", Rle.encode(x.decode()));
        R.expect(
                "Rle(c(1L, 9L, 1L, 2L), c(2, 0, 3, 1))",
                Rle.of(IntegerList.of(1, 9, 1, 2), IntegerList.of(2, 0, 3, 1)));
        R.expect("findRun(1:8, x) - 1L", IntegerList.range(0, 8).map(x::runOf));
        R.expect("x > 0", x.map(values -> values.isGreaterThan(0)));
        R.expect("is.na(v)", Bioc.isMissing(x));
    }

    @Test
    void choosing() {
        R.expect("x[3:7]", Bioc.subset(x, Subscript.range(2, 7)));
        R.expect("x[4:5]", Bioc.subset(x, Subscript.range(3, 5)));
        R.expect("x[0]", Bioc.head(x, 0));
        R.expect("x[c(8, 1, 6, 4)]", Bioc.subset(x, Subscript.positions(7, 0, 5, 3)));
        R.expect("Rle(v[c(6, NA)])", x.take(Positions.adopt(8, new int[] {5, Positions.MISSING})));
        R.expect("rev(x)", Bioc.reverse(x));
        R.expect("x[!is.na(x)]", Bioc.dropMissing(x));
    }

    @Test
    void growingAndReplacing() {
        R.expect("c(x, x)", Bioc.combine(x, x));
        R.expect("rep(x, 3)", Bioc.repeat(x, 3));
        R.expect("Rle(rep(v, 0:7))", Bioc.repeat(x, IntegerList.range(0, 8)));
        R.expect("x[2:4] <- 2L; x", Bioc.assign(x, Subscript.range(1, 4), Rle.encode(IntegerList.of(2))));
        R.expect("x[2:3] <- 7:8; x", Bioc.assign(x, Subscript.range(1, 3), Rle.encode(IntegerList.of(7, 8))));
        R.expect("x[c(8, 1)] <- 7:8; x", Bioc.assign(x, Subscript.positions(7, 0), Rle.encode(IntegerList.of(7, 8))));
    }

    @Test
    void matchingAndSorting() {
        R.expect("Rle(unique(v))", Bioc.unique(x));
        R.expect("match(c(2L, NA, 7L), v)", Bioc.match(IntegerList.of(2, IntegerList.MISSING, 7), x));
        R.expect("match(v, c(2L, 5L))", Bioc.match(x, IntegerList.of(2, 5)));
        R.expect("Rle(sort(v, na.last = TRUE))", Bioc.sort(x));
        R.expect("order(v)", Bioc.order(x));
        R.expect("c(table(v))", Bioc.table(x));
        R.expect("factor(v)", Bioc.factorize(x));
    }

    @Test
    void equalityGoesByRuns() {
        assertThat(Rle.encode(x.decode())).isEqualTo(x).hasSameHashCodeAs(x);
        assertThat(Rle.of(x.runValues(), IntegerList.of(2, 3, 1, 2)))
                .isNotEqualTo(x)
                .doesNotHaveSameHashCodeAs(x);
        assertThat(x.map(values -> values.map(v -> v + 1))).isNotEqualTo(x);
    }

    @Test
    void refusesLengthsThatDoNotFit() {
        assertThatIllegalArgumentException().isThrownBy(() -> Rle.of(IntegerList.of(1), IntegerList.of(-1)));
        assertThatIllegalArgumentException().isThrownBy(() -> Rle.of(IntegerList.of(1), IntegerList.of(1, 1)));
    }
}
