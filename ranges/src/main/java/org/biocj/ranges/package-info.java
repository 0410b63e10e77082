/**
 * Intervals of integers ({@link org.biocj.ranges.IRanges}) and on genomes ({@link org.biocj.ranges.GRanges}), with
 * their overlaps, neighbours and coverage.
 *
 * <pre>{@code
 * GRanges genes = GRanges.parse("chr1:100-200:+", "chr2:100-200:-");
 * IntegerList peaks = genes.countOverlaps(GRanges.parse("chr1:150-160", "chr1:190-250")); // [2, 0]
 * }</pre>
 *
 * <p>Coordinates count from 1 and include both ends, as in Bioconductor. The positions of ranges within an object count
 * from 0, as everywhere in BiocJ.
 */
package org.biocj.ranges;
