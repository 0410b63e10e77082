package org.biocj.singlecell.points;

import java.util.Arrays;

/**
 * The nearest points met so far; of equally near ones, the first. Candidates pile up and are thinned now and then, which
 * costs less than a heap. Each is one long, with the squared distance above the position, so that it sorts as a number.
 */
final class Shortlist {
    private final int wanted;
    private final long[] keys;
    private int size;
    private long worst;

    Shortlist(int wanted) {
        this.wanted = wanted;
        keys = new long[3 * wanted + 32];
    }

    void clear() {
        size = 0;
        worst = key(Float.POSITIVE_INFINITY, 0);
    }

    /** A squared distance beyond which no point can enter. */
    float limit() {
        return Float.intBitsToFloat((int) (worst >>> 32));
    }

    void offer(int[] points, float[] squares) {
        float limit = limit();
        for (int i = 0; i < points.length; i++) {
            if (squares[i] <= limit && key(squares[i], points[i]) < worst) {
                keys[size++] = key(squares[i], points[i]);
                if (size == keys.length) {
                    thin();
                    limit = limit();
                }
            }
        }
        if (size > wanted + wanted / 2) {
            thin();
        }
    }

    /** Puts the wanted number of points in order, for {@link #point} and {@link #square}. */
    void finish() {
        thin();
        Arrays.sort(keys, 0, size);
    }

    int point(int rank) {
        return (int) keys[rank];
    }

    float square(int rank) {
        return Float.intBitsToFloat((int) (keys[rank] >>> 32));
    }

    private static long key(float square, int point) {
        return (long) Float.floatToRawIntBits(square) << 32 | point;
    }

    /** Quickselect. Its partition has no branch on the keys, whose order no processor could predict. */
    private void thin() {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            long pivot = keys[middle];
            keys[middle] = keys[high];
            int split = low;
            for (int i = low; i < high; i++) {
                long key = keys[i];
                keys[i] = keys[split];
                keys[split] = key;
                split += (int) ((key - pivot) >>> 63);
            }
            keys[high] = keys[split];
            keys[split] = pivot;
            low = split <= wanted - 1 ? split + 1 : low;
            high = split >= wanted - 1 ? split - 1 : high;
        }
        size = wanted;
        worst = keys[wanted - 1];
    }
}
