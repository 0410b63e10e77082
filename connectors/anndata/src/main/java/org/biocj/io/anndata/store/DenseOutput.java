package org.biocj.io.anndata.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.IntegerList;
import org.jspecify.annotations.Nullable;

/** An array whose rows are the matrix's columns, as in R. One band of chunks is filled at a time, in the fast direction. */
final class DenseOutput extends MatrixOutput {
    private static final int MOST_BAND_BYTES = 1 << 24;

    /** Chunks are about square, so that either direction can be read. */
    private static final int USUAL_DEPTH = 256;

    /** A chunk's lines. */
    private final int depth;

    /** A chunk's cells of each line. */
    private final int width;

    private final ChunkOutput chunks;
    private final @Nullable ByteBuffer[] band;

    DenseOutput(GroupOutput parent, String name, Matrix matrix, NumberEncoder type) throws IOException {
        super(matrix, matrix.fastAxis(), type);
        int length = Math.max(1, axis.lineLength(matrix));
        int cells = CHUNK_BYTES / type.stored.bytes();
        int affordable = MOST_BAND_BYTES / type.stored.bytes() / length;
        depth = evenShare(axis.lineCount(matrix), Math.min(affordable, Math.max(USUAL_DEPTH, cells / length)));
        width = evenShare(length, cells / depth);
        chunks = parent.chunks(name, type.stored, chunkColumns(), chunkRows());
        band = new ByteBuffer[(length - 1) / width + 1];
    }

    /** The size of the fewest equal parts that stay within a limit. It is at least 1. */
    private static int evenShare(int total, int limit) {
        int last = Math.max(0, total - 1);
        return last / (last / Math.max(1, limit) + 1) + 1;
    }

    /** The matrix's rows in a chunk. */
    private int chunkRows() {
        return axis == Axis.COLUMNS ? width : depth;
    }

    /** The matrix's columns in a chunk. */
    private int chunkColumns() {
        return axis == Axis.COLUMNS ? depth : width;
    }

    @Override
    void add(int line, int[] places, double[] cells, int from, int to) throws IOException {
        int size = type.stored.bytes();
        int step = axis == Axis.COLUMNS ? size : size * depth;
        int start = line % depth * (axis == Axis.COLUMNS ? size * width : size);
        for (int entry = from; entry < to; ) {
            int part = places[entry] / width;
            int first = part * width;
            ByteBuffer chunk = chunk(part);
            while (entry < to && places[entry] - first < width) {
                int end = entry + 1;
                while (step == size && end < to && places[end] == places[end - 1] + 1 && places[end] - first < width) {
                    end++;
                }
                put(chunk, start + (places[entry] - first) * step, cells, entry, end - entry);
                entry = end;
            }
        }
        if ((line + 1) % depth == 0 || line + 1 == axis.lineCount(matrix)) {
            endBand(line - line % depth);
        }
    }

    private ByteBuffer chunk(int part) {
        ByteBuffer chunk = band[part];
        if (chunk == null) {
            chunk = ByteBuffer.allocate(depth * width * type.stored.bytes()).order(ByteOrder.LITTLE_ENDIAN);
            band[part] = chunk;
        }
        return chunk;
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
    private void endBand(int firstLine) throws IOException {
        for (int part = 0; (long) part * width < axis.lineLength(matrix); part++) {
            long first = (long) part * width;
            long[] corner = axis == Axis.COLUMNS ? new long[] {firstLine, first} : new long[] {first, firstLine};
            ByteBuffer chunk = band[part];
            if (chunk == null) {
                chunks.addZeros(corner);
            } else {
                chunks.add(chunk.array(), corner);
            }
            band[part] = null;
        }
    }

    @Override
    StoredMatrices.Written finish() throws IOException {
        NodeOutput array = chunks.finish(matrix.columnCount(), matrix.rowCount());
        return new StoredMatrices.Written(array, type.stored, axis, IntegerList.of(chunkRows(), chunkColumns()));
    }
}
