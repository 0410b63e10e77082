package org.biocj.io.hts.sam;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.OverlapIndex;
import org.biocj.utils.Factor;
import org.jspecify.annotations.Nullable;

/** Finds the one feature that a read's blocks overlap. Each thread needs its own. */
final class FeatureFinder implements Records.Blocks {
    static final int NONE = -1;
    static final int SEVERAL = -2;

    /** The ranges of all features, and for each its feature and its strand as 1, -1 or 0. */
    static final class Exons {
        final GRanges ranges;
        private final OverlapIndex index;
        private final int[] owners;
        private final int[] strands;

        Exons(GenomicRanges features) {
            ranges = features instanceof GRangesList list ? list.unlist() : (GRanges) features;
            owners = IntStream.range(0, ranges.length()).toArray();
            if (features instanceof GRangesList list) {
                Partitioning parts = list.asCompressedList().partitioning();
                for (int feature = 0; feature < parts.length(); feature++) {
                    Arrays.fill(owners, parts.start(feature), parts.end(feature), feature);
                }
            }
            Factor labels = ranges.strands().decode();
            strands = new int[ranges.length()];
            Arrays.setAll(strands, row -> labels.isMissing(row) ? 0 : "-*+".indexOf(labels.get(row)) - 1);
            index = ranges.index();
        }
    }

    private final Exons exons;
    private final @Nullable String[] sequences;
    private int[] hits = new int[64];
    private String sequence = "";
    private int strand;
    private int found;

    FeatureFinder(Exons exons, @Nullable String[] sequences) {
        this.exons = exons;
        this.sequences = sequences;
    }

    /** The feature of two blocks or two mates together. */
    static int union(int one, int other) {
        return one == NONE || one == other ? other : other == NONE ? one : SEVERAL;
    }

    /** The feature's position, {@link #NONE} or {@link #SEVERAL}, for a read that stands for this strand. */
    int find(Records read, int ofStrand) {
        String name = sequences[read.sequence()];
        found = NONE;
        if (name != null) {
            sequence = name;
            strand = ofStrand;
            read.blocks(this);
        }
        return found;
    }

    @Override
    public void add(int start, int end) {
        int count = exons.index.overlapping(sequence, start, end, hits);
        if (count > hits.length) {
            hits = new int[2 * count];
            exons.index.overlapping(sequence, start, end, hits);
        }
        for (int hit = 0; hit < count; hit++) {
            if (exons.strands[hits[hit]] * strand >= 0) {
                found = union(found, exons.owners[hits[hit]]);
            }
        }
    }
}
