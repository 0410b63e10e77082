package org.biocj.io.anndata.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;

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

    private final GroupOutput group;
    private final boolean wide;
    private final VectorOutput data;
    private final VectorOutput indices;
    private final long[] pointers;

    SparseOutput(GroupOutput group, Matrix matrix, Axis axis, NumberEncoder type, boolean wide) {
        super(matrix, axis, type);
        this.group = group;
        this.wide = wide;
        data = new VectorOutput(group, "data", type.stored);
        indices = new VectorOutput(group, "indices", indexType());
        pointers = new long[axis.lineCount(matrix) + 1];
    }

    private ElementType indexType() {
        return wide ? ElementType.INT64 : ElementType.INT32;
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
            int count = Math.min(to - next, room.remaining() / indexType().bytes());
            int start = room.position();
            if (wide) {
                for (int i = 0; i < count; i++) {
                    room.putLong(start + i * Long.BYTES, places[next + i]);
                }
            } else {
                room.asIntBuffer().put(places, next, count);
            }
            room.position(start + count * indexType().bytes());
            next += count;
        }
        int size = type.stored.bytes();
        for (int next = from; next < to; ) {
            ByteBuffer room = data.room();
            int count = Math.min(to - next, room.remaining() / size);
            int start = room.position();
            put(room, start, cells, next, count);
            room.position(start + count * size);
            next += count;
        }
    }

    @Override
    StoredMatrices.Written finish() throws IOException {
        data.finish();
        indices.finish();
        group.array("indptr", indexType(), LongList.adopt(pointers), pointers.length);
        return new StoredMatrices.Written(group, type.stored, axis, IntegerList.of());
    }
}
