package org.biocj.ranges;

import java.util.List;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RangeOperationsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(GenomicRanges)
            x <- GRanges(c("a:5-10:+", "a:11-14:+", "a:8-20:-", "a:16-18:+", "b:3-9:*", "a:30-31:-"))
            y <- GRanges(c("a:10-12:*", "a:5-10:+", "a:22-26:-", "a:9-20:-", "b:12-15:+", "a:20-24:+"))
            """)
            .viewing(GRanges.class, RangeOperationsTest::spelled)
            .viewing(Hits.class, hits -> List.of(hits.from(), hits.to()));

    private final GRanges x = GRanges.parse("a:5-10:+", "a:11-14:+", "a:8-20:-", "a:16-18:+", "b:3-9:*", "a:30-31:-");
    private final GRanges y = GRanges.parse("a:10-12:*", "a:5-10:+", "a:22-26:-", "a:9-20:-", "b:12-15:+", "a:20-24:+");

    private static StringList spelled(GRanges ranges) {
        return StringList.copyOf(ranges.toFrame()
                .rows()
                .map(row -> "%s:%d-%d:%s"
                        .formatted(
                                row.getString("seqnames"),
                                row.getInt("start"),
                                row.getInt("end"),
                                row.getString("strand")))
                .toList());
    }

    @Test
    void eachRangeMovesByItsStrand() {
        R.expect("shift(x, -2)", x.shift(-2));
        R.expect("resize(x, 3)", x.resize(3));
        R.expect("resize(x, 3, 'end')", x.resize(3, Anchor.END));
        R.expect("resize(x, 3, 'center')", x.resize(3, Anchor.CENTER));
        R.expect("flank(x, 2)", x.flank(2));
        R.expect("flank(x, -2, start = FALSE)", x.flank(-2, Anchor.END));
        R.expect("promoters(x, 2, 3)", x.promoters(2, 3));
        R.expect("narrow(x, 2, -2)", x.narrow(2, -2));
        R.expect("restrict(x, 10L, 16L)", x.restrict(10, 16));
    }

    @Test
    void rangesMergeAndSplit() {
        R.expect("reduce(x)", x.reduce());
        R.expect("reduce(x, min.gapwidth = 0)", x.reduce(0));
        R.expect("reduce(x, min.gapwidth = 2)", x.reduce(2));
        R.expect("range(x)", x.range());
        R.expect("disjoin(c(x, y))", Bioc.combine(x, y).disjoin());
        R.expect("gaps(x)", x.gaps());
        R.expect("sort(x)", Bioc.sort(x));
        R.expect("coverage(x)", x.coverage().asMap());
        R.expect(
                "coverage(x, weight = 1:6)", x.coverage(IntegerList.range(1, 7)).asMap());
    }

    @Test
    void setsAndPairs() {
        R.expect("union(x, y)", x.unionCoordinates(y));
        R.expect("intersect(x, y)", x.intersectCoordinates(y));
        R.expect("setdiff(x, y)", x.setDiffCoordinates(y));
        R.expect("pintersect(x, y)", x.intersectPairs(y));
        R.expect("distance(x, y)", x.distance(y));
    }

    @Test
    void overlaps() {
        R.expect("findOverlaps(x, y)", x.findOverlaps(y));
        R.expect(
                "findOverlaps(x, y, maxgap = 1)",
                x.findOverlaps(y, Overlap.any().withMaxGap(1)));
        R.expect(
                "findOverlaps(x, y, minoverlap = 2)",
                x.findOverlaps(y, Overlap.any().withMinOverlap(2)));
        R.expect(
                "findOverlaps(x, y, ignore.strand = TRUE)",
                x.findOverlaps(y, Overlap.any().ignoringStrand()));
        R.expect("findOverlaps(y, x, type = 'within')", y.findOverlaps(x, Overlap.within()));
        R.expect(
                "findOverlaps(x, y, type = 'start', maxgap = 1)",
                x.findOverlaps(y, Overlap.start().withMaxGap(1)));
        R.expect("findOverlaps(x, y, type = 'end')", x.findOverlaps(y, Overlap.end()));
        R.expect("findOverlaps(x, y, type = 'equal')", x.findOverlaps(y, Overlap.equal()));
        R.expect("countOverlaps(x, y)", x.countOverlaps(y));
        R.expect(
                "findOverlaps(split(x, c(1, 1, 2, 2, 3, 3)), y)",
                GRangesList.split(x, IntegerList.of(1, 1, 2, 2, 3, 3)).findOverlaps(y));
    }

    @Test
    void neighbours() {
        R.expect("precede(x, y)", x.precede(y));
        R.expect("follow(x, y)", x.follow(y));
        R.expect("nearest(x[4:6], y)", Bioc.tail(x, 3).nearest(y));
    }
}
