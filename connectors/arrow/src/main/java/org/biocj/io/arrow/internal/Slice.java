package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Where one batch has the values of one field. Nothing is read until it is asked for.
 *
 * @param buffers in Arrow's order, which starts with the bits that tell which rows are valid
 * @param dictionary what the values point into, if they are indices
 */
record Slice(
        int rows,
        long nulls,
        List<Region> buffers,
        Compression compression,
        List<Slice> children,
        Batches.@Nullable Entries dictionary) {

    /** Work on a slice whose first row has this position in the whole column. */
    interface Task<R> {
        R on(Slice slice, int first) throws IOException;
    }

    /** Takes the next values, of which the first has this row. */
    interface Chunks {
        void accept(ByteBuffer values, int row, int count);
    }

    static int rows(List<Slice> slices) {
        long rows = 0;
        for (Slice slice : slices) {
            rows += slice.rows;
        }
        return Batches.count(rows);
    }

    /** The task's result for each slice, on all threads. */
    static <R> List<R> map(List<Slice> slices, Task<R> task) {
        int[] firsts = new int[slices.size()];
        for (int i = 1; i < firsts.length; i++) {
            firsts[i] = firsts[i - 1] + slices.get(i - 1).rows;
        }
        return Parallel.map(firsts.length, i -> {
            try {
                return task.on(slices.get(i), firsts[i]);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The first rows of a child. */
    Slice child(int index, long count) {
        Slice all = children.get(index);
        if (count < 0 || count > all.rows) {
            throw new IllegalArgumentException("a nested column has fewer values than its rows need");
        }
        return new Slice((int) count, all.nulls, all.buffers, compression, all.children, all.dictionary);
    }

    BufferInput open(int buffer) throws IOException {
        return new BufferInput(buffers.get(buffer), compression);
    }

    /** A bit for each row. */
    byte[] bits(int buffer) throws IOException {
        try (BufferInput in = open(buffer)) {
            return in.bytes((rows + 7L) / Byte.SIZE);
        }
    }

    BitSet missing() throws IOException {
        if (nulls == 0 && !buffers.isEmpty() && buffers.get(0).length() <= emptyLength()) {
            return new BitSet(0);
        }
        boolean isAll = buffers.isEmpty() || (nulls >= rows && buffers.get(0).length() <= emptyLength());
        BitSet missing = isAll ? new BitSet() : BitSet.valueOf(bits(0));
        missing.flip(0, rows);
        missing.clear(rows, Integer.MAX_VALUE);
        return missing;
    }

    private int emptyLength() {
        return compression == Compression.NONE ? 0 : Long.BYTES;
    }

    /** Passes on values of so many bytes each, a few thousand at a time. */
    void values(int width, Chunks chunks) throws IOException {
        try (BufferInput in = open(1)) {
            for (int row = 0, count; row < rows; row += count) {
                count = Math.min(rows - row, Math.max(1, Region.CHUNK / 4 / width));
                chunks.accept(in.next(count * width), row, count);
            }
        }
    }
}
