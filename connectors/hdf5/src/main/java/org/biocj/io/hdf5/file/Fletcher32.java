package org.biocj.io.hdf5.file;

import java.nio.ByteBuffer;

/** HDF5's checksum of a chunk: the sum of its 16-bit words, and above that the sum of those sums. */
public final class Fletcher32 {
    /** So many bytes cannot make the sums overflow. */
    private static final int STRETCH = 1 << 20;

    private Fletcher32() {}

    /** The checksum of the first bytes. */
    public static int of(byte[] bytes, int length) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        long sum = 0;
        long sumOfSums = 0;
        for (int at = 0; at < length; ) {
            int end = at + Math.min(STRETCH, length - at);
            for (; at < end; at += 2) {
                sum += at + 1 < end ? words.getChar(at) : (bytes[at] & 0xFF) << 8;
                sumOfSums += sum;
            }
            sum = fold(sum);
            sumOfSums = fold(sumOfSums);
        }
        return (int) (sumOfSums << 16 | sum);
    }

    /** HDF5 adds the carries back in, so only a sum of zeros is 0. */
    private static long fold(long sum) {
        return sum == 0 ? 0 : (sum - 1) % 0xFFFF + 1;
    }
}
