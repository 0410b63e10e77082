/**
 * Reads and writes files of any installed format through one class, {@link org.biocj.utils.format.Formats}.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Formats.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * Formats.write(cells.columnData(), Path.of("cells.csv"));
 * }</pre>
 *
 * <p>Each connector's jar brings its formats. To add your own, implement {@link org.biocj.utils.format.Format}.
 */
package org.biocj.utils.format;
