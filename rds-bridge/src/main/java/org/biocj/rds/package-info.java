/**
 * Reads and writes R's .rds and .RData files, without R. Start at {@link org.biocj.rds.Rds};
 * {@link org.biocj.rds.RObject} opens objects that have no Java class.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Rds.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * Rds.write(cells.subsetColumns(Subscript.range(0, 10)), Path.of("ten-cells.rds"));
 * }</pre>
 */
package org.biocj.rds;
