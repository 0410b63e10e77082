package org.biocj.ranges;

/** The coordinates of one range while it is computed, in longs so that overflow can be seen. */
record Bounds(long start, long end) {
    static Bounds ofWidth(long start, long width) {
        return new Bounds(start, start + width - 1);
    }

    static int atLeast(String operation, String what, int value, int least) {
        if (value < least) {
            throw new IllegalArgumentException(
                    operation + ": the " + what + " is " + value + ", but " + least + " or more is expected");
        }
        return value;
    }

    long width() {
        return end - start + 1;
    }

    Bounds clamp(long low, long high) {
        return new Bounds(Math.min(Math.max(start, low), high + 1), Math.max(Math.min(end, high), low - 1));
    }

    /** Checks the coordinates of a range that has no row. */
    static void require(String operation, long start, long end) {
        if (!fit(start, end)) {
            throw misfit(operation + ": a range", start, end);
        }
    }

    private static boolean fit(long start, long end) {
        long width = end - start + 1;
        return width >= 0 && Math.max(width, Math.max(Math.abs(start), Math.abs(end))) <= Integer.MAX_VALUE;
    }

    private static IllegalArgumentException misfit(String range, long start, long end) {
        return new IllegalArgumentException(range + " would run from " + start + " to " + end
                + (end < start - 1
                        ? ", but a width of zero or more is expected"
                        : ", but its start, end and width must fit an integer"));
    }

    /** These bounds, if a range can have them. */
    Bounds checked(String operation, int row) {
        if (!fit(start, end)) {
            throw misfit(operation + ": range " + row, start, end);
        }
        return this;
    }
}
