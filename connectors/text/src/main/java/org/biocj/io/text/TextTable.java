package org.biocj.io.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.counts.Table;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/** The named columns of a {@link TableBody}, which become a frame or a matrix without being held as both. */
final class TextTable implements Table {
    /** A matrix of more cells is sparse, if most of them are zero. */
    private static final long MANY_CELLS = 10_000_000;

    private static final int FEW_ROWS = 1 << 12;

    private final TableBody body;
    private final List<String> names;
    private final Layout layout;

    TextTable(TableBody body, List<String> names, Layout layout) {
        this.body = body;
        this.names = names;
        this.layout = layout;
    }

    /** The wanted columns, which are counted without that of the row names. That is negative if there is none. */
    BiocFrame toFrame(int rowNames, Subscript wanted) {
        int[] all = IntStream.range(0, names.size()).filter(i -> i != rowNames).toArray();
        Names headings = Names.copyOf(IntStream.of(all).mapToObj(names::get).toList());
        int[] columns = wanted.resolve("subset", all.length, headings).stream()
                .map(i -> all[i])
                .toArray();
        List<Column> values = rowCount() < FEW_ROWS
                ? IntStream.of(columns).mapToObj(this::column).toList()
                : Parallel.map(columns.length, i -> column(columns[i]));
        BiocFrame.Builder frame = BiocFrame.builder()
                .rowCount(rowCount())
                .rowNames(rowNames < 0 ? Names.NONE : Names.from((StringList) column(rowNames)));
        for (int i = 0; i < columns.length; i++) {
            frame.column(names.get(columns[i]), values.get(i));
        }
        return frame.build();
    }

    @Override
    public Context context() {
        Preamble above = layout.preamble();
        return new Context(
                layout.known(), layout.first().values(), above.annotations(), above.samples(), above.metadata());
    }

    @Override
    public List<String> headings() {
        return names;
    }

    @Override
    public int rowCount() {
        return body.rowCount();
    }

    @Override
    public Column column(int column) {
        return body.column(column);
    }

    @Override
    public @Nullable ValueType valueType(int column) {
        return body.valueType(column);
    }

    @Override
    public Optional<IntegerList> wholeNumbers(int column) {
        return body.holdsIntegers(column) ? Optional.of(body.wholeNumbers(column)) : Optional.empty();
    }

    @Override
    public int entries(int column, int[] rows, double[] values) {
        return body.entries(column, rows, values);
    }

    @Override
    public Optional<String> culprit(int column) {
        return body.surveys().get(column).culprit();
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public boolean isMatrix() {
        return TableWriter.wroteMatrix(layout);
    }

    @Override
    public Matrix toMatrix(int[] rows, int[] columns) {
        long cells = (long) rows.length * columns.length;
        long entries = IntStream.of(columns).mapToLong(body::entryCount).sum();
        boolean isSparse = cells > MANY_CELLS && (entries <= cells / 3 || cells > Sizes.MAX_LENGTH);
        return new Cells(rows, columns, widestType(columns), isSparse).realize();
    }

    private ValueType widestType(int[] columns) {
        ValueType widest = columns.length == 0 ? ValueType.DOUBLE : ValueType.BOOLEAN;
        for (int column : columns) {
            ValueType type = Objects.requireNonNull(valueType(column));
            widest = widest == ValueType.DOUBLE || type == ValueType.BOOLEAN ? widest : type;
        }
        return widest;
    }

    /** The numbers where they lie, for one pass over their columns. */
    private final class Cells extends PlannedMatrix {
        private final int[] columns;
        private final ValueType type;
        private final boolean isSparse;

        /** Each row's place among those that are kept, counted from 1. */
        private final int[] places = new int[body.rowCount()];

        Cells(int[] kept, int[] columns, ValueType type, boolean isSparse) {
            super(kept.length, columns.length);
            this.columns = columns;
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
