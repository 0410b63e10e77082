package org.biocj.ranges;

import java.util.Arrays;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;

/** Compares each range with its partner: the one at the same position of another object, or that object's only one. */
final class RangePairs {
    private final String operation;
    private final FlatRanges first;
    private final FlatRanges second;
    private final int ownSequences;

    RangePairs(String operation, FlatRanges first, FlatRanges second) {
        if (second.size() != 1) {
            Sizes.require(operation, "the other side", second.size(), "range", first.size());
        }
        Seqinfo genome = SequenceTwins.unite(operation, first, second);
        this.operation = operation;
        this.first = first.on(genome);
        this.second = second.on(genome);
        ownSequences = first.seqinfo.length();
    }

    IntegerList distances() {
        return IntegerList.adopt(FlatRanges.generate(
                first.size(),
                row -> comparable(row) ? distance(operation, first, row, second, partner(row)) : IntegerList.MISSING));
    }

    /** How many coordinates lie between two ranges. */
    static int distance(String operation, FlatRanges one, int row, FlatRanges other, int otherRow) {
        long distance = (long) Math.max(one.starts[row], other.starts[otherRow])
                - Math.min(one.ends[row], other.ends[otherRow])
                - 1;
        if (distance > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(operation + ": the ranges of pair " + row + " are " + distance
                    + " apart, but a distance must fit an integer");
        }
        return (int) Math.max(0, distance);
    }

    IRanges intersections() {
        return IRanges.generate(
                operation,
                first.size(),
                row -> isMissing(row) ? null : isHit(row) ? shared(row) : Bounds.ofWidth(first.starts[row], 0));
    }

    BiocFrame withHitColumn(BiocFrame data) {
        return data.withColumn("hit", BooleanList.generate(first.size(), this::isMissing, this::isHit));
    }

    /** The strands of the intersections: "*" gives way to the strand of a partner that it meets. */
    Factor strands() {
        int[] codes = new int[first.size()];
        Arrays.setAll(codes, row -> {
            int own = first.lanes[row] == FlatRanges.NO_LANE
                    ? IntegerList.MISSING
                    : first.lanes[row] % FlatRanges.STRANDS;
            return own == FlatRanges.EITHER && isHit(row) ? second.lanes[partner(row)] % FlatRanges.STRANDS : own;
        });
        return Factor.fromCodes(IntegerList.adopt(codes), GRanges.STRANDS);
    }

    /** The sequences of the first side, with all that either side knows of them. */
    Seqinfo seqinfo() {
        return first.seqinfo.take(Positions.range(first.seqinfo.length(), 0, ownSequences));
    }

    private int partner(int row) {
        return second.size() == 1 ? 0 : row;
    }

    private boolean isMissing(int row) {
        return first.lanes[row] == FlatRanges.NO_LANE || second.lanes[partner(row)] == FlatRanges.NO_LANE;
    }

    private boolean comparable(int row) {
        return FlatRanges.lanesAgree(first.lanes[row], second.lanes[partner(row)]);
    }

    private boolean isHit(int row) {
        return comparable(row) && shared(row).width() >= 0;
    }

    /** Its width is negative by as many coordinates as lie between the two. */
    private Bounds shared(int row) {
        return new Bounds(
                Math.max(first.starts[row], second.starts[partner(row)]),
                Math.min(first.ends[row], second.ends[partner(row)]));
    }
}
