package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.Stream;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every generic on every type of list. */
class GenericsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            named <- function(x) setNames(x, c("a", "b", "c", "d", "e"))
            times <- c(19000, NA, -400, 19000, 0)
            boolean <- named(c(TRUE, NA, FALSE, TRUE, FALSE))
            integer <- named(c(7L, NA, -70000L, 7L, 0L))
            double <- named(c(0.5, NA, -Inf, 0.5, -1.25))
            complex <- named(c(1+2i, NA, -3+5i, 1+2i, 1-2i))
            raw <- named(as.raw(c(200, 1, 0, 200, 7)))
            string <- named(c("é", NA, "B", "é", "a"))
            factor <- named(factor(c("hi", NA, "lo", "hi", "mid"), c("lo", "mid", "hi")))
            date <- named(.Date(times))
            instant <- named(.POSIXct(times, "UTC"))
            duration <- named(.difftime(times, "hours"))
            # The deliberate differences: names stay, and bytes can be sorted.
            distinct <- function(x) x[!duplicated(x)]
            rank <- function(x) if (is.raw(x)) as.integer(x) else x
            """);

    /** Windows on longer lists, so that a forgotten offset shows. */
    static Stream<Arguments> lists() {
        DoubleList times = DoubleList.of(1, 19_000, DoubleList.MISSING, -400, 19_000, 0);
        Complex z = new Complex(1, 2);
        return Stream.of(
                window("boolean", BooleanList.copyOf(Arrays.asList(false, true, null, false, true, false))),
                window("integer", IntegerList.of(1, 7, IntegerList.MISSING, -70_000, 7, 0)),
                window("double", DoubleList.of(1, 0.5, DoubleList.MISSING, Double.NEGATIVE_INFINITY, 0.5, -1.25)),
                window("complex", ComplexList.of(null, z, null, new Complex(-3, 5), z, new Complex(1, -2))),
                window("raw", RawList.of((byte) 9, (byte) 200, (byte) 1, (byte) 0, (byte) 200, (byte) 7)),
                window("string", StringList.of("z", "é", null, "B", "é", "a")),
                window(
                        "factor",
                        Factor.of("lo", "hi", null, "lo", "hi", "mid").withLevels(StringList.of("lo", "mid", "hi"))),
                window("date", DateList.fromEpochDays(times)),
                window("instant", InstantList.fromEpochSeconds(times).withZone("UTC")),
                window("duration", DurationList.fromAmounts(times, ChronoUnit.HOURS)));
    }

    private static Arguments window(String name, AtomicList<?, ?> list) {
        return Arguments.of(name, list.take(Positions.range(6, 1, 6)).withNames(Names.of("a", "b", "c", "d", "e")));
    }

    private static void expect(String name, String expression, Object result) {
        R.expect(expression.replaceAll("\\bx\\b", name), result);
    }

    @ParameterizedTest
    @MethodSource("lists")
    void choosing(String name, Column x) {
        expect(name, "x[c(5, 1, 5)]", Bioc.subset(x, Subscript.positions(4, 0, 4)));
        expect(name, "x[2:4]", Bioc.subset(x, Subscript.range(1, 4)));
        expect(name, "x[-(2:3)]", Bioc.subset(x, Subscript.range(1, 3).complement()));
        expect(name, "x[c('d', 'a')]", Bioc.subset(x, Subscript.names("d", "a")));
        expect(name, "head(x, 2)", Bioc.head(x, 2));
        expect(name, "tail(x, 2)", Bioc.tail(x, 2));
        expect(name, "tail(x, 9)", Bioc.tail(x, 9));
        expect(name, "head(x, 0)", Bioc.head(x, 0));
        expect(name, "rev(x)", Bioc.reverse(x));
        expect(name, "is.na(x)", Bioc.isMissing(x).withNames(((Named) x).names()));
        expect(name, "x[!is.na(x)]", Bioc.dropMissing(x));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void growingAndReplacing(String name, Column x) {
        expect(name, "rep(x, 2)", Bioc.repeat(x, 2));
        expect(name, "rep(x, c(0, 1, 3, 0, 2))", Bioc.repeat(x, IntegerList.of(0, 1, 3, 0, 2)));
        expect(name, "c(x[4:5], x)", Bioc.combine(Bioc.tail(x, 2), x));
        expect(name, "replace(x, c(3, 1), x[4:5])", Bioc.assign(x, Subscript.positions(2, 0), Bioc.tail(x, 2)));
        expect(name, "replace(x, 2:3, x[5])", Bioc.assign(x, Subscript.range(1, 3), Bioc.tail(x, 1)));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void matching(String name, Column x) {
        Column y = Bioc.tail(x, 2);
        expect(name, "match(x, x[4:5])", Bioc.match(x, y));
        expect(name, "x %in% x[4:5]", Bioc.isIn(x, y));
        expect(name, "duplicated(x)", Bioc.duplicated(x));
        expect(name, "distinct(x)", Bioc.unique(x));
        expect(name, "distinct(c(x[4:5], x))", Bioc.union(y, x));
        expect(name, "distinct(x[x %in% x[4:5]])", Bioc.intersect(x, y));
        expect(name, "distinct(x[!x %in% x[4:5]])", Bioc.setDiff(x, y));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void ordering(String name, Column x) {
        expect(name, "x[order(rank(x))]", Bioc.sort(x));
        expect(name, "order(rank(x), decreasing = TRUE)", Bioc.order(SortKey.descending(x)));
        expect(name, "order(rank(x), 5:1)", Bioc.order(x, IntegerList.of(5, 4, 3, 2, 1)));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void equalityGoesByValuesAndNames(String name, AtomicList<?, ?> x) {
        Column copy = Bioc.reverse(Bioc.reverse(x));

        assertThat(copy).isEqualTo(x).hasSameHashCodeAs(x).isNotEqualTo(x.withNames(Names.NONE));
        assertThat(Bioc.reverse(x).withNames(x.names())).isNotEqualTo(x).doesNotHaveSameHashCodeAs(x);
        assertThat(Bioc.head(x, 4)).isNotEqualTo(x);
    }

    @ParameterizedTest
    @MethodSource("lists")
    void aJoinsMissIsMissingInEveryType(String name, AtomicList<?, ?> x) {
        Column taken = x.take(Positions.adopt(5, new int[] {Positions.MISSING, 2}));

        assertThat(taken).hasSameClassAs(x);
        assertThat(Bioc.isMissing(taken).asList()).containsExactly(true, false);
        assertThat(taken.cell(0)).isEqualTo("NA");
    }
}
