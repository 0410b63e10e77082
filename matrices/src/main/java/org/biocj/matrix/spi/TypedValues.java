package org.biocj.matrix.spi;

import java.util.Locale;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.ListStore;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.internal.Numbers;
import org.biocj.utils.internal.Sizes;

/** Gives numbers their type back. */
public final class TypedValues {
    private TypedValues() {}

    /** A double from a reader as the integer that stands for it in a matrix of integers or booleans. */
    public static int narrow(ValueType type, double value) {
        int whole = (int) value;
        if (whole == value && whole != IntegerList.MISSING && (type != ValueType.BOOLEAN || whole == 0 || whole == 1)) {
            return whole;
        }
        if (DoubleList.isMissingValue(value)) {
            return IntegerList.MISSING;
        }
        throw new IllegalArgumentException("Matrix: a cell is " + Numbers.format(value, 15)
                + ", which does not fit the type " + type.name().toLowerCase(Locale.ROOT));
    }

    /** A store as a list of this type, without a copy if it is one already. */
    public static AtomicList<?, ?> list(ValueType type, NumberStore store) {
        if (store instanceof ListStore own && typeOf("Matrix", own.list()) == type) {
            return own.list();
        }
        int length = Sizes.checked("Matrix", store.length());
        if (type == ValueType.DOUBLE) {
            double[] doubles = new double[length];
            store.copyTo(0, doubles, 0, length);
            return DoubleList.adopt(doubles);
        }
        int[] integers = new int[length];
        store.copyTo(0, integers, 0, length);
        return list(type, integers);
    }

    /** Adopts the integers that stand for integers or booleans. */
    public static AtomicList<?, ?> list(ValueType type, int[] integers) {
        return type == ValueType.INTEGER
                ? IntegerList.adopt(integers)
                : BooleanList.generate(integers.length, i -> integers[i] == IntegerList.MISSING, i -> integers[i] != 0);
    }

    /** The type of a list of booleans, integers or doubles. The subject begins the message for any other. */
    public static ValueType typeOf(String subject, AtomicList<?, ?> list) {
        if (list instanceof DoubleList) {
            return ValueType.DOUBLE;
        } else if (list instanceof IntegerList) {
            return ValueType.INTEGER;
        } else if (list instanceof BooleanList) {
            return ValueType.BOOLEAN;
        }
        throw new IllegalArgumentException(
                subject + ": the values are " + list.typeName() + ", but boolean, integer or double is expected");
    }
}
