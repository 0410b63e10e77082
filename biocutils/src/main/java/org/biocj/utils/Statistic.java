package org.biocj.utils;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.biocj.utils.RunWindows.Rows;
import org.biocj.utils.arrays.CompensatedSums;
import org.biocj.utils.internal.OrderStatistics;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;

/**
 * A way to sum up many numbers in one, such as their mean, for a whole list or for each of its groups.
 *
 * <pre>{@code
 * DoubleList depths = DoubleList.of(10, DoubleList.MISSING, 30);
 * boolean known = Statistic.MEDIAN.of(depths).isPresent(); // false
 * double typical = Statistic.MEDIAN.skippingMissing().of(depths).orElseThrow(); // 20.0
 * }</pre>
 *
 * <p>As in R, the result is missing if any value is, unless those are {@link #skippingMissing skipped}.
 */
public final class Statistic {
    /** The sum, which is 0 of no values. */
    public static final Statistic SUM = new Statistic("sum", CompensatedSums::of, rows -> rows.totals.sum());
    /** The mean, which is NaN of no values. */
    public static final Statistic MEAN = new Statistic("mean", CompensatedSums::mean, rows -> rows.totals.mean());
    /** The sample variance, which is missing of fewer than two values. */
    public static final Statistic VARIANCE = new Statistic("variance", Statistic::variance, Rows::variance);
    /** The square root of the {@link #VARIANCE}. */
    public static final Statistic STANDARD_DEVIATION = new Statistic(
            "standard deviation",
            (values, from, to) -> root(variance(values, from, to)),
            rows -> root(rows.variance()));
    /** The smallest value, which is missing of no values. */
    public static final Statistic MIN = new Statistic(
            "min",
            (values, from, to) -> extreme(values, from, to, 1),
            rows -> rows.totals.count == 0 ? DoubleList.MISSING : rows.totals.min);
    /** The largest value, which is missing of no values. */
    public static final Statistic MAX = new Statistic(
            "max",
            (values, from, to) -> extreme(values, from, to, -1),
            rows -> rows.totals.count == 0 ? DoubleList.MISSING : rows.totals.max);
    /** The median, which is missing of no values, and if any is NaN. */
    public static final Statistic MEDIAN = new Statistic("median", selecting(0.5), rows -> rows.quantile(0.5));

    private static final int LARGE_GROUP = 16;

    /** Only reads its stretch. Gives some NaN if there is one among the values. */
    private interface Formula {
        double apply(double[] values, int from, int to);
    }

    private final String name;
    private final Formula formula;
    private final ToDoubleFunction<Rows> ofRuns;
    private final boolean skipsMissing;

    private Statistic(String name, Formula formula, ToDoubleFunction<Rows> ofRuns) {
        this(name, formula, ofRuns, false);
    }

    private Statistic(String name, Formula formula, ToDoubleFunction<Rows> ofRuns, boolean skipsMissing) {
        this.name = name;
        this.formula = formula;
        this.ofRuns = ofRuns;
        this.skipsMissing = skipsMissing;
    }

    /** The quantile for a probability from 0 to 1, by R's default rule, type 7. It is missing where the median is. */
    public static Statistic quantile(double probability) {
        return new Statistic(
                "quantile",
                selecting(OrderStatistics.requireProbability(probability)),
                rows -> rows.quantile(probability));
    }

    /** This statistic of the values that are neither missing nor NaN: R's {@code na.rm = TRUE}. */
    public Statistic skippingMissing() {
        return new Statistic(name, formula, ofRuns, true);
    }

    /** The statistic of a whole list; empty where R's is {@code NA}. */
    public OptionalDouble of(NumberList list) {
        if (isAdditive() && list instanceof IntegerList integers) {
            double sum =
                    CompensatedSums.ofIntegers(integers.storage(), integers.offset, integers.offset + integers.length);
            if (!Double.isNaN(sum)) {
                return OptionalDouble.of(formula == MEAN.formula ? sum / integers.length : sum);
            }
        }
        DoubleList numbers = Arithmetic.doubles(list);
        return present(apply(numbers.values, numbers.offset, numbers.offset + numbers.length));
    }

    /** The statistic of all rows of an {@link Rle}, which is not decoded; empty where R's is {@code NA}. */
    public OptionalDouble of(Rle<? extends NumberList> runs) {
        return ofAll(List.of(runs));
    }

    /** The statistic of the rows of several {@link Rle}s taken together, which may be more than one column can hold. */
    public OptionalDouble ofAll(List<? extends Rle<? extends NumberList>> parts) {
        Rows rows = new Rows(Parallel.map(parts, runs -> new RunWindows(runs).whole()));
        if (skipsMissing || !rows.totals.hasNaN) {
            return present(ofRuns.applyAsDouble(rows));
        }
        // Whether NaN gives NaN or a missing value differs among the statistics.
        return of(DoubleList.of(rows.totals.hasMissing ? DoubleList.MISSING : Double.NaN));
    }

