package org.biocj.utils;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.Inputs.Purpose;
import org.biocj.utils.spi.Sizes;

/**
 * Static methods that subset, combine, sort, match and split any {@link Column}: a list, a frame, a matrix, ranges or
 * an experiment. They correspond to R's generic functions.
 *
 * <pre>{@code
 * StringList genes = StringList.of("TP53", "MYC", "TP53");
 * StringList all = Bioc.combine(genes, StringList.of("EGFR")); // [TP53, MYC, TP53, EGFR]
 * StringList sorted = Bioc.sort(Bioc.unique(all)); // [EGFR, MYC, TP53]
 * int count = Bioc.table(all).get("TP53"); // 2
 * }</pre>
 *
 * <p>No method changes its arguments. Those that choose rows return the type that they were given, and treat a frame, a
 * matrix or an experiment as its rows. Rows keep their names.
 */
public final class Bioc {
    private Bioc() {}

    /**
     * The rows that a subscript chooses, in its order, with their names: R's {@code x[i]}.
     *
     * @throws IllegalArgumentException if a position is out of range, a name is unknown, or a mask has another length
     */
    public static <C extends Column> C subset(C column, Subscript rows) {
        return ColumnAccess.take(column, rows.resolve("subset", column.length(), ColumnAccess.names(column)));
    }

    /**
     * The column with the chosen rows replaced, by as many values or by one. Where a row is chosen twice the last value
     * wins. Names stay as they were, and the type follows the rule of {@link #combine}. An ordered factor stays ordered
     * unless it gains a level, and instants keep their time zone.
     *
     * @throws IllegalArgumentException if the subscript does not fit or has a missing position, the number of values is
     *     neither 1 nor that of the chosen rows, or the types do not combine
     */
    public static <C extends Column> C assign(C column, Subscript rows, C values) {
        int length = column.length();
        Positions targets = rows.resolve("assign", length, ColumnAccess.names(column));
        if (targets.hasMissing()) {
            throw new IllegalArgumentException("assign: a position is missing");
        }
        int step = values.length() == 1 ? 0 : 1;
        if (step == 1) {
            Sizes.require("assign", "the replacement", values.length(), "row", targets.length());
        }
        if (column instanceof Rle && values instanceof Rle && targets.isRange()) {
            C middle = step == 0 ? repeat(values, targets.length()) : values;
            C after = tail(column, length - targets.start() - targets.length());
            return Inputs.of(Purpose.ASSIGN, "assign", List.of(head(column, targets.start()), middle, after))
                    .combineRows();
        }
        C fitted = values;
        if (column instanceof Factor factor && values instanceof Factor labels) {
            fitted = ColumnAccess.typed(factor.onOwnScale(labels));
        } else if (column instanceof InstantList times && values instanceof InstantList instants) {
            fitted = ColumnAccess.typed(instants.withZone(times.zone().orElse(null)));
        }
        C both = Inputs.of(
                        Purpose.ASSIGN,
                        "assign",
                        List.of(ColumnAccess.withNames(column, Names.NONE), ColumnAccess.withNames(fitted, Names.NONE)))
                .combineRows();
        int[] sources = IntStream.range(0, length).toArray();
        for (int i = 0; i < targets.length(); i++) {
            sources[targets.get(i)] = length + i * step;
        }
        return ColumnAccess.withNames(
                ColumnAccess.take(both, Positions.adopt(both.length(), sources)), ColumnAccess.names(column));
    }

    /**
     * For each row, that of {@code yes} where the test is true, that of {@code no} where it is false, and a missing one where
     * it is missing. Each has the test's length or one row. The type follows the rule of {@link #combine}, and the names
     * are the test's.
     */
    public static <C extends Column> C ifElse(BooleanList test, C yes, C no) {
        return ColumnAccess.withNames(IfElse.between("ifElse", test, yes, no), test.names());
    }

    /** The column with each missing row replaced by the same row of {@code values}, or by its only one. NaN is not missing. */
    public static <C extends Column> C fillMissing(C column, C values) {
        IfElse.requireFit("fillMissing", "the replacement", values, column.length());
        Positions missing = which(isMissing(column));
        return missing.length() == 0 && column.getClass() == values.getClass()
                ? column
                : assign(column, missing, values.length() == 1 ? values : ColumnAccess.take(values, missing));
    }

