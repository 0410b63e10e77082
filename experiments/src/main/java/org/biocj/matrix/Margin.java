package org.biocj.matrix;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.biocj.utils.DoubleList;
import org.biocj.utils.LongList;
import org.biocj.utils.internal.Counts;

/**
 * The rows, or the columns, of a matrix, to be summarised. Each statistic reads the matrix once in its fast
 * direction, and of a sparse matrix only the entries. Results carry the lines' names. As in R, a missing cell makes its
 * line's result missing, unless {@link #skipMissing} is asked for.
 */
public final class Margin {
    private final Matrix matrix;
    private final Axis axis;
    private final boolean skipsMissing;

    Margin(Matrix matrix, Axis axis, boolean skipsMissing) {
        this.matrix = matrix;
        this.axis = axis;
        this.skipsMissing = skipsMissing;
    }

    /** This margin with statistics that leave out missing cells and NaN, as R's {@code na.rm = TRUE} does. */
    public Margin skipMissing() {
        return new Margin(matrix, axis, true);
    }

    /** The sum of each line, with compensation for rounding. */
    public DoubleList sums() {
        return each(Tally.of(matrix, axis, false), Tally::sum);
    }

    /** The mean of each line; NaN if it has no cells. */
    public DoubleList means() {
        return each(Tally.of(matrix, axis, false), Tally::mean);
    }

    /** The sample variance of each line; missing if it has fewer than two cells, or holds NaN. */
    public DoubleList variances() {
        return each(
                Tally.of(matrix, axis, true),
                tally -> tally.isComplete() || skipsMissing ? tally.variance() : DoubleList.MISSING);
    }

    /**
     * How many cells of each line are not zero; missing if the line holds NaN. Unlike other longs, these counts are
     * written to R's files as plain integers.
     */
    public LongList nonZeroCounts() {
        long[] counts = Arrays.stream(Tally.of(matrix, axis, false))
                .mapToLong(tally -> tally.isComplete() || skipsMissing ? tally.nonZeroCount() : LongList.MISSING)
                .toArray();
        return Counts.mark(LongList.adopt(counts)).withNames(axis.names(matrix));
    }

    private DoubleList each(Tally[] tallies, ToDoubleFunction<Tally> statistic) {
        ToDoubleFunction<Tally> guarded = tally -> {
            double value = statistic.applyAsDouble(tally);
            return tally.isComplete() || skipsMissing || DoubleList.isMissingValue(value) ? value : tally.unknown();
        };
        return DoubleList.adopt(Arrays.stream(tallies).mapToDouble(guarded).toArray())
                .withNames(axis.names(matrix));
    }
}
