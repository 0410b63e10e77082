package org.biocj.io.hts;

import htsjdk.samtools.util.Interval;
import htsjdk.samtools.util.Locatable;
import org.biocj.ranges.GRange;

/** Converts between BiocJ's ranges and htsjdk's. Both count from 1 and include the end. */
public final class Htsjdk {
    private Htsjdk() {}

    /** A range as htsjdk's {@code Locatable}. */
    public static Locatable locatable(GRange range) {
        return new Interval(range.sequence(), range.start(), range.end());
    }
}
