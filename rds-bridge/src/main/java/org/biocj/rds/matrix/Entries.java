package org.biocj.rds.matrix;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Text;

/** The entries of a sparse matrix, in some order, with positions counted from 0. */
record Entries(IntegerList rows, IntegerList columns, AtomicList<?, ?> values) {
    /** The entries column after column. */
    static Entries of(SparseMatrix matrix) {
        IntegerList pointers = matrix.columnPointers();
        int[] columns = new int[matrix.values().length()];
        for (int column = 0; column < matrix.columnCount(); column++) {
            Arrays.fill(columns, pointers.get(column), pointers.get(column + 1), column);
        }
        return new Entries(matrix.rowIndices(), IntegerList.adopt(columns), matrix.values());
    }

    static SparseMatrix transposeOf(SparseMatrix matrix) {
        int rowCount = matrix.columnCount();
        int columnCount = matrix.rowCount();
        return of(matrix).transpose().compress(rowCount, columnCount);
    }

    static BooleanList trues(int count) {
        return BooleanList.generate(count, i -> false, i -> true);
    }

    static Entries diagonal(AtomicList<?, ?> values) {
        IntegerList places = IntegerList.range(0, values.length());
        return new Entries(places, places, values);
    }

    int size() {
        return values.length();
    }

    Entries transpose() {
        return new Entries(columns, rows, values);
    }

    Entries filter(IntPredicate entry) {
        int[] kept = IntStream.range(0, size()).filter(entry).toArray();
        if (kept.length == size()) {
            return this;
        }
        Positions chosen = Positions.adopt(size(), kept);
        return new Entries(rows.take(chosen), columns.take(chosen), values.take(chosen));
    }

    Entries plus(Entries more) {
        return new Entries(
                Bioc.combine(rows, more.rows),
                Bioc.combine(columns, more.columns),
                Bioc.<AtomicList<?, ?>>combine(values, more.values));
    }

    /** The matrix in which these add up. Nothing is allocated for each row, since a file may claim any number. */
    SparseMatrix compress(int rowCount, int columnCount) {
        if (rowCount <= size()) {
            return SparseMatrix.fromTriplets(rowCount, columnCount, rows, columns, values);
        }
        int[] used = IntStream.range(0, rows.length())
                .map(i -> rows.getOrElse(i, -1))
                .sorted()
                .toArray();
        if (used.length > 0 && (used[0] < 0 || used[used.length - 1] >= rowCount)) {
            throw new IllegalArgumentException("an entry has row " + used[used[0] < 0 ? 0 : used.length - 1]
                    + ", but the matrix has " + Text.count(rowCount, "row"));
        }
        SparseMatrix ranked = SparseMatrix.fromTriplets(
                used.length, columnCount, rows.map(row -> Arrays.binarySearch(used, row)), columns, values);
        return SparseMatrix.fromColumns(
                rowCount, ranked.columnPointers(), ranked.rowIndices().map(rank -> used[rank]), ranked.values());
    }
}
