package org.biocj.utils;

import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import org.biocj.utils.arrays.CompensatedSums;

/**
 * A list to compute with: doubles, integers, longs, or booleans as 0 and 1.
 *
 * <pre>{@code
 * IntegerList mitochondrial = IntegerList.of(5, 30, 10);
 * DoubleList percent = mitochondrial.times(100).dividedBy(IntegerList.of(100, 200, 500)); // [5.0, 15.0, 2.0]
 * double typical = percent.median(); // 5.0
 * }</pre>
 *
 * <p>Arithmetic works row by row, and keeps names. The other list has the same length, or either has one value. A row
 * is missing where either side is. A summary throws {@link NoSuchElementException} where R's would be {@code NA};
 * {@link Statistic} can skip missing values.
 */
public sealed interface NumberList extends Named, GroovyOperators
        permits BooleanList, DoubleList, IntegerList, LongList {
    /** The sums with another list's values. */
    default DoubleList plus(NumberList other) {
        return Arithmetic.apply(Arithmetic.Operation.PLUS, this, other);
    }

    /** Each value plus this one. */
    default DoubleList plus(double value) {
        return plus(DoubleList.of(value));
    }

    /** These values less another list's. */
    default DoubleList minus(NumberList other) {
        return Arithmetic.apply(Arithmetic.Operation.MINUS, this, other);
    }

    /** Each value less this one. */
    default DoubleList minus(double value) {
        return minus(DoubleList.of(value));
    }

    /** The products with another list's values. */
    default DoubleList times(NumberList other) {
        return Arithmetic.apply(Arithmetic.Operation.TIMES, this, other);
    }

    /** Each value times this one. */
    default DoubleList times(double value) {
        return times(DoubleList.of(value));
    }

    /** These values over another list's. Dividing by zero gives an infinity or NaN. */
    default DoubleList dividedBy(NumberList other) {
        return Arithmetic.apply(Arithmetic.Operation.DIVIDED_BY, this, other);
    }

    /** Each value over this one. */
    default DoubleList dividedBy(double value) {
        return dividedBy(DoubleList.of(value));
    }

    /** Any function of each value and another list's, such as {@code Math::max}. It never gets a missing value. */
    default DoubleList zip(NumberList other, DoubleBinaryOperator function) {
        return Arithmetic.zip(this, other, function);
    }

    /** Any function of each value and this one, such as {@code Math::pow}. */
    default DoubleList zip(double value, DoubleBinaryOperator function) {
        return zip(DoubleList.of(value), function);
    }

    /** The sum, which is 0 if there are no values. */
    default double sum() {
        return Summaries.required(Statistic.SUM, this);
    }

    /** The mean, which is NaN if there are no values. */
    default double mean() {
        return Summaries.required(Statistic.MEAN, this);
    }

    /** The sample variance, of at least two values. */
    default double variance() {
        return Summaries.required(Statistic.VARIANCE, this);
    }

    /** The smallest value. */
    default double min() {
        return Summaries.required(Statistic.MIN, this);
    }

    /** The largest value. */
    default double max() {
        return Summaries.required(Statistic.MAX, this);
    }

    /** The middle value, or the mean of the two in the middle. */
    default double median() {
        return Summaries.required(Statistic.MEDIAN, this);
    }

    /** The quantile for a probability from 0 to 1, by R's default rule, type 7. */
    default double quantile(double probability) {
        return Summaries.required(Statistic.quantile(probability), this);
    }

    /** The first position of the smallest value. Missing values and NaN are passed over; empty if there are no others. */
    default OptionalInt whichMin() {
        return Summaries.extremePosition(this, 1);
    }

    /** As {@link #whichMin}, for the largest value. */
    default OptionalInt whichMax() {
        return Summaries.extremePosition(this, -1);
    }

    /** The sum up to each row, with its name. From a missing value on, the sums are missing. */
    default DoubleList cumulativeSum() {
        DoubleList numbers = Arithmetic.doubles(this);
        double[] sums = CompensatedSums.running(numbers.values, numbers.offset, numbers.offset + numbers.length);
        return Arithmetic.finish(DoubleList.adopt(sums), this, this);
    }

    /** Pearson's correlation with a list of the same length. For Spearman's, correlate the {@link Bioc#rank ranks}. */
    default double correlation(NumberList other) {
        return Summaries.correlation(this, other);
    }

    /** The bin that each value lies in, as in {@code age.cut(Bins.at(0, 18, 65, 120))}. One outside all bins is missing. */
    default Factor cut(Bins bins) {
        return bins.of(Arithmetic.doubles(this)).withNames(names());
    }
}
