package org.biocj.utils;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Intervals for {@link NumberList#cut}, as in R. Each holds its upper end and not its lower one, and is labelled like
 * "(0,18]". Give other labels with {@link Factor#renameLevels}.
 */
public final class Bins {
    private static final int FEWEST_DIGITS = 3;
    private static final int MOST_DIGITS = 17;

    private final Function<DoubleList, double[]> breaks;
    private final boolean closedLeft;
    private final boolean closedEnds;

    private Bins(Function<DoubleList, double[]> breaks, boolean closedLeft, boolean closedEnds) {
        this.breaks = breaks;
        this.closedLeft = closedLeft;
        this.closedEnds = closedEnds;
    }

    /** The intervals between two or more distinct values, in any order. They may be infinite. */
    public static Bins at(double... breaks) {
        double[] sorted = Arrays.stream(breaks)
                .map(each -> each + 0.0)
                .sorted()
                .distinct()
                .toArray();
        if (sorted.length < Math.max(2, breaks.length) || Double.isNaN(sorted[sorted.length - 1])) {
            throw new IllegalArgumentException("Bins: the breaks are " + Arrays.toString(breaks)
                    + ", but two or more distinct numbers are expected");
        }
        return new Bins(values -> sorted, false, false);
    }

    /** This many intervals of one width, from just below the smallest value to just above the largest. */
    public static Bins ofEqualWidth(int count) {
        if (count < 2) {
            throw new IllegalArgumentException("Bins: the count is " + count + ", but two or more is expected");
        }
        return new Bins(values -> spanning(values, count), false, false);
    }

    /** These intervals, each with its lower end in place of its upper one: R's {@code right = FALSE}. */
    public Bins closedLeft() {
        return new Bins(breaks, true, closedEnds);
    }

    /** These intervals, with both of the outermost ends: R's {@code include.lowest = TRUE}. */
    public Bins includingEnds() {
        return new Bins(breaks, closedLeft, true);
    }

    private static double[] spanning(DoubleList values, int count) {
        double low = Statistic.MIN.skippingMissing().of(values).orElse(Double.NaN);
        double high = Statistic.MAX.skippingMissing().of(values).orElse(Double.NaN);
        if (!Double.isFinite(high - low)) {
            throw new IllegalArgumentException("cut: bins of equal width need a value, and none that is infinite");
        }
        double margin = (high > low ? high - low : low == 0 ? 1 : Math.abs(low)) / 1000;
        double from = high > low ? low : low - margin;
        double width = (high > low ? high - low : 2 * margin) / count;
        double[] ends = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> from + i * width)
                .toArray();
        ends[0] = low - margin;
        ends[count] = high + margin;
        return ends;
    }

    Factor of(DoubleList values) {
        double[] ends = breaks.apply(values);
        int last = ends.length - 2;
        int[] codes = new int[values.length];
        Arrays.setAll(codes, row -> {
            int found = Arrays.binarySearch(ends, values.values[values.offset + row] + 0.0);
            int bin = found < 0 ? -found - 2 : closedLeft ? found : found - 1;
            if (found >= 0 && closedEnds) {
                return Math.max(0, Math.min(bin, last));
            }
            return bin < 0 || bin > last ? IntegerList.MISSING : bin;
        });
        List<String> texts = spell(ends);
        List<String> labels = IntStream.rangeClosed(0, last)
                .mapToObj(bin -> (closedLeft || (closedEnds && bin == 0) ? "[" : "(") + texts.get(bin) + ","
                        + texts.get(bin + 1) + (!closedLeft || (closedEnds && bin == last) ? "]" : ")"))
                .toList();
        return Factor.fromCodes(IntegerList.adopt(codes), StringList.copyOf(labels));
    }

    /** The breaks with as few digits as tell them apart. */
    private static List<String> spell(double[] ends) {
        for (int digits = FEWEST_DIGITS; ; digits++) {
            int precision = digits;
            List<String> texts =
                    Arrays.stream(ends).mapToObj(end -> spell(end, precision)).toList();
            if (digits == MOST_DIGITS || texts.stream().distinct().count() == ends.length) {
                return texts;
            }
        }
    }

    /** As C's {@code %g}. */
    private static String spell(double value, int digits) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-Inf" : " Inf";
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < -4 || exponent >= digits
                ? rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                        + String.format(Locale.ROOT, "e%+03d", exponent)
                : rounded.toPlainString();
    }
}
