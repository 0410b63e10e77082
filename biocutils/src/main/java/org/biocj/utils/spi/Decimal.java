package org.biocj.utils.spi;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A positive number in decimal digits: 1.25 has the significand 125 and the scale 2.
 *
 * @param significand the digits, without zeros at the end
 * @param scale the power of ten that divides them
 */
public record Decimal(long significand, int scale) {
    private static final int MAX_DIGITS = 15;
    private static final int MAX_SCALE = 325;
    private static final double LOG10_OF_2 = Math.log10(2);
    private static final int STORED_BITS = 52;

    /** The bits behind the point in the search for the shortest digits, and more than the error in the last of them. */
    private static final int POINT = 56;

    private static final int ERROR = 16;

    /** Filled on demand. Threads may race, as an entry is immutable and always the same. */
    private static final @Nullable Power[] POWERS_OF_TEN = new Power[2 * MAX_SCALE + 1];

    /** Rounds with 64-bit arithmetic. Gives null where that cannot decide: near a tie, or for an unusual value. */
    static @Nullable Decimal round(double value, int digits) {
        if (!(value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE) || digits < 1 || digits > MAX_DIGITS) {
            return null;
        }
        int exponent = Math.getExponent(value);
        long bits = (long) Math.scalb(value, 62 - exponent);
        long limit = (long) Math.pow(10, digits);
        // The first guess at the scale is right, or gives one digit too many.
        for (int scale = digits - 1 - (int) Math.floor(exponent * LOG10_OF_2); ; scale--) {
            Power power = powerOfTen(scale);
            long product = Math.multiplyHigh(bits, power.bits());
            int fractionBits = -(exponent + power.exponent() + 2);
            long whole = product >> fractionBits;
            if (whole < limit) {
                long pastHalf = product - (whole << fractionBits) - (1L << (fractionBits - 1));
                // Cutting the power and the product short has lost less than 2 between them, and R errs by as much.
                // Its powers from 1e23 to 1e27 have only a double's precision.
                int margin = Math.abs(scale) >= 22 && Math.abs(scale) <= 28 ? 1024 : 4;
                return Math.abs(pastHalf) <= margin ? null : stripped(pastHalf > 0 ? whole + 1 : whole, scale);
            }
        }
    }

    /**
     * The fewest digits that read back as this double, and of those the nearest. They are the digits of
     * {@link Double#toString} in every version of Java. The result is null where versions differ, or the arithmetic cannot
     * decide: outside the normal, positive doubles below 2<sup>53</sup>, near a tie, and for most powers of two.
     */
    public static @Nullable Decimal shortest(double value) {
        if (!(value >= Double.MIN_NORMAL && value < 0x1p53)) {
            return null;
        }
        long stored = Double.doubleToRawLongBits(value) & ((1L << STORED_BITS) - 1);
        int exponent = Math.getExponent(value) - STORED_BITS;
        // At this scale, neighbouring doubles lie from 1 to 10 apart. The factor is the logarithm of 2, times 2^20.
        int scale = -((exponent * 315_653) >> 20);
        Power power = powerOfTen(scale);
        int shift = -(exponent + power.exponent());
        long bits = (stored | (1L << STORED_BITS)) << (Long.SIZE - shift);
        long whole = Math.multiplyHigh(bits, power.bits());
        long tens = whole / 10;
        long pastTens = ((whole - 10 * tens) << POINT)
                + ((bits * power.bits()) >>> (Long.SIZE - POINT))
                + (Math.multiplyHigh(bits, power.nextBits()) >> (63 - POINT));
        long toTens = Math.min(pastTens, Math.abs((10L << POINT) - pastTens));
        // Below a power of two the doubles lie closer, so only its exact digits are taken.
        long reach = stored == 0 ? 2 * ERROR : power.bits() >> (shift - POINT + 1);
        if (toTens < reach - ERROR) {
            return stripped(pastTens > (5L << POINT) ? tens + 1 : tens, scale - 1);
        }
        long rounded = pastTens + (1L << (POINT - 1));
        boolean isTie = ((rounded + ERROR) & ((1L << POINT) - 1)) <= 2 * ERROR;
        return stored == 0 || isTie || toTens <= reach + ERROR
                ? null
                : new Decimal(10 * tens + (rounded >> POINT), scale);
    }

    private static Decimal stripped(long significand, int scale) {
        long digits = significand;
        int left = scale;
        for (; digits % 10_000 == 0; left -= 4) {
            digits /= 10_000;
        }
        for (; digits % 10 == 0; left--) {
            digits /= 10;
        }
        return new Decimal(digits, left);
    }

    private static Power powerOfTen(int scale) {
        Power power = POWERS_OF_TEN[scale + MAX_SCALE];
        if (power == null) {
            power = Power.ofTen(scale);
            POWERS_OF_TEN[scale + MAX_SCALE] = power;
        }
        return power;
    }

    /** The leading 63 bits of a number, times 2 to the exponent, and the 63 bits that follow them. */
    private record Power(long bits, long nextBits, int exponent) {
        static Power ofTen(int scale) {
            BigInteger ten = BigInteger.TEN.pow(Math.abs(scale));
            int shift = ten.bitLength() + 2 * Long.SIZE;
            BigInteger scaled = scale < 0 ? BigInteger.ONE.shiftLeft(shift).divide(ten) : ten.shiftLeft(shift);
            int excess = scaled.bitLength() - 63;
            return new Power(
                    scaled.shiftRight(excess).longValue(),
                    scaled.shiftRight(excess - 63).longValue() & Long.MAX_VALUE,
                    excess - shift);
        }
    }
}
