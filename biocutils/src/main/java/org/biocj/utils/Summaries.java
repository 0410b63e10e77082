package org.biocj.utils;

import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.biocj.utils.arrays.CompensatedSums;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** The summaries of a whole list that give a plain number, or say why there is none. */
final class Summaries {
    private Summaries() {}

    static double required(Statistic statistic, NumberList list) {
        return statistic.of(list).orElseThrow(() -> noValue(statistic.toString(), list));
    }

    private static NoSuchElementException noValue(String operation, NumberList list) {
        DoubleList numbers = Arithmetic.doubles(list);
        OptionalInt row =
                IntStream.range(0, list.length()).filter(numbers::isUnordered).findFirst();
        return new NoSuchElementException(operation + ": "
                + (row.isPresent()
                        ? "the " + list.typeName() + " at position " + row.getAsInt() + " is "
                                + (list.isMissing(row.getAsInt()) ? "missing" : "NaN")
                                + "; see Bioc.dropMissing and Statistic.skippingMissing"
                        : "it is undefined for " + Text.count(list.length(), "value")));
    }

    static OptionalInt extremePosition(NumberList list, int sign) {
        DoubleList numbers = Arithmetic.doubles(list);
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < numbers.length; row++) {
            double value = sign * numbers.values[numbers.offset + row];
            if (value <= least && (best < 0 || value < least)) {
                least = value;
                best = row;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    static double correlation(NumberList left, NumberList right) {
        Sizes.require("correlation", "the other list", right.length(), "value", left.length());
        DoubleList x = Arithmetic.doubles(left);
        DoubleList y = Arithmetic.doubles(right);
        double xMean = CompensatedSums.mean(x.values, x.offset, x.offset + x.length);
        double yMean = CompensatedSums.mean(y.values, y.offset, y.offset + y.length);
        if (x.length < 2 || Double.isNaN(xMean) || Double.isNaN(yMean)) {
            throw noValue("correlation", Double.isNaN(xMean) ? left : right);
        }
        double spread = Math.sqrt(products(x, xMean, x, xMean)) * Math.sqrt(products(y, yMean, y, yMean));
        if (spread == 0 || left.min() == left.max() || right.min() == right.max()) {
            throw new NoSuchElementException("correlation: it is undefined, because all values of a list are equal");
        }
        return Math.max(-1, Math.min(1, products(x, xMean, y, yMean) / spread));
    }

    private static double products(DoubleList x, double xMean, DoubleList y, double yMean) {
        return CompensatedSums.ofProducts(
                x.values, x.offset, x.offset + x.length, xMean, y.values, y.offset - x.offset, yMean);
    }
}
