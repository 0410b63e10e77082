package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.io.hdf5.file.Values;
import org.biocj.io.hdf5.file.VectorOutput;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;

/** A group of data, indices and indptr, compressed along one axis. SciPy needs the last two to be of one type. */
final class SparseOutput extends MatrixOutput {
    /** Ends the writing of a matrix that is on course for more entries than 32 bits can count. */
    static final class TooManyEntries extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooManyEntries() {
            super(null, null, false, false);
        }
    }

    private static final double EARLIEST_SHARE = 1.0 / 32;

    private final boolean wide;
    private final VectorOutput data;
    private final VectorOutput indices;
    private final long[] pointers;

    SparseOutput(Hdf5Output file, Matrix matrix, Axis axis, CellType type, boolean wide) {
        super(file, matrix, axis, type);
        this.wide = wide;
        data = new VectorOutput(file, type.stored);
        indices = new VectorOutput(file, indexType());
        pointers = new long[axis.lineCount(matrix) + 1];
    }

    private Datatype indexType() {
        return wide ? Datatype.INT64 : Datatype.INT32;
    }

    @Override
    void add(int line, int[] places, double[] cells, int from, int to) throws IOException {
        pointers[line + 1] = pointers[line] + (to - from);
        // Going by the lines so far spares writing most of a huge matrix twice. Wide indices do no harm if it turns out
        // smaller.
        double share = Math.max(EARLIEST_SHARE, (line + 1.0) / (pointers.length - 1));
        if (!wide && pointers[line + 1] > share * Integer.MAX_VALUE) {
            throw new TooManyEntries();
        }
        for (int next = from; next < to; ) {
            ByteBuffer room = indices.room();
            if (wide) {
                room.putLong(places[next++]);
            } else {
                int count = Math.min(to - next, room.remaining() / Integer.BYTES);
                room.asIntBuffer().put(places, next, count);
                room.position(room.position() + count * Integer.BYTES);
                next += count;
            }
        }
        int size = type.stored.size();
        for (int next = from; next < to; ) {
            ByteBuffer room = data.room();
            int count = Math.min(to - next, room.remaining() / size);
            int start = room.position();
            for (int i = 0; i < count; i++) {
                type.put(room, start + i * size, cells[next + i]);
            }
            room.position(start + count * size);
            next += count;
        }
    }

    @Override
    Node finish() throws IOException {
        return Node.group()
                .put("data", data.finish())
                .put("indices", indices.finish())
                .put("indptr", file.dataset(Values.of(indexType(), pointers)));
    }
}
