package org.biocj.ranges;

/**
 * New ranges, with the old ones that each was made from.
 *
 * <pre>{@code
 * GRanges peaks = GRanges.parse("chr1:1-10", "chr1:50-60", "chr1:5-20");
 * Merged<GRanges> merged = peaks.reduceWithRevmap(1);
 * String first = merged.ranges().cell(0); // chr1:1-20
 * StringList members = merged.revmap().extractList(StringList.of("a", "b", "c")).get(0); // [a, c]
 * }</pre>
 *
 * @param ranges the new ranges
 * @param revmap hits from each new range to the old ones: Bioconductor's {@code revmap}. For a {@link GRangesList}, both
 *     are positions in its {@link GRangesList#unlist}.
 * @param <R> the class of the ranges
 */
public record Merged<R extends Ranges<R>>(R ranges, Hits revmap) {}
