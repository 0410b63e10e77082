package org.biocj.io.anndata.store;

import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import org.biocj.matrix.Axis;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SpareCopy;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Problem;
import org.biocj.utils.spi.Numbers;

/** A group of data, indices and indptr, compressed by column. Only the pointers are held in memory. */
final class SparseFileMatrix extends PlannedMatrix {
    /** Decoding up to so many unwanted entries for each wanted one is not worth a copy. */
    private static final int FREE_WASTE = 3;

    /** A copy costs a pass, and at least so many chunks. */
    private static final int CHUNKS_OF_A_COPY = 8;

    private static final int STRETCH = 1 << 12;

    private final String name;
    private final long[] pointers;
    private final Chunks data;
    private final Chunks rows;
    private final SpareCopy byRow = new SpareCopy(this, Axis.ROWS);
    private final SpareCopy byColumn = new SpareCopy(this, Axis.COLUMNS);

    SparseFileMatrix(StoredArray values, StoredArray indices, StoredArray starts, int rowCount, int columnCount) {
        super(rowCount, columnCount);
        name = values.path();
        data = new Chunks(values, 1);
        rows = new Chunks(indices, 1);
        pointers = StoredValues.wholes(starts);
        if (pointers.length != columnCount + 1L) {
            throw starts.failure(
                    Problem.Kind.DAMAGE,
                    "has " + pointers.length + " pointers, but " + (columnCount + 1L) + " are expected");
        }
        long stored = Math.min(data.width, rows.width);
        for (int i = 0; i < pointers.length; i++) {
            if (pointers[i] < (i == 0 ? 0 : pointers[i - 1]) || pointers[i] > stored) {
                throw starts.failure(
                        Problem.Kind.DAMAGE,
                        "has the pointer " + pointers[i] + ", but they must ascend from 0 to at most " + stored);
            }
        }
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return sparseReader(plan).dense(plan.blockLength());
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        long price = data.width + (long) CHUNKS_OF_A_COPY * data.chunkWidth;
        return plan.axis() == Axis.ROWS
                ? byRow.gatheringReader(plan)
                : byColumn.cheaperReader(plan, price, this::waste, plan.cut(new ColumnReader()));
    }

    /** A jump between columns decodes the entries between them, or a whole chunk, in vain. */
    private long waste(int previous, int column) {
        long gap = pointers[Math.max(previous, column)] - pointers[Math.min(previous, column) + 1];
        return Math.min(Math.max(0, gap), data.chunkWidth) - FREE_WASTE * (pointers[column + 1] - pointers[column]);
    }

    @Override
    public OptionalInt entryCount(Axis axis, int line) {
        return axis == Axis.ROWS
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.min(rowCount(), pointers[line + 1] - pointers[line]));
    }

    private final class ColumnReader implements SparseReader {
        private final VectorCursor rowCursor = new VectorCursor(rows);
        private final VectorCursor dataCursor = new VectorCursor(data);
        private int[] unsortedRows = new int[0];
        private double[] unsortedValues = new double[0];

        @Override
        public int read(int column, int[] indices, double[] values) {
            Objects.checkIndex(column, columnCount());
            long stored = pointers[column + 1] - pointers[column];
            if (stored > rowCount()) {
                return readUnsorted(column, indices, values);
            }
            int count = (int) stored;
            rowCursor.copyPositions(pointers[column], indices, count);
            for (int i = 0, previous = -1; i < count; previous = indices[i++]) {
                if (indices[i] <= previous || indices[i] >= rowCount()) {
                    return readUnsorted(column, indices, values);
                }
            }
            dataCursor.copy(pointers[column], values, count);
            return count;
        }

        /** SciPy and Cell Ranger may store entries in any order, and repeats add up. */
        private int readUnsorted(int column, int[] indices, double[] values) {
            if (unsortedRows.length == 0) {
                unsortedRows = new int[STRETCH];
                unsortedValues = new double[STRETCH];
            }
            BitSet seen = new BitSet(rowCount());
            for (long at = pointers[column]; at < pointers[column + 1]; at += STRETCH) {
                int step = (int) Math.min(STRETCH, pointers[column + 1] - at);
                rowCursor.copyPositions(at, unsortedRows, step);
                dataCursor.copy(at, unsortedValues, step);
                for (int i = 0; i < step; i++) {
                    int row = unsortedRows[i];
                    if (row < 0 || row >= rowCount()) {
                        throw badIndex(at + i);
                    }
                    values[row] = seen.get(row) ? add(values[row], unsortedValues[i]) : unsortedValues[i];
                    seen.set(row);
                }
            }
            int count = 0;
            for (int row = seen.nextSetBit(0); row >= 0; row = seen.nextSetBit(row + 1)) {
                indices[count] = row;
                values[count++] = values[row];
            }
            return count;
        }

        private double add(double one, double other) {
            double sum = valueType() == ValueType.BOOLEAN ? Math.max(one, other) : one + other;
            double limit = valueType() == ValueType.INTEGER ? 0x1p31 : 0x1p53;
            if (!data.element.floating() && Math.abs(sum) >= limit) {
                throw Problem.of(
                                Problem.Kind.UNSUPPORTED,
                                name + " has repeated entries whose sum a matrix cannot hold exactly")
                        .exception();
            }
            return sum;
        }

        private RuntimeException badIndex(long at) {
            return rows.source.damage("entry " + at + " has the index " + Numbers.format(rowCursor.get(at), 15)
                    + ", but 0 to " + (rowCount() - 1) + " is expected");
        }
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public ValueType valueType() {
        return data.element.valueType();
    }
}
