package org.biocj.utils.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes doubles as R prints them: the fewest digits up to a limit, in the narrower of the two notations. */
public final class Numbers {
    private Numbers() {}

    /** One number, with at most this many significant digits. */
    public static String format(double value, int digits) {
        // Small whole numbers are the usual labels, and need none of the arithmetic below.
        boolean plain = digits >= 5 && value == (int) value && Math.abs(value) < 1e5;
        return plain
                ? Integer.toString((int) value)
                : format(new double[] {value}, digits).get(0);
    }

    /** Numbers of one printed column, which share their notation and decimals. */
    public static List<String> format(double[] values, int digits) {
        int whole = 1;
        int decimals = 0;
        int precision = 1;
        int sign = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                BigDecimal rounded = round(value, digits).stripTrailingZeros();
                int negative = value < 0 ? 1 : 0;
                sign = Math.max(sign, negative);
                whole = Math.max(whole, Math.max(1, rounded.precision() - rounded.scale()) + negative);
                decimals = Math.max(decimals, rounded.scale());
                precision = Math.max(precision, rounded.precision());
            }
        }
        boolean fixed = whole + (decimals > 0 ? decimals + 1 : 0) <= sign + precision + (precision > 1 ? 1 : 0) + 4;
        List<String> texts = new ArrayList<>();
        for (double value : values) {
            if (!Double.isFinite(value)) {
                texts.add(Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf");
            } else if (fixed) {
                texts.add(new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString());
            } else {
                texts.add(String.format(Locale.ROOT, "%." + (precision - 1) + "e", round(value, precision)));
            }
        }
        return texts;
    }

    private static BigDecimal round(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }
}
