package org.biocj.io.anndata.elements;

import java.util.Arrays;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredMatrices;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Spool;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Problem;

/** Reads AnnData's dense and sparse matrices, record arrays, and arrays of more dimensions. */
final class ArrayReader {
    /** A matrix of more cells stays in the store, even if it is no assay. */
    private static final long MOST_CELLS_IN_MEMORY = 1 << 22;

    private ArrayReader() {}

    static boolean isSparse(StoredNode node) {
        return node instanceof StoredGroup
                && (Encoding.of(node).endsWith("_matrix")
                        || node.attributeNames().contains("h5sparse_format"));
    }

    static boolean holdsRecords(StoredNode node) {
        return node instanceof StoredArray array
                && !array.isNothing()
                && array.type().kind() == ElementType.Kind.RECORD;
    }

    /** A matrix that stays in the store, with a column for each of Python's rows. */
    static Matrix assay(StoredNode node) {
        return formOf(node).on(stored(node));
    }

    /** As {@link #assay}, but complex numbers and text, which no matrix holds, are an array in memory. */
    static Column layer(StoredNode node) {
        if (node instanceof StoredArray array && array.shape().length == 2 && !holdsReals(array)) {
            int[] sizes = sizesOf(array);
            return formOf(node).on(DenseArray.of(array.values(), sizes[1], sizes[0]));
        }
        return assay(node);
    }

    private static boolean holdsReals(StoredArray array) {
        return switch (array.type().kind()) {
            case BOOL, INT, UINT, FLOAT -> true;
            case COMPLEX, TEXT, RECORD -> false;
        };
    }

    private static int[] sizesOf(StoredArray array) {
        return Arrays.stream(array.shape())
                .mapToInt(size -> Members.size(array, size))
                .toArray();
    }

    /** A sparse matrix, or an array of at least two dimensions, as Python sees it. */
    static Column read(StoredNode node) {
        StoredArray cells = cellsOf(node);
        long count = Arrays.stream(cells.shape()).reduce(1, (one, other) -> one * other);
        boolean isMatrix = node instanceof StoredGroup || (cells.shape().length == 2 && holdsReals(cells));
        if (isMatrix && count > MOST_CELLS_IN_MEMORY) {
            return formOf(node).on(stored(node).transpose());
        }
        if (node instanceof StoredGroup) {
            // A stored zero means something in a graph of distances.
            return formOf(node)
                    .on(new Spool(Room.MEMORY, true)
                            .columnsOf(stored(node).transpose())
                            .realize());
        }
        boolean mayNotFit =
                cells.type().kind() != ElementType.Kind.FLOAT && cells.type().bytes() > Short.BYTES;
        return formOf(node).on(isMatrix && !mayNotFit ? stored(node).transpose().realize() : array(cells));
    }

    /** Whole numbers that no matrix holds exactly remain an array. */
    private static Column array(StoredArray array) {
        int[] sizes = sizesOf(array);
        Column cells = CellOrder.fromNumPy(array.values(), sizes);
        if (sizes.length == 2 && cells instanceof IntegerList integers) {
            return DenseMatrix.of(sizes[0], sizes[1], integers);
        }
        return sizes.length == 2 && cells instanceof LongList && ElementType.FLOAT64.holds(cells)
                ? DenseMatrix.of(sizes[0], sizes[1], Bioc.cast(cells, DoubleList.class))
                : DenseArray.of(cells, sizes);
    }

    /** A frame with a column for each field. */
    static BiocFrame records(StoredArray array) {
        if (array.shape().length != 1) {
            throw array.failure(Problem.Kind.UNSUPPORTED, "has records, but is no vector");
        }
        BiocFrame fields = (BiocFrame) array.values();
        List<ElementType> types = array.type().fields();
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(fields.rowCount());
        for (int i = 0; i < types.size(); i++) {
            frame.column(fields.columnNames().get(i), Form.of(types.get(i)).on(fields.column(i)));
        }
        return frame.build();
    }

    private static StoredArray cellsOf(StoredNode node) {
        if (node instanceof StoredArray array) {
            return array;
        }
        if (!layoutOf(node).matches("cs[rc](_matrix)?")) {
            throw node.failure(Problem.Kind.UNSUPPORTED, "is not a matrix");
        }
        return Members.array(Members.group(node), "data");
    }

    private static String layoutOf(StoredNode node) {
        return node.attributeNames().contains("h5sparse_format") ? node.word("h5sparse_format") : Encoding.of(node);
    }

    private static Form formOf(StoredNode node) {
        Form form = Form.of(cellsOf(node).type());
        return node instanceof StoredGroup group
                ? form.with(Form.CSC, layoutOf(group).startsWith("csc"))
                        .withIndex(Form.of(Members.array(group, "indptr").type()))
                : form;
    }

    private static Matrix stored(StoredNode node) {
        StoredArray cells = cellsOf(node);
        if (!(node instanceof StoredGroup group)) {
            return StoredMatrices.dense(cells);
        }
        List<String> shape = group.attribute(group.attributeNames().contains("shape") ? "shape" : "h5sparse_shape");
        if (shape.size() != 2 || !shape.stream().allMatch(size -> size.matches("\\d{1,18}"))) {
            throw group.failure(Problem.Kind.DAMAGE, "has the shape " + shape + ", but two sizes are expected");
        }
        int rows = Members.size(group, Long.parseLong(shape.get(0)));
        int columns = Members.size(group, Long.parseLong(shape.get(1)));
        StoredArray indices = Members.array(group, "indices");
        StoredArray pointers = Members.array(group, "indptr");
        return layoutOf(group).startsWith("csr")
                ? StoredMatrices.sparse(cells, indices, pointers, columns, rows)
                : StoredMatrices.sparse(cells, indices, pointers, rows, columns).transpose();
    }
}
