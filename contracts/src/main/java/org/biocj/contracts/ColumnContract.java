package org.biocj.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.Pairs;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.junit.jupiter.api.DynamicTest;

/** The laws of {@link Column}, on which subsetting, combining, splitting and joining rely. */
public final class ColumnContract {
    private static final int TRIES = 30;

    private ColumnContract() {}

    /**
     * The tests of a column type, to return from a JUnit {@code @TestFactory} method.
     *
     * @param name what a failure calls the sample
     * @param sample a value of at least four rows, best with a repeated and a missing one
     */
    public static Stream<DynamicTest> tests(String name, Column sample) {
        if (sample.length() < 4) {
            throw new IllegalArgumentException("the sample has " + sample.length() + " rows, but needs at least 4");
        }
        Map<String, BiConsumer<Column, Random>> laws = new LinkedHashMap<>();
        laws.put("split and unsplit restore the rows", ColumnContract::unsplits);
        laws.put("take after take is one take", ColumnContract::composes);
        laws.put("take keeps the type and moves the rows", ColumnContract::takes);
        laws.put("what is concatenated can be taken apart", ColumnContract::concatenates);
        laws.put("names follow their rows", ColumnContract::keepsNames);
        laws.put("rows match their origin", ColumnContract::matches);
        return Stream.concat(
                laws.entrySet().stream()
                        .map(law -> DynamicTest.dynamicTest(name + ": " + law.getKey(), () -> {
                            Random random = new Random(1);
                            IntStream.range(0, TRIES)
                                    .forEach(i -> law.getValue().accept(sample, random));
                        })),
                Stream.of(
                        DynamicTest.dynamicTest(name + ": a missing row keeps the type", () -> takesMissing(sample)),
                        DynamicTest.dynamicTest(name + ": equality is by value", () -> compares(sample)),
                        DynamicTest.dynamicTest(name + ": positions must fit", () -> refusesOtherLengths(sample))));
    }

    /** A range, or scattered positions with misses. */
    private static Positions rows(Column column, Random random) {
        int length = column.length();
        if (random.nextBoolean()) {
            int from = random.nextInt(length + 1);
            return Positions.range(length, from, from + random.nextInt(length - from + 1));
        }
        return Positions.adopt(
                length,
                random.ints(random.nextInt(10), Positions.MISSING, length).toArray());
    }

    private static void same(Column actual, Column expected) {
        assertThat(actual).isEqualTo(expected).hasSameHashCodeAs(expected).hasSameClassAs(expected);
    }

    private static void unsplits(Column column, Random random) {
        IntegerList groups =
                IntegerList.adopt(random.ints(column.length(), 0, 3).toArray());
        same(CompressedList.split(column, groups).unsplit(groups), column);
    }

    private static void composes(Column column, Random random) {
        Positions outer = rows(column, random);
        Column taken = column.take(outer);
        Positions inner = rows(taken, random);
        same(taken.take(inner), column.take(outer.then(inner)));
    }

    private static void takes(Column column, Random random) {
        Positions rows = rows(column, random);
        Column taken = column.take(rows);
        assertThat(taken).hasSameClassAs(column);
        assertThat(taken.typeName()).isEqualTo(column.typeName());
        assertThat(taken.length()).isEqualTo(rows.length());
        assertThat(taken.toString()).isNotBlank();
        for (int i = 0; i < rows.length(); i++) {
            assertThat(taken.cell(i)).isNotNull();
            if (rows.get(i) != Positions.MISSING) {
                assertThat(taken.isMissing(i)).isEqualTo(column.isMissing(rows.get(i)));
                // A part's cell shows its place, which taking changes.
                if (!(column instanceof Partitioning)) {
                    assertThat(taken.cell(i)).isEqualTo(column.cell(rows.get(i)));
                }
            }
        }
    }

    private static void concatenates(Column column, Random random) {
        Column left = column.take(rows(column, random));
        Column right = column.take(rows(column, random));
        Column all = Bioc.combine(left, right, column);
        same(Bioc.head(all, left.length()), left);
        same(Bioc.subset(all, Subscript.range(left.length(), left.length() + right.length())), right);
        same(Bioc.tail(all, column.length()), column);
        same(Bioc.combine(Bioc.combine(left, right), column), all);
    }

    private static void keepsNames(Column column, Random random) {
        if (column instanceof Named || column instanceof TwoWay) {
            Names names = Names.copyOf(IntStream.range(0, column.length())
                    .mapToObj(i -> "row" + (i == 2 ? 0 : i))
                    .toList());
            Column named =
                    column instanceof TwoWay twoWay ? twoWay.withRowNames(names) : ((Named) column).withNames(names);
            Positions rows = rows(column, random);
            assertThat(named).isNotEqualTo(column);
            assertThat(namesOf(named.take(rows))).isEqualTo(names.take(rows));
            assertThat(namesOf(Bioc.combine(named.take(rows), named)).values())
                    .isEqualTo(Bioc.combine(names.take(rows).values(), names.values()));
            same(Bioc.subset(named, Subscript.names("row3", "row0")), Bioc.subset(named, Subscript.positions(3, 0)));
        }
    }

    private static Names namesOf(Column column) {
        return column instanceof TwoWay twoWay ? twoWay.rowNames() : ((Named) column).names();
    }

    private static void matches(Column column, Random random) {
        Positions rows = Positions.adopt(
                column.length(),
                random.ints(random.nextInt(10), 0, column.length()).toArray());
        Groups groups = Groups.of(column);
        assertThat(Bioc.match(column.take(rows), column).stream().toArray())
                .isEqualTo(rows.stream()
                        .map(row -> groups.firstRows().get(groups.groupOf(row)))
                        .toArray());
    }

    private static void takesMissing(Column column) {
        Column missing = Bioc.head(column, 0).take(Positions.missing(0, 2));
        same(missing, column.take(Positions.missing(column.length(), 2)));
        same(
                Bioc.combine(
                        BooleanList.missing(2).withNames(column instanceof Named ? namesOf(missing) : Names.NONE),
                        Bioc.head(column, 0)),
                missing);
        // A node of a graph has no content that could be missing, nor has a row of no columns.
        boolean hollow = column instanceof Pairs || (column instanceof TwoWay twoWay && twoWay.columnCount() == 0);
        assertThat(hollow || missing.isMissing(1)).as("the row is missing").isTrue();
        assertThat(missing.cell(1)).isNotNull();
        assertThat(missing.toString()).isNotBlank();
        assertThat(Bioc.head(column, 0).toString()).isNotBlank();
    }

    private static void compares(Column column) {
        same(Bioc.reverse(Bioc.reverse(column)), column);
        assertThat(Bioc.head(column, column.length() - 1)).isNotEqualTo(column);
    }

    private static void refusesOtherLengths(Column column) {
        int length = column.length();
        for (Positions rows : List.of(
                Positions.range(length + 1, 0, length),
                Positions.range(length - 1, 0, 0),
                Positions.adopt(length - 1, new int[] {1, 0}))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> column.take(rows))
                    .withMessage(
                            "take: the positions are for length %d, but the length is %d", rows.sourceLength(), length);
        }
    }
}
