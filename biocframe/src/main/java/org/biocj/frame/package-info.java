/**
 * Tables whose columns may be of any type, nested tables included. Start at {@link org.biocj.frame.BiocFrame};
 * {@link org.biocj.frame.Merge} joins them.
 *
 * <pre>{@code
 * BiocFrame cells = BiocFrame.builder().column("donor", StringList.of("d2", "d1", "d2")).build();
 * BiocFrame donors = BiocFrame.builder()
 *         .column("donor", StringList.of("d1", "d2"))
 *         .column("age", IntegerList.of(34, 71))
 *         .build();
 * IntegerList ages = cells.annotate(donors, Merge.on("donor")).integers("age"); // [71, 34, 71]
 * }</pre>
 */
package org.biocj.frame;
