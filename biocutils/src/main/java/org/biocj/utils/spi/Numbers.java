package org.biocj.utils.spi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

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
        if (rounded == null || (rounded.significand() == 1 && -rounded.scale() > digits)) {
            return Layout.of(new double[] {value}, digits, 0).spellShort(value);
        }
        String sign = value < 0 ? "-" : "";
        String figures = Long.toString(rounded.significand());
        int precision = figures.length();
        int whole = precision - rounded.scale();
        if (fixedWidth(Math.max(1, whole), rounded.scale()) > scientificWidth(precision)) {
            return sign + figures.charAt(0) + (precision > 1 ? "." : "") + figures.substring(1) + power(whole - 1);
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
        return DoubleStream.of(values)
                .mapToObj(Layout.of(values, digits, 0)::spell)
                .toList();
    }

    /** R's {@code as.character}, with its option {@code scipen} in favour of fixed notation. NA is "NaN" here. */
    public static String asCharacter(double value, int scipen) {
        Layout layout = Layout.of(new double[] {value}, 15, scipen);
        // R pads a number just below a large power of ten to that power's width.
        return Text.padLeft(layout.spellShort(value), layout.fixed ? layout.whole : 0);
    }

    private static int fixedWidth(int whole, int decimals) {
        return whole + (decimals > 0 ? decimals + 1 : 0);
    }

    private static int scientificWidth(int precision) {
        return precision + (precision > 1 ? 1 : 0) + 4;
    }

    /** The notation of some numbers, their width before the point, and their digits after it and in all. */
    private record Layout(boolean fixed, int whole, int decimals, int precision) {
        static Layout of(double[] values, int digits, int scipen) {
            int whole = 1;
            int decimals = 0;
            int precision = 1;
            int sign = 0;
            boolean longExponent = false;
            for (double value : values) {
                if (Double.isFinite(value)) {
                    BigDecimal rounded = RRounding.significant(Math.abs(value), digits);
                    int exponent = exponent(rounded);
                    int before = RRounding.widens(Math.abs(value), exponent, digits) ? exponent : exponent + 1;
                    int negative = value < 0 ? 1 : 0;
                    sign = Math.max(sign, negative);
                    whole = Math.max(whole, Math.max(1, before) + negative);
                    decimals = Math.max(decimals, rounded.scale());
                    precision = Math.max(precision, rounded.precision());
                    longExponent |= exponent >= 100 || exponent <= -99;
                }
            }
            long room = (long) scipen + sign + scientificWidth(precision) + (longExponent ? 1 : 0);
            return new Layout(fixedWidth(whole, decimals) <= room, whole, decimals, precision);
        }

        String spell(double value) {
            return spell(value, UnaryOperator.identity());
        }

        /** Without zeros at the end of the decimals. */
        String spellShort(double value) {
            return spell(value, BigDecimal::stripTrailingZeros);
        }

        private String spell(double value, UnaryOperator<BigDecimal> trim) {
            if (!Double.isFinite(value)) {
                return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
            }
            BigDecimal exact = new BigDecimal(value);
            if (fixed) {
                return trim.apply(exact.setScale(decimals, RoundingMode.HALF_EVEN))
                        .toPlainString();
            }
            BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
            int exponent = exponent(rounded);
            return trim.apply(rounded.scaleByPowerOfTen(-exponent).setScale(precision - 1))
                            .toPlainString()
                    + power(exponent);
        }

        private static int exponent(BigDecimal value) {
            return value.precision() - value.scale() - 1;
        }
    }

    private static String power(int exponent) {
        return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}
