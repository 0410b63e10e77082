package org.biocj.utils;

/** A column to sort by, and the direction. Missing values and NaN come last in both directions. */
public final class SortKey {
    final Column column;
    final boolean descending;

    private SortKey(Column column, boolean descending) {
        this.column = column;
        this.descending = descending;
    }

    /** Smallest first. */
    public static SortKey ascending(Column column) {
        return new SortKey(column, false);
    }

    /** Largest first. Equal rows keep their order. */
    public static SortKey descending(Column column) {
        return new SortKey(column, true);
    }
}
