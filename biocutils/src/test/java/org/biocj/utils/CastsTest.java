package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CastsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            bits <- c(1L, 0L, NA)
            """);

    private final IntegerList bits = IntegerList.of(1, 0, IntegerList.MISSING);

    @Test
    void everyNumberTypeCastsToEveryOther() {
        Map<String, Class<? extends Column>> types = new TreeMap<>(Map.of(
                "as.logical",
                BooleanList.class,
                "as.integer",
                IntegerList.class,
                "as.double",
                DoubleList.class,
                "as.complex",
                ComplexList.class,
                "bit64::as.integer64",
                LongList.class));

        types.values()
                .forEach(from ->
                        types.forEach((as, to) -> R.expect(as + "(bits)", Bioc.cast(Bioc.cast(bits, from), to))));
    }

    @Test
    void theEdgesOfATypeFit() {
        R.expect("as.raw(c(0, 255))", Bioc.cast(IntegerList.of(0, 255), RawList.class));
        R.expect("as.integer(as.raw(200))", Bioc.cast(RawList.of((byte) 200), IntegerList.class));
        R.expect(
                "as.integer(c(-1, 1) * (2^31 - 1))",
                Bioc.cast(DoubleList.of(-Integer.MAX_VALUE, Integer.MAX_VALUE), IntegerList.class));
        R.expect("bit64::as.integer64(2^53)", Bioc.cast(DoubleList.of(0x1p53), LongList.class));
        R.expect("c(a = 2)", Bioc.cast(IntegerList.of(2).withNames(Names.of("a")), DoubleList.class));
        R.expect("as.character(factor(c('b', NA)))", Bioc.cast(Factor.of("b", null), StringList.class));
        R.expect("factor(c('b', 'a'))", Bioc.cast(StringList.of("b", "a"), Factor.class));
    }

    static Stream<Arguments> losses() {
        return Stream.of(
                Arguments.of(IntegerList.of(2), BooleanList.class),
                Arguments.of(IntegerList.of(256), RawList.class),
                Arguments.of(IntegerList.of(-1), RawList.class),
                Arguments.of(DoubleList.of(0.5), IntegerList.class),
                Arguments.of(DoubleList.of(Double.NaN), IntegerList.class),
                Arguments.of(DoubleList.of(0x1p31), IntegerList.class),
                Arguments.of(DoubleList.of(-0x1p31), IntegerList.class),
                Arguments.of(DoubleList.of(0x1p63), LongList.class),
                Arguments.of(DoubleList.of(-0x1p63), LongList.class),
                Arguments.of(LongList.of((1L << 53) + 1), DoubleList.class),
                Arguments.of(LongList.of(Long.MAX_VALUE), DoubleList.class),
                Arguments.of(ComplexList.of(new Complex(1, 1)), DoubleList.class),
                Arguments.of(StringList.of("1"), IntegerList.class));
    }

    @ParameterizedTest
    @MethodSource("losses")
    void aLossIsAnError(Column column, Class<? extends Column> type) {
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.cast(column, type));
    }

    @Test
    void combiningTakesTheWidestTypeInAnyOrder() {
        R.expect("c(TRUE, bits)", Bioc.<Column>combine(BooleanList.of(true), bits));
        R.expect("c(bits, 0.5)", Bioc.<Column>combine(bits, DoubleList.of(0.5)));
        R.expect("c(0.5, bits)", Bioc.<Column>combine(DoubleList.of(0.5), bits));
        R.expect("c(0.5, 2i)", Bioc.<Column>combine(DoubleList.of(0.5), ComplexList.of(new Complex(0, 2))));
        R.expect("c(NA, 'a')", Bioc.<Column>combine(BooleanList.missing(1), StringList.of("a")));
        R.expect("c(a = 1L, 2L)", Bioc.combine(IntegerList.of(1).withNames(Names.of("a")), IntegerList.of(2)));
        R.expect(
                "c(.difftime(1, 'hours'), .difftime(2, 'mins'))",
                Bioc.combine(
                        DurationList.fromAmounts(DoubleList.of(1), ChronoUnit.HOURS),
                        DurationList.fromAmounts(DoubleList.of(2), ChronoUnit.MINUTES)));
    }
}
