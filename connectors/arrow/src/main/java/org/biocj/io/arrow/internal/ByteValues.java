package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.biocj.utils.text.Utf8Strings;

/** Reads text and binary values, in each of Arrow's layouts, as pages of values that lie side by side. */
final class ByteValues {
    private static final int PAGE_ROWS = 1 << 14;
    private static final int PAGE_BYTES = 1 << 26;
    private static final int VIEW_BYTES = 16;
    private static final int LONGEST_INLINE = 12;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The values of some rows, of which the missing ones are empty. */
    @SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
    record Page(byte[] bytes, int[] ends, BitSet missing) {
        /** Whether each value is UTF-8. */
        boolean isText() {
            for (int end : ends) {
                if (end < bytes.length && (bytes[end] & 0xC0) == 0x80) {
                    return false; // The next value starts inside a character.
                }
            }
            return Utf8Strings.isValid(bytes, 0, bytes.length);
        }

        Utf8Strings strings() {
            Utf8Strings all = Utf8Strings.adopt(bytes, ends);
            if (missing.isEmpty()) {
                return all;
            }
            int[] rows = new int[ends.length];
            Arrays.setAll(rows, row -> missing.get(row) ? Utf8Strings.MISSING : row);
            return all.take(rows);
        }

        /** A null may have any bytes in a file. */
        private Page withEmptyNulls() {
            if (missing.stream().allMatch(row -> ends[row] == (row == 0 ? 0 : ends[row - 1]))) {
                return this;
            }
            int filled = 0;
            for (int row = 0, start = 0; row < ends.length; row++) {
                int length = missing.get(row) ? 0 : ends[row] - start;
                System.arraycopy(bytes, start, bytes, filled, length);
                start = ends[row];
                filled += length;
                ends[row] = filled;
            }
            return new Page(Arrays.copyOf(bytes, filled), ends, missing);
        }
    }

    private ByteValues() {}

    static boolean isView(ArrowType type) {
        return type instanceof ArrowType.Utf8View || type instanceof ArrowType.BinaryView;
    }

    /** What the function makes of each page, which it gets while that is in the processor's cache. */
    static <R> List<R> read(ArrowType type, List<Slice> slices, Function<Page, R> function) {
        return Slice.map(slices, (slice, first) -> {
                    List<R> results = new ArrayList<>();
                    Consumer<Page> pages = page -> results.add(function.apply(page));
                    if (slice.rows() > 0 && isView(type)) {
                        readViews(slice, pages);
                    } else if (slice.rows() > 0) {
                        readAdjacent(type, slice, pages);
                    }
                    return results;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static void readAdjacent(ArrowType type, Slice slice, Consumer<Page> pages) throws IOException {
        BitSet missing = slice.missing();
        try (Offsets offsets = new Offsets(type, slice);
                BufferInput data = slice.open(slice.buffers().size() - 1)) {
            data.skip(offsets.position());
            for (int row = 0; row < slice.rows(); ) {
                int[] ends = offsets.nextEnds(PAGE_BYTES);
                byte[] bytes = data.bytes(ends[ends.length - 1]);
                pages.accept(new Page(bytes, ends, missing.get(row, row + ends.length)).withEmptyNulls());
                row += ends.length;
            }
        }
    }

    /** A view is a length, and then a short value itself, or its start, the number of its buffer and its place there. */
    private static void readViews(Slice slice, Consumer<Page> pages) throws IOException {
        BitSet missing = slice.missing();
        byte[][] data = new byte[slice.buffers().size() - 2][];
        for (int i = 0; i < data.length; i++) {
            try (BufferInput in = slice.open(2 + i)) {
                data[i] = in.rest();
            }
        }
        try (BufferInput in = slice.open(1)) {
            for (int row = 0; row < slice.rows(); ) {
                ByteBuffer views = in.next(Math.min(PAGE_ROWS, slice.rows() - row) * VIEW_BYTES);
                while (views.hasRemaining()) {
                    Page page = gather(views, data, missing.get(row, row + views.remaining() / VIEW_BYTES));
                    pages.accept(page);
                    row += page.ends.length;
                }
            }
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
    private static Page gather(ByteBuffer views, byte[][] data, BitSet missing) {
        byte[] raw = views.array();
        int first = views.position();
        int[] ends = new int[views.remaining() / VIEW_BYTES];
        int count = 0;
        int size = 0;
        for (; count < ends.length; count++) {
            int length = missing.get(count) ? 0 : (int) (long) WORDS.get(raw, first + count * VIEW_BYTES);
            if (length < 0 || length > LONGEST_INLINE) {
                long place = (long) WORDS.get(raw, first + count * VIEW_BYTES + Long.BYTES);
                Objects.checkFromIndexSize((int) (place >> Integer.SIZE), length, data[(int) place].length);
            }
            if (count > 0 && length > PAGE_BYTES - size) {
                break;
            }
            size += length;
            ends[count] = size;
        }
        byte[] bytes = new byte[size];
        for (int row = 0, start = 0; row < count; start = ends[row++]) {
            int view = first + row * VIEW_BYTES;
            int length = ends[row] - start;
            if (length > LONGEST_INLINE) {
                long place = (long) WORDS.get(raw, view + Long.BYTES);
                System.arraycopy(data[(int) place], (int) (place >> Integer.SIZE), bytes, start, length);
            } else if (size - start >= LONGEST_INLINE) {
                // The next values overwrite what this copies too much.
                WORDS.set(bytes, start, (long) WORDS.get(raw, view + Integer.BYTES));
                WORDS.set(bytes, start + Integer.BYTES, (long) WORDS.get(raw, view + Long.BYTES));
            } else {
                System.arraycopy(raw, view + Integer.BYTES, bytes, start, length);
            }
        }
        views.position(first + count * VIEW_BYTES);
        return new Page(bytes, count == ends.length ? ends : Arrays.copyOf(ends, count), missing.get(0, count));
    }
}
