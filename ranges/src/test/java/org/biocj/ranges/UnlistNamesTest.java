package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;

import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

/** The names are those of {@code unlist} in Bioconductor 3.16. */
class UnlistNamesTest {
    private static final StringList GENES = StringList.of("A", "A", "B");

    @Test
    void rangesAreNamedAfterTheirElements() {
        GRanges exons = GRanges.parse("chr1:1-10:+", "chr1:20-30:+", "chr2:5-6:-");
        GRangesList genes = GRangesList.split(exons, GENES);

        assertThat(genes.unlistWithNames().names()).isEqualTo(Names.of("A", "A", "B"));
        assertThat(genes.range().unlistWithNames().names()).isEqualTo(Names.of("A", "B"));
        assertThat(GRangesList.split(exons.withNames(Names.of("e1", "e2", "e3")), GENES)
                        .unlistWithNames()
                        .names())
                .isEqualTo(Names.of("A.e1", "A.e2", "B.e3"));
    }

    @Test
    void aFrameGetsRowNames() {
        BiocFrame frame =
                BiocFrame.builder().column("a", IntegerList.of(1, 2, 3)).build();

        assertThat(CompressedList.split(frame.withRowNames(Names.of("x", "y", "z")), GENES)
                        .unlistWithNames()
                        .rowNames())
                .isEqualTo(Names.of("A.x", "A.y", "B.z"));
    }

    @Test
    void emptyAndMissingNamesAreLeftOut() {
        IntegerList values = IntegerList.of(1, 2, 3).withNames(Names.from(StringList.of(null, "b", "")));
        var list = CompressedList.of(values, Partitioning.fromLengths(IntegerList.of(2, 0, 1)));

        assertThat(list.withNames(Names.of("A", "B", "C")).unlistWithNames().names())
                .isEqualTo(Names.of("A", "A.b", "C"));
        assertThat(list.withNames(Names.from(StringList.of(null, "B", "C")))
                        .unlistWithNames()
                        .names()
                        .values())
                .isEqualTo(StringList.of(null, "b", "C"));
    }
}
