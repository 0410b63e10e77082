package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.biocj.testing.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Arithmetic and summaries of lists, against R. */
class ComputingTest {
    private static final double NA = DoubleList.MISSING;
    private static final double INF = Double.POSITIVE_INFINITY;

    @RegisterExtension
    static final Recorded R = new Recorded("""
            plain <- c(a = 2.5, b = -1, c = 7, d = 2.5, e = 0); gaps <- c(1, NA, 3, NaN, 2); nan <- c(1, NaN, 3)
            infinite <- c(1, Inf, -2); whole <- c(3L, NA, -4L, 3L, 9L); flags <- c(TRUE, FALSE, TRUE, TRUE, FALSE)
            none <- numeric(); one <- 4; cancelling <- c(1e16, 1, -1e16); long <- (1:301 * 7919) %% 101 / 4
            known <- function(x) if (length(x) && !(is.na(x) && !is.nan(x))) as.double(x) else NA_real_
            # R gives infinities for the extremes of nothing, and refuses quantiles of missing values.
            least <- function(x, na.rm) if (length(x[!na.rm | !is.na(x)])) min(x, na.rm = na.rm) else NA
            most <- function(x, na.rm) if (length(x[!na.rm | !is.na(x)])) max(x, na.rm = na.rm) else NA
            third <- function(x, na.rm) if (anyNA(x) && !na.rm) NA else unname(quantile(x, 0.33, na.rm = na.rm))
            """);

    private static final DoubleList PLAIN =
            DoubleList.of(2.5, -1, 7, 2.5, 0).withNames(Names.of("a", "b", "c", "d", "e"));
    private static final DoubleList GAPS = DoubleList.of(1, NA, 3, Double.NaN, 2);
    private static final IntegerList WHOLE = IntegerList.of(3, IntegerList.MISSING, -4, 3, 9);
    private static final BooleanList FLAGS = BooleanList.of(true, false, true, true, false);
    private static final DoubleList LONG =
            IntegerList.range(1, 302).map(i -> i * 7919 % 101).dividedBy(4);

    /** Some are windows, whose storage begins earlier. */
    private static Map<String, NumberList> inputs() {
        Map<String, NumberList> all = new LinkedHashMap<>();
        all.put("plain", PLAIN);
        all.put("gaps", GAPS);
        all.put("nan", Bioc.tail(DoubleList.of(9, 1, Double.NaN, 3), 3));
        all.put("infinite", DoubleList.of(1, INF, -2));
        all.put("whole", Bioc.tail(Bioc.combine(WHOLE, WHOLE), 5));
        all.put("flags", FLAGS);
        all.put("none", DoubleList.of());
        all.put("one", LongList.of(4));
        all.put("long", Bioc.tail(Bioc.repeat(LONG, 2), 301));
        return all;
    }

    private static DoubleList listOf(OptionalDouble value) {
        return DoubleList.of(value.orElse(NA));
    }

    private static DoubleList fromOne(OptionalInt position) {
        return DoubleList.of(position.isPresent() ? position.getAsInt() + 1 : NA);
    }

    @Test
    void statistics() {
        Map<String, Statistic> all = Map.of(
                "sum",
                Statistic.SUM,
                "mean",
                Statistic.MEAN,
                "var",
                Statistic.VARIANCE,
                "sd",
                Statistic.STANDARD_DEVIATION,
                "least",
                Statistic.MIN,
                "most",
                Statistic.MAX,
                "median",
                Statistic.MEDIAN,
                "third",
                Statistic.quantile(0.33));
        inputs().forEach((name, list) -> all.keySet().stream().sorted().forEach(function -> {
            R.expect(
                    "known(" + function + "(" + name + ", na.rm = FALSE))",
                    listOf(all.get(function).of(list)));
            R.expect(
                    "known(" + function + "(" + name + ", na.rm = TRUE))",
                    listOf(all.get(function).skippingMissing().of(list)));
        }));
        R.expect("sum(cancelling)", DoubleList.of(DoubleList.of(1e16, 1, -1e16).sum()));
        R.expect(
                "unname(quantile(long, 0:50 / 50))",
                IntegerList.range(0, 51).dividedBy(50).map(LONG::quantile));
        R.expect(
                "c(mean(plain), var(plain), range(plain), median(plain))",
                DoubleList.of(PLAIN.mean(), PLAIN.variance(), PLAIN.min(), PLAIN.max(), PLAIN.median()));
        R.expect(
                "c(cor(plain, flags), cor(long, rev(long), method = 'spearman'))",
                DoubleList.of(
                        PLAIN.correlation(FLAGS),
                        Bioc.rank(LONG, Ties.AVERAGE).correlation(Bioc.rank(Bioc.reverse(LONG), Ties.AVERAGE))));
    }

