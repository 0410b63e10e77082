/**
 * Experiments: matrices of measurements, kept in step with tables about their rows (features) and columns (samples or
 * cells). Start at {@link org.biocj.experiments.SummarizedExperiment} or
 * {@link org.biocj.experiments.SingleCellExperiment}.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Rds.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * SingleCellExperiment few = cells.subset(Subscript.names("CD3E", "MS4A1"), Subscript.range(0, 10));
 * int annotated = few.columnData().rowCount(); // 10
 * }</pre>
 */
package org.biocj.experiments;
