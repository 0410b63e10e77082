package org.biocj.utils.format.codec;

import java.util.Arrays;

/**
 * The order in which HDF5 and Blosc compress numbers: the first bytes of all numbers, then the second, and so on. Bytes beyond
 * the last number stay where they are.
 */
public final class ByteShuffle {
    private ByteShuffle() {}

    /** Puts numbers of {@code size} bytes together again, in a part of {@code plain} that holds only zeros so far. */
    public static void undo(byte[] bytes, int size, byte[] plain, int offset) {
        int count = bytes.length / size;
        for (int plane = 0; plane < size && count > 0; plane++) {
            int start = plane * count;
            // The high bytes of small numbers are all zero, as the result is already.
            boolean zeros = bytes[start] == 0
                    && Arrays.equals(bytes, start, start + count - 1, bytes, start + 1, start + count);
            for (int i = 0; !zeros && i < count; i++) {
                plain[offset + i * size + plane] = bytes[start + i];
            }
        }
        System.arraycopy(bytes, count * size, plain, offset + count * size, bytes.length - count * size);
    }
}
