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

    /** These bounds, if a range can have them. */
    Bounds checked(String operation, int row) {
        if (width() < 0 || Math.max(width(), Math.max(Math.abs(start), Math.abs(end))) > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(operation + ": range " + row + " would run from " + start + " to " + end
                    + (width() < 0
                            ? ", but a width of zero or more is expected"
                            : ", but its start, end and width must fit an integer"));
        }
        return this;
    }
}
