package org.biocj.utils.spi;

/** Checks of lengths, with the wording that all classes share. */
public final class Sizes {
    /** The longest array that every JVM can allocate. */
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private Sizes() {}

    /** The length as an int, if an array can be that long. */
    public static int checked(String operation, long length) {
        if (length < 0 || length > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    operation + ": the result would have " + length + " elements, but the limit is " + MAX_LENGTH);
        }
        return (int) length;
    }

    /** Fails unless a part has the expected size, as in: "BiocFrame: column "a" has 2 rows, but 3 are expected". */
    public static void require(String operation, String part, long actual, String unit, long expected) {
        if (actual != expected) {
            throw new IllegalArgumentException(operation + ": " + part + " has " + Text.count(actual, unit) + ", but "
                    + expected + (expected == 1 ? " is" : " are") + " expected");
        }
    }
}
