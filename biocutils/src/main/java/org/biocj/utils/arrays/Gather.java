package org.biocj.utils.arrays;

/** Copies chosen elements of a window of an array. A negative position gives a missing value. */
public final class Gather {
    private Gather() {}

    /** Chosen bytes, with the given mark for a missing one. */
    public static byte[] bytes(byte[] source, int offset, int[] positions, byte missing) {
        byte[] result = new byte[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? missing : source[offset + positions[i]];
        }
        return result;
    }

    /** Chosen integers. */
    public static int[] ints(int[] source, int offset, int[] positions) {
        int[] result = new int[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? Missing.INTEGER : source[offset + positions[i]];
        }
        return result;
    }

    /** Chosen longs. */
    public static long[] longs(long[] source, int offset, int[] positions) {
        long[] result = new long[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? Missing.LONG : source[offset + positions[i]];
        }
        return result;
    }

    /** Chosen doubles. */
    public static double[] doubles(double[] source, int offset, int[] positions) {
        double[] result = new double[positions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = positions[i] < 0 ? Missing.DOUBLE : source[offset + positions[i]];
        }
        return result;
    }
}
