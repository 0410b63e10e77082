package org.biocj.io.bigwig;

import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;

final class Samples {
    static final Seqinfo GENOME =
            Seqinfo.of(StringList.of("chr2", "chr10", "chrM"), IntegerList.of(100, 1_000_000, 16));

    private Samples() {}

    static GRanges scored(Column scores, String... ranges) {
        return withScores(GRanges.parse(ranges).withSeqinfo(GENOME), scores);
    }

    static GRanges withScores(GRanges ranges, Column scores) {
        return ranges.withElementMetadata(
                BiocFrame.builder().column("score", scores).build());
    }

    /** Ranges of 5 bases with gaps of 5, enough for many blocks. */
    static GRanges steps(int count) {
        IntegerList rows = IntegerList.range(0, count);
        return withScores(
                GRanges.of(
                                Rle.of(StringList.of("chr10"), IntegerList.of(count)),
                                IRanges.fromWidths(rows.times(10).plus(1), rows.map(row -> 5)))
                        .withSeqinfo(GENOME),
                rows.dividedBy(4));
    }
}
