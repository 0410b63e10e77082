package org.biocj.utils;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import org.biocj.utils.arrays.Gather;
import org.jspecify.annotations.Nullable;

/**
 * A list of bytes, ordered as unsigned: R's raw vector. Unlike R's, it can hold missing values.
 *
 * <pre>{@code
 * RawList bytes = RawList.of((byte) 0xFF, (byte) 1);
 * IntegerList numbers = Bioc.cast(bytes, IntegerList.class); // [255, 1]
 * }</pre>
 */
public final class RawList extends AtomicList<RawList, Byte> {
    private final byte[] values;

    /** Every byte is a value, so the missing ones are marked apart, by their place in the storage. */
    private final BitSet missing;

    private RawList(byte[] values, BitSet missing, View view) {
        super(view);
        this.values = values;
        this.missing = missing;
    }

    /** A list of a copy of these values, without names. For missing values, use {@link #copyOf}. */
    public static RawList of(byte... values) {
        return adopt(values.clone());
    }

    /** A list of the collection's values, in its order, without names. Null stands for a missing one. */
    public static RawList copyOf(Collection<? extends @Nullable Byte> values) {
        byte[] bytes = new byte[values.size()];
        BitSet missing = new BitSet();
        int filled = 0;
        for (Byte value : values) {
            missing.set(filled, value == null);
            bytes[filled++] = value == null ? 0 : value;
        }
        return new RawList(bytes, missing, View.whole(filled));
    }

    /** A list that uses this array as its storage, without a copy. The array must not change afterwards. */
    public static RawList adopt(byte[] values) {
        return new RawList(values, new BitSet(), View.whole(values.length));
    }

    /** Starts a list to which values are added one at a time. */
    public static Builder<RawList, Byte> builder() {
        return new Builder<>(RawList::copyOf);
    }

    /**
     * The value at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing; see {@link #getOrNull}
     */
    public byte get(int row) {
        return values[present(row)];
    }

    /**
     * The first value that has this name.
     *
     * @throws IllegalArgumentException if no value has the name
     * @throws NoSuchElementException if the value is missing
     */
    public byte get(String name) {
        return get(named(name));
    }

    /**
     * Copies {@code count} values, starting at position {@code from}, into an array from {@code targetOffset} on. A
     * missing value becomes zero.
     */
    public void copyTo(int from, byte[] target, int targetOffset, int count) {
        System.arraycopy(values, stretch(from, count), target, targetOffset, count);
    }

    @Override
    public boolean isMissing(int row) {
        return missing.get(at(row));
    }

    @Override
    public String typeName() {
        return "raw";
    }

    @Override
    String label(int row) {
        return String.format("%02x", key(row));
    }

    @Override
    RawList view(View view) {
        return new RawList(values, missing, view);
    }

    @Override
    RawList gather(Positions rows) {
        BitSet absent = new BitSet();
        for (int i = 0; i < rows.length(); i++) {
            if (rows.get(i) == Positions.MISSING || isMissing(rows.get(i))) {
                absent.set(i);
            }
        }
        return new RawList(Gather.bytes(values, offset, rows.array(), (byte) 0), absent, View.whole(rows.length()));
    }

    @Override
    RawList join(List<RawList> parts, int total) {
        byte[] joined = new byte[total];
        BitSet absent = new BitSet();
        int filled = 0;
        for (RawList part : parts) {
            int start = filled;
            part.copyTo(0, joined, start, part.length);
            part.missing.get(part.offset, part.offset + part.length).stream().forEach(i -> absent.set(start + i));
            filled += part.length;
        }
        return new RawList(joined, absent, View.whole(total));
    }

    @Override
    RawList single(Byte value) {
        return of(value);
    }

    @Override
    Byte boxed(int row) {
        return get(row);
    }

    @Override
    long key(int row) {
        return Byte.toUnsignedInt(values[offset + row]);
    }
}
