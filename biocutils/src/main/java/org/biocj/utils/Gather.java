package org.biocj.utils;

import org.jspecify.annotations.Nullable;

/** Copies chosen elements of a window of an array. */
final class Gather {
    private static final int BLOCK = 1 << 12;

    private Gather() {}

    static byte[] bytes(byte[] source, int offset, Positions rows, byte missing) {
        int[] positions = rows.array();
        byte[] result = new byte[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? missing : source[offset + positions[i]];
        }
        return result;
    }

    static int[] ints(int[] source, int offset, Positions rows) {
        int[] positions = rows.array();
        int[] result = new int[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? IntegerList.MISSING : source[offset + positions[i]];
        }
        return result;
    }

    static long[] longs(long[] source, int offset, Positions rows) {
        int[] positions = rows.array();
        long[] result = new long[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? LongList.MISSING : source[offset + positions[i]];
        }
        return result;
    }

    static double[] doubles(double[] source, int offset, Positions rows) {
        int[] positions = rows.array();
        double[] result = new double[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? DoubleList.MISSING : source[offset + positions[i]];
        }
        return result;
    }

    static @Nullable String[] strings(@Nullable String[] source, int offset, Positions rows) {
        int[] positions = rows.array();
        @Nullable String[] result = new String[positions.length];
        // The garbage collector records each store into a large array, but a bulk copy from a small one only once.
        @Nullable String[] block = new String[Math.min(BLOCK, result.length)];
        for (int done = 0, count; done < result.length; done += count) {
            count = Math.min(BLOCK, result.length - done);
            for (int i = 0; i < count; i++) {
                block[i] = positions[done + i] < 0 ? null : source[offset + positions[done + i]];
            }
            System.arraycopy(block, 0, result, done, count);
        }
        return result;
    }
}
