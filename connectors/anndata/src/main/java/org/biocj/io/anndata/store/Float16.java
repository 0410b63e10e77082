package org.biocj.io.anndata.store;

/** IEEE's numbers of half precision, which Java 17 does not have. */
final class Float16 {
    private static final int FRACTION_BITS = 10;
    private static final int LEAST_EXPONENT = -14;
    private static final int INFINITY = 0x7C00;
    private static final int NAN = 0x7E00;
    private static final int SIGN = 0x8000;

    private Float16() {}

    static double decode(short bits) {
        int unsigned = bits & (SIGN - 1);
        int steps = Math.max(0, (unsigned >> FRACTION_BITS) - 1);
        double finite =
                Math.scalb((double) (unsigned - (steps << FRACTION_BITS)), steps + LEAST_EXPONENT - FRACTION_BITS);
        double size = unsigned < INFINITY ? finite : unsigned == INFINITY ? Double.POSITIVE_INFINITY : Double.NaN;
        return bits < 0 ? -size : size;
    }

    /** Digits that have no room are cut off. */
    static short encode(double value) {
        int exponent = Math.max(LEAST_EXPONENT, Math.getExponent(value));
        int digits = (int) Math.min(2 << FRACTION_BITS, Math.scalb(Math.abs(value), FRACTION_BITS - exponent));
        int unsigned = Math.min(INFINITY, ((exponent - LEAST_EXPONENT) << FRACTION_BITS) + digits);
        return (short) (Double.isNaN(value) ? NAN : unsigned | (Math.copySign(1, value) < 0 ? SIGN : 0));
    }
}
