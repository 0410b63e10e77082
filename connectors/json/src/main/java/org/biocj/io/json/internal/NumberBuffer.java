package org.biocj.io.json.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.spi.Sizes;

/**
 * Growing numbers, in the narrowest type that holds them all. Each change says whether they still hold every whole number
 * exactly.
 */
final class NumberBuffer {
    private static final long[] NONE = {};

    /** Whole numbers, or the bits of doubles. */
    private long[] values = NONE;

    private int size;
    private boolean doubles;
    private boolean longs;

    boolean addWhole(long value) {
        if (doubles) {
            return addDouble((double) value) && fitsDouble(value);
        }
        longs |= Math.abs(value) > Integer.MAX_VALUE;
        add(value);
        return true;
    }

    boolean addHuge(BigInteger value) {
        double near = value.doubleValue();
        return Double.isFinite(near) && new BigDecimal(near).toBigInteger().equals(value) && addDouble(near);
    }

    boolean addDouble(double value) {
        boolean exact = doubles || becomeDoubles();
        add(Double.doubleToRawLongBits(value));
        return exact;
    }

    void addMissing() {
        add(doubles ? Double.doubleToRawLongBits(DoubleList.MISSING) : LongList.MISSING);
    }

    boolean hasDoubles() {
        return doubles;
    }

    boolean becomeDoubles() {
        boolean exact = true;
        for (int i = 0; !doubles && i < size; i++) {
            exact &= fitsDouble(values[i]);
            values[i] =
                    Double.doubleToRawLongBits(values[i] == LongList.MISSING ? DoubleList.MISSING : (double) values[i]);
        }
        doubles = true;
        return exact;
    }

    private static boolean fitsDouble(long value) {
        return value != Long.MAX_VALUE && (long) (double) value == value;
    }

    private void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, (int) Math.min(Sizes.MAX_LENGTH, size * 3L / 2 + 2));
        }
        values[size++] = value;
    }

    /** The numbers of all parts in turn. Either all have doubles, or none has. */
    static Column join(List<NumberBuffer> parts) {
        if (parts.get(0).doubles) {
            double[] all = new double[size(parts)];
            int filled = 0;
            for (NumberBuffer part : parts) {
                for (int i = 0; i < part.size; i++) {
                    all[filled++] = Double.longBitsToDouble(part.values[i]);
                }
            }
            return DoubleList.adopt(all);
        } else if (parts.stream().anyMatch(part -> part.longs)) {
            long[] all = new long[size(parts)];
            int filled = 0;
            for (NumberBuffer part : parts) {
                System.arraycopy(part.values, 0, all, filled, part.size);
                filled += part.size;
            }
            return LongList.adopt(all);
        }
        return IntegerList.adopt(integers(parts));
    }

    static int[] integers(List<NumberBuffer> parts) {
        int[] all = new int[size(parts)];
        int filled = 0;
        for (NumberBuffer part : parts) {
            for (int i = 0; i < part.size; i++) {
                all[filled++] = part.values[i] == LongList.MISSING ? IntegerList.MISSING : (int) part.values[i];
            }
        }
        return all;
    }

    private static int size(List<NumberBuffer> parts) {
        return parts.stream().mapToInt(part -> part.size).sum();
    }
}
