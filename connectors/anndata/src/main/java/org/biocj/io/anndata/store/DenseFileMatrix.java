package org.biocj.io.anndata.store;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Lookahead;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SpareCopy;
import org.biocj.matrix.ValueType;
import org.biocj.utils.MemoryBudget;

/** An array of two dimensions. Each of its rows is a column here, as in R. */
final class DenseFileMatrix extends PlannedMatrix {
    /** Two threads' bands share a buffer. */
    private static final int BAND_CELLS = MemoryBudget.BUFFER.count(2 * Double.BYTES, 1 << 22);

    /** Rows are read from a transposed copy if bands would decode each chunk more often than this. */
    private static final int MOST_DECODINGS = 8;

    private final Chunks chunks;
    private final NumberLayout element;
    private final SpareCopy byRow = new SpareCopy(this, Axis.ROWS);

    DenseFileMatrix(Chunks chunks, int rowCount, int columnCount) {
        super(rowCount, columnCount);
        this.chunks = chunks;
        element = chunks.element;
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        long rowsInBand = Math.max(1, BAND_CELLS / Math.max(1, columnCount()));
        boolean wasteful = chunks.isLarge() && Math.min(rowCount(), chunks.chunkWidth) > MOST_DECODINGS * rowsInBand;
        return plan.checkedFor(this).axis() == Axis.ROWS && fastAxis() == Axis.COLUMNS && wasteful
                ? byRow.gatheringReader(plan).dense(plan.blockLength())
                : new Band(plan);
    }

    @Override
    public Axis fastAxis() {
        return chunks.favorsRows() ? Axis.COLUMNS : Axis.ROWS;
    }

    /** The blocks of the neighbouring lines that are read next, so that few chunks are decoded twice. */
    private final class Band implements MatrixReader {
        private final Axis axis;
        private final int start;
        private final int length;
        private final Lookahead ahead;
        private double[] cells = new double[0];
        private int from;
        private int count;

        Band(ReadPlan plan) {
            axis = plan.axis();
            start = plan.blockStart();
            length = plan.blockLength();
            ahead = new Lookahead(plan, (axis == Axis.ROWS ? chunks.chunkWidth : chunks.chunkHeight) - 1);
        }

        @Override
        public void read(int index, double[] buffer) {
            Objects.checkIndex(index, axis.lineCount(DenseFileMatrix.this));
            if (index < from || index >= from + count) {
                load(index, ahead.endOfFetch(index, end -> (long) (end - index) * length <= BAND_CELLS) - index);
            }
            System.arraycopy(cells, (index - from) * length, buffer, 0, length);
        }

        private void load(int first, int lines) {
            count = 0;
            if (cells.length < lines * length) {
                cells = new double[lines * length];
            }
            if (axis == Axis.ROWS) {
                copy(start, start + length, first, first + lines, 1, length);
            } else {
                copy(first, first + lines, start, start + length, length, 1);
            }
            from = first;
            count = lines;
        }

        /** Copies a rectangle of the array, chunk by chunk. The steps are those between its rows and columns here. */
        private void copy(int top, int bottom, int left, int right, int rowStep, int columnStep) {
            for (long y = (long) top - top % chunks.chunkHeight; y < bottom; y += chunks.chunkHeight) {
                for (long x = (long) left - left % chunks.chunkWidth; x < right; x += chunks.chunkWidth) {
                    ByteBuffer chunk = chunks.around(y, x);
                    long lastRow = Math.min(bottom, y + chunks.chunkHeight);
                    long lastColumn = Math.min(right, x + chunks.chunkWidth);
                    for (int row = (int) Math.max(top, y); row < lastRow; row++) {
                        int first = (int) Math.max(left, x);
                        int count = (int) (lastColumn - first);
                        int start = (int) ((row - y) * chunks.chunkWidth + first - x);
                        int at = (row - top) * rowStep + (first - left) * columnStep;
                        if (columnStep == 1) {
                            element.get(chunk, start, cells, at, count);
                        }
                        for (int i = 0; columnStep != 1 && i < count; i++) {
                            cells[at + i * columnStep] = element.get(chunk, start + i);
                        }
                    }
                }
            }
        }
    }

    @Override
    public ValueType valueType() {
        return element.valueType();
    }
}
