package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.util.BitSet;
import java.util.Objects;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;

/** A group of data, indices and indptr, compressed by column. Only the pointers are held in memory. */
final class SparseFileMatrix implements Matrix {
    private final Source source;
    private final String name;
    private final int rowCount;
    private final long[] pointers;
    private final Chunks data;
    private final Element dataElement;
    private final Chunks rows;
    private final Element rowElement;
    private final RowBands bands = new RowBands();

    SparseFileMatrix(Source source, Group group, String dataName, int rowCount, int columnCount) {
        this.source = source;
        this.name = group.getPath();
        this.rowCount = rowCount;
        Dataset values = Nodes.dataset(group, dataName);
        Dataset indices = Nodes.dataset(group, "indices");
        data = new Chunks(source, values);
        dataElement = Element.of(values);
        rows = new Chunks(source, indices);
        rowElement = Element.of(indices);
        pointers = Columns.wholes(source, Nodes.dataset(group, "indptr"));
        if (pointers.length != columnCount + 1L) {
            throw Nodes.refusal(
                    group, "has " + pointers.length + " pointers, but " + (columnCount + 1L) + " are expected");
        }
        long stored = Math.min(data.width, rows.width);
        for (int i = 0; i < pointers.length; i++) {
            if (pointers[i] < (i == 0 ? 0 : pointers[i - 1]) || pointers[i] > stored) {
                throw Nodes.refusal(
                        group, "has the pointer " + pointers[i] + ", but they must ascend from 0 to at most " + stored);
            }
        }
    }

    @Override
    public MatrixReader reader(Axis axis) {
        return sparseReader(axis).dense(axis.lineLength(this));
    }

    @Override
    public SparseReader sparseReader(Axis axis) {
        return axis == Axis.ROWS ? bands.reader(this) : new ColumnReader();
    }

    private final class ColumnReader implements SparseReader {
        private final Cursor rowCursor = new Cursor(rows, rowElement);
        private final Cursor dataCursor = new Cursor(data, dataElement);

        @Override
        public int read(int column, int[] indices, double[] values) {
            Objects.checkIndex(column, columnCount());
            int count = 0;
            for (long at = pointers[column]; at < pointers[column + 1]; at++) {
                int row = row(at);
                if (count > 0 && row <= indices[count - 1]) {
                    return readUnsorted(column, indices, values);
                }
                indices[count] = row;
                values[count++] = dataCursor.get(at);
            }
            return count;
        }

        /** SciPy and Cell Ranger may store entries in any order, and repeats add up. */
        private int readUnsorted(int column, int[] indices, double[] values) {
            BitSet seen = new BitSet(rowCount);
            for (long at = pointers[column]; at < pointers[column + 1]; at++) {
                int row = row(at);
                double value = dataCursor.get(at);
                values[row] = seen.get(row) ? add(values[row], value) : value;
                seen.set(row);
            }
            int count = 0;
            for (int row = seen.nextSetBit(0); row >= 0; row = seen.nextSetBit(row + 1)) {
                indices[count] = row;
                values[count++] = values[row];
            }
            return count;
        }

        private double add(double one, double other) {
            return valueType() == ValueType.BOOLEAN ? Math.max(one, other) : one + other;
        }

        private int row(long at) {
            double row = rowCursor.get(at);
            if (row >= 0 && row < rowCount) {
                return (int) row;
            }
            throw source.damage(
                    name,
                    new IOException("entry " + at + " has the index " + (long) row + ", but 0 to " + (rowCount - 1)
                            + " is expected"));
        }
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public ValueType valueType() {
        return dataElement.type();
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public int columnCount() {
        return pointers.length - 1;
    }

    @Override
    public String toString() {
        return lazy().toString();
    }
}
