package org.biocj.utils.spi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds as R 4.2 does on x86-64, when it counts the digits that a number needs. */
final class RRounding {
    private static final int MOST_DIGITS = 15;
    private static final int MAX_TABULATED = 27;
    private static final int EXTENDED_BITS = 64;

    private RRounding() {}

    /** A finite size, to at most these digits. R scales in extended precision, whose own rounding decides near ties. */
    static BigDecimal significant(double size, int digits) {
        BigDecimal exact =
                size < 1e15 && size == Math.rint(size) ? BigDecimal.valueOf((long) size) : new BigDecimal(size);
        if (digits > MOST_DIGITS || exact.precision() <= digits) {
            return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
        }
        int shift = (int) Math.floor(Math.log10(size)) - digits + 1;
        BigDecimal scaled = shift < 0 && shift >= -MAX_TABULATED
                ? extendedQuotient(exact.multiply(power(-shift)), BigDecimal.ONE)
                : extendedQuotient(exact, power(shift));
        if (scaled.compareTo(BigDecimal.TEN.pow(digits - 1)) < 0) {
            scaled = extendedQuotient(scaled.scaleByPowerOfTen(1), BigDecimal.ONE);
            shift--;
        }
        return scaled.setScale(0, RoundingMode.HALF_EVEN)
                .scaleByPowerOfTen(shift)
                .stripTrailingZeros();
    }

    /** Whether a size was rounded up to this power of ten, which has one digit more than it has when written in full. */
    static boolean widens(double size, int exponent, int digits) {
        return exponent > digits && exponent <= MAX_TABULATED && new BigDecimal(size).compareTo(power(exponent)) < 0;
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
