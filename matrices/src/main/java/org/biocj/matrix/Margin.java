package org.biocj.matrix;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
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
        Tallies.Sums sums = new Tallies.Sums(matrix, axis);
        return each(sums, sums::sum);
    }

    /** The mean of each line; NaN if it has no cells. */
    public DoubleList means() {
        Tallies.Sums sums = new Tallies.Sums(matrix, axis);
        return each(sums, line -> sums.sum(line) / sums.knownCount(line));
    }

    /** The sample variance of each line; missing if it has fewer than two cells, or holds NaN. */
    public DoubleList variances() {
        Tallies.Spreads spreads = new Tallies.Spreads(matrix, axis);
        return each(
                spreads,
                line -> spreads.isComplete(line) || skipsMissing ? spreads.variance(line) : DoubleList.MISSING);
    }

    /** The smallest cell of each line; as in R, infinity if it has no cells. */
    public DoubleList minima() {
        Tallies.Spreads spreads = new Tallies.Spreads(matrix, axis);
        return each(spreads, spreads::minimum);
    }

    /** The largest cell of each line; as in R, negative infinity if it has no cells. */
    public DoubleList maxima() {
        Tallies.Spreads spreads = new Tallies.Spreads(matrix, axis);
        return each(spreads, spreads::maximum);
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
        Tallies.Counts tallies = new Tallies.Counts(matrix, axis);
        long[] counts = new long[tallies.lineCount];
        Arrays.setAll(
                counts,
                line -> tallies.isComplete(line) || skipsMissing ? tallies.nonZeroCount(line) : LongList.MISSING);
        return LongList.adopt(counts).withNames(axis.names(matrix));
    }

    private DoubleList each(Tallies tallies, IntToDoubleFunction statistic) {
        double[] results = new double[tallies.lineCount];
        Arrays.setAll(results, line -> {
            double value = statistic.applyAsDouble(line);
            return tallies.isComplete(line) || skipsMissing || DoubleList.isMissingValue(value)
                    ? value
                    : tallies.unknown(line);
        });
        return DoubleList.adopt(results).withNames(axis.names(matrix));
    }
}
