package org.biocj.ranges;

import java.util.Objects;

/**
 * One interval on a genome: a row of a {@link GRanges}, without its name and metadata.
 *
 * <pre>{@code
 * GRange exon = new GRange("chr1", 100, 200, Strand.PLUS);
 * int width = exon.width(); // 101
 * }</pre>
 *
 * @param sequence the name of the chromosome or contig
 * @param start the lowest coordinate, counted from 1, whatever the strand
 * @param end the highest coordinate, which belongs to the range; {@code start - 1} for a range of width 0
 * @param strand the strand
 */
public record GRange(String sequence, int start, int end, Strand strand) {
    /**
     * Checks the coordinates.
     *
     * @throws IllegalArgumentException if the width would be negative, or not fit an integer
     */
    public GRange {
        Objects.requireNonNull(sequence, "sequence");
        Objects.requireNonNull(strand, "strand");
        Bounds.require("GRange", start, end);
    }

    /** The number of coordinates in the range: {@code end - start + 1}. */
    public int width() {
        return end - start + 1;
    }

    /** The range as {@link GRanges#parse} reads it, such as {@code chr1:100-200:+}. */
    @Override
    public String toString() {
        return sequence + ":" + (start == end ? "" + start : start + "-" + end)
                + (strand == Strand.EITHER ? "" : ":" + strand);
    }
}
