package org.biocj.ranges;

import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Positions;

/** Carries a change of a {@link Seqinfo} over to the ranges that lie on it. */
final class SequenceEdits {
    private SequenceEdits() {}

    /** The same ranges on sequences that correspond to theirs by position. */
    static GenomicRanges renamed(GenomicRanges ranges, Seqinfo renamed) {
        if (renamed.equals(ranges.seqinfo())) {
            return ranges;
        }
        return ranges instanceof GRangesList list
                ? GRangesList.of(list.asCompressedList().relist(list.unlist().renamedTo(renamed)))
                : ((GRanges) ranges).renamedTo(renamed);
    }

    /** The elements that lie wholly on some of their sequences, with only those. */
    static GenomicRanges pruned(GenomicRanges ranges, Seqinfo kept) {
        return ranges.take(Bioc.which(ranges.isOnSequences(kept.sequenceNames())))
                .withSeqinfo(kept);
    }

    static BooleanList liesOn(FlatRanges ranges, Positions placeOfEachSequence) {
        return BooleanList.generate(ranges.elementCount(), element -> false, element -> {
            for (int row = ranges.firstRow(element); row < ranges.endRow(element); row++) {
                int lane = ranges.lanes[row];
                if (lane != FlatRanges.NO_LANE
                        && placeOfEachSequence.get(lane / FlatRanges.STRANDS) == Positions.MISSING) {
                    return false;
                }
            }
            return true;
        });
    }
}
