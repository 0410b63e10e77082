package org.biocj.matrix.spi;

import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.store.NumberStore;

/**
 * A reader of columns that lie in stores already. Views that change no cell hand it on, so no copy of them is needed.
 *
 * @param start where a column's entries start; after the last column, their number
 * @param whole gives all that this reader reads
 */
public record StoredColumns(
        int columnCount,
        IntToLongFunction start,
        NumberStore rows,
        NumberStore values,
        Supplier<CompressedColumns> whole)
        implements SparseReader {
    @Override
    public int read(int column, int[] indices, double[] buffer) {
        long from = start.applyAsLong(Objects.checkIndex(column, columnCount));
        int count = (int) (start.applyAsLong(column + 1) - from);
        rows.copyTo(from, indices, 0, count);
        values.copyTo(from, buffer, 0, count);
        return count;
    }
}
