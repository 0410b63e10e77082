package org.biocj.ranges;

import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Parallel;

/** Converts between coverage and ranges with a score. */
final class ScoredRanges {
    private static final String SCORE = "score";

    private ScoredRanges() {}

    static Coverage<DoubleList> toCoverage(GRanges scored) {
        if (!scored.elementMetadata().columnNames().contains(SCORE) && scored.length() > 0) {
            throw new IllegalArgumentException(
                    "the ranges have no column \"score\" to make coverage of; to count them, call their coverage()");
        }
        DoubleList scores = scored.length() == 0
                ? DoubleList.of()
                : Bioc.cast(scored.elementMetadata().column(SCORE), DoubleList.class, "the column \"score\"");
        return CoverageSweep.ofScores(scored.flatRanges(), scores)
                .withMetadata(scored.metadata())
                .withExtras(scored.extras().afterConversion("coverage"));
    }

    static GRanges of(Coverage<?> coverage) {
        Seqinfo genome = coverage.seqinfo();
        List<Column> values = IntStream.range(0, coverage.length())
                .<Column>mapToObj(sequence -> coverage.get(sequence).runValues())
                .toList();
        Column scores = values.isEmpty() ? DoubleList.of() : Bioc.combine(values);
        Extras extras = coverage.extras().afterConversion("ranges");
        return onSequences(genome, Parallel.map(values.size(), sequence -> runsOf(coverage.get(sequence))))
                .withElementMetadata(BiocFrame.builder().column(SCORE, scores).build())
                .withMetadata(coverage.metadata())
                .withExtras(
                        coverage.elementMetadata().columnCount() == 0
                                ? extras
                                : extras.withLoss("the metadata columns of the sequences", "the object became ranges"));
    }

    private static IRanges runsOf(Rle<?> runs) {
        int[] starts = new int[runs.runValues().length()];
        int[] widths = new int[starts.length];
        for (int run = 0, done = 0; run < starts.length; done = runs.runEnd(run++)) {
            starts[run] = done + 1;
            widths[run] = runs.runEnd(run) - done;
        }
        return IRanges.adopt(starts, widths);
    }

    /** The ranges of each of a genome's sequences in turn, without a strand. */
    static GRanges onSequences(Seqinfo genome, List<IRanges> bySequence) {
        IntegerList sequences = IntegerList.range(0, bySequence.size());
        IRanges all = bySequence.isEmpty() ? IRanges.adopt(new int[0], new int[0]) : Bioc.combine(bySequence);
        return GRanges.of(
                Rle.of(
                        genome.sequencesAt(sequences),
                        sequences.map(i -> bySequence.get(i).length())),
                all,
                Rle.of(StringList.of("*"), IntegerList.of(all.length())),
                genome);
    }
}
