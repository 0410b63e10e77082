package org.biocj.conformance.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.assertj.core.api.SoftAssertions;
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

/** The laws of {@link Column}. Each try runs on all {@link Samples}. */
@PropertyDefaults(tries = 30)
class ColumnContractTest {
    private static final List<Samples.Sample> SAMPLES = Samples.all();

    /** Numbers that {@link #rows} turns into positions: scattered ones with misses, or a range. */
    @Provide
    Arbitrary<int[]> picks() {
        Arbitrary<Integer> small = Arbitraries.integers().between(0, 5);
        return Arbitraries.oneOf(
                Arbitraries.integers().between(-1, 11).array(int[].class).ofMaxSize(9),
                small.tuple2()
                        .map(ends ->
                                IntStream.rangeClosed(ends.get1(), ends.get2()).toArray()));
    }

    private static Positions rows(Column column, int[] picks) {
        int length = column.length();
        return Positions.adopt(
                length,
                Arrays.stream(picks)
                        .map(i -> i < 0 || length == 0 ? Positions.MISSING : i % length)
                        .toArray());
    }

    private static void onEverySample(Consumer<Column> law) {
        SoftAssertions.assertSoftly(softly ->
                SAMPLES.forEach(sample -> softly.assertThatCode(() -> law.accept(sample.column()))
                        .as(sample.label())
                        .doesNotThrowAnyException()));
    }

    private static void same(Column actual, Column expected) {
        assertThat(actual).isEqualTo(expected).hasSameHashCodeAs(expected).hasSameClassAs(expected);
    }

    @Property(seed = "9")
    void splitThenUnsplitRestoresTheRows(@ForAll long seed) {
        onEverySample(column -> {
            IntegerList groups = IntegerList.adopt(
                    new Random(seed).ints(column.length(), 0, 3).toArray());
            same(CompressedList.split(column, groups).unsplit(groups), column);
        });
    }

    @Property(seed = "1")
    void takeAfterTakeIsOneTake(@ForAll("picks") int[] first, @ForAll("picks") int[] second) {
        onEverySample(column -> {
            Positions outer = rows(column, first);
            Column taken = column.take(outer);
            Positions inner = rows(taken, second);
            same(taken.take(inner), column.take(outer.then(inner)));
        });
    }

    @Property(seed = "2")
    void takeKeepsTheTypeAndMovesTheRows(@ForAll("picks") int[] picks) {
        onEverySample(column -> {
            Positions rows = rows(column, picks);
            Column taken = column.take(rows);
            assertThat(taken).hasSameClassAs(column);
            assertThat(taken.typeName()).isEqualTo(column.typeName());
            assertThat(taken.length()).isEqualTo(picks.length);
            assertThat(taken.toString()).isNotBlank();
            for (int i = 0; i < picks.length; i++) {
                assertThat(taken.cell(i)).isNotNull();
                if (rows.get(i) != Positions.MISSING) {
                    assertThat(taken.isMissing(i)).isEqualTo(column.isMissing(rows.get(i)));
                    // A part's cell shows its place, which taking changes.
                    if (!(column instanceof Partitioning)) {
                        assertThat(taken.cell(i)).isEqualTo(column.cell(rows.get(i)));
                    }
                }
            }
        });
    }

    @Property(seed = "3")
    void concatenateThenTakeGivesTheParts(@ForAll("picks") int[] first, @ForAll("picks") int[] second) {
        onEverySample(column -> {
            Column left = column.take(rows(column, first));
            Column right = column.take(rows(column, second));
            Column all = Bioc.combine(left, right, column);
            same(Bioc.head(all, left.length()), left);
            same(Bioc.subset(all, Subscript.range(left.length(), left.length() + right.length())), right);
            same(Bioc.tail(all, column.length()), column);
            same(Bioc.combine(Bioc.combine(left, right), column), all);
        });
    }

    @Property(seed = "4")
    void namesFollowTheirRows(@ForAll("picks") int[] picks) {
        Names names = Names.of("a", "b", "a", "d", "e", "f");
        onEverySample(column -> {
            if (column instanceof Named || column instanceof TwoWay) {
                Column named = column instanceof TwoWay twoWay
                        ? twoWay.withRowNames(names)
                        : ((Named) column).withNames(names);
                Positions rows = rows(column, picks);
                assertThat(named).isNotEqualTo(column);
                assertThat(namesOf(named.take(rows))).isEqualTo(names.take(rows));
                assertThat(namesOf(Bioc.combine(named.take(rows), named)).values())
                        .isEqualTo(Bioc.combine(names.take(rows).values(), names.values()));
                same(Bioc.subset(named, Subscript.names("d", "a")), Bioc.subset(named, Subscript.positions(3, 0)));
            }
        });
    }

    private static Names namesOf(Column column) {
        return column instanceof TwoWay twoWay ? twoWay.rowNames() : ((Named) column).names();
    }

    @Property(seed = "5")
    void rowsMatchTheirOrigin(@ForAll("picks") int[] picks) {
        onEverySample(column -> {
            Positions rows = rows(column, Arrays.stream(picks).map(Math::abs).toArray());
            Groups groups = Groups.of(column);
            assertThat(Bioc.match(column.take(rows), column).stream().toArray())
                    .isEqualTo(rows.stream()
                            .map(row -> groups.firstRows().get(groups.groupOf(row)))
                            .toArray());
        });
    }

    @Example
    void aMissingRowKeepsTheType() {
        onEverySample(column -> {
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
        });
    }

    @Example
    void equalityIsByValue() {
        for (int i = 0; i < SAMPLES.size(); i++) {
            for (int j = 0; j < SAMPLES.size(); j++) {
                assertThat(SAMPLES.get(i).column().equals(SAMPLES.get(j).column()))
                        .as("%s equals %s", SAMPLES.get(i), SAMPLES.get(j))
                        .isEqualTo(i / 2 == j / 2);
            }
        }
        onEverySample(column -> {
            same(Bioc.reverse(Bioc.reverse(column)), column);
            assertThat(Bioc.head(column, 5)).isNotEqualTo(column);
        });
    }

    @Example
    void positionsForAnotherLengthAreRefused() {
        onEverySample(column -> {
            for (Positions rows :
                    List.of(Positions.range(7, 0, 6), Positions.range(5, 0, 0), Positions.adopt(5, new int[] {1, 0}))) {
                assertThatThrownBy(() -> column.take(rows))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessage(
                                "take: the positions are for length " + rows.sourceLength() + ", but the length is 6");
            }
        });
    }
}
