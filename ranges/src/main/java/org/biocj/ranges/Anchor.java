package org.biocj.ranges;

/** A place on a range. On the minus strand a range runs backwards, so its start is its highest coordinate. */
public enum Anchor {
    /** Where the range begins. */
    START,
    /** Where the range stops. */
    END,
    /** Its middle, rounded towards the lower coordinate. */
    CENTER
}
