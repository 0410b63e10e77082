package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

/** R's {@code match} finds a range whatever its metadata columns. */
class MatchingRangesTest {
    private static final BiocFrame NUMBERS =
            BiocFrame.builder().column("score", DoubleList.of(1, 2)).build();
    private static final BiocFrame TEXT = BiocFrame.builder()
            .column("score", StringList.of("a", "b"))
            .column("id", IntegerList.of(1, 2))
            .build();
    private static final GRanges A = GRanges.parse("chr1:1-10", "chr1:5-6").withElementMetadata(NUMBERS);
    private static final GRanges B = GRanges.parse("chr2:1-10", "chr1:1-10").withElementMetadata(TEXT);
    private static final Partitioning SINGLES = Partitioning.fromLengths(IntegerList.of(1, 1));

    @Test
    void metadataColumnsPlayNoPartAtAnyDepth() {
        firstOfLeftIsSecondOfRight(A, B);
        firstOfLeftIsSecondOfRight(
                IRanges.fromEnds(IntegerList.of(1, 5), IntegerList.of(9, 9)).withElementMetadata(NUMBERS),
                IRanges.fromEnds(IntegerList.of(2, 1), IntegerList.of(9, 9)).withElementMetadata(TEXT));
        firstOfLeftIsSecondOfRight(
                BiocFrame.builder().column("at", A).build(),
                BiocFrame.builder().column("at", B).build());
        firstOfLeftIsSecondOfRight(
                GRangesList.of(CompressedList.of(A, SINGLES)).withElementMetadata(TEXT),
                GRangesList.of(CompressedList.of(B, SINGLES)).withElementMetadata(NUMBERS));
        firstOfLeftIsSecondOfRight(
                CompressedList.of(IntegerList.of(1, 2), SINGLES).withElementMetadata(NUMBERS),
                CompressedList.of(IntegerList.of(3, 1), SINGLES).withElementMetadata(TEXT));
    }

    private static void firstOfLeftIsSecondOfRight(Column left, Column right) {
        assertThat(Bioc.match(left, right).stream()).containsExactly(1, Positions.MISSING);
        assertThat(Bioc.isIn(left, right).asList()).containsExactly(true, false);
        assertThat(Bioc.intersect(left, right).cell(0)).isEqualTo(left.cell(0));
        assertThat(Bioc.setDiff(left, right).cell(0)).isEqualTo(left.cell(1));
        assertThat(Bioc.union(left, right).length()).isEqualTo(3);
    }

    @Test
    void resultsKeepTheMetadataThatTheyCan() {
        assertThat(Bioc.setDiff(A, B).elementMetadata()).isEqualTo(Bioc.tail(NUMBERS, 1));
        assertThat(Bioc.union(A, A).elementMetadata()).isEqualTo(NUMBERS);
        assertThat(Bioc.union(A, B).elementMetadata().columnCount()).isZero();
        assertThat(A.unionCoordinates(B).length()).isEqualTo(2);
        assertThatThrownBy(() -> Bioc.combine(A, B)).hasMessageContaining("column \"score\" is double in input 0");
    }

    @Test
    void listsStillHaveNoOrder() {
        assertThatThrownBy(() -> Bioc.sort(GRangesList.of(CompressedList.of(A, SINGLES))))
                .hasMessage("order: the rows of GRangesList have no order");
    }
}
