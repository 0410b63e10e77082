package org.biocj.matrix;

import java.util.Arrays;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;

/** Takes rows of a sparse matrix, in any order and with repeats, in one pass over its entries. */
final class SparseRows {
    private SparseRows() {}

    static SparseMatrix take(SparseMatrix matrix, Positions chosen, Dimnames dimnames) {
        // For each source row, a chain of the places where it goes.
        int[] first = new int[matrix.rowCount()];
        int[] next = new int[chosen.size()];
        Arrays.fill(first, -1);
        for (int place = chosen.size() - 1; place >= 0; place--) {
            next[place] = first[chosen.get(place)];
            first[chosen.get(place)] = place;
        }
        Partitioning columns = matrix.rowsByColumn().partitioning();
        IntegerList rows = matrix.rowIndices();
        IntegerList.Builder newRows = IntegerList.builder();
        IntegerList.Builder sources = IntegerList.builder();
        int[] lengths = new int[columns.length()];
        long[] entries = new long[chosen.size()];
        for (int column = 0; column < lengths.length; column++) {
            int count = 0;
            for (int entry = columns.start(column); entry < columns.end(column); entry++) {
                for (int place = first[rows.get(entry)]; place >= 0; place = next[place]) {
                    entries[count++] = (long) place << 32 | entry;
                }
            }
            Arrays.sort(entries, 0, count);
            for (int i = 0; i < count; i++) {
                newRows.add((int) (entries[i] >>> 32));
                sources.add((int) entries[i]);
            }
            lengths[column] = count;
        }
        CompressedList<IntegerList> indices =
                CompressedList.of(newRows.build(), Partitioning.fromLengths(IntegerList.adopt(lengths)));
        return new SparseMatrix(
                chosen.size(), indices, Bioc.subset(matrix.values(), Subscript.positions(sources.build())), dimnames);
    }
}
