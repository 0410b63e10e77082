package org.biocj.utils;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.internal.AlignedLines;
import org.biocj.utils.spi.Derived;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A column that stores each run of equal rows only once, such as the coverage along a chromosome: S4Vectors' Rle.
 *
 * <pre>{@code
 * Rle<IntegerList> depth = Rle.encode(IntegerList.of(0, 0, 0, 5, 5, 0));
 * IntegerList values = depth.runValues(); // [0, 5, 0]
 * IntegerList lengths = depth.runLengths(); // [3, 2, 1]
 * int atRow4 = values.get(depth.runOf(4)); // 5
 * }</pre>
 *
 * <p>Neighbouring runs always differ, and none is empty. Ranges of rows, combining, {@link #map}, {@link #zip}, a {@link Statistic}, and the methods of
 * {@link Bioc} that sort, count, reverse or find distinct values cost time for each run, not for each row.
 *
 * @param <C> the type of the values
 */
public final class Rle<C extends Column> implements Column, Extensible {
    private static final int MOST_LISTED_ROWS = 1 << 24;

    /** Taking one row in so many, from more than a few runs, costs less by decoding than by a search for each. */
    private static final int WORTH_DECODING = 16;

    private static final int FEW_RUNS = 4;

    private final C values;
    private final int[] ends;
    private final Extras extras;
    private final Derived<IntegerList> runLengths = new Derived<>();

    private Rle(C values, int[] ends, Extras extras) {
        this.values = values;
        this.ends = ends;
        this.extras = extras;
    }

    /** A column in run-length form. Neighbouring missing rows make one run. Names are not kept. */
    public static <C extends Column> Rle<C> encode(C column) {
        if (column instanceof IntegerList integers && integers.extras().isEmpty()) {
            Rle<IntegerList> runs = encodeIntegers(integers);
            return new Rle<>(ColumnAccess.<C>typed(runs.values), runs.ends, Extras.NONE);
        }
        if (column instanceof Factor factor && factor.extras().isEmpty()) {
            Rle<IntegerList> runs = encodeIntegers(factor.codes());
            Factor values = Factor.ofChecked(runs.values, factor.levels()).withOrdered(factor.isOrdered());
            return new Rle<>(ColumnAccess.<C>typed(values), runs.ends, Extras.NONE);
        }
        return merge(column, run -> 1, Extras.NONE);
    }

    /** Without a branch for each row, which would be guessed wrong half the time on the strands of reads. */
    private static Rle<IntegerList> encodeIntegers(IntegerList list) {
        int[] values = list.storage();
        int from = list.offset;
        int count = Math.min(1, list.length);
        for (int at = from + 1; at < from + list.length; at++) {
            count += differ(values[at], values[at - 1]);
        }
        int[] kept = new int[count];
        int[] ends = new int[count];
        for (int row = 0, run = 0; row < list.length; row++) {
            run += differ(values[from + row], values[from + Math.max(0, row - 1)]);
            kept[run] = values[from + row];
            ends[run] = row + 1;
        }
        return new Rle<>(IntegerList.adopt(kept), ends, Extras.NONE);
    }

    /** 1 or 0. */
    private static int differ(int one, int other) {
        return ((one - other) | (other - one)) >>> 31;
    }

    /**
     * A column in which each value is repeated as often as its length says. Equal neighbours merge, and empty runs go.
     *
     * @throws IllegalArgumentException unless there is a length of zero or more for each value
     */
    public static <C extends Column> Rle<C> of(C values, IntegerList lengths) {
        Sizes.require("Rle", "the list of run lengths", lengths.length(), "value", values.length());
        int[] ends = lengths.toArray();
        long end = 0;
        for (int run = 0; run < ends.length; run++) {
            if (ends[run] < 0) {
                throw new IllegalArgumentException(
                        "Rle: run " + run + " has length " + lengths.cell(run) + ", but zero or more is expected");
            }
            end += ends[run];
            ends[run] = (int) end;
        }
        Sizes.checked("Rle", end);
        return fromEnds(values, ends, Extras.NONE);
    }

    private static <C extends Column> Rle<C> merge(C values, IntUnaryOperator lengthOf, Extras extras) {
        int[] ends = new int[values.length()];
        long end = 0;
        for (int run = 0; run < ends.length; run++) {
            end += lengthOf.applyAsInt(run);
            ends[run] = Sizes.checked("Rle", end);
        }
        return fromEnds(values, ends, extras);
    }

    /** Merges equal neighbours, and drops empty runs. If there are none, the values and ends are shared, not copied. */
    private static <C extends Column> Rle<C> fromEnds(C values, int[] ends, Extras extras) {
        RowPair same = sameRows(values);
        C unnamed = ColumnAccess.withNames(values, Names.NONE);
        int count = 0;
        for (int done = 0; count < ends.length && ends[count] > done; done = ends[count++]) {
            if (count > 0 && same.test(count, count - 1)) {
                break;
            }
        }
        if (count == ends.length) {
            return new Rle<>(unnamed, ends, extras);
        }
        int[] kept = new int[ends.length];
        for (int run = 0; run < count; run++) {
            kept[run] = run;
        }
        for (int run = count; run < ends.length; run++) {
            if (ends[run] > (run == 0 ? 0 : ends[run - 1]) && (count == 0 || !same.test(run, kept[count - 1]))) {
                kept[count++] = run;
            }
        }
        int[] keptEnds = new int[count];
        for (int run = 0; run < count; run++) {
            keptEnds[run] = ends[(run + 1 < count ? kept[run + 1] : ends.length) - 1];
        }
        C distinct = ColumnAccess.take(unnamed, Positions.adopt(ends.length, Arrays.copyOf(kept, count)));
        return new Rle<>(distinct, keptEnds, extras);
    }

    interface RowPair {
        boolean test(int row, int otherRow);
    }

    /** The equality of {@link Groups}. Lists compare their values directly, which spares the hashing. */
    static RowPair sameRows(Column values) {
        if (values instanceof IntegerList integers) {
            int[] stored = integers.storage();
            int offset = integers.offset;
            return (row, other) -> stored[offset + row] == stored[offset + other];
        } else if (values instanceof DoubleList numbers) {
            double[] stored = numbers.values;
            int offset = numbers.offset;
            return (row, other) -> stored[offset + row] == stored[offset + other]
                    || (Double.isNaN(stored[offset + row])
                            && Double.isNaN(stored[offset + other])
                            && numbers.isMissing(row) == numbers.isMissing(other));
        } else if (values instanceof AtomicList<?, ?> list) {
            return (row, other) -> list.isMissing(row)
                    ? list.isMissing(other)
                    : !list.isMissing(other) && list.compare(row, other) == 0;
        }
        Groups groups = Groups.of(values);
        return (row, other) -> groups.groupOf(row) == groups.groupOf(other);
    }

    /** The value of each run. */
    public C runValues() {
        return values;
    }

    /** The row after the last one of a run. */
    public int runEnd(int run) {
        return ends[run];
    }

    /** The length of each run. */
    public IntegerList runLengths() {
        return runLengths.get(() -> IntegerList.range(0, ends.length).map(this::runLength));
    }

    /**
     * The position among the {@link #runValues} of the run that a row lies in, found by binary search. Both count from
     * 0.
     */
    public int runOf(int row) {
        int found = Arrays.binarySearch(ends, Objects.checkIndex(row, length()));
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** All rows, as a plain column, which takes memory for each of them. */
    public C decode() {
        C rows = ColumnAccess.take(values, runOfEachRow());
        return !extras.isEmpty() && rows instanceof Extensible plain
                ? ColumnAccess.typed(
                        (Column) plain.withExtras(plain.extras().withLossesOf(extras.afterConversion(rows.typeName()))))
                : rows;
    }

    /** A running sum over marks at the runs' starts, which costs the same however short the runs are. */
    private Positions runOfEachRow() {
        int[] runs = new int[length()];
        for (int run = 0; run < ends.length - 1; run++) {
            runs[ends[run]] = 1;
        }
        for (int row = 0, run = 0; row < runs.length; row++) {
            run += runs[row];
            runs[row] = run;
        }
        return Positions.adopt(ends.length, runs);
    }

    /**
     * Applies a row-by-row function to the runs' values, as in {@code depth.map(d -> d.isAtLeast(10))}. The function is
     * called once, with all {@link #runValues}, and must return as many rows.
     */
    public <D extends Column> Rle<D> map(Function<? super C, D> function) {
        D mapped = function.apply(values);
        Sizes.require("map", "the result", mapped.length(), "value", ends.length);
        return fromEnds(mapped, ends, Extras.NONE);
    }

    /**
     * Applies a row-by-row function to these values and another column's in the same rows. R's {@code x + y} is
     * {@code x.zip(y, (a, b) -> a.plus(b))}. The function is called once, with a row for each stretch in which neither side
     * changes, and must return as many rows.
     *
     * @throws IllegalArgumentException if the two differ in length
     */
    public <D extends Column, E extends Column> Rle<E> zip(Rle<D> other, BiFunction<? super C, ? super D, E> function) {
        Sizes.require("zip", "the other Rle", other.length(), "row", length());
        int most = (int) Math.min(length(), (long) ends.length + other.ends.length);
        int[] own = new int[most];
        int[] others = new int[most];
        int[] shared = new int[most];
        int count = 0;
        for (int run = 0, otherRun = 0; run < ends.length; count++) {
            int end = Math.min(ends[run], other.ends[otherRun]);
            own[count] = run;
            others[count] = otherRun;
            shared[count] = end;
            run += 1 - differ(ends[run], end);
            otherRun += 1 - differ(other.ends[otherRun], end);
        }
        E zipped = function.apply(
                ColumnAccess.take(values, Positions.adopt(ends.length, Arrays.copyOf(own, count))),
                ColumnAccess.take(other.values, Positions.adopt(other.ends.length, Arrays.copyOf(others, count))));
        Sizes.require("zip", "the result", zipped.length(), "value", count);
        return fromEnds(zipped, Arrays.copyOf(shared, count), Extras.NONE);
    }

    /** As {@link #runOf}, for a row in this run or a later one. It costs less the nearer that is. */
    int runFrom(int run, int row) {
        long reach = 1;
        while (run + reach < ends.length && ends[(int) (run + reach - 1)] <= row) {
            reach *= 2;
        }
        int found = Arrays.binarySearch(ends, (int) (run + reach / 2), (int) Math.min(run + reach, ends.length), row);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Whole runs, in another order. */
    Rle<C> takeRuns(Positions runs) {
        return merge(ColumnAccess.take(values, runs), i -> runLength(runs.get(i)), extras.afterRowChange());
    }

    /** Each row as often as its count says. The caller has checked the counts and their sum. */
    Rle<C> repeatRows(IntegerList counts) {
        return merge(
                values,
                run -> counts.take(Positions.range(length(), runStart(run), ends[run])).stream()
                        .sum(),
                extras.afterRowChange());
    }

    /** Whether a generic may move whole runs. Not if something rides along that may have to follow each row. */
    boolean movesByRuns() {
        return length() > MOST_LISTED_ROWS || Extras.describe(this).isEmpty();
    }

    int runStart(int run) {
        return run == 0 ? 0 : ends[run - 1];
    }

    private int runLength(int run) {
        return ends[run] - runStart(run);
    }

    @Override
    public int length() {
        return runStart(ends.length);
    }

    @Override
    public Rle<C> take(Positions rows) {
        if (rows.isAllOf(length())) {
            return this;
        }
        if (rows.isRange() && rows.length() > 0) {
            int first = runOf(rows.start());
            int[] windowEnds = new int[runOf(rows.start() + rows.length() - 1) - first + 1];
            Arrays.setAll(windowEnds, i -> Math.min(ends[first + i] - rows.start(), rows.length()));
            C window = ColumnAccess.take(values, Positions.range(ends.length, first, first + windowEnds.length));
            return new Rle<>(window, windowEnds, extras.afterTaking(Along.ROWS, rows));
        }
        C taken = rows.length() >= length() / WORTH_DECODING && ends.length > FEW_RUNS
                ? ColumnAccess.take(ColumnAccess.take(values, runOfEachRow()), rows)
                : ColumnAccess.take(values, runsOf(rows));
        return encode(taken).withExtras(extras.afterTaking(Along.ROWS, rows));
    }

    private Positions runsOf(Positions rows) {
        return Positions.adopt(
                ends.length,
                rows.stream()
                        .map(row -> row == Positions.MISSING ? row : runOf(row))
                        .toArray());
    }

    @Override
    public Rle<C> concatenate(Inputs<?> inputs) {
        Inputs<Rle<C>> parts = inputs.as(Rle.class).map(ColumnAccess::<Rle<C>>typed);
        // Checked here so that the error names the caller's operation.
        parts.totalLength();
        IntegerList lengths = parts.map(Rle::runLengths).combineRows();
        return merge(parts.map(Rle::runValues).combineRows(), lengths::get, Extras.combine(Along.ROWS, parts));
    }

    @Override
    public List<Column> keys() {
        return List.of(decode());
    }

    @Override
    public boolean isMissing(int row) {
        return values.isMissing(runOf(row));
    }

    @Override
    public String cell(int row) {
        return values.cell(runOf(row));
    }

    @Override
    public String typeName() {
        return "Rle";
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public Rle<C> withExtras(Extras newExtras) {
        return new Rle<>(values, ends, newExtras);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rle<?> other && Arrays.equals(ends, other.ends) && values.equals(other.values);
    }

    @Override
    public int hashCode() {
        return 31 * values.hashCode() + Arrays.hashCode(ends);
    }

    @Override
    public String toString() {
        return values.typeName() + "-Rle of length " + length() + " with " + Text.count(ends.length, "run")
                + new AlignedLines(ends.length)
                        .line("  Lengths:", run -> Integer.toString(runLength(run)))
                        .line("  Values :", values::cell);
    }
}
