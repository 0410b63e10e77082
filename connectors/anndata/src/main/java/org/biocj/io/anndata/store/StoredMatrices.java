package org.biocj.io.anndata.store;

import java.io.IOException;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Spool;
import org.biocj.matrix.store.Room;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Progress;

/** Matrices that stay in their store, and the writing of matrices of any size. As in R, a stored row is a column. */
public final class StoredMatrices {
    /**
     * How a matrix was stored.
     *
     * @param node the array, or the {@link GroupOutput} of a sparse matrix
     * @param axis the matrix's lines that are compressed, if it is sparse
     * @param chunkShape the matrix's rows and columns in a chunk; empty if it is sparse
     */
    public record Written(NodeOutput node, ElementType cells, Axis axis, IntegerList chunkShape) {}

    /** Starts an output for cells of a type. A sparse one has indices of 64 bits if it is wide. */
    private interface Maker {
        MatrixOutput make(NumberEncoder type, boolean wide) throws IOException;
    }

    private StoredMatrices() {}

    /** The transpose of an array of two dimensions, read by chunk when its cells are asked for. */
    public static Matrix dense(StoredArray array) {
        Chunks chunks = new Chunks(array, 2);
        return new DenseFileMatrix(
                chunks, StoredValues.size(array, chunks.width), StoredValues.size(array, chunks.height));
    }

    /** A matrix that has a column for each compressed line. Only the pointers are read now. */
    public static Matrix sparse(
            StoredArray data, StoredArray indices, StoredArray pointers, int lineLength, int lineCount) {
        return new SparseFileMatrix(data, indices, pointers, lineLength, lineCount);
    }

    /**
     * Adds the transpose of a matrix: an array, or a group of data, indices and indptr if the matrix is sparse.
     *
     * @param axis the lines to compress, if it is sparse
     * @param cells the type to use if it holds all cells; otherwise that is float64
     * @param indices they are int64 if this has 64 bits or the entries need them, and otherwise int32
     * @param task what the progress is told, such as "writing X"
     */
    public static Written write(
            GroupOutput parent,
            String name,
            Matrix matrix,
            Axis axis,
            ElementType cells,
            ElementType indices,
            String task,
            Progress progress)
            throws IOException {
        return matrix.isSparse()
                ? writeSparse(parent, name, matrix, axis, cells, indices, task, progress)
                : narrowly(parent, (type, wide) -> new DenseOutput(parent, name, matrix, type), cells, task, progress);
    }

    /** As {@link #write}, but as a group even if the matrix is dense. */
    public static Written writeSparse(
            GroupOutput parent,
            String name,
            Matrix matrix,
            Axis axis,
            ElementType cells,
            ElementType indices,
            String task,
            Progress progress)
            throws IOException {
        Matrix lines = matrix.fastAxis() == axis ? matrix : copyAlong(axis, matrix, progress);
        boolean isWide = indices.bytes() == Long.BYTES;
        Maker maker = (type, wide) -> new SparseOutput(parent.group(name), lines, axis, type, wide || isWide);
        return narrowly(parent, maker, cells, task, progress);
    }

    /** Adds the transpose of any matrix as an array, as R's HDF5Array does: the least integer stands for a missing one. */
    public static Written writeAsR(GroupOutput parent, String name, Matrix matrix, Progress progress)
            throws IOException {
        ElementType cells = switch (matrix.valueType()) {
            case BOOLEAN -> ElementType.of(ElementType.Kind.INT, 1);
            case INTEGER -> ElementType.INT32;
            case DOUBLE -> ElementType.FLOAT64;
        };
        return new DenseOutput(parent, name, matrix, new NumberEncoder(cells, true)).write("writing " + name, progress);
    }

    private static Matrix copyAlong(Axis axis, Matrix matrix, Progress progress) {
        Spool spool = new Spool(Room.SPARE_MEMORY, matrix.isSparse(), progress);
        return axis == Axis.COLUMNS
                ? spool.columnsOf(matrix)
                : spool.columnsOf(matrix.transpose()).transpose();
    }

    /**
     * Seldom does a late cell not fit when the early ones do, so it is cheaper to start again with wider types then than to
     * read every matrix twice.
     */
    private static Written narrowly(
            GroupOutput parent, Maker outputs, ElementType narrow, String task, Progress progress) throws IOException {
        ElementType type = narrow.isReal() ? narrow : ElementType.FLOAT64;
        boolean wide = false;
        while (true) {
            try {
                return outputs.make(new NumberEncoder(type, false), wide).write(task, progress);
            } catch (MatrixOutput.Misfit e) {
                type = ElementType.FLOAT64;
            } catch (SparseOutput.TooManyEntries e) {
                wide = true;
            }
            parent.removeLast();
        }
    }
}