    /**
     * The statistic of each window of an {@link Rle}: the rows from a start, counted from 0, up to an end, which is
     * excluded. As in R's views, a window with a missing value or NaN has a missing result, unless those are skipped.
     *
     * <p>Windows may overlap. Sums, means, minima and maxima cost about the same however long a window is, and no value
     * outside a window affects its rounding. The other statistics cost time for each run in each window.
     *
     * @throws IllegalArgumentException if a window does not lie within the rows
     */
    public DoubleList ofWindows(Rle<? extends NumberList> runs, IntegerList starts, IntegerList ends) {
        Sizes.require(name, "the list of ends", ends.length(), "value", starts.length());
        RunWindows windows = new RunWindows(runs);
        double[] results = new double[starts.length()];
        Parallel.stripes(0, results.length, (first, end) -> {
            for (int i = first; i < end; i++) {
                int from = starts.getOrElse(i, -1);
                int to = ends.getOrElse(i, -1);
                if (from < 0 || to < from || to > runs.length()) {
                    throw new IllegalArgumentException(name + ": window " + i + " is from " + starts.cell(i) + " to "
                            + ends.cell(i) + ", but one within 0 to " + runs.length() + " is expected");
                }
                Rows rows = new Rows(List.of(windows.window(from, to)));
                results[i] = rows.totals.hasNaN && !skipsMissing ? DoubleList.MISSING : ofRuns.applyAsDouble(rows);
            }
            return results;
        });
        return DoubleList.adopt(results);
    }

    private static OptionalDouble present(double result) {
        return DoubleList.isMissingValue(result) ? OptionalDouble.empty() : OptionalDouble.of(result);
    }

    /** The statistic of each group of rows, in the order of the groups. */
    public DoubleList byGroup(NumberList list, Groups groups) {
        DoubleList numbers = Arithmetic.doubles(list);
        Sizes.require("byGroup", "the list", numbers.length, "value", groups.ofRows().length);
        // Each stripe keeps a total for every group, which pays only where groups are large.
        if (isAdditive() && groups.count() < numbers.length / LARGE_GROUP) {
            double[] results = CompensatedSums.byGroup(
                    numbers.values, numbers.offset, groups.ofRows(), groups.count(), formula == MEAN.formula);
            if (Arrays.stream(results).noneMatch(Double::isNaN)) {
                return DoubleList.adopt(results);
            }
        }
        int[] ends = groups.ends();
        return ofParts(groups.arrange(numbers, ends), IntegerList.adopt(ends));
    }

    /** Sums and means can be taken without a copy of the values, as long as none is missing. */
    private boolean isAdditive() {
        return formula == SUM.formula || formula == MEAN.formula;
    }

    /** The statistic of each of the consecutive parts that end before these positions, with their names. */
    public DoubleList ofParts(NumberList list, IntegerList ends) {
        DoubleList numbers = Arithmetic.doubles(list);
        double[] results = new double[ends.length()];
        // The rows are shared among the processors, and each does the parts that end in its share.
        Parallel.stripes(-1, numbers.length, (from, to) -> {
            for (int part = 0, start = 0; part < results.length; start = ends.get(part++)) {
                int end = ends.get(part);
                if (end < start || end > numbers.length) {
                    throw new IllegalArgumentException(name + ": part " + part + " ends at " + end
                            + ", but an end from " + start + " to " + numbers.length + " is expected");
                } else if (end > from && end <= to) {
                    results[part] = apply(numbers.values, numbers.offset + start, numbers.offset + end);
                }
            }
            return results;
        });
        return DoubleList.adopt(results).withNames(ends.names());
    }

    private double apply(double[] values, int from, int to) {
        double result = formula.apply(values, from, to);
        if (!Double.isNaN(result)) {
            return result;
        } else if (skipsMissing) {
            double[] known = new double[to - from];
            int count = 0;
            for (int i = from; i < to; i++) {
                known[count] = values[i];
                count += Double.isNaN(values[i]) ? 0 : 1;
            }
            return formula.apply(known, 0, count);
        }
        // Arithmetic need not keep the mark of a missing value, and a NaN may have hidden it.
        return Arrays.stream(values, from, to).anyMatch(DoubleList::isMissingValue) ? DoubleList.MISSING : result;
    }

    private static double variance(double[] values, int from, int to) {
        double mean = CompensatedSums.mean(values, from, to);
        if (to - from < 2
                || (Double.isNaN(mean) && Arrays.stream(values, from, to).anyMatch(Double::isNaN))) {
            return DoubleList.MISSING;
        }
        return CompensatedSums.ofProducts(values, from, to, mean, values, 0, mean) / (to - from - 1);
    }

    private static double root(double variance) {
        return Double.isNaN(variance) ? variance : Math.sqrt(variance);
    }

    private static double extreme(double[] values, int from, int to, int sign) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = sign * values[i];
            if (!(value >= least)) {
                if (Double.isNaN(value)) {
                    return Double.NaN;
                }
                least = value;
            }
        }
        return from == to ? DoubleList.MISSING : sign * least;
    }

    private static Formula selecting(double probability) {
        return (values, from, to) -> {
            for (int i = from; i < to; i++) {
                if (Double.isNaN(values[i])) {
                    return DoubleList.MISSING;
                }
            }
            return from == to
                    ? DoubleList.MISSING
                    : OrderStatistics.quantile(Arrays.copyOfRange(values, from, to), 0, to - from, probability);
        };
    }

    /** The name, such as "mean". */
    @Override
    public String toString() {
        return name;
    }
}
