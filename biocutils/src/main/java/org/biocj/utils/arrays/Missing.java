package org.biocj.utils.arrays;

/** How arrays of numbers mark a missing value, as R does. The typed lists give these marks their public names. */
public final class Missing {
    /** The smallest int. */
    public static final int INTEGER = Integer.MIN_VALUE;

    /** The smallest long. */
    public static final long LONG = Long.MIN_VALUE;

    /** The NaN whose low word is 1954. */
    public static final double DOUBLE = Double.longBitsToDouble(0x7FF0_0000_0000_07A2L);

    private Missing() {}

    /** Whether a double is the mark. Arithmetic may alter its other bits. */
    public static boolean isMark(double value) {
        return Double.isNaN(value) && (int) Double.doubleToRawLongBits(value) == 1954;
    }
}
