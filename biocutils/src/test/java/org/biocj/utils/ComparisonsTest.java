package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ComparisonsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            x <- c(1, 2, 3, NA, NaN)
            i <- c(a = 2L, b = 2L, c = 2L, d = 2L, e = NA)
            s <- c("a", "ab", "B", "é", NA)
            dose <- ordered(c("hi", "lo", "mid", NA), c("lo", "mid", "hi"))
            p <- rep(c(TRUE, FALSE, NA), each = 3)
            q <- rep(c(TRUE, FALSE, NA), 3)
            all_five <- function(x, y) list(x == y, x < y, x <= y, x > y, x >= y)
            """);

    private final DoubleList x = DoubleList.of(1, 2, 3, DoubleList.MISSING, Double.NaN);
    private final IntegerList i =
            IntegerList.of(2, 2, 2, 2, IntegerList.MISSING).withNames(Names.of("a", "b", "c", "d", "e"));

    private static <T> List<BooleanList> withValue(AtomicList<?, T> x, T y) {
        return List.of(x.isEqualTo(y), x.isLessThan(y), x.isAtMost(y), x.isGreaterThan(y), x.isAtLeast(y));
    }

    private static List<BooleanList> withList(AtomicList<?, ?> x, AtomicList<?, ?> y) {
        return List.of(x.isEqualTo(y), x.isLessThan(y), x.isAtMost(y), x.isGreaterThan(y), x.isAtLeast(y));
    }

    @Test
    void numbers() {
        R.expect(
                "all_five(x, 2)",
                List.of(x.isEqualTo(2), x.isLessThan(2), x.isAtMost(2), x.isGreaterThan(2), x.isAtLeast(2)));
        R.expect("all_five(x, i)", withList(x, i));
        R.expect("all_five(i, x)", withList(i, x));
        R.expect("all_five(x, 2L)", withList(x, IntegerList.of(2)));
        R.expect("all_five(1:3, 2L)", withValue(IntegerList.of(1, 2, 3), 2));
        R.expect(
                "all_five(2^40 + 1:3, 2^40 + 2)",
                withValue(LongList.of(1, 2, 3).map(v -> v + (1L << 40)), 2 + (1L << 40)));
        R.expect("all_five(c(-0, 0), 0)", withValue(DoubleList.of(-0.0, 0), 0.0));
        R.expect(
                "all_five(as.raw(c(1, 7, 200)), as.raw(7))",
                withValue(RawList.of((byte) 1, (byte) 7, (byte) 200), (byte) 7));
        R.expect(
                "c(1+2i, 1-2i, 2i) == 1+2i",
                ComplexList.of(new Complex(1, 2), new Complex(1, -2), new Complex(0, 2))
                        .isEqualTo(new Complex(1, 2)));
    }

    @Test
    void textAndLevels() {
        Factor dose = Factor.of("hi", "lo", "mid", null)
                .withLevels(StringList.of("lo", "mid", "hi"))
                .withOrdered(true);

        R.expect("all_five(s, 'ab')", withValue(StringList.of("a", "ab", "B", "é", null), "ab"));
        R.expect("all_five(dose, 'mid')", withValue(dose, "mid"));
        R.expect("all_five(dose, rev(dose))", withList(dose, Bioc.reverse(dose)));
        R.expect("dose == 'absent'", dose.isEqualTo("absent"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dose.withOrdered(false).isLessThan("mid"));
    }

    @Test
    void threeValuedLogic() {
        BooleanList values = BooleanList.copyOf(Arrays.asList(true, false, null));
        BooleanList p = Bioc.repeat(values, IntegerList.of(3, 3, 3));
        BooleanList q = Bioc.repeat(values, 3);

        R.expect("list(p & q, p | q, !p)", List.of(p.and(q), p.or(q), p.not()));
        R.expect("all_five(p, q)", withList(p, q));
        R.expect("which(q)", Bioc.which(q));
        R.expect("(1:9)[which(q)]", Bioc.subset(IntegerList.range(1, 10), Subscript.mask(q)));
        R.expect("sum(p, na.rm = TRUE)", p.countTrue());
        R.expect(
                "list(any(p), any(p[4:6]))",
                List.of(p.anyTrue(), Bioc.subset(p, Subscript.range(3, 6)).anyTrue()));
        R.expect(
                "list(all(p), all(p[1:3]))",
                List.of(p.allTrue(), Bioc.head(p, 3).allTrue()));
    }

    @Test
    void onlyOneValueIsRecycled() {
        assertThatIllegalArgumentException().isThrownBy(() -> x.isEqualTo(DoubleList.of(1, 2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BooleanList.of(true, true, true).and(BooleanList.of(true, false)));
    }

    @Test
    void extremeNumbersCompareAsJavaComparesThem() {
        double[] numbers = {
            Double.NEGATIVE_INFINITY,
            -Double.MAX_VALUE,
            -Double.MIN_VALUE,
            -0.0,
            0,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NaN,
            DoubleList.MISSING
        };
        for (double limit : numbers) {
            BooleanList less = DoubleList.of(numbers).isLessThan(DoubleList.of(limit));
            BooleanList equal = DoubleList.of(numbers).isEqualTo(DoubleList.of(limit));
            for (int i = 0; i < numbers.length; i++) {
                boolean isUnknown = Double.isNaN(numbers[i]) || Double.isNaN(limit);
                assertThat(less.getOrNull(i)).isEqualTo(isUnknown ? null : numbers[i] < limit);
                assertThat(equal.getOrNull(i)).isEqualTo(isUnknown ? null : numbers[i] == limit);
            }
        }
    }

    @Test
    void repeatedValuesAreComparedOnceWithTheSameAnswer() {
        StringList stages = StringList.generate(300, row -> row % 3 == 0 ? null : row % 3 == 1 ? "late" : "early");
        Factor ordered = Bioc.factorize(stages)
                .withLevels(StringList.of("late", "early"))
                .withOrdered(true);

        assertThat(Bioc.tail(stages.isLessThan("late"), 3)).containsExactly(null, false, true);
        assertThat(Bioc.tail(ordered.isGreaterThan("late"), 3)).containsExactly(null, false, true);
        assertThat(ordered.isEqualTo("never").countTrue()).isZero();
    }
}
