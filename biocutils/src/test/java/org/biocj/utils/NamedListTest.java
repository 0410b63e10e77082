package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NamedListTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            x <- list(a = 1L, b = NULL, a = "again", c = 2.5)
            """);

    private final NamedList x = NamedList.builder()
            .add("a", IntegerList.of(1))
            .add("b", null)
            .add("a", StringList.of("again"))
            .add("c", DoubleList.of(2.5))
            .build();

    @Test
    void aNameMeansItsFirstElement() {
        R.expect("x$a", x.get("a", IntegerList.class));
        R.expect("x$absent", x.getOrNull("absent"));
        R.expect("x[[3]]", x.get(2, StringList.class));
        R.expect("x$a <- TRUE; x", x.with("a", BooleanList.of(true)));
        R.expect("x$new <- TRUE; x", x.with("new", BooleanList.of(true)));
        R.expect("x$c <- NULL; x", x.without("c"));
    }

    @Test
    void itIsAColumn() {
        R.expect("x[c(4, 2)]", Bioc.subset(x, Subscript.positions(3, 1)));
        R.expect("x[2:3]", Bioc.subset(x, Subscript.range(1, 3)));
        R.expect("c(x, list(TRUE))", Bioc.combine(x, NamedList.of(BooleanList.of(true))));
        R.expect("Filter(Negate(is.null), x)", Bioc.dropMissing(x));
    }

    @Test
    void equalityGoesByValuesAndNames() {
        assertThat(Bioc.reverse(Bioc.reverse(x))).isEqualTo(x).hasSameHashCodeAs(x);
        assertThat(x.withNames(Names.NONE)).isNotEqualTo(x);
        assertThat(x.with("c", null)).isNotEqualTo(x);
    }

    @Test
    void theWrongTypeIsAnError() {
        assertThatIllegalArgumentException().isThrownBy(() -> x.get("a", StringList.class));
    }
}
