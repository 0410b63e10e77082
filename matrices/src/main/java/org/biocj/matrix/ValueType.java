package org.biocj.matrix;

import java.util.Locale;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.spi.Numbers;
import org.biocj.utils.spi.Sizes;

/** What the cells of a {@link Matrix} are. Readers hand all of them over as doubles. */
public enum ValueType {
    /** False as 0 and true as 1. */
    BOOLEAN,
    /** 32-bit integers. */
    INTEGER,
    /** Doubles. */
    DOUBLE;

    /**
     * The type of a list of booleans, integers or doubles.
     *
     * @param operation begins the error's message
     * @throws IllegalArgumentException for any other list
     */
    public static ValueType of(String operation, AtomicList<?, ?> list) {
        if (list instanceof DoubleList) {
            return DOUBLE;
        } else if (list instanceof IntegerList) {
            return INTEGER;
        } else if (list instanceof BooleanList) {
            return BOOLEAN;
        }
        throw new IllegalArgumentException(
                operation + ": the values are " + list.typeName() + ", but boolean, integer or double is expected");
    }

    /**
     * A cell from a reader of integers or booleans, as an integer. A missing cell is {@link IntegerList#MISSING}.
     *
     * @throws IllegalArgumentException if the cell is not of this type
     */
    public int narrow(double cell) {
        int whole = (int) cell;
        if (whole == cell && whole != IntegerList.MISSING && (this != BOOLEAN || whole == 0 || whole == 1)) {
            return whole;
        }
        if (DoubleList.isMissingValue(cell)) {
            return IntegerList.MISSING;
        }
        throw new IllegalArgumentException("Matrix: a cell is " + Numbers.format(cell, 15)
                + ", which does not fit the type " + name().toLowerCase(Locale.ROOT));
    }

    /** The numbers of a store as a list of this type, without a copy if they are such a list already. */
    public AtomicList<?, ?> list(NumberStore store) {
        AtomicList<?, ?> own = store.backingList().orElse(null);
        if (own != null && of("Matrix", own) == this) {
            return own;
        }
        int length = Sizes.checked("Matrix", store.length());
        if (this == DOUBLE) {
            double[] doubles = new double[length];
            store.copyTo(0, doubles, 0, length);
            return DoubleList.adopt(doubles);
        }
        int[] integers = new int[length];
        store.copyTo(0, integers, 0, length);
        return list(integers);
    }

    /** Adopts the integers that stand for integers or booleans. */
    AtomicList<?, ?> list(int[] integers) {
        return this == INTEGER
                ? IntegerList.adopt(integers)
                : BooleanList.generate(integers.length, i -> integers[i] == IntegerList.MISSING, i -> integers[i] != 0);
    }

    void requireFit(double cell) {
        if (this != DOUBLE) {
            narrow(cell);
        }
    }

    /** Two entries for one cell, together. */
    double add(double left, double right) {
        return this == BOOLEAN && (left == 1 || right == 1) ? 1 : MappedView.apply(Double::sum, left, right);
    }

    /** Copies a stretch of a list of any of the three types as doubles. */
    static void widen(AtomicList<?, ?> values, int from, double[] target, int offset, int count) {
        NumberStore.of(values).copyTo(from, target, offset, count);
    }

    static double widen(AtomicList<?, ?> values, int position) {
        return NumberStore.of(values).get(position);
    }
}
