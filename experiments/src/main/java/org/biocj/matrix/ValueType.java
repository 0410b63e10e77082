package org.biocj.matrix;

import java.util.Locale;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.internal.Numbers;

/** What the cells of a {@link Matrix} are. Readers hand all of them over as doubles. */
public enum ValueType {
    /** False as 0 and true as 1. */
    BOOLEAN(BooleanList.class),
    /** 32-bit integers. */
    INTEGER(IntegerList.class),
    /** Doubles. */
    DOUBLE(DoubleList.class);

    private final Class<? extends AtomicList<?, ?>> listClass;

    ValueType(Class<? extends AtomicList<?, ?>> listClass) {
        this.listClass = listClass;
    }

    static ValueType of(String operation, AtomicList<?, ?> values) {
        for (ValueType type : values()) {
            if (type.listClass.isInstance(values)) {
                return type;
            }
        }
        throw new IllegalArgumentException(
                operation + ": the values are " + values.typeName() + ", but boolean, integer or double is expected");
    }

    /** A double from a reader as the integer that stands for it in a matrix of integers or booleans. */
    int narrow(double value) {
        int whole = (int) value;
        if (whole == value && whole != IntegerList.MISSING && (this != BOOLEAN || whole == 0 || whole == 1)) {
            return whole;
        }
        if (DoubleList.isMissingValue(value)) {
            return IntegerList.MISSING;
        }
        throw new IllegalArgumentException("Matrix: a cell is " + Numbers.format(value, 15)
                + ", which does not fit the type " + name().toLowerCase(Locale.ROOT));
    }

    /** Copies a stretch of a list of any of the three types as doubles. */
    static void widen(AtomicList<?, ?> values, int from, double[] target, int offset, int count) {
        if (values instanceof DoubleList doubles) {
            doubles.copyTo(from, target, offset, count);
        } else if (values instanceof IntegerList integers) {
            for (int i = 0; i < count; i++) {
                int value = integers.getOrElse(from + i, IntegerList.MISSING);
                target[offset + i] = value == IntegerList.MISSING ? DoubleList.MISSING : value;
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[offset + i] = widen(values, from + i);
            }
        }
    }

    static double widen(AtomicList<?, ?> values, int position) {
        if (values.isMissing(position)) {
            return DoubleList.MISSING;
        }
        if (values instanceof DoubleList doubles) {
            return doubles.get(position);
        }
        return values instanceof IntegerList integers
                ? integers.get(position)
                : ((BooleanList) values).get(position) ? 1 : 0;
    }
}
