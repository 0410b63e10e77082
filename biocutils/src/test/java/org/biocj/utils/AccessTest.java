package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Values go into each type of list, and come out of a window on it, by every door. */
class AccessTest {
    @RegisterExtension
    static final Recorded R = new Recorded("");

    private static final Names NAMES = Names.of("a", "b", "c");

    private static <L extends AtomicList<L, ?>> L window(L four) {
        return Bioc.tail(four, 3).withNames(NAMES);
    }

    @Test
    void integers() {
        IntegerList x =
                window(IntegerList.builder().add(9).add(4).addMissing().add(6).build());
        int[] copy = new int[3];
        x.copyTo(2, copy, 1, 1);

        assertThat(List.of(x.get(0), x.get("c"), x.getOrElse(1, -1), x.getOrElse(2, -1)))
                .containsExactly(4, 6, -1, 6);
        assertThat(copy).containsExactly(0, 6, 0);
        assertThat(Bioc.tail(x, 1).stream()).containsExactly(6);
        R.expect("c(a = 4L, b = NA, c = 6L) * 2L", x.map(v -> v * 2));
        assertOnlyValuesComeOut(x::get, () -> x.stream().toArray(), () -> x.copyTo(2, copy, 0, 2));
    }

    @Test
    void longs() {
        LongList x =
                window(LongList.builder().add(9L).add(4L).addMissing().add(6L).build());
        long[] copy = new long[3];
        x.copyTo(2, copy, 1, 1);

        assertThat(List.of(x.get(0), x.get("c"), x.getOrElse(1, -1), x.getOrElse(2, -1)))
                .containsExactly(4L, 6L, -1L, 6L);
        assertThat(copy).containsExactly(0, 6, 0);
        assertThat(Bioc.tail(x, 1).stream()).containsExactly(6L);
        assertThat(x.map(v -> v * 2).asList()).containsExactly(8L, null, 12L);
        assertThat(Bioc.sort(Bioc.combine(x, x)).asList()).containsExactly(4L, 4L, 6L, 6L, null, null);
        assertThat(Bioc.unique(Bioc.combine(x, x)))
                .isEqualTo(x)
                .hasSameHashCodeAs(x)
                .isNotEqualTo(x.map(v -> -v));
        assertOnlyValuesComeOut(x::get, () -> x.stream().toArray(), () -> x.copyTo(2, copy, 0, 2));
    }

    @Test
    void doubles() {
        DoubleList x =
                window(DoubleList.builder().add(9).add(4).addMissing().add(6).build());
        double[] copy = new double[3];
        x.copyTo(2, copy, 1, 1);

        assertThat(List.of(x.get(0), x.get("c"), x.getOrElse(1, -1), x.getOrElse(2, -1)))
                .containsExactly(4.0, 6.0, -1.0, 6.0);
        assertThat(copy).containsExactly(0, 6, 0);
        assertThat(Bioc.tail(x, 1).stream()).containsExactly(6.0);
        R.expect("sqrt(c(a = 4, b = NA, c = 6))", x.map(Math::sqrt));
        assertOnlyValuesComeOut(x::get, () -> x.stream().toArray(), () -> x.copyTo(2, copy, 0, 2));
    }

    @Test
    void strings() {
        StringList x = window(
                StringList.builder().add("z").add("p").addMissing().add("q").build());
        String[] copy = new String[3];
        x.copyTo(2, copy, 1, 1);

        assertThat(List.of(x.get(0), x.get("c"))).containsExactly("p", "q");
        assertThat(copy).containsExactly(null, "q", null);
        R.expect("toupper(c(a = 'p', b = NA, c = 'q'))", x.map(String::toUpperCase));
        R.expect("c(a = 'p', b = NA, c = 'q') == 'q'", x.test("q"::equals));
        assertOnlyValuesComeOut(x::get, () -> x.stream().toArray(), () -> x.copyTo(2, copy, 0, 2));
    }

    @Test
    void booleans() {
        BooleanList x = window(BooleanList.builder()
                .add(false)
                .add(true)
                .addMissing()
                .add(false)
                .build());

        assertThat(List.of(x.get(0), x.get("a"), x.get(2), x.get("c"))).containsExactly(true, true, false, false);
        assertThat(List.of(x.getOrElse(0, false), x.getOrElse(1, true), x.getOrElse(1, false), x.getOrElse(2, true)))
                .containsExactly(true, true, false, false);
        assertThatException().isThrownBy(() -> x.get(1)).withMessageContaining("missing");
    }

    @Test
    void bytesAndComplexNumbers() {
        RawList raw = window(RawList.copyOf(Arrays.asList((byte) 9, (byte) 4, null, (byte) 6)));
        ComplexList complex = window(ComplexList.adopt(new double[] {9, 9, 1, 2, 3, 4, 5, 6}));
        byte[] bytes = new byte[3];
        double[] pairs = new double[2];
        raw.copyTo(2, bytes, 1, 1);
        complex.copyTo(2, pairs, 0, 1);

        assertThat(List.of(raw.get(0), raw.get("c"))).containsExactly((byte) 4, (byte) 6);
        assertThat(Bioc.combine(raw, RawList.of((byte) 1)).asList())
                .containsExactly((byte) 4, null, (byte) 6, (byte) 1);
        assertThat(bytes).containsExactly(0, 6, 0);
        assertThat(List.of(complex.get(0), complex.get("c"))).containsExactly(new Complex(1, 2), new Complex(5, 6));
        assertThat(pairs).containsExactly(5, 6);
    }

    @Test
    void times() {
        LocalDate day = LocalDate.of(1969, 7, 20);
        Instant moment = Instant.parse("1969-07-20T20:17:40.25Z");
        Duration span = Duration.ofMillis(-90_500);

        R.expect("as.Date(c('1969-07-20', NA))", DateList.of(day, null));
        R.expect("as.POSIXct(c('1969-07-20 20:17:40.25', NA), 'UTC')", InstantList.of(moment, null));
        R.expect(".difftime(c(-90.5, NA), 'secs')", DurationList.of(span, null));
        assertThat(DateList.of(day).get(0)).isEqualTo(day);
        assertThat(InstantList.of(moment).get(0)).isEqualTo(moment);
        assertThat(DurationList.of(span).get(0)).isEqualTo(span);
        assertThat(DurationList.fromAmounts(DoubleList.of(1.5), ChronoUnit.HOURS)
                        .get(0))
                .hasMinutes(90);
    }

    private static void assertOnlyValuesComeOut(
            IntConsumer get, ThrowingCallable stream, ThrowingCallable copyPastTheEnd) {
        assertThatException().isThrownBy(() -> get.accept(1)).withMessageContaining("missing");
        assertThatException().isThrownBy(stream).withMessageContaining("missing");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> get.accept(-1));
        assertThatIndexOutOfBoundsException().isThrownBy(copyPastTheEnd);
    }
}
