package org.biocj.matrix;

import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;

/** Binds matrices by position. The result is in memory, and is sparse if any input is. */
final class MatrixBinding {
    private MatrixBinding() {}

    static Matrix byColumn(Inputs<Matrix> inputs) {
        int rowCount = inputs.requireSame("row", Matrix::rowCount);
        if (inputs.list().stream().noneMatch(Matrix::isSparse)) {
            return DenseMatrix.bind(inputs.map(DenseMatrix::copyOf), Axis.COLUMNS);
        }
        Inputs<SparseMatrix> sparse = inputs.map(SparseMatrix::copyOf);
        AtomicList<?, ?> values =
                sparse.<AtomicList<?, ?>>map(SparseMatrix::values).combineRows();
        return new SparseMatrix(
                rowCount,
                sparse.map(SparseMatrix::rowsByColumn).combineRows(),
                values,
                Dimnames.ofColumnsCombined(inputs));
    }

    static Matrix byRow(Inputs<Matrix> inputs) {
        int columnCount = inputs.requireSame("column", Matrix::columnCount);
        if (inputs.list().stream().noneMatch(Matrix::isSparse)) {
            return DenseMatrix.bind(inputs.map(DenseMatrix::copyOf), Axis.ROWS);
        }
        Inputs<SparseMatrix> sparse = inputs.map(SparseMatrix::copyOf);
        AtomicList<?, ?> values =
                sparse.<AtomicList<?, ?>>map(SparseMatrix::values).combineRows();
        int[] rows = new int[values.length()];
        int[] sources = new int[values.length()];
        int[] ends = new int[columnCount];
        for (int column = 0, filled = 0; column < columnCount; ends[column++] = filled) {
            int rowsAbove = 0;
            int entriesBefore = 0;
            for (SparseMatrix matrix : sparse.list()) {
                Partitioning columns = matrix.rowsByColumn().partitioning();
                for (int entry = columns.start(column); entry < columns.end(column); entry++) {
                    rows[filled] = rowsAbove + matrix.rowIndices().get(entry);
                    sources[filled++] = entriesBefore + entry;
                }
                rowsAbove += matrix.rowCount();
                entriesBefore += columns.totalLength();
            }
        }
        return new SparseMatrix(
                inputs.totalLength(),
                CompressedList.of(IntegerList.adopt(rows), Partitioning.fromEnds(IntegerList.adopt(ends))),
                values.take(Positions.adopt(sources.length, sources)),
                Dimnames.ofRowsCombined(inputs));
    }
}
