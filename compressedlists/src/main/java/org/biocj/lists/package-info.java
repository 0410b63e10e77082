/**
 * Columns in which each row holds any number of values, such as the transcripts of each gene. Start at
 * {@link org.biocj.lists.CompressedList}; {@link org.biocj.lists.GroupedFrame} summarises a frame by groups.
 *
 * <pre>{@code
 * CompressedList<IntegerList> byDonor = CompressedList.split(IntegerList.of(4, 9, 6), Factor.of("d1", "d2", "d1"));
 * DoubleList means = byDonor.summarize(Statistic.MEAN); // [5.0, 9.0]
 * }</pre>
 */
package org.biocj.lists;
