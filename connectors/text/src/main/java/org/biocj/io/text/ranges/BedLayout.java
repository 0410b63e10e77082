package org.biocj.io.text.ranges;

/**
 * What the columns of a file of the BED family mean.
 *
 * @param standard how many of the first columns are BED's own
 */
record BedLayout(Dialect dialect, int width, int standard) {
    /** Of a dialect whose columns are always the same. */
    static BedLayout fixed(Dialect dialect) {
        return dialect == Dialect.BED_GRAPH
                ? new BedLayout(dialect, 4, 3)
                : new BedLayout(dialect, 6 + dialect.peakColumns.size(), 6);
    }

    /** The number of columns without a known meaning. */
    int otherCount() {
        return dialect == Dialect.BED ? width - standard : 0;
    }
}
