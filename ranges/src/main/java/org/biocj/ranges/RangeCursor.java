package org.biocj.ranges;

import java.util.Collection;
import org.biocj.utils.Factor;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * Reads single ranges. It remembers the runs of the last, so that a loop in order searches for none. Threads may share it:
 * what it remembers is only a guess, which is checked.
 */
final class RangeCursor {
    private static final Strand[] STRAND_OF_CODE = {Strand.PLUS, Strand.MINUS, Strand.EITHER};

    private int sequenceRun;
    private int strandRun;

    /** The opposite of reading. */
    static GRanges gather(Collection<? extends @Nullable GRange> ranges) {
        @Nullable GRange[] all = ranges.toArray(new GRange[0]);
        String[] sequences = new String[all.length];
        String[] strands = new String[all.length];
        IRanges coordinates = IRanges.generate("copyOf", all.length, row -> {
            GRange range = all[row];
            if (range == null) {
                return null;
            }
            sequences[row] = range.sequence();
            strands[row] = range.strand().toString();
            return new Bounds(range.start(), range.end());
        });
        return GRanges.of(StringList.adopt(sequences), coordinates, StringList.adopt(strands));
    }

    @Nullable
    GRange read(GRanges ranges, int row) {
        if (ranges.isMissing(row)) {
            return null;
        }
        int sequence = runOf(ranges.sequences(), row, sequenceRun);
        int strand = runOf(ranges.strands(), row, strandRun);
        sequenceRun = sequence;
        strandRun = strand;
        int start = ranges.ranges().starts().get(row);
        return new GRange(
                ranges.sequences().runValues().get(sequence),
                start,
                start + ranges.ranges().widths().get(row) - 1,
                STRAND_OF_CODE[ranges.strands().runValues().codes().get(strand)]);
    }

    private static int runOf(Rle<Factor> runs, int row, int guess) {
        int run = row < runs.runEnd(guess) ? guess : guess + 1;
        return row < runs.runEnd(run) && (run == 0 || row >= runs.runEnd(run - 1)) ? run : runs.runOf(row);
    }
}
