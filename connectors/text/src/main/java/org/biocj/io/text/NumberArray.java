package org.biocj.io.text;

import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

/** Zeros of one type, some of which are replaced before they become a list. */
final class NumberArray {
    private final ValueType type;
    private final int[] wholes;
    private final double[] doubles;

    NumberArray(ValueType type, int length) {
        this.type = type;
        wholes = new int[type == ValueType.DOUBLE ? 0 : length];
        doubles = new double[type == ValueType.DOUBLE ? length : 0];
    }

    private void set(int position, double value) {
        if (type == ValueType.DOUBLE) {
            doubles[position] = value;
        } else {
            wholes[position] = Double.isNaN(value) ? IntegerList.MISSING : (int) value;
        }
    }

    void copy(NumberStore source, long from, int position, int count) {
        if (type == ValueType.DOUBLE) {
            source.copyTo(from, doubles, position, count);
        } else {
            source.copyTo(from, wholes, position, count);
        }
    }

    void scatter(int[] positions, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            set(positions[i], values[i]);
        }
    }

    AtomicList<?, ?> build() {
        return switch (type) {
            case DOUBLE -> DoubleList.adopt(doubles);
            case INTEGER -> IntegerList.adopt(wholes);
            case BOOLEAN ->
                BooleanList.generate(wholes.length, i -> wholes[i] == IntegerList.MISSING, i -> wholes[i] == 1);
        };
    }
}