    /** The first {@code count} rows, or all if there are fewer. A negative count is an error. */
    public static <C extends Column> C head(C column, int count) {
        return subset(column, Subscript.range(0, Math.min(notNegative("head", count), column.length())));
    }

    /** The last {@code count} rows, or all if there are fewer. A negative count is an error. */
    public static <C extends Column> C tail(C column, int count) {
        return subset(
                column, Subscript.range(Math.max(column.length() - notNegative("tail", count), 0), column.length()));
    }

    /** The whole column, this many times over: R's {@code rep(x, times)}. A negative number is an error. */
    public static <C extends Column> C repeat(C column, int times) {
        int length = column.length();
        int total = Sizes.checked("repeat", (long) length * notNegative("repeat", times));
        if (column instanceof Rle<?> rle && rle.movesByRuns()) {
            int runs = rle.runValues().length();
            return ColumnAccess.typed(
                    runs == 1
                            ? Rle.of(rle.runValues(), IntegerList.of(total))
                            : rle.takeRuns(generate(runs, runs * times, i -> i % runs)));
        }
        int[] sources = new int[total];
        for (int i = 0; i < total; i++) {
            sources[i] = i < length ? i : sources[i - length];
        }
        return ColumnAccess.take(column, Positions.adopt(length, sources));
    }

    /**
     * Each row as often as its count says, so that a, b with the counts 2, 1 gives a, a, b.
     *
     * @throws IllegalArgumentException unless there is a count of zero or more for each row
     */
    public static <C extends Column> C repeat(C column, IntegerList counts) {
        Sizes.require("repeat", "the list of counts", counts.length(), "value", column.length());
        long total = 0;
        for (int row = 0; row < counts.length(); row++) {
            if (counts.isMissing(row)) {
                throw new IllegalArgumentException("repeat: the count at position " + row + " is missing");
            }
            total += notNegative("repeat", counts.get(row));
        }
        int size = Sizes.checked("repeat", total);
        if (column instanceof Rle<?> rle && rle.movesByRuns()) {
            return ColumnAccess.typed(rle.repeatRows(counts));
        }
        int[] sources = new int[size];
        for (int row = 0, filled = 0; filled < size; filled += counts.get(row++)) {
            Arrays.fill(sources, filled, filled + counts.get(row), row);
        }
        return ColumnAccess.take(column, Positions.adopt(column.length(), sources));
    }

    /** The rows, last first. */
    public static <C extends Column> C reverse(C column) {
        return byRuns(column, rows -> generate(rows.length(), rows.length(), i -> rows.length() - 1 - i));
    }

    /** For each row, whether it is missing. Unlike in R's {@code is.na}, NaN is not missing. */
    public static BooleanList isMissing(Column column) {
        return BooleanList.generate(column.length(), row -> false, column::isMissing);
    }

    /** The rows that are not missing, in their order. NaN is kept. */
    public static <C extends Column> C dropMissing(C column) {
        return byRuns(column, rows -> which(isMissing(rows).not()));
    }

    /**
     * The positions where a mask is true, ascending. Missing values count as false. The result is a {@link Subscript}.
     */
    public static Positions which(BooleanList mask) {
        return Positions.adopt(mask.length(), mask.trueRows());
    }

    /**
     * The column as another type of list, as in {@code Bioc.cast(counts, DoubleList.class)}. It converts among
     * booleans, raw bytes and the kinds of number; between factor and text; and from an {@link Rle} to its values.
     * Names and missing values are kept. To read text as numbers, use {@link StringList#parseDoubles}.
     *
     * @throws IllegalArgumentException if there is no such conversion, or it would change a value, as from 1.5 to an
     *     integer
     */
    public static <C extends Column> C cast(Column column, Class<C> type) {
        return cast(column, type, "cast: the column");
    }

    /** As {@link #cast(Column, Class)}, where an error starts with this label, such as {@code column "age"}. */
    public static <C extends Column> C cast(Column column, Class<C> type, String label) {
        try {
            return Casts.cast(column, type);
        } catch (Casts.LossException e) {
            throw new IllegalArgumentException(label + " " + e.problem(), e);
        }
    }

