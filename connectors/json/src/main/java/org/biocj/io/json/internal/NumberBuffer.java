package org.biocj.io.json.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.spi.Sizes;

/**
 * A growing column of numbers, in the narrowest type that holds them all. Each setter says whether it still holds
 * every whole number exactly.
 */
final class NumberBuffer {
    private final BitSet present = new BitSet();
    /** Whole numbers, or the bits of doubles. */
    private long[] values = new long[0];

    private boolean doubles;
    private boolean longs;

    boolean setWhole(int row, long value) {
        if (doubles) {
            return setDouble(row, (double) value) && fitsDouble(value);
        }
        longs |= Math.abs(value) > Integer.MAX_VALUE;
        set(row, value);
        return true;
    }

    boolean setHuge(int row, BigInteger value) {
        double near = value.doubleValue();
        return Double.isFinite(near) && new BigDecimal(near).toBigInteger().equals(value) && setDouble(row, near);
    }

    boolean setDouble(int row, double value) {
        boolean exact = true;
        if (!doubles) {
            doubles = true;
            for (int i = present.nextSetBit(0); i >= 0; i = present.nextSetBit(i + 1)) {
                exact &= fitsDouble(values[i]);
                values[i] = Double.doubleToRawLongBits((double) values[i]);
            }
        }
        set(row, Double.doubleToRawLongBits(value));
        return exact;
    }

    private static boolean fitsDouble(long value) {
        return value != Long.MAX_VALUE && (long) (double) value == value;
    }

    private void set(int row, long value) {
        if (row >= values.length) {
            values = Arrays.copyOf(values, (int) Math.min(Sizes.MAX_LENGTH, row * 3L / 2 + 4));
        }
        values[row] = value;
        present.set(row);
    }

    Column build(int length) {
        if (doubles) {
            double[] result = new double[length];
            Arrays.setAll(result, i -> present.get(i) ? Double.longBitsToDouble(values[i]) : DoubleList.MISSING);
            return DoubleList.adopt(result);
        } else if (longs) {
            long[] result = new long[length];
            Arrays.setAll(result, i -> present.get(i) ? values[i] : LongList.MISSING);
            return LongList.adopt(result);
        }
        return integers(length);
    }

    IntegerList integers(int length) {
        int[] result = new int[length];
        Arrays.setAll(result, i -> present.get(i) ? (int) values[i] : IntegerList.MISSING);
        return IntegerList.adopt(result);
    }

    BooleanList booleans(int length) {
        return BooleanList.generate(length, i -> !present.get(i), i -> present.get(i) && values[i] != 0);
    }
}
