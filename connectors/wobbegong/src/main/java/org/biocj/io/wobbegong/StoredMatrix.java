package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Lookahead;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SpareCopy;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.jspecify.annotations.Nullable;

/** A matrix whose rows are fetched when they are asked for. A sparse row is two segments: values, then index steps. */
final class StoredMatrix extends PlannedMatrix {
    private static final int MAX_READ_AHEAD = 1 << 23;

    private final Segments content;
    private final Encoding type;
    private final boolean sparse;
    /** Every column needs every row. */
    private final SpareCopy byColumn = new SpareCopy(this, Axis.COLUMNS);

    private StoredMatrix(Summary summary, int[] sizes, boolean sparse, int columnCount) throws IOException {
        super(sparse ? sizes.length / 2 : sizes.length, columnCount);
        summary.choice("type", "boolean", "integer", "double");
        this.content = new Segments(summary, "content", sizes);
        this.type = summary.type();
        this.sparse = sparse;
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
    public MatrixReader reader(ReadPlan plan) {
        if (sparse) {
            return sparseReader(plan).dense(plan.blockLength());
        }
        return plan.checkedFor(this).axis() == Axis.ROWS
                ? plan.cut(new RowCursor(plan)::readDense)
                : byColumn.gatheringReader(plan).dense(plan.blockLength());
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        if (!sparse) {
            return super.sparseReader(plan);
        }
        return plan.checkedFor(this).axis() == Axis.ROWS
                ? plan.cut(new RowCursor(plan)::readSparse)
                : byColumn.reader(plan);
    }

    @Override
    public String toString() {
        return "<" + rowCount() + " x " + columnCount() + "> " + (sparse ? "sparse" : "dense")
                + " wobbegong matrix of type " + type.label();
    }

    /** Fetches the neighbouring rows that are read next in one range. */
    private final class RowCursor {
        private final Lookahead ahead;
        private Segments.@Nullable Block block;

        RowCursor(ReadPlan plan) {
            ahead = new Lookahead(plan, 0);
        }

        private Segments.Block blockOf(int row) throws IOException {
            int step = sparse ? 2 : 1;
            int from = Objects.checkIndex(row, rowCount()) * step;
            if (block == null || from < block.from || from >= block.to) {
                int end = ahead.endOfFetch(row, to -> content.size(from, to * step) <= MAX_READ_AHEAD);
                block = content.fetch(from, end * step);
            }
            return block;
        }

        void readDense(int row, double[] values) {
            try {
                type.widen(blockOf(row).exactly(row, "row " + row, type, columnCount()), values);
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }

        int readSparse(int row, int[] indices, double[] values) {
            try {
                Segments.Block fetched = blockOf(row);
                int count = type.widen(fetched.atMost(2 * row, "row " + row, type, columnCount()), values);
                ByteBuffer steps = fetched.exactly(2 * row + 1, "the index of row " + row, Encoding.INTEGER, count);
                long column = 0;
                for (int i = 0; i < count; i++) {
                    int step = steps.getInt();
                    column += step;
                    if (step < (i == 0 ? 0 : 1) || column >= columnCount()) {
                        throw content.invalid("row " + row + " names column " + column
                                + ", but its columns must ascend from 0 and stay below " + columnCount());
                    }
                    indices[i] = (int) column;
                }
                return count;
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }
}
