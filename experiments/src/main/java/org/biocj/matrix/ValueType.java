package org.biocj.matrix;

import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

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

    /** Copies a stretch of a list of any of the three types as doubles. */
    static void widen(AtomicList<?, ?> values, int from, double[] target, int offset, int count) {
        NumberStore.of(values).copyTo(from, target, offset, count);
    }

    static double widen(AtomicList<?, ?> values, int position) {
        return NumberStore.of(values).get(position);
    }
}
