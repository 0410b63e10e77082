/**
 * Matrices of numbers with optional names: dense, sparse, or computed when they are read. Start at
 * {@link org.biocj.matrix.Matrix}.
 *
 * <pre>{@code
 * Matrix counts = DenseMatrix.fromRows(new int[][] {{0, 2, 0}, {5, 0, 1}});
 * DoubleList totals = SparseMatrix.copyOf(counts).byColumn().sums(); // [5.0, 2.0, 1.0]
 * }</pre>
 */
package org.biocj.matrix;
