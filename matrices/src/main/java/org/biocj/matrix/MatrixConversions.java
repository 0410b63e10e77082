package org.biocj.matrix;

import java.util.Arrays;
import org.apache.commons.math3.linear.AbstractRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SparseRealMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Conversions to and from EJML and Commons Math. Their matrices can change, so all is copied except for the read-only
 * {@link #toCommonsMath}. They have no names, and a missing cell is the NaN {@link DoubleList#MISSING} there.
 */
public final class MatrixConversions {
    private MatrixConversions() {}

    /** A copy of every cell. */
    public static DMatrixRMaj toEjmlDense(Matrix matrix) {
        return DMatrixRMaj.wrap(
                matrix.rowCount(),
                matrix.columnCount(),
                doubles(DenseMatrix.copyOf(matrix.transpose()).values()));
    }

    /** A copy of the entries, as compressed columns. */
    public static DMatrixSparseCSC toEjmlSparse(Matrix matrix) {
        SparseMatrix sparse = SparseMatrix.copyOf(matrix);
        DMatrixSparseCSC result = new DMatrixSparseCSC(
                sparse.rowCount(), sparse.columnCount(), sparse.entries().count());
        result.nz_length = sparse.entries().count();
        result.indicesSorted = true;
        sparse.columnPointers().copyTo(0, result.col_idx, 0, sparse.columnCount() + 1);
        sparse.entries().rows().copyTo(0, result.nz_rows, 0, result.nz_length);
        sparse.entries().values().copyTo(0, result.nz_values, 0, result.nz_length);
        return result;
    }

    /** A copy of every cell. */
    public static DenseMatrix fromEjml(DMatrixRMaj matrix) {
        DoubleList byRow = Bioc.head(DoubleList.adopt(matrix.data), matrix.getNumElements());
        return DenseMatrix.copyOf(
                DenseMatrix.of(matrix.numCols, matrix.numRows, byRow).transpose());
    }

    /** A copy of the entries, which need not be sorted. */
    public static SparseMatrix fromEjml(DMatrixSparseCSC matrix) {
        int[] columns = new int[matrix.nz_length];
        for (int column = 0; column < matrix.numCols; column++) {
            Arrays.fill(columns, matrix.col_idx[column], matrix.col_idx[column + 1], column);
        }
        return SparseMatrix.fromTriplets(
                matrix.numRows,
                matrix.numCols,
                Bioc.head(IntegerList.adopt(matrix.nz_rows), columns.length),
                IntegerList.adopt(columns),
                Bioc.head(DoubleList.adopt(matrix.nz_values), columns.length));
    }

    /**
     * A read-only matrix that shares the memory of the {@link Matrix#realize realised} one. Its {@code copy} can change.
     *
     * @throws IllegalArgumentException if there are no cells, which Commons Math does not allow
     */
    public static RealMatrix toCommonsMath(Matrix matrix) {
        if (matrix.rowCount() == 0 || matrix.columnCount() == 0) {
            throw new IllegalArgumentException("toCommonsMath: the size is " + matrix.rowCount() + " x "
                    + matrix.columnCount() + ", but Commons Math needs at least one cell");
        }
        return new ReadOnly(matrix.realize());
    }

    /** A copy, which is sparse if the source is. Every cell is visited. */
    public static Matrix fromCommonsMath(RealMatrix matrix) {
        if (matrix instanceof ReadOnly shared) {
            return shared.matrix.withRowNames(Names.NONE).withColumnNames(Names.NONE);
        }
        return new Borrowed(
                        matrix.getRowDimension(),
                        matrix.getColumnDimension(),
                        matrix instanceof SparseRealMatrix,
                        matrix)
                .realize();
    }

    private static double[] doubles(AtomicList<?, ?> values) {
        double[] copy = new double[values.length()];
        ValueType.widen(values, 0, copy, 0, copy.length);
        return copy;
    }

    private record Borrowed(
            @Override int rowCount,
            @Override int columnCount,
            @Override boolean isSparse,
            RealMatrix source) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            return (index, buffer) -> System.arraycopy(
                    axis == Axis.ROWS ? source.getRow(index) : source.getColumn(index),
                    0,
                    buffer,
                    0,
                    axis.lineLength(this));
        }
    }

    private static final class ReadOnly extends AbstractRealMatrix {
        private final Matrix matrix;

        ReadOnly(Matrix matrix) {
            this.matrix = matrix;
        }

        @Override
        public int getRowDimension() {
            return matrix.rowCount();
        }

        @Override
        public int getColumnDimension() {
            return matrix.columnCount();
        }

        @Override
        public double getEntry(int row, int column) {
            MatrixUtils.checkMatrixIndex(this, row, column);
            return matrix.getOrElse(row, column, DoubleList.MISSING);
        }

        @Override
        public void setEntry(int row, int column, double value) {
            throw new UnsupportedOperationException("setEntry: the matrix is read-only, but its copy() can change");
        }

        @Override
        public RealMatrix createMatrix(int rows, int columns) {
            return matrix.isSparse()
                    ? new OpenMapRealMatrix(rows, columns)
                    : MatrixUtils.createRealMatrix(rows, columns);
        }

        @Override
        public RealMatrix copy() {
            return getSubMatrix(0, matrix.rowCount() - 1, 0, matrix.columnCount() - 1);
        }
    }
}