    @Test
    void statisticsOfManyGroups() {
        IntegerList rows = IntegerList.range(0, 200_000);
        Groups groups = Groups.of(rows.map(i -> i % 7));
        R.expect(
                "as.vector(tapply((0:199999 * 31) %% 1000, 0:199999 %% 7, median))",
                Statistic.MEDIAN.byGroup(rows.map(i -> i * 31 % 1000), groups));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Statistic.SUM.ofParts(PLAIN, IntegerList.of(3, 2)))
                .withMessageContaining("part 1 ends at 2");
    }

    @Test
    void longViewsAreComputedAcrossBlocksAndStripes() {
        Positions tail = Positions.range(200_003, 3, 200_003);
        IntegerList rows = IntegerList.range(0, 200_003).take(tail);
        DoubleList quarters = IntegerList.range(0, 200_003).times(0.25).take(tail);
        Groups groups = Groups.of(rows.map(i -> i % 7));
        String by = ", factor(3:200002 %% 7, unique(3:200002 %% 7)), ";
        R.expect("as.vector(tapply(3:200002 / 4" + by + "mean))", Statistic.MEAN.byGroup(quarters, groups));
        R.expect(
                "as.vector(tapply((3:200002 / 4 - 1) * 3:200002" + by + "sum))",
                Statistic.SUM.byGroup(quarters.minus(1).times(rows), groups));
        DoubleList gap =
                Bioc.combine(quarters.take(Positions.range(200_000, 0, 199_999)), DoubleList.of(DoubleList.MISSING));
        R.expect(
                "as.vector(tapply(c(3:200001 / 4, NA) * 2" + by + "sum))", Statistic.SUM.byGroup(gap.times(2), groups));
        R.expect("c(sum(3:200002 + 0), mean(3:200002))", DoubleList.of(rows.sum(), rows.mean()));
        R.expect(
                "cumsum(c(1, Inf, 2, -Inf, 3))",
                DoubleList.of(1, Double.POSITIVE_INFINITY, 2, Double.NEGATIVE_INFINITY, 3)
                        .cumulativeSum());
    }

    @Test
    void positionsRunningSumsAndRanks() {
        inputs().forEach((name, list) -> {
            R.expect("known(which.min(" + name + "))", fromOne(list.whichMin()));
            R.expect("known(which.max(" + name + "))", fromOne(list.whichMax()));
            if (list.length() < 10) {
                R.expect("cumsum(" + name + " + 0)", list.cumulativeSum());
                for (Ties ties : List.of(Ties.AVERAGE, Ties.MIN, Ties.MAX, Ties.FIRST)) {
                    R.expect(
                            "replace(rank(" + name + ", 'keep', '" + ties.name().toLowerCase(Locale.ROOT)
                                    + "') + 0, is.na(" + name + "), NA)",
                            Bioc.rank(list, ties));
                }
            }
        });
        R.expect(
                "data.table::frank(c('b', 'a', 'b', 'c'), ties.method = 'dense') + 0",
                Bioc.rank(StringList.of("b", "a", "b", "c"), Ties.DENSE));
    }

    @Test
    void arithmetic() {
        R.expect("plain + gaps", PLAIN.plus(GAPS));
        R.expect("whole - plain", WHOLE.minus(PLAIN));
        R.expect("flags * plain", FLAGS.times(PLAIN));
        R.expect("whole / flags", WHOLE.dividedBy(FLAGS));
        R.expect("1 / plain", DoubleList.of(1).dividedBy(PLAIN));
        R.expect("(plain + 1 - 0.5) * 3", PLAIN.plus(1).minus(0.5).times(3));
        R.expect("none + 1", DoubleList.of().plus(1));
        R.expect("plain^2", PLAIN.zip(2, Math::pow));
        R.expect("pmax(plain, whole)", PLAIN.zip(WHOLE, Math::max));
        R.expect("(whole + 1L) * whole - 2L", WHOLE.plus(1).times(WHOLE).minus(2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WHOLE.times(Integer.MAX_VALUE))
                .withMessageStartingWith("times: position 0 gives 6442450941");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.plus(DoubleList.of(1, 2)))
                .withMessageContaining("2 values");
    }

    @Test
    void choices() {
        R.expect("ifelse(whole > 0, plain, 0L)", Bioc.<Column>ifElse(WHOLE.isGreaterThan(0), PLAIN, IntegerList.of(0)));
        R.expect(
                "ifelse(plain > 0, 'up', 'down')",
                Bioc.ifElse(
                        PLAIN.isGreaterThan(0).withNames(PLAIN.names()), StringList.of("up"), StringList.of("down")));
        R.expect("data.table::fcoalesce(whole, 0L)", Bioc.fillMissing(WHOLE, IntegerList.of(0)));
        R.expect("data.table::fcoalesce(whole, 11:15)", Bioc.fillMissing(WHOLE, IntegerList.range(11, 16)));
    }

    @Test
    void bins() {
        DoubleList values = DoubleList.of(0, 1, 1.5, 2500, NA, Double.NaN, -3, INF);
        String cut = "cut(c(0, 1, 1.5, 2500, NA, NaN, -3, Inf), ";
        R.expect(cut + "c(2500, 0, 1))", values.cut(Bins.at(2500, 0, 1)));
        R.expect(
                cut + "c(0, 1, 2500), include.lowest = TRUE)",
                values.cut(Bins.at(0, 1, 2500).includingEnds()));
        R.expect(
                cut + "c(0, 1, 2500), right = FALSE)",
                values.cut(Bins.at(0, 1, 2500).closedLeft()));
        R.expect(
                cut + "c(0, 1, 2500), right = FALSE, include.lowest = TRUE)",
                values.cut(Bins.at(0, 1, 2500).closedLeft().includingEnds()));
        R.expect(
                cut + "c(-Inf, 0.00001, 1.0001, 1.0002, Inf))",
                values.cut(Bins.at(-INF, 0.00001, 1.0001, 1.0002, INF)));
        R.expect("cut(whole, 3)", WHOLE.cut(Bins.ofEqualWidth(3)));
        R.expect("cut(c(5, 5), 3)", DoubleList.of(5, 5).cut(Bins.ofEqualWidth(3)));
        assertThatIllegalArgumentException().isThrownBy(() -> Bins.at(1, 2, 1)).withMessageContaining("distinct");
    }

    @Test
    void severalFactors() {
        StringList letters = StringList.of("x", "y", null, "x", "x");
        String both = "flags, c('x', 'y', NA, 'x', 'x')";
        R.expect("interaction(" + both + ")", Bioc.interaction(FLAGS, letters));
        R.expect("split(plain, list(" + both + "))", Bioc.split(PLAIN, Bioc.interaction(FLAGS, letters)));
        assertThat(Bioc.table(Bioc.interaction(StringList.of("a.b", "a"), StringList.of("c", "b.c")))
                        .max())
                .isOne();
    }

    @Test
    void aSummaryWithoutAValueSaysWhy() {
        assertThatThrownBy(WHOLE::mean)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageStartingWith("mean: the integer at position 1 is missing");
        assertThatThrownBy(DoubleList.of(1)::variance).hasMessage("variance: it is undefined for 1 value");
        assertThatThrownBy(() -> PLAIN.correlation(Bioc.repeat(DoubleList.of(0.1), 5)))
                .hasMessageContaining("are equal");
        assertThatThrownBy(WHOLE::toArray).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void listsLoopAndMix() {
        List<Integer> seen = new ArrayList<>();
        for (Integer value : WHOLE) {
            seen.add(value);
        }
        assertThat(seen).containsExactly(3, null, -4, 3, 9);
        assertThat(FLAGS.toArray()).containsExactly(true, false, true, true, false);
        assertThat(NamedList.of(PLAIN, WHOLE).holdsOnly(NumberList.class)).isTrue();
        assertThat(NamedList.of(PLAIN, WHOLE).holdsOnly(DoubleList.class)).isFalse();
    }
}
