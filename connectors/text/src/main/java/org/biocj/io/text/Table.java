package org.biocj.io.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SpareCopy;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.internal.Sizes;
import org.biocj.utils.internal.Text;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** Some named columns of a {@link TableBody}, which become a frame or a matrix without being held as both. */
final class Table {
    /** A matrix of more cells is sparse, if most of them are zero. */
    private static final long MANY_CELLS = 10_000_000;

    private static final int FEW_ROWS = 1 << 12;

    private final TableBody body;
    private final List<String> names;
    private final int[] columns;
    private final Names rowNames;

    private Table(TableBody body, List<String> names, int[] columns, Names rowNames) {
        this.body = body;
        this.names = names;
        this.columns = columns;
        this.rowNames = rowNames;
    }

    /** All columns but that of the row names, which is negative if there is none. */
    static Table of(TableBody body, List<String> names, int rowNames) {
        return new Table(
                body,
                names,
                IntStream.range(0, names.size()).filter(i -> i != rowNames).toArray(),
                rowNames < 0 ? Names.NONE : Names.from((StringList) body.column(rowNames)));
    }

    Table select(BitSet chosen) {
        return new Table(body, names, chosen.stream().map(i -> columns[i]).toArray(), rowNames);
    }

    /** The columns that stand at some positions in the file. */
    BitSet at(IntStream positions) {
        return SampleColumns.bits(
                positions.map(i -> Arrays.binarySearch(columns, i)).filter(i -> i >= 0));
    }

    /** Where a column stands in the file. */
    int position(int column) {
        return columns[column];
    }

    /** The first heading in the file. */
    String corner() {
        return names.get(0);
    }

    /** Empty if the name is missing. */
    String rowName(int row) {
        return Objects.requireNonNullElse(rowNames.getOrNull(row), "");
    }

    @Nullable
    ValueType valueType(int column) {
        return body.valueType(columns[column]);
    }

    /** Reads a column of numbers as a {@link SparseReader} does. */
    int entries(int column, int[] rows, double[] values) {
        return body.entries(columns[column], rows, values);
    }

    /** Names the first value in these columns that a matrix cannot hold. */
    void requireNumbers(BitSet chosen) {
        int i = chosen.stream().filter(at -> valueType(at) == null).findFirst().orElse(-1);
        if (i >= 0) {
            String cause = body.surveys()
                    .get(columns[i])
                    .culprit()
                    .map(value -> value + " in column " + Text.quote(name(i)) + " is no number")
                    .orElseGet(() ->
                            "column " + Text.quote(name(i)) + " is " + column(i).typeName());
            throw new IllegalArgumentException(
                    cause + ", but a matrix holds numbers; see the settings missing, row-names, samples and types");
        }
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
        long cells = (long) kept.length * columns.length;
        long entries = IntStream.of(columns).mapToLong(body::entryCount).sum();
        boolean isSparse = cells > MANY_CELLS && (entries <= cells / 3 || cells > Sizes.MAX_LENGTH);
        Matrix matrix = new Cells(kept, type, isSparse).realize();
        return matrix.withRowNames(rowNames.take(Positions.adopt(rowCount(), kept)))
                .withColumnNames(columnNames());
    }

    private ValueType valueType() {
        ValueType widest = columns.length == 0 ? ValueType.DOUBLE : ValueType.BOOLEAN;
        for (int i = 0; i < columns.length; i++) {
            ValueType type = Objects.requireNonNull(valueType(i));
            widest = widest == ValueType.DOUBLE || type == ValueType.BOOLEAN ? widest : type;
        }
        return widest;
    }

    /** The numbers where they lie, for one pass over their columns. */
    private final class Cells extends PlannedMatrix {
        private final ValueType type;
        private final boolean isSparse;

        /** Each row's place among those that are kept, counted from 1. */
        private final int[] places = new int[body.rowCount()];

        Cells(int[] kept, ValueType type, boolean isSparse) {
            super(kept.length, columns.length);
            this.type = type;
            this.isSparse = isSparse;
            for (int i = 0; i < kept.length; i++) {
                places[kept[i]] = i + 1;
            }
        }

        @Override
        public MatrixReader reader(ReadPlan plan) {
            return sparseReader(plan).dense(plan.blockLength());
        }

        @Override
        public SparseReader sparseReader(ReadPlan plan) {
            if (plan.axis() == Axis.ROWS) {
                return new SpareCopy(this, Axis.ROWS).reader(plan);
            }
            int[] allRows = new int[places.length];
            double[] allValues = new double[places.length];
            return plan.cut((column, rows, values) -> {
                int all = body.entries(columns[column], allRows, allValues);
                int count = 0;
                for (int i = 0; i < all; i++) {
                    if (places[allRows[i]] > 0) {
                        rows[count] = places[allRows[i]] - 1;
                        values[count++] = allValues[i];
                    }
                }
                return count;
            });
        }

        @Override
        public ValueType valueType() {
            return type;
        }

        @Override
        public boolean isSparse() {
            return isSparse;
        }
    }
}