    /**
     * The rows of all inputs, one after another. The result's type does not depend on their order: boolean &lt; integer
     * &lt; long &lt; double &lt; complex; factors unite their levels in order of appearance; factor with text gives text;
     * an {@link Rle} with a plain column gives a plain one; booleans that are all missing adopt any type.
     *
     * @throws IllegalArgumentException for any other mix, such as numbers with text, or if a value would be lost,
     *     or if lists from R have different units or value labels
     */
    public static <C extends Column> C combine(List<? extends C> inputs) {
        boolean twoWay = !inputs.isEmpty() && inputs.get(0) instanceof TwoWay;
        return Inputs.<C>of(twoWay ? "combineRows" : "combine", false, inputs).combineRows();
    }

    /** As {@link #combine(List)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <C extends Column> C combine(C... inputs) {
        return combine(List.of(inputs));
    }

    /**
     * Frames, matrices or experiments, one below another: R's {@code rbind}. Types follow the rule of
     * {@link #combine(List)}. Frames must have the same column names, in any order.
     *
     * @throws IllegalArgumentException if there are no inputs, or their columns do not agree
     */
    public static <C extends TwoWay> C combineRows(List<? extends C> inputs) {
        return Inputs.<C>of("combineRows", false, inputs).combineRows();
    }

    /** As {@link #combineRows(List)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <C extends TwoWay> C combineRows(C... inputs) {
        return combineRows(List.of(inputs));
    }

    /**
     * Frames, matrices or experiments, side by side: R's {@code cbind}. Rows are joined by position.
     *
     * @throws IllegalArgumentException if there are no inputs, or their rows do not agree
     */
    public static <C extends TwoWay> C combineColumns(List<? extends C> inputs) {
        return Inputs.<C>of("combineColumns", false, inputs).combineColumns();
    }

    /** As {@link #combineColumns(List)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <C extends TwoWay> C combineColumns(C... inputs) {
        return combineColumns(List.of(inputs));
    }

    /** As {@link #combineRows(List)}, over the union of the column names. What an input lacks is missing. */
    public static <C extends TwoWay> C combineRowsRelaxed(List<? extends C> inputs) {
        return Inputs.<C>of("combineRowsRelaxed", true, inputs).combineRows();
    }

    /** As {@link #combineRowsRelaxed(List)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <C extends TwoWay> C combineRowsRelaxed(C... inputs) {
        return combineRowsRelaxed(List.of(inputs));
    }

    /** As {@link #combineColumns(List)}, over the union of the row names. What an input lacks is missing. */
    public static <C extends TwoWay> C combineColumnsRelaxed(List<? extends C> inputs) {
        return Inputs.<C>of("combineColumnsRelaxed", true, inputs).combineColumns();
    }

    /** As {@link #combineColumnsRelaxed(List)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <C extends TwoWay> C combineColumnsRelaxed(C... inputs) {
        return combineColumnsRelaxed(List.of(inputs));
    }

    /**
     * For each row, the first equal row of the table, or {@link Positions#MISSING}. Equality is that of {@link Groups},
     * after both are brought to one type by the rule of {@link #combine}. Metadata columns play no part.
     */
    public static Positions match(Column column, Column table) {
        return Matching.match("match", column, table);
    }

    /**
     * For each row, whether the table has an equal one, as {@link #match} finds it: R's {@code %in%}. No answer is
     * missing.
     */
    public static BooleanList isIn(Column column, Column table) {
        return Matching.isIn("isIn", column, table);
    }

    /** For each row, whether it equals an earlier one. Missing equals missing, and names play no part. */
    public static BooleanList duplicated(Column column) {
        Groups groups = Groups.of(column);
        Positions firsts = groups.firstRows();
        return BooleanList.generate(column.length(), row -> false, row -> firsts.get(groups.groupOf(row)) != row);
    }

    /** The first of each set of equal rows, in order, with its name. */
    public static <C extends Column> C unique(C column) {
        if (column instanceof Rle<?> rle && rle.movesByRuns()) {
            return ColumnAccess.typed(Rle.encode(unique(rle.runValues())));
        }
        return ColumnAccess.take(column, Groups.of(column).firstRows());
    }

