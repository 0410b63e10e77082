package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.biocj.io.hdf5.file.ChunkedOutput;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** A dataset whose rows are the matrix's columns, as in R. One band of chunks is filled at a time, in the fast direction. */
final class DenseOutput extends MatrixOutput {
    private static final int MOST_BAND_BYTES = 1 << 24;

    /** Chunks are about square, so that either direction can be read. */
    private static final int USUAL_DEPTH = 256;

    /** A chunk's lines. */
    private final int depth;

    /** A chunk's cells of each line. */
    private final int width;

    private final ChunkedOutput chunks;
    private final @Nullable ByteBuffer[] band;

    DenseOutput(Hdf5Output file, Matrix matrix, CellType type) {
        super(file, matrix, matrix.fastAxis(), type);
        int length = Math.max(1, axis.lineLength(matrix));
        int cells = Hdf5Output.CHUNK_BYTES / type.stored.size();
        int affordable = MOST_BAND_BYTES / type.stored.size() / length;
        depth = evenShare(axis.lineCount(matrix), Math.min(affordable, Math.max(USUAL_DEPTH, cells / length)));
        width = evenShare(length, cells / depth);
        chunks = new ChunkedOutput(file, type.stored, chunkColumns(), chunkRows());
        band = new ByteBuffer[(length - 1) / width + 1];
    }

    /** The size of the fewest equal parts that stay within a limit. It is at least 1. */
    private static int evenShare(int total, int limit) {
        int last = Math.max(0, total - 1);
        return last / (last / Math.max(1, limit) + 1) + 1;
    }

    /** The matrix's rows in a chunk. */
    int chunkRows() {
        return axis == Axis.COLUMNS ? width : depth;
    }

    /** The matrix's columns in a chunk. */
    int chunkColumns() {
        return axis == Axis.COLUMNS ? depth : width;
    }

    @Override
    void add(int line, int[] places, double[] cells, int from, int to) throws IOException {
        int size = type.stored.size();
        int step = axis == Axis.COLUMNS ? size : size * depth;
        int start = line % depth * (axis == Axis.COLUMNS ? size * width : size);
        for (int entry = from; entry < to; ) {
            int part = places[entry] / width;
            int first = part * width;
            ByteBuffer chunk = chunk(part);
            for (; entry < to && places[entry] - first < width; entry++) {
                type.put(chunk, start + (places[entry] - first) * step, cells[entry]);
            }
        }
        if ((line + 1) % depth == 0 || line + 1 == axis.lineCount(matrix)) {
            endBand(line - line % depth);
        }
    }

    private ByteBuffer chunk(int part) {
        ByteBuffer chunk = band[part];
        if (chunk == null) {
            chunk = ByteBuffer.wrap(chunks.newChunk()).order(ByteOrder.LITTLE_ENDIAN);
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
    Node finish() throws IOException {
        return chunks.finish(matrix.columnCount(), matrix.rowCount());
    }
}
