package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FactorTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            f <- factor(c("hi", NA, "lo", "hi"), c("lo", "unused", "hi"))
            counts <- function(x) c(table(x))
            """);

    private final Factor f =
            Factor.fromCodes(IntegerList.of(2, IntegerList.MISSING, 0, 2), StringList.of("lo", "unused", "hi"));

    @Test
    void levels() {
        R.expect("droplevels(f)", f.dropUnusedLevels());
        R.expect("as.ordered(droplevels(f))", f.withOrdered(true).dropUnusedLevels());
        R.expect("factor(f, c('hi', 'new', 'lo'))", f.withLevels(StringList.of("hi", "new", "lo")));
        R.expect("addNA(f)", f.withLevels(StringList.of("lo", "unused", "hi", null)));
        R.expect("levels(f) <- c('p', 'q', 'p'); f", f.renameLevels(StringList.of("p", "q", "p")));
        R.expect("as.integer(f) - 1L", f.codes());
        R.expect("as.integer(f[4]) - 1L", f.code(3));
        R.expect("as.character(f[3])", f.get(2));
    }

    @Test
    void combining() {
        Factor ordered = f.withOrdered(true);

        R.expect("c(f, factor(c('new', 'hi')))", Bioc.combine(f, Bioc.factorize(StringList.of("new", "hi"))));
        R.expect("c(as.character(f), 'x')", Bioc.<Column>combine(f, StringList.of("x")));
        R.expect("o <- ordered(f, levels(f)); c(o, o)", Bioc.combine(ordered, ordered));
        R.expect("c(ordered(f, levels(f)), f)", Bioc.combine(ordered, f));
        R.expect(
                "replace(ordered(f, levels(f)), 2, 'lo')",
                Bioc.assign(ordered, Subscript.positions(1), Factor.of("lo")));
    }

    @Test
    void tabulating() {
        R.expect("counts(f)", Bioc.table(f));
        R.expect("counts(c(10L, 9L, NA, 10L))", Bioc.table(IntegerList.of(10, 9, IntegerList.MISSING, 10)));
        R.expect(
                "factor(c(1e5, 1/3, NaN, NA, -1.5))",
                Bioc.factorize(DoubleList.of(1e5, 1.0 / 3, Double.NaN, DoubleList.MISSING, -1.5)));
        R.expect("factor(c(TRUE, FALSE))", Bioc.factorize(BooleanList.of(true, false)));
        R.expect("factor(.Date(c(19000, -400)))", Bioc.factorize(DateList.fromEpochDays(DoubleList.of(19_000, -400))));
        R.expect("split(1:4, f)", Bioc.split(IntegerList.range(1, 5), f));
    }

    @Test
    void refusesLevelsThatDoNotFit() {
        StringList two = StringList.of("a", "b");

        assertThatIllegalArgumentException().isThrownBy(() -> Factor.fromCodes(IntegerList.of(2), two));
        assertThatIllegalArgumentException().isThrownBy(() -> Factor.fromCodes(IntegerList.of(-1), two));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Factor.fromCodes(IntegerList.of(0), StringList.of("a", "a")));
        assertThatIllegalArgumentException().isThrownBy(() -> f.withLevels(two));
        assertThatIllegalArgumentException().isThrownBy(() -> f.renameLevels(two));
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.split(two, f));
    }
}
