package org.biocj.io.text;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.internal.Text;
import org.biocj.utils.parallel.Parallel;

/** Some named columns of a {@link Body}, which become a frame or a matrix without being held as both. */
final class Table {
    /** A matrix of more cells is sparse, if most of them are zero. */
    private static final long MANY_CELLS = 10_000_000;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int FEW_ROWS = 1 << 12;

    private final Body body;
    private final List<String> names;
    private final int[] columns;
    private final Names rowNames;

    private Table(Body body, List<String> names, int[] columns, Names rowNames) {
        this.body = body;
        this.names = names;
        this.columns = columns;
        this.rowNames = rowNames;
    }

    /** All columns but that of the row names, which is negative if there is none. */
    static Table of(Body body, List<String> names, int rowNames) {
        return new Table(
                body,
                names,
                IntStream.range(0, names.size()).filter(i -> i != rowNames).toArray(),
                rowNames < 0 ? Names.NONE : Names.from((StringList) body.column(rowNames)));
    }

    Table select(int[] chosen) {
        return new Table(body, names, IntStream.of(chosen).map(i -> columns[i]).toArray(), rowNames);
    }

    int rowCount() {
        return body.rowCount();
    }

    int columnCount() {
        return columns.length;
    }

    Names rowNames() {
        return rowNames;
    }

    Names columnNames() {
        return Names.copyOf(IntStream.of(columns).mapToObj(names::get).toList());
    }

    String name(int column) {
        return names.get(columns[column]);
    }

    Column column(int column) {
        return body.column(columns[column]);
    }

    BiocFrame toFrame() {
        List<Column> values = rowCount() < FEW_ROWS
                ? IntStream.range(0, columns.length).mapToObj(this::column).toList()
                : Parallel.map(columns.length, this::column);
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(rowCount()).rowNames(rowNames);
        for (int i = 0; i < columns.length; i++) {
            frame.column(name(i), values.get(i));
        }
        return frame.build();
    }

    /** Some rows of the columns, which must be numbers or booleans. */
    Matrix toMatrix(IntPredicate isKept) {
        ValueType type = valueType();
        int[] kept = IntStream.range(0, rowCount()).filter(isKept).toArray();
        SparseReader reader = reader(kept);
        int[] rows = new int[rowCount()];
        double[] values = new double[rows.length];
        long cells = (long) kept.length * columns.length;
        long entries = 0;
        for (int column = 0; column < columns.length && cells > MANY_CELLS; column++) {
            entries += reader.read(column, rows, values);
        }
        if (entries > LONGEST_ARRAY) {
            throw new IllegalArgumentException("the table has " + entries + " cells that are not zero, but a matrix in"
                    + " memory holds at most " + LONGEST_ARRAY + "; split the file");
        }
        boolean isSparse = cells > MANY_CELLS && (entries <= cells / 3 || cells > LONGEST_ARRAY);
        NumberArray stored = new NumberArray(type, (int) (isSparse ? entries : cells));
        int[] indices = new int[isSparse ? (int) entries : 0];
        int[] pointers = new int[columns.length + 1];
        for (int column = 0; column < columns.length; column++) {
            int count = reader.read(column, rows, values);
            pointers[column + 1] = pointers[column] + count;
            if (isSparse) {
                System.arraycopy(rows, 0, indices, pointers[column], count);
                for (int i = 0; i < count; i++) {
                    stored.set(pointers[column] + i, values[i]);
                }
            } else {
                stored.scatter(column * kept.length, rows, values, count);
            }
        }
        Matrix matrix = isSparse
                ? SparseMatrix.fromColumns(
                        kept.length, IntegerList.adopt(pointers), IntegerList.adopt(indices), stored.build())
                : DenseMatrix.of(kept.length, columns.length, stored.build());
        return matrix.withRowNames(rowNames.take(Positions.adopt(rowCount(), kept))).withColumnNames(columnNames());
    }

    private ValueType valueType() {
        ValueType widest = columns.length == 0 ? ValueType.DOUBLE : ValueType.BOOLEAN;
        for (int i = 0; i < columns.length; i++) {
            ValueType type = body.valueType(columns[i]);
            if (type == null) {
                throw new IllegalArgumentException("column " + Text.quote(name(i)) + " is " + column(i).typeName()
                        + ", but a matrix holds numbers; see the settings row-names and types");
            }
            widest = widest == ValueType.DOUBLE || type == ValueType.BOOLEAN ? widest : type;
        }
        return widest;
    }

    private SparseReader reader(int[] kept) {
        // Each row's place among those that are kept, counted from 1.
        int[] places = new int[rowCount()];
        for (int i = 0; i < kept.length; i++) {
            places[kept[i]] = i + 1;
        }
        return (column, rows, values) -> {
            int all = body.entries(columns[column], rows, values);
            int count = 0;
            for (int i = 0; i < all; i++) {
                int place = places[rows[i]];
                rows[count] = place - 1;
                values[count] = values[i];
                count += place > 0 ? 1 : 0;
            }
            return count;
        };
    }
}
