package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What R has no answer to. The rest is compared with R in the conformance module. */
class RangeVerbsTest {
    private static final GRange FIRST = new GRange("chr2", 5, 9, Strand.MINUS);
    private static final GRange LAST = new GRange("chr1", 1, 0, Strand.EITHER);

    record Gene(String name, @Nullable GRange span, List<GRange> exons) {}

    private final GRanges withMissing = GRanges.copyOf(Arrays.asList(FIRST, null, LAST));

    @Test
    void singleRangesComeInAnyOrder() {
        assertThat(withMissing.asList()).containsExactly(FIRST, null, LAST);
        assertThat(List.of(withMissing.get(2), withMissing.get(0), withMissing.get(2)))
                .containsExactly(LAST, FIRST, LAST);
        assertThat(withMissing.withNames(Names.of("a", "b", "c")).get("c")).isEqualTo(LAST);
        assertThatThrownBy(() -> withMissing.get(1)).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(() -> withMissing.get(3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(GRanges.copyOf(List.of()).asList()).isEmpty();
    }

    @Test
    void recordsKeepTheirRanges() {
        List<Gene> genes = List.of(new Gene("a", FIRST, List.of(FIRST, LAST)), new Gene("b", null, List.of()));
        BiocFrame frame = BiocFrame.fromRecords(genes, Gene.class);
        assertThat(frame.column("span")).isInstanceOf(GRanges.class);
        assertThat(frame.toRecords(Gene.class)).isEqualTo(genes);
    }

    @Test
    void aMissingRangeHasNoTilesAndNoPartner() {
        GRangesList tiles = withMissing.tileByWidth(3);
        assertThat(tiles.get(0)).extracting(GRanges::length).isEqualTo(2);
        assertThat(tiles.isMissing(1)).isTrue();
        assertThat(tiles.get(2).length()).isZero();
        GRanges subject = GRanges.parse("chr2:20").withColumn("id", IntegerList.of(7));
        assertThat(withMissing
                        .leftJoinNearest(subject)
                        .elementMetadata()
                        .integers("id")
                        .asList())
                .containsExactly(7, null, null);
    }

    @Test
    void tilesReachTheEndWhereRsRoundingFallsShort() {
        assertThat(GRanges.parse("a:1-15").tile(11).get(0).get(10).end()).isEqualTo(15);
    }

    @Test
    void aWindowBeyondTheEndIsLeftOut() {
        assertThat(GRanges.parse("a:1-10").slidingWindows(2, 7).get(0).stream().map(GRange::toString))
                .containsExactly("a:1-2", "a:8-9");
    }

    @Test
    void impossibleTilesAreRefused() {
        GRanges huge = GRanges.parse("a:1-2000000000", "b:1-2000000000");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> huge.tileByWidth(1))
                .withMessageContaining("4000000000");
        assertThatIllegalArgumentException().isThrownBy(() -> huge.slidingWindows(5, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withMissing.tile(2))
                .withMessageContaining("width 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> huge.seqinfo().tiles(10))
                .withMessageContaining("\"a\" is unknown");
    }

    @Test
    void repeatedJoinsKeepColumnNamesDistinct() {
        GRanges x = GRanges.parse("a:1-5").withColumn("id", StringList.of("x"));
        GRanges joined = x.joinNearest(x).joinNearest(x).joinNearest(x);
        assertThat(joined.elementMetadata().columnNames().values().asList())
                .containsExactly("id.x", "id.y", "distance.x", "id.x.x", "distance.x.x", "id.y.y", "distance");
        assertThat(x.unstranded().reduce().leftJoinOverlaps(x.shift(9).reduce()).length())
                .isEqualTo(1);
    }
}