    /** The distinct rows of both, in order of appearance. They have no metadata columns if those cannot be combined. */
    public static <C extends Column> C union(C left, C right) {
        return unique(Inputs.of(Purpose.UNION, "union", List.of(left, right)).combineRows());
    }

    /** The distinct rows of the first that are in the second. */
    public static <C extends Column> C intersect(C left, C right) {
        return Matching.select("intersect", left, right, true);
    }

    /** The distinct rows of the first that are not in the second. */
    public static <C extends Column> C setDiff(C left, C right) {
        return Matching.select("setDiff", left, right, false);
    }

    /**
     * The positions that sort rows by the first key, then by the next, and so on. The sort is stable. Missing values
     * and NaN come last, text compares by Unicode code point, and a factor by the order of its levels. Give the result
     * to {@link #subset} to sort any column of that length.
     *
     * @throws IllegalArgumentException if there is no key, the keys differ in length, or one has no order
     */
    public static Positions order(SortKey... keys) {
        return Ordering.order(List.of(keys));
    }

    /** As {@link #order(SortKey...)}, all ascending. */
    public static Positions order(Column... keys) {
        return Ordering.order(Arrays.stream(keys).map(SortKey::ascending).toList());
    }

    /** The rows in ascending {@link #order(SortKey...) order}. Missing rows are kept, at the end. */
    public static <C extends Column> C sort(C column) {
        return byRuns(column, rows -> order(rows));
    }

    /** Each row's place in the ascending order, counted from 1, with its name. A missing row and NaN have a missing rank. */
    public static DoubleList rank(Column column, Ties ties) {
        return ties.rank(column);
    }

    /**
     * One factor from several, to count or split by all of them, as R's {@code interaction}. It has a level such as
     * "d1.T cell" for every combination, used or not, and the first factor's levels change fastest. A row is missing where
     * any factor is.
     */
    public static Factor interaction(Column first, Column... more) {
        return Tabulation.interaction(
                Stream.concat(Stream.of(first), Stream.of(more)).toList());
    }

    /**
     * A list's values as a factor whose levels are the distinct values, sorted. A factor is returned as it is, and a frame
     * gives the {@link #interaction} of its columns.
     */
    public static Factor factorize(Column column) {
        return Tabulation.factorize(column);
    }

    /** How often each level of {@link #factorize} occurs, named by the level. Missing rows are not counted. */
    public static IntegerList table(Column column) {
        return Tabulation.table(column);
    }

    /**
     * The rows of each level of a {@link #factorize factorized} grouping, by level. Rows without a group are left out.
     * A level that is itself missing, as from R's {@code addNA}, has the key {@code "<NA>"}; or, if that is another
     * level's name, the first of {@code "<NA>.1"}, {@code "<NA>.2"} and so on that is not.
     *
     * @param column the rows to share out, which keep their order within each group
     * @param grouping the group of each row; it is as long as the column
     */
    public static <C extends Column> Map<String, C> split(C column, Column grouping) {
        return Tabulation.split("split", column.length(), grouping, rows -> ColumnAccess.take(column, rows));
    }

    /**
     * As {@link #split}, for the columns of a frame, a matrix or an experiment. The grouping has a value for each
     * column.
     */
    public static <C extends TwoWay> Map<String, C> splitColumns(C twoWay, Column grouping) {
        return Tabulation.split(
                "splitColumns",
                twoWay.columnCount(),
                grouping,
                columns -> ColumnAccess.<C>typed(twoWay.takeColumns(columns)));
    }

    /** Takes the rows that a function chooses; of an Rle, whole runs, so that it is not expanded. */
    private static <C extends Column> C byRuns(C column, Function<Column, Positions> choose) {
        return column instanceof Rle<?> rle && rle.movesByRuns()
                ? ColumnAccess.typed(rle.takeRuns(choose.apply(rle.runValues())))
                : ColumnAccess.take(column, choose.apply(column));
    }

    private static Positions generate(int sourceLength, int size, IntUnaryOperator position) {
        int[] positions = new int[size];
        Arrays.setAll(positions, position);
        return Positions.adopt(sourceLength, positions);
    }

    private static int notNegative(String operation, int count) {
        if (count < 0) {
            throw new IllegalArgumentException(
                    operation + ": the count is " + count + ", but zero or more is expected");
        }
        return count;
    }
}
