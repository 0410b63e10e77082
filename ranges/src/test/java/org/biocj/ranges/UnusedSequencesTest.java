package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;

import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

/** Work on a few ranges in a genome of many sequences. */
class UnusedSequencesTest {
    private final Seqinfo genome = Seqinfo.of(StringList.generate(700, i -> "s" + i));
    private final GRanges exons = on("s350:1-10:+", "s350:21-30:+");

    private GRanges on(String... ranges) {
        return GRanges.parse(ranges).withSeqinfo(genome);
    }

    @Test
    void resultsShareTheGenome() {
        GRanges introns = exons.range().setDiffCoordinates(exons);

        assertThat(introns).isEqualTo(on("s350:11-20:+"));
        assertThat(introns.sequences().runValues().levels()).isSameAs(genome.sequenceNames());
    }

    @Test
    void sequencesBeforeAndAfterThoseOfTheSubjectHaveNoOverlaps() {
        assertThat(on("s0:5-25", "s350:5-25", "s699:5-25").countOverlaps(exons)).isEqualTo(IntegerList.of(0, 2, 0));
    }

    @Test
    void endsAreComputedOnce() {
        assertThat(exons.ranges().ends()).isSameAs(exons.ranges().ends());
    }
}
