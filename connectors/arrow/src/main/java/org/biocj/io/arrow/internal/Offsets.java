package org.biocj.io.arrow.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** Reads where the rows of a slice end among its bytes or items, and checks that the ends ascend. The slice has a row. */
final class Offsets implements Closeable {
    private static final int AT_ONCE = 1 << 14;

    /** Null if all rows have one size. */
    private final @Nullable BufferInput in;

    private final int width;
    private ByteBuffer unused = ByteBuffer.allocate(0);
    private int rowsLeft;
    private long position = -1;

    Offsets(ArrowType type, Slice slice) throws IOException {
        width = switch (type.getTypeID()) {
            case FixedSizeBinary -> ((ArrowType.FixedSizeBinary) type).getByteWidth();
            case LargeUtf8, LargeBinary, LargeList -> Long.BYTES;
            default -> Integer.BYTES;
        };
        in = type instanceof ArrowType.FixedSizeBinary ? null : slice.open(1);
        rowsLeft = slice.rows();
    }

    /** Where the next row starts. */
    long position() throws IOException {
        if (position < 0) {
            position = in == null ? 0 : offset(in.next(width), 0);
            require(position >= 0);
        }
        return position;
    }

    /** The ends of some more rows, counted from the start of the first. Only a single row may exceed the size. */
    int[] nextEnds(int size) throws IOException {
        long start = position();
        if (in != null && !unused.hasRemaining()) {
            unused = in.next(Math.min(rowsLeft, AT_ONCE) * width);
        }
        int[] ends = new int[in == null ? Math.min(rowsLeft, AT_ONCE) : unused.remaining() / width];
        ByteBuffer stored = unused;
        int first = stored.position();
        int count = 0;
        long last = start;
        for (; count < ends.length; count++) {
            long end = in == null ? last + width : offset(stored, first + count * width);
            require(end >= last);
            if (end - start > size && count > 0) {
                break;
            }
            ends[count] = (int) (end - start);
            last = end;
        }
        Batches.count(last - start);
        stored.position(in == null ? 0 : first + count * width);
        position = last;
        rowsLeft -= count;
        return count == ends.length ? ends : Arrays.copyOf(ends, count);
    }

    private long offset(ByteBuffer stored, int at) {
        return width == Long.BYTES ? stored.getLong(at) : stored.getInt(at);
    }

    private static void require(boolean ascends) throws IOException {
        if (!ascends) {
            throw new IOException("a column has a value that ends before it starts");
        }
    }

    @Override
    public void close() throws IOException {
        if (in != null) {
            in.close();
        }
    }
}
