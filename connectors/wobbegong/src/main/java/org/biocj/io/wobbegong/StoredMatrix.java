package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.jspecify.annotations.Nullable;

/** A matrix whose rows are fetched when they are asked for. A sparse row is two segments: values, then index steps. */
final class StoredMatrix implements Matrix {
    private static final int MAX_READ_AHEAD = 1 << 23;
    private static final int BAND_CELLS = 1 << 23;

    private final Segments content;
    private final Encoding type;
    private final boolean sparse;
    private final int columnCount;
    private SoftReference<@Nullable Matrix> inMemory = new SoftReference<>(null);

    private StoredMatrix(Summary summary, int[] sizes, boolean sparse, int columnCount) throws IOException {
        summary.choice("type", "boolean", "integer", "double");
        this.content = new Segments(summary, "content", sizes);
        this.type = summary.type();
        this.sparse = sparse;
        this.columnCount = columnCount;
    }

    static Matrix assay(Summary summary) throws IOException {
        int rows = summary.count("row_count");
        int columns = summary.count("column_count");
        if (summary.choice("format", "dense", "sparse").equals("dense")) {
            return new StoredMatrix(summary, summary.sizes("row_bytes", rows), false, columns);
        }
        int[] values = summary.sizes("row_bytes.value", rows);
        int[] indices = summary.sizes("row_bytes.index", rows);
        int[] sizes = IntStream.range(0, 2 * rows)
                .map(i -> (i % 2 == 0 ? values : indices)[i / 2])
                .toArray();
        return new StoredMatrix(summary, sizes, true, columns);
    }

    static Matrix reducedDimension(Summary summary) throws IOException {
        return new StoredMatrix(summary, summary.sizes("column_bytes"), false, summary.count("row_count")).transpose();
    }

    @Override
    public int rowCount() {
        return content.count() / segmentsPerRow();
    }

    private int segmentsPerRow() {
        return sparse ? 2 : 1;
    }

    @Override
    public int columnCount() {
        return columnCount;
    }

    @Override
    public Axis fastAxis() {
        return Axis.ROWS;
    }

    @Override
    public ValueType valueType() {
        return ValueType.valueOf(type.name());
    }

    @Override
    public boolean isSparse() {
        return sparse;
    }

    @Override
    public MatrixReader reader(Axis axis) {
        if (sparse) {
            return sparseReader(axis).dense(axis.lineLength(this));
        }
        return axis == Axis.ROWS ? new RowCursor()::readDense : new ColumnBand();
    }

    @Override
    public SparseReader sparseReader(Axis axis) {
        if (!sparse) {
            return Matrix.super.sparseReader(axis);
        }
        return axis == Axis.ROWS ? new RowCursor()::readSparse : new SparseColumns();
    }

    /** Every column needs every row, so readers of columns share one copy for as long as memory allows. */
    private synchronized Matrix inMemory() {
        Matrix copy = inMemory.get();
        if (copy == null) {
            copy = SparseMatrix.copyOf(this);
            inMemory = new SoftReference<>(copy);
        }
        return copy;
    }

    @Override
    public String toString() {
        return "<" + rowCount() + " x " + columnCount + "> " + (sparse ? "sparse" : "dense")
                + " wobbegong matrix of type " + type.label();
    }

    /** Fetches a lone row alone, and ever more at once while rows are read in order. */
    private final class RowCursor {
        private Segments.@Nullable Block block;

        private Segments.Block blockOf(int row) throws IOException {
            int step = segmentsPerRow();
            int from = Objects.checkIndex(row, rowCount()) * step;
            if (block == null || from < block.from || from >= block.to) {
                long budget = block != null && from == block.to
                        ? Math.min(MAX_READ_AHEAD, 4 * content.size(block.from, block.to))
                        : 0;
                int to = from + step;
                while (to < content.count() && content.size(from, to + step) <= budget) {
                    to += step;
                }
                block = content.fetch(from, to);
            }
            return block;
        }

        void readDense(int row, double[] values) {
            try {
                type.widen(blockOf(row).exactly(row, "row " + row, type, columnCount), values);
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }

        int readSparse(int row, int[] indices, double[] values) {
            try {
                Segments.Block fetched = blockOf(row);
                int count = type.widen(fetched.atMost(2 * row, "row " + row, type, columnCount), values);
                ByteBuffer steps = fetched.exactly(2 * row + 1, "the index of row " + row, Encoding.INTEGER, count);
                long column = 0;
                for (int i = 0; i < count; i++) {
                    int step = steps.getInt();
                    column += step;
                    if (step < (i == 0 ? 0 : 1) || column >= columnCount) {
                        throw content.invalid("row " + row + " names column " + column
                                + ", but its columns must ascend from 0 and stay below " + columnCount);
                    }
                    indices[i] = (int) column;
                }
                return count;
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }

    private final class SparseColumns implements SparseReader {
        private @Nullable SparseReader columns;

        @Override
        public int read(int column, int[] indices, double[] values) {
            Objects.checkIndex(column, columnCount);
            if (columns == null) {
                columns = inMemory().sparseReader(Axis.COLUMNS);
            }
            return columns.read(column, indices, values);
        }
    }

    /** Keeps a band of neighbouring dense columns from each pass over the rows. */
    private final class ColumnBand implements MatrixReader {
        private final int width = Math.max(1, BAND_CELLS / Math.max(1, rowCount()));
        private double[][] band = new double[0][];
        private int first;

        @Override
        public void read(int column, double[] buffer) {
            Objects.checkIndex(column, columnCount);
            if (column < first || column >= first + band.length) {
                load(column - column % width);
            }
            System.arraycopy(band[column - first], 0, buffer, 0, rowCount());
        }

        private void load(int start) {
            double[][] loaded = new double[Math.min(width, columnCount - start)][rowCount()];
            double[] values = new double[columnCount];
            RowCursor rows = new RowCursor();
            for (int row = 0; row < rowCount(); row++) {
                rows.readDense(row, values);
                for (int i = 0; i < loaded.length; i++) {
                    loaded[i][row] = values[start + i];
                }
            }
            band = loaded;
            first = start;
        }
    }
}
