package org.biocj.matrix;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.biocj.utils.DoubleList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Numbers;

/**
 * The rows, or the columns, of a matrix, to be summarised. Each statistic reads the matrix in its fast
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
        return each(LineTally.of(matrix, axis, false), LineTally::sum);
    }

    /** The mean of each line; NaN if it has no cells. */
    public DoubleList means() {
        return each(LineTally.of(matrix, axis, false), LineTally::mean);
    }

    /** The sample variance of each line; missing if it has fewer than two cells, or holds NaN. */
    public DoubleList variances() {
        return each(
                LineTally.of(matrix, axis, true),
                tally -> tally.isComplete() || skipsMissing ? tally.variance() : DoubleList.MISSING);
    }

    /** The smallest cell of each line; as in R, infinity if it has no cells. */
    public DoubleList minima() {
        return each(LineTally.of(matrix, axis, true), LineTally::minimum);
    }

    /** The largest cell of each line; as in R, negative infinity if it has no cells. */
    public DoubleList maxima() {
        return each(LineTally.of(matrix, axis, true), LineTally::maximum);
    }

    /** The median of each line, which is its {@linkplain #quantiles(double) quantile} for 0.5. */
    public DoubleList medians() {
        return quantiles(0.5);
    }

    /**
     * One quantile of each line, by R's default method (type 7), which interpolates between neighbouring values. It is
     * missing if the line has no cells, or holds NaN. Across the matrix's fast direction this takes two passes, or more
     * if the entries need over an eighth of the heap.
     *
     * @param probability from 0, for the smallest cell, to 1, for the largest
     */
    public DoubleList quantiles(double probability) {
        return Quantiles.of(matrix, axis, skipsMissing, probability).withNames(axis.names(matrix));
    }

    /**
     * Several {@linkplain #quantiles(double) quantiles} from one reading of the matrix: a row for each line, and a column
     * for each probability, with a name such as "25%".
     */
    public DenseMatrix quantiles(DoubleList probabilities) {
        double[] each = probabilities.stream().toArray();
        return DenseMatrix.of(axis.lineCount(matrix), each.length, Quantiles.of(matrix, axis, skipsMissing, each))
                .withRowNames(axis.names(matrix))
                .withColumnNames(Names.copyOf(Arrays.stream(each)
                        .mapToObj(p -> Numbers.format(100 * p, 7) + "%")
                        .toList()));
    }

    /**
     * How many cells of each line are not zero; missing if the line holds NaN. Unlike other longs, these counts are
     * written to R's files as plain integers.
     */
    public LongList nonZeroCounts() {
        long[] counts = Arrays.stream(LineTally.of(matrix, axis, false))
                .mapToLong(tally -> tally.isComplete() || skipsMissing ? tally.nonZeroCount() : LongList.MISSING)
                .toArray();
        return LongList.adopt(counts).withNames(axis.names(matrix));
    }

    private DoubleList each(LineTally[] tallies, ToDoubleFunction<LineTally> statistic) {
        ToDoubleFunction<LineTally> guarded = tally -> {
            double value = statistic.applyAsDouble(tally);
            return tally.isComplete() || skipsMissing || DoubleList.isMissingValue(value) ? value : tally.unknown();
        };
        return DoubleList.adopt(Arrays.stream(tallies).mapToDouble(guarded).toArray())
                .withNames(axis.names(matrix));
    }
}
