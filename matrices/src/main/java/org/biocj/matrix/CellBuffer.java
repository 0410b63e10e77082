package org.biocj.matrix;

import org.biocj.utils.AtomicList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

/** The values of a new matrix, appended in stretches to one primitive array of known size. */
final class CellBuffer {
    private final ValueType type;
    private final double[] doubles;
    private final int[] integers;
    private int filled;

    CellBuffer(ValueType type, int size) {
        this.type = type;
        this.doubles = new double[type == ValueType.DOUBLE ? size : 0];
        this.integers = new int[type == ValueType.DOUBLE ? 0 : size];
    }

    /** Appends a stretch of a list of this type or a narrower one. */
    void add(AtomicList<?, ?> source, int from, int count) {
        if (type == ValueType.DOUBLE) {
            ValueType.widen(source, from, doubles, filled, count);
        } else if (source instanceof IntegerList list) {
            list.copyTo(from, integers, filled, count);
        } else {
            for (int i = 0; i < count; i++) {
                integers[filled + i] = type.narrow(ValueType.widen(source, from + i));
            }
        }
        filled += count;
    }

    /** Appends the start of a reader's buffer. */
    void add(double[] buffer, int count) {
        if (type == ValueType.DOUBLE) {
            System.arraycopy(buffer, 0, doubles, filled, count);
        } else {
            for (int i = 0; i < count; i++) {
                integers[filled + i] = type.narrow(buffer[i]);
            }
        }
        filled += count;
    }

    /** Sets one value, for callers that do not fill in order. */
    void set(int position, double value) {
        if (type == ValueType.DOUBLE) {
            doubles[position] = value;
        } else {
            integers[position] = type.narrow(value);
        }
    }

    AtomicList<?, ?> build() {
        return type == ValueType.DOUBLE ? DoubleList.adopt(doubles) : type.list(integers);
    }
}
