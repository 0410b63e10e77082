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
        if (plain) {
            return Integer.toString((int) value);
        }
        Decimal rounded = Decimal.round(Math.abs(value), digits);
        if (rounded == null) {
            return format(new double[] {value}, digits).get(0);
        }
        String sign = value < 0 ? "-" : "";
        String figures = Long.toString(rounded.significand());
        int precision = figures.length();
        int whole = precision - rounded.scale();
        if (!prefersFixed(Math.max(1, whole), rounded.scale(), 0, precision)) {
            int exponent = Math.abs(whole - 1);
            return sign
                    + figures.charAt(0)
                    + (precision > 1 ? "." : "")
                    + figures.substring(1)
                    + (whole < 1 ? "e-" : "e+")
                    + (exponent < 10 ? "0" : "")
                    + exponent;
        }
        if (rounded.scale() <= 0) {
            // R writes all the digits before the point, even beyond the limit.
            return Math.abs(value) < 0x1p63
                    ? Long.toString((long) Math.rint(value))
                    : new BigDecimal(value).toPlainString();
        }
        return whole > 0
                ? sign + figures.substring(0, whole) + "." + figures.substring(whole)
                : sign + "0." + "0".repeat(-whole) + figures;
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
        boolean fixed = prefersFixed(whole, decimals, sign, precision);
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

    private static boolean prefersFixed(int whole, int decimals, int sign, int precision) {
        return whole + (decimals > 0 ? decimals + 1 : 0) <= sign + precision + (precision > 1 ? 1 : 0) + 4;
    }

    private static BigDecimal round(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }
}
