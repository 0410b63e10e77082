package org.biocj.utils.spi;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A significand without trailing zeros, divided by 10 to the scale. */
record Decimal(long significand, int scale) {
    private static final int MAX_DIGITS = 15;
    private static final int MAX_SCALE = 325;
    private static final double LOG10_OF_2 = Math.log10(2);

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

    private static Decimal stripped(long significand, int scale) {
        return significand % 10 == 0 ? stripped(significand / 10, scale - 1) : new Decimal(significand, scale);
    }

    private static Power powerOfTen(int scale) {
        Power power = POWERS_OF_TEN[scale + MAX_SCALE];
        if (power == null) {
            BigInteger ten = BigInteger.TEN.pow(Math.abs(scale));
            int shift = ten.bitLength() + Long.SIZE;
            BigInteger scaled = scale < 0 ? BigInteger.ONE.shiftLeft(shift).divide(ten) : ten.shiftLeft(shift);
            int excess = scaled.bitLength() - 63;
            power = new Power(scaled.shiftRight(excess).longValue(), excess - shift);
            POWERS_OF_TEN[scale + MAX_SCALE] = power;
        }
        return power;
    }

    /** The leading 63 bits of a number, times 2 to the exponent. */
    private record Power(long bits, int exponent) {}
}
