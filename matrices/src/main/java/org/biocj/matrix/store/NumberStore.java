package org.biocj.matrix.store;

import java.util.Optional;
import org.biocj.utils.AtomicList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

/**
 * A run of numbers, which may be longer than an array and lie in a file. Several threads may read it at once. A missing
 * number is {@link DoubleList#MISSING} among doubles and {@link IntegerList#MISSING} among integers. A {@link Packer} makes
 * one.
 */
public interface NumberStore {
    /** A list of booleans, integers or doubles, without a copy. */
    static NumberStore of(AtomicList<?, ?> list) {
        return new ListStore(list);
    }

    /** How many numbers there are. */
    long length();

    /** Copies {@code count} numbers, from position {@code from} on, to the target at {@code offset}. */
    void copyTo(long from, double[] target, int offset, int count);

    /** As {@link #copyTo(long, double[], int, int)}, for numbers that are all whole or missing. */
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

    /** The list that this store was {@linkplain #of made of}, if it was. */
    default Optional<AtomicList<?, ?>> backingList() {
        return Optional.empty();
    }

    /** Frees a temporary file now, and not only when the garbage collector finds it. The numbers must not be read again. */
    default void discard() {}

    /** A whole number as an integer. NaN becomes {@link IntegerList#MISSING}. */
    static int narrow(double value) {
        return Double.isNaN(value) ? IntegerList.MISSING : (int) value;
    }

    /** An integer as a double. A missing one becomes {@link DoubleList#MISSING}. */
    static double widen(int value) {
        return value == IntegerList.MISSING ? DoubleList.MISSING : value;
    }
}
