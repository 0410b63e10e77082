package org.biocj.utils.internal;

/**
 * Rides on longs that this library counted. R counts in integers, and shows an integer64 as nonsense without bit64.
 */
public enum CountMark {
    /** The payload of such a list's extras. */
    INSTANCE
}
