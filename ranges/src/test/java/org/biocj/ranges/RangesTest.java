package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class RangesTest {
    private static final GRanges TWO = GRanges.parse("a:5-9:+", "b:20-30:-");

    private static void refuses(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class).hasMessage(message);
    }

    @Test
    void parsesColonsAndThousands() {
        GRanges ranges = GRanges.parse("HLA-A*01:01:1,005-1,009:-", "HLA-A*01:01:7");
        assertThat(ranges.seqinfo().sequenceNames().asList()).containsExactly("HLA-A*01:01");
        assertThat(ranges.ranges().ends().asList()).containsExactly(1009, 7);
    }

    @Test
    void refusesBadConstruction() {
        refuses(
                () -> GRanges.parse("a:1", "chr1"),
                "parse: text 1 is \"chr1\", but a form like \"chr1:100-200:+\", \"chr1:100-200\" or \"chr1:100\" is expected");
        refuses(
                () -> GRanges.parse("a:1-3000000000"),
                "parse: text 0 is \"a:1-3000000000\", but its coordinates must fit an integer");
        refuses(
                () -> GRanges.parse("a:9-5"),
                "parse: range 0 would run from 9 to 5, but a width of zero or more is expected");
        refuses(
                () -> GRanges.of(StringList.of("a", "a"), TWO.ranges(), StringList.of("+", "x")),
                "GRanges: a range has the strand \"x\", but one of [+, -, *] is expected");
        refuses(() -> GRanges.of(StringList.of("a", null), TWO.ranges()), "GRanges: range 1 has a missing sequence");
        refuses(
                () -> GRanges.of(IntegerList.of(1, 2), TWO.ranges()),
                "GRanges: the sequences are integer, but text or a factor is expected");
        refuses(
                () -> GRanges.fromFrame(TWO.toFrame().withoutColumns("end")),
                "fromFrame: no column is named end or stop");
    }

    @Test
    void refusesBadSequences() {
        refuses(
                () -> Seqinfo.of(StringList.of("a", "a")),
                "Seqinfo: sequence 1 is named \"a\", but distinct names that are not empty or missing are expected");
        refuses(
                () -> Seqinfo.of(StringList.of("a"), IntegerList.of(-1)),
                "Seqinfo: sequence \"a\" has length -1, but zero or more is expected");
        refuses(
                () -> TWO.withSeqinfo(Seqinfo.of(StringList.of("a"))),
                "withSeqinfo: a range has the sequence \"b\", but one of [a] is expected");
        GRanges one = TWO.withSeqinfo(Seqinfo.of(StringList.of("a", "b"), IntegerList.of(50, 60)));
        GRanges other = TWO.withSeqinfo(Seqinfo.of(StringList.of("b", "a"), IntegerList.of(60, 70)));
        refuses(
                () -> one.findOverlaps(other),
                "findOverlaps: seqinfo gives sequence \"a\" the length 50 in one input but 70 in another");
    }

    @Test
    void refusesBadMoves() {
        refuses(
                () -> TWO.shift(Integer.MAX_VALUE - 9),
                "shift: range 1 would run from 2147483658 to 2147483668, but its start, end and width must fit an integer");
        refuses(
                () -> GRanges.parse("a:-2000000000", "a:2000000000").range(),
                "range: a range would run from -2000000000 to 2000000000, but its start, end and width must fit an integer");
        refuses(() -> TWO.narrow(1, 6), "narrow: range 0 has width 5, so it has no part from 1 to 6");
        refuses(() -> TWO.resize(-1), "resize: the width is -1, but 0 or more is expected");
        refuses(
                () -> Overlap.any().withMaxGap(0).withMinOverlap(2),
                "Overlap.any: the largest gap is 0 and the least overlap 2, but only one of them is expected");
    }

    @Test
    void refusesBadAmountsAndWeights() {
        refuses(() -> TWO.shift(IntegerList.of(1)), "shift: the list of distances has 1 value, but 2 are expected");
        refuses(
                () -> TWO.shift(IntegerList.of(1, IntegerList.MISSING)),
                "shift: distance 1 is NA, but a number is expected");
        refuses(() -> TWO.resize(IntegerList.of(1, -2)), "resize: width 1 is -2, but 0 or more is expected");
        refuses(() -> TWO.coverage(IntegerList.of(1)), "coverage: the list of weights has 1 value, but 2 are expected");
        refuses(
                () -> TWO.coverage(IntegerList.of(IntegerList.MISSING, 1)),
                "coverage: weight 0 is NA, but a finite number is expected");
        refuses(
                () -> TWO.coverage(DoubleList.of(1, Double.POSITIVE_INFINITY)),
                "coverage: weight 1 is Inf, but a finite number is expected");
        refuses(
                () -> GRanges.parse("a:1-5", "a:3-9").coverage(IntegerList.of(-Integer.MAX_VALUE, -1)),
                "coverage: the depth at 3 is -2147483648, but it must fit an integer");
    }

    @Test
    void refusesBadPartners() {
        refuses(
                () -> TWO.distance(GRanges.parse("a:1", "a:2", "a:3")),
                "distance: the other side has 3 ranges, but 2 are expected");
        refuses(
                () -> GRanges.parse("a:-2000000000").distance(GRanges.parse("a:2000000000")),
                "distance: the ranges of pair 0 are 3999999999 apart, but a distance must fit an integer");
        refuses(
                () -> GRanges.parse("a:-2000000000-0").unionCoordinates(GRanges.parse("a:1-2000000000")),
                "unionCoordinates: a range would run from -2000000000 to 2000000000, but its start, end and width must fit an integer");
        GRanges one = TWO.withSeqinfo(Seqinfo.of(StringList.of("a", "b"), IntegerList.of(50, 60)));
        GRanges other = TWO.withSeqinfo(Seqinfo.of(StringList.of("a", "b"), IntegerList.of(70, 60)));
        String conflict = ": seqinfo gives sequence \"a\" the length 50 in one input but 70 in another";
        refuses(() -> one.intersectPairs(other), "intersectPairs" + conflict);
        refuses(() -> one.setDiffCoordinates(other), "setDiffCoordinates" + conflict);
    }

    @Test
    void weightsLeaveNoTraceBeyondTheirRanges() {
        IRanges ranges = IRanges.fromEnds(IntegerList.of(1, 2, 5), IntegerList.of(2, 3, 5));
        assertThat(ranges.coverage(DoubleList.of(1e20, 0.1, 0.2)).decode().asList())
                .containsExactly(1e20, 1e20, 0.1, 0.0, 0.2);
    }

    @Test
    void missingRangesNeedNoAmountAndGiveMissingPairs() {
        GRanges holed = TWO.take(Positions.adopt(2, new int[] {0, Positions.MISSING}));
        IntegerList amounts = IntegerList.of(2, IntegerList.MISSING);
        assertThat(holed.shift(amounts).resize(amounts).ranges().ends().asList())
                .containsExactly(8, null);
        assertThat(holed.coverage(amounts).get(0).runValues().asList()).containsExactly(0, 2);
        assertThat(holed.distance(TWO).asList()).containsExactly(0, null);
        assertThat(TWO.intersectPairs(holed).ranges().widths().asList()).containsExactly(5, null);
        assertThat(holed.intersectPairs(TWO).elementMetadata().booleans("hit").asList())
                .containsExactly(true, null);
        assertThat(TWO.setDiffCoordinates(holed)).isEqualTo(TWO.take(Positions.range(2, 1, 2)));
    }

    @Test
    void searchesAtTheLimitsOfIntegers() {
        GRanges edges = GRanges.parse("a:-2147483647", "a:0", "a:2147483647");
        assertThat(edges.countOverlaps(edges, Overlap.any().withMaxGap(Integer.MAX_VALUE))
                        .asList())
                .containsExactly(2, 3, 2);
        assertThat(edges.countOverlaps(edges, Overlap.equal().withMaxGap(5)).asList())
                .containsExactly(1, 1, 1);
        assertThat(edges.follow(edges).stream()).containsExactly(Positions.MISSING, 0, 1);
    }

    @Test
    void missingRangesTakeNoPart() {
        GRanges holed = TWO.take(Positions.adopt(2, new int[] {1, Positions.MISSING}));
        assertThat(holed.shift(1).restrict(1, 100).isMissing(1)).isTrue();
        assertThat(holed.reduce().length()).isEqualTo(1);
        assertThat(holed.countOverlaps(holed).asList()).containsExactly(1, 0);
        assertThat(holed.nearest(TWO).stream()).containsExactly(1, Positions.MISSING);
        GRangesList list =
                GRangesList.copyOf(Map.of("x", TWO)).take(Positions.adopt(1, new int[] {Positions.MISSING, 0}));
        assertThat(list.reduce().isMissing(0)).isTrue();
        assertThat(list.countOverlaps(TWO).asList()).containsExactly(0, 2);
    }
}
