package org.biocj.matrix;

import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;

/** What the cells of a {@link Matrix} are. Readers hand all of them over as doubles. */
public enum ValueType {
    /** False as 0 and true as 1. */
    BOOLEAN,
    /** 32-bit integers. */
    INTEGER,
    /** Doubles. */
    DOUBLE;

    /** Copies a stretch of a list of any of the three types as doubles. */
    static void widen(AtomicList<?, ?> values, int from, double[] target, int offset, int count) {
        NumberStore.of(values).copyTo(from, target, offset, count);
    }

    static double widen(AtomicList<?, ?> values, int position) {
        return NumberStore.of(values).get(position);
    }
}
