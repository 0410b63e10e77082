package org.biocj.matrix;

import java.util.Objects;
import org.biocj.matrix.spi.TypedValues;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.IntegerList;
import org.jspecify.annotations.Nullable;

/** Reads rows of compressed columns: by a binary search in each column, until an index of all rows is cheaper. */
final class SparseRowReader implements SparseReader {
    /** Searching one column takes about as long as indexing this many entries. */
    static final int SEARCH_COST = 4;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Index(int[] pointers, int[] columns, int[] entries) {}

    private final SparseMatrix matrix;
    private final NumberStore stored;
    private long spent;
    private @Nullable Index byRow;

    SparseRowReader(SparseMatrix matrix) {
        this.matrix = matrix;
        stored = matrix.entries().values();
    }

    @Override
    public int read(int row, int[] indices, double[] values) {
        Objects.checkIndex(row, matrix.rowCount());
        if (byRow == null && spent > (long) matrix.entries().count() + matrix.rowCount()) {
            byRow = index();
        }
        if (byRow == null) {
            return search(row, indices, values);
        }
        int start = byRow.pointers[row];
        int count = byRow.pointers[row + 1] - start;
        System.arraycopy(byRow.columns, start, indices, 0, count);
        for (int i = 0; i < count; i++) {
            values[i] = stored.get(byRow.entries[start + i]);
        }
        return count;
    }

    private int search(int row, int[] indices, double[] values) {
        spent += (long) SEARCH_COST * matrix.columnCount();
        int count = 0;
        for (int column = 0; column < matrix.columnCount(); column++) {
            int entry = matrix.find(row, column);
            if (entry >= 0) {
                indices[count] = column;
                values[count++] = stored.get(entry);
            }
        }
        return count;
    }

    private Index index() {
        IntegerList rows = (IntegerList)
                TypedValues.list(ValueType.INTEGER, matrix.entries().rows());
        int[] sizes = new int[matrix.rowCount()];
        for (int entry = 0; entry < rows.length(); entry++) {
            sizes[rows.get(entry)]++;
        }
        Index index = new Index(
                SparseAssembly.pointers(sizes.length, row -> sizes[row]),
                new int[rows.length()],
                new int[rows.length()]);
        int[] next = index.pointers.clone();
        for (int column = 0; column < matrix.columnCount(); column++) {
            for (int entry = matrix.start(column); entry < matrix.start(column + 1); entry++) {
                int place = next[rows.get(entry)]++;
                index.columns[place] = column;
                index.entries[place] = entry;
            }
        }
        return index;
    }
}
