package org.biocj.rds.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.biocj.utils.DoubleList;
import org.jspecify.annotations.Nullable;

/** {@code as.character} of a double, as R 4.2 gives it on x86-64. */
public final class NumberText {
    private static final int DIGITS = 15;
    private static final int MAX_TABULATED = 27;
    private static final int EXTENDED_BITS = 64;
    private static final BigDecimal SMALLEST_SCALED = BigDecimal.TEN.pow(DIGITS - 1);

    private NumberText() {}

    /** The narrower of fixed and scientific notation, with {@code scipen} in favour of fixed; null for NA. */
    public static @Nullable String of(double value, int scipen) {
        if (Double.isNaN(value)) {
            return DoubleList.isMissingValue(value) ? null : "NaN";
        }
        String sign = value < 0 ? "-" : "";
        if (Double.isInfinite(value)) {
            return sign + "Inf";
        }
        double size = Math.abs(value);
        boolean whole = size < 1e15 && size == Math.rint(size);
        BigDecimal exact = whole ? BigDecimal.valueOf((long) size) : new BigDecimal(size);
        BigDecimal rounded = (whole ? exact : significant(exact, size)).stripTrailingZeros();
        int digits = rounded.precision();
        int exponent = exponent(rounded);
        int decimals = Math.max(0, rounded.scale());
        boolean roundedUp = exponent > DIGITS && exponent <= MAX_TABULATED && exact.compareTo(power(exponent)) < 0;
        int before = Math.max(1, roundedUp ? exponent : exponent + 1);
        int fixedWidth = before + (decimals > 0 ? decimals + 1 : 0);
        int scientificWidth = digits + (digits > 1 ? 1 : 0) + (exponent >= 100 || exponent <= -99 ? 5 : 4);
        if (fixedWidth <= (long) scientificWidth + scipen) {
            String fixed = exact.setScale(decimals, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
            // R pads a number just below a large power of ten to that power's width.
            return " ".repeat(Math.max(0, before - fixed.length())) + sign + fixed;
        }
        return sign + scientific(exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
    }

    private static String scientific(BigDecimal value) {
        int exponent = exponent(value);
        return value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    /** Rounds to 15 digits. R scales in extended precision, whose own rounding decides near ties. */
    private static BigDecimal significant(BigDecimal exact, double size) {
        int shift = (int) Math.floor(Math.log10(size)) - DIGITS + 1;
        BigDecimal scaled = shift < 0 && shift >= -MAX_TABULATED
                ? extendedQuotient(exact.multiply(power(-shift)), BigDecimal.ONE)
                : extendedQuotient(exact, power(shift));
        if (scaled.compareTo(SMALLEST_SCALED) < 0) {
            scaled = extendedQuotient(scaled.scaleByPowerOfTen(1), BigDecimal.ONE);
            shift--;
        }
        return scaled.setScale(0, RoundingMode.HALF_EVEN).scaleByPowerOfTen(shift);
    }

    /** A power of ten as R has it: from a table of doubles, or beyond that in extended precision. */
    private static BigDecimal power(int exponent) {
        BigDecimal exact = BigDecimal.ONE.scaleByPowerOfTen(exponent);
        return Math.abs(exponent) <= MAX_TABULATED
                ? new BigDecimal(exact.doubleValue())
                : extendedQuotient(exact, BigDecimal.ONE);
    }

    /** A quotient rounded to 64 binary digits. */
    private static BigDecimal extendedQuotient(BigDecimal dividend, BigDecimal divisor) {
        int scale = Math.max(dividend.scale(), divisor.scale());
        BigInteger top = dividend.setScale(scale).unscaledValue();
        BigInteger bottom = divisor.setScale(scale).unscaledValue();
        int shift = EXTENDED_BITS - top.bitLength() + bottom.bitLength();
        if (top.shiftLeft(Math.max(shift, 0))
                        .divide(bottom.shiftLeft(Math.max(-shift, 0)))
                        .bitLength()
                > EXTENDED_BITS) {
            shift--;
        }
        BigDecimal unit = shift < 0
                ? BigDecimal.valueOf(2).pow(-shift)
                : BigDecimal.valueOf(5, 1).pow(shift);
        return dividend.divide(divisor.multiply(unit), 0, RoundingMode.HALF_EVEN)
                .multiply(unit);
    }
}
