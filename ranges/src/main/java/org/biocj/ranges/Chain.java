package org.biocj.ranges;

import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.NotABean;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.spi.Text;

/**
 * An alignment of two assemblies, which lifts ranges from the first to the second; rtracklayer's {@code Chain}. Read one
 * of UCSC's chain files with {@code Formats.read(path, Chain.class)}. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Chain chain = Chain.of(GRanges.parse("chr1:1-100", "chr1:111-200"), GRanges.parse("chr1:501-600", "chr1:601-690"));
 * GRanges lifted = chain.liftOver(GRanges.parse("chr1:91-120")).get(0);
 * String beforeGap = lifted.cell(0); // chr1:591-600
 * String afterGap = lifted.cell(1); // chr1:601-610
 * }</pre>
 */
public final class Chain implements NotABean {
    private final FlatRanges from;
    private final FlatRanges to;
    private final OverlapIndex index;

    private Chain(GRanges from, GRanges to) {
        this.from = from.flatRanges();
        this.to = to.flatRanges();
        index = bare(from).index();
    }

    /**
     * The chain of these pairs of blocks without gaps. A block is reversed if just one of its sides is on the minus strand.
     *
     * @throws IllegalArgumentException if the sides differ in their number of blocks or in a block's width, or one is missing
     */
    public static Chain of(GRanges from, GRanges to) {
        IntegerList widths = from.ranges().widths().withNames(Names.NONE);
        if (widths.hasMissing() || !widths.equals(to.ranges().widths().withNames(Names.NONE))) {
            throw Problem.of(
                            Problem.Kind.INVALID,
                            "Chain: each block needs a range of the same width in both assemblies")
                    .exception();
        }
        return new Chain(from, to);
    }

    /** Without what would keep a range from a block, or wrap it around a circle. */
    private static GRanges bare(GRanges ranges) {
        return GRanges.of(ranges.sequences(), ranges.ranges());
    }

    /**
     * Each range's pieces in the second assembly, in the order of the chain's blocks, with the range's columns. A range is split at each gap of the
     * alignment, and its element is empty if nothing of it is aligned. Strands flip in a reversed block. The list has the ranges' names.
     *
     * @throws IllegalArgumentException if the chain gives a range's sequence another length, or spells it another way, such as "chr1" for "1"
     */
    public GRangesList liftOver(GRanges ranges) {
        FlatRanges query = ranges.flatRanges();
        requireSameLengths(query);
        Hits hits =
                OverlapSearch.of("liftOver", bare(ranges), index, Overlap.any()).hits();
        int count = hits.length();
        FlatRanges lifted = new FlatRanges(to.seqinfo, new int[count], new int[count], new int[count], null);
        int[] counts = new int[query.size()];
        for (int hit = 0; hit < count; hit++) {
            int row = hits.from().get(hit);
            int block = hits.to().get(hit);
            int cutBefore = Math.max(query.starts[row], from.starts[block]) - from.starts[block];
            int cutAfter = from.ends[block] - Math.min(query.ends[row], from.ends[block]);
            boolean reversed = TranscriptParts.isMinus(from.lanes[block]) != TranscriptParts.isMinus(to.lanes[block]);
            int strand = query.lanes[row] % FlatRanges.STRANDS;
            lifted.lanes[hit] = to.lanes[block] / FlatRanges.STRANDS * FlatRanges.STRANDS
                    + (reversed && strand != FlatRanges.EITHER ? FlatRanges.PLUS + FlatRanges.MINUS - strand : strand);
            lifted.starts[hit] = to.starts[block] + (reversed ? cutAfter : cutBefore);
            lifted.ends[hit] = to.ends[block] - (reversed ? cutBefore : cutAfter);
            counts[row]++;
        }
        GRanges pieces =
                lifted.toGRanges().withElementMetadata(ranges.elementMetadata().take(hits.from()));
        return GRangesList.of(CompressedList.of(pieces, Partitioning.fromLengths(IntegerList.adopt(counts)))
                .withNames(ranges.names())
                .withMetadata(ranges.metadata()));
    }

    /** The {@link #liftOver(GRanges) pieces} of all ranges of each element, such as a transcript's exons. The list keeps its names and columns. */
    public GRangesList liftOver(GRangesList list) {
        CompressedList<GRanges> pieces = liftOver(list.unlist()).asCompressedList();
        Partitioning ofRanges = pieces.partitioning();
        IntegerList ends =
                list.asCompressedList().partitioning().ends().map(end -> end == 0 ? 0 : ofRanges.end(end - 1));
        int[] present = FlatRanges.generate(list.length(), i -> list.isMissing(i) ? Positions.MISSING : i);
        return GRangesList.of(CompressedList.of(pieces.unlist(), Partitioning.fromEnds(ends))
                .take(Positions.adopt(list.length(), present))
                .withNames(list.names())
                .withElementMetadata(list.elementMetadata())
                .withMetadata(list.metadata()));
    }

    /** Only for sequences in use, as assemblies of one name differ in their mitochondrion. */
    private void requireSameLengths(FlatRanges query) {
        IntegerList own = query.seqinfo.lengths();
        IntegerList chained =
                from.seqinfo.lengths().take(Bioc.match(query.seqinfo.sequenceNames(), from.seqinfo.sequenceNames()));
        query.usedSequences().stream().forEach(sequence -> {
            if (!own.isMissing(sequence)
                    && !chained.isMissing(sequence)
                    && own.get(sequence) != chained.get(sequence)) {
                throw Problem.of(
                                Problem.Kind.INVALID,
                                "liftOver: the sequence "
                                        + Text.quote(
                                                query.seqinfo.sequenceNames().get(sequence)) + " has the length "
                                        + own.get(sequence) + ", but the chain starts from an assembly in which it has "
                                        + chained.get(sequence))
                        .exception();
            }
        });
    }

    @Override
    public String toString() {
        return "Chain with " + Text.count(from.size(), "block") + "\nfrom: " + from.seqinfo.summary() + "\nto: "
                + to.seqinfo.summary();
    }
}
