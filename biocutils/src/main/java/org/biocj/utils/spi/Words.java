package org.biocj.utils.spi;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at once, as a word whose lowest byte is the first. A byte is marked by its highest bit. */
public final class Words {
    /** A byte times this is a word of eight such bytes. */
    public static final long ONES = 0x0101_0101_0101_0101L;

    /** The marks of all bytes. In text, they are those of the bytes beyond ASCII. */
    public static final long MARKS = ONES << 7;

    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    /** The eight bytes from this position on. */
    public static long at(byte[] bytes, int position) {
        return (long) VIEW.get(bytes, position);
    }

    /** Up to eight bytes of a stretch, with zeros after its end. */
    public static long upTo(byte[] bytes, int from, int to) {
        int count = to - from;
        if (bytes.length - from >= Long.BYTES) {
            long word = at(bytes, from);
            return count >= Long.BYTES ? word : word & ~(-1L << (count * Byte.SIZE));
        }
        long word = 0;
        for (int i = 0; i < count; i++) {
            word |= (bytes[from + i] & 0xFFL) << (i * Byte.SIZE);
        }
        return word;
    }

    /** Marks the bytes that are the same in both words. */
    public static long same(long word, long other) {
        return below(word ^ other, 1);
    }

    /** Marks the bytes that lie from 0 up to a limit, which is excluded and at most 128. */
    public static long below(long word, int limit) {
        return ~(((word & ~MARKS) + (0x80 - limit) * ONES) | word) & MARKS;
    }

    /** The place of the first marked byte, or 8 if there is none. */
    public static int first(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }
}
