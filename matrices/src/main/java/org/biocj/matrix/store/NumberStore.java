package org.biocj.matrix.store;

import org.biocj.utils.AtomicList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

/** A run of numbers of any length, which several threads may read at once. Missing values are R's in both forms. */
public interface NumberStore {
    /** A list of booleans, integers or doubles, without a copy. */
    static NumberStore of(AtomicList<?, ?> list) {
        return new ListStore(list);
    }

    /** How many numbers there are. */
    long length();

    /** Copies a stretch as doubles. */
    void copyTo(long from, double[] target, int offset, int count);

    /** Copies a stretch of whole numbers. */
    default void copyTo(long from, int[] target, int offset, int count) {
        double[] doubles = new double[count];
        copyTo(from, doubles, 0, count);
        for (int i = 0; i < count; i++) {
            target[offset + i] = narrow(doubles[i]);
        }
    }

    /** One number. */
    default double get(long position) {
        double[] one = new double[1];
        copyTo(position, one, 0, 1);
        return one[0];
    }

    /** A stretch, without a copy. */
    default NumberStore window(long from, long count) {
        return from == 0 && count == length() ? this : new StoreWindow(this, from, count);
    }

    /** Whether no file has to be read for any of the numbers. */
    default boolean isInMemory() {
        return false;
    }

    /** A whole number as an integer. */
    static int narrow(double value) {
        return Double.isNaN(value) ? IntegerList.MISSING : (int) value;
    }

    /** An integer as a double. */
    static double widen(int value) {
        return value == IntegerList.MISSING ? DoubleList.MISSING : value;
    }
}
