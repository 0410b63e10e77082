package org.biocj.io.bigwig;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.ProblemException;

/** The regions of a request as {@link Layout#place places}, which tell the parts of the index that can be passed over. */
final class Regions {
    private final GRanges regions;
    private final Seqinfo seqinfo;
    private final long[] starts;
    private final long[] ends;

    Regions(GRanges regions, SequenceTree sequences) {
        this.regions = regions;
        seqinfo = sequences.seqinfo();
        int[] ids = new int[seqinfo.length()];
        sequences.positionOfId().forEach((id, position) -> ids[position] = id);
        Positions inFile = Bioc.match(regions.seqinfo().sequenceNames(), seqinfo.sequenceNames());
        Factor names = regions.sequences().decode();
        IntegerList firsts = regions.ranges().starts();
        IntegerList lasts = regions.ranges().ends();
        BooleanList circular = regions.seqinfo().circular();
        int[] rows = IntStream.range(0, regions.length())
                .filter(row -> !regions.isMissing(row) && inFile.get(names.code(row)) != Positions.MISSING)
                .toArray();
        starts = new long[rows.length];
        ends = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int sequence = names.code(rows[i]);
            int id = ids[inFile.get(sequence)];
            // A region on a circle may wrap around to any part of it.
            boolean wraps = circular.getOrElse(sequence, false);
            starts[i] = Layout.place(id, wraps ? 0 : Math.max(0, firsts.get(rows[i]) - 1L));
            ends[i] = Layout.place(id, wraps ? Integer.MAX_VALUE : Math.max(0, lasts.get(rows[i])));
        }
        Arrays.sort(starts);
        Arrays.sort(ends);
    }

    /** Whether the regions can be compared with ranges on any of the file's sequences. */
    boolean suitEverySequence() {
        IntegerList ones = IntegerList.range(0, seqinfo.length()).map(row -> 1);
        try {
            GRanges.of(seqinfo.sequenceNames(), IRanges.fromWidths(ones, ones)).overlapsAny(regions);
            return true;
        } catch (ProblemException doubt) {
            return false;
        }
    }

    /** Whether a region overlaps or adjoins this stretch: more regions start by its end than end before its start. */
    boolean touch(long from, long to) {
        return countBelow(starts, to + 1) > countBelow(ends, from);
    }

    private static int countBelow(long[] sorted, long limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
