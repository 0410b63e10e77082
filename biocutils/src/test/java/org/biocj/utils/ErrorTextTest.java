package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ErrorTextTest {
    private static final IntegerList THREE = IntegerList.of(1, 2, 3);

    private static void refuses(ThrowingCallable call, String text) {
        assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class).hasMessage(text);
    }

    @Test
    void subscripts() {
        refuses(() -> Bioc.subset(THREE, Subscript.positions(-1)), "subset: position -1 is out of bounds for length 3");
        refuses(() -> Bioc.subset(THREE, Subscript.range(2, 4)), "subset: range 2:4 does not fit length 3");
        refuses(
                () -> Bioc.subset(THREE, Subscript.mask(BooleanList.of(true))),
                "subset: the mask has 1 value, but 3 are expected");
        refuses(() -> Bioc.subset(THREE, Subscript.names("a")), "subset: nothing is named \"a\"; there are no names");
        refuses(
                () -> THREE.withNames(Names.of("a", "", null)).get(""),
                "get: nothing is named \"\"; the names are \"a\", \"\", NA");
        refuses(() -> THREE.withNames(Names.of("a")), "withNames: the list of names has 1 name, but 3 are expected");
    }

    @Test
    void generics() {
        refuses(
                () -> Bioc.assign(THREE, Subscript.range(0, 2), THREE),
                "assign: the replacement has 3 rows, but 2 are expected");
        refuses(() -> Bioc.assign(THREE, Positions.missing(3, 3), THREE), "assign: a position is missing");
        refuses(() -> Bioc.head(THREE, -1), "head: the count is -1, but zero or more is expected");
        refuses(
                () -> Bioc.repeat(THREE, IntegerList.of(1, IntegerList.MISSING, 1)),
                "repeat: the count at position 1 is missing");
        refuses(
                () -> Bioc.repeat(THREE, IntegerList.of(Integer.MAX_VALUE, 1, 0)),
                "repeat: the result would have 2147483648 elements, but the limit is 2147483639");
        refuses(() -> Bioc.order(THREE, IntegerList.of(1)), "order: key 1 has 1 row, but 3 are expected");
        refuses(() -> Bioc.sort(NamedList.of(1, 2)), "order: the rows of list have no order");
        refuses(
                () -> Bioc.factorize(NamedList.EMPTY),
                "factorize: the column is list, but a list of single values is expected");
    }

    @Test
    void mixedTypes() {
        refuses(() -> Bioc.combine(List.of()), "combine: there are no inputs, but at least one is expected");
        refuses(
                () -> Bioc.<Column>combine(THREE, BooleanList.missing(1), StringList.of("a")),
                "combine: the object is integer in input 0 but string in input 2");
        refuses(
                () -> Bioc.match(THREE, Factor.of("1")),
                "match: the object is integer in input 0 but factor in input 1");
        refuses(
                () -> THREE.isLessThan(IntegerList.of(1, 2)),
                "isLessThan: the other list has 2 values, but 3 are expected");
        refuses(
                () -> Factor.of("a").isAtMost("a"),
                "isAtMost: a factor must be ordered, and be compared with its own levels");
        refuses(
                () -> NamedList.builder().add("n", 1).build().get("n", String.class),
                "get: element \"n\" is Integer, but String is expected");
    }

    @Test
    void castsThatWouldLoseSomething() {
        refuses(
                () -> Bioc.cast(DoubleList.of(1, 2.5), IntegerList.class),
                "cast: the column has 2.5 at position 1, which IntegerList cannot hold");
        refuses(
                () -> Bioc.cast(DoubleList.of(Double.NaN), LongList.class),
                "cast: the column has NaN at position 0, which LongList cannot hold");
        refuses(
                () -> Bioc.cast(LongList.of(Integer.MIN_VALUE), IntegerList.class),
                "cast: the column has -2147483648 at position 0, which IntegerList cannot hold");
        refuses(
                () -> Bioc.cast(THREE, BooleanList.class),
                "cast: the column has 2 at position 1, which BooleanList cannot hold");
        refuses(
                () -> Bioc.cast(THREE, StringList.class),
                "cast: the column is integer, which cannot be cast to StringList");
        refuses(
                () -> Bioc.<Column>combine(LongList.of((1L << 53) + 1), DoubleList.of(1)),
                "combine: the object has 9007199254740993 at position 0, which DoubleList cannot hold");
    }

    @Test
    void factorsAndRuns() {
        refuses(
                () -> Factor.fromCodes(THREE, StringList.of("a", "b")),
                "Factor: code 2 at position 1 has no level; there are 2 levels");
        refuses(
                () -> Factor.of("a").withLevels(StringList.of("a", "a")),
                "withLevels: level \"a\" appears more than once");
        refuses(
                () -> Factor.of("a", "b").withLevels(StringList.of("a")),
                "withLevels: \"b\" at position 1 is not among the new levels");
        refuses(
                () -> Rle.of(THREE, IntegerList.of(1, -2, 1)),
                "Rle: run 1 has length -2, but zero or more is expected");
        refuses(
                () -> Rle.encode(THREE).map(values -> Bioc.head(values, 1)),
                "map: the result has 1 value, but 3 are expected");
    }
}
