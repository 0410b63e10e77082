package org.biocj.ranges;

/**
 * What a search looks in: ranges on a genome, or an {@link OverlapIndex} of them. Both give the same answers; an index
 * saves the sorting when there is more than one search.
 */
public sealed interface Subject permits GenomicRanges, OverlapIndex {}
