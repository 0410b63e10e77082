package org.biocj.io.anndata.store;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Pattern;
import org.biocj.io.anndata.store.ElementType.Kind;
import org.biocj.matrix.Matrix;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Problem;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;

/** Stores numbers in one real type. Each method takes a position in bytes, and tells whether no value changed. */
final class NumberEncoder {
    private static final Pattern DIGITS = Pattern.compile("0|-?[1-9][0-9]{0,19}");

    final ElementType stored;
    private final int size;
    private final boolean floating;
    private final boolean marksMissing;
    private final long least;
    private final long most;

    /** It {@code marksMissing} if the least integer is to stand for a missing cell, as in R. */
    NumberEncoder(ElementType stored, boolean marksMissing) {
        this.stored = stored;
        this.marksMissing = marksMissing;
        size = stored.bytes();
        floating = stored.kind() == Kind.FLOAT;
        long mostSigned = Long.MAX_VALUE >> (Long.SIZE - Byte.SIZE * size);
        least = stored.kind() == Kind.INT ? -mostSigned - 1 : 0;
        most = stored.kind() == Kind.BOOL
                ? 1
                : stored.kind() == Kind.INT || size == Long.BYTES ? mostSigned : 2 * mostSigned + 1;
    }

    /** The little-endian bytes of a list, or of a matrix row after row; none if the type does not hold it. */
    static Optional<byte[]> encode(ElementType type, Column values) {
        if (values instanceof Matrix matrix) {
            int width = matrix.columnCount();
            double[] cells = new double[Math.multiplyExact(matrix.rowCount(), width)];
            for (int row = 0; row < matrix.rowCount(); row++) {
                matrix.row(row).copyTo(0, cells, row * width, width);
            }
            return encode(type, DoubleList.adopt(cells));
        }
        if (type.kind() == Kind.COMPLEX && values instanceof ComplexList numbers) {
            double[] pairs = new double[Math.multiplyExact(2, numbers.length())];
            numbers.copyTo(0, pairs, 0, numbers.length());
            return encode(ElementType.of(Kind.FLOAT, type.bytes() / 2), DoubleList.adopt(pairs));
        }
        if (!type.isReal()) {
            return Optional.empty();
        }
        long byteCount = (long) values.length() * type.bytes();
        if (byteCount > StoredValues.MOST_BYTES) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "an array needs " + byteCount + " bytes, but only a matrix may exceed 2 GiB")
                    .exception();
        }
        byte[] bytes = new byte[(int) byteCount];
        ByteBuffer target = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return new NumberEncoder(type, false).putAll(target, values) ? Optional.of(bytes) : Optional.empty();
    }

    /** The usual lists have loops of their own, in which no call is virtual. */
    private boolean putAll(ByteBuffer target, Column values) {
        boolean fits = true;
        int length = values.length();
        if (values instanceof DoubleList doubles) {
            for (int row = 0; fits && row < length; row++) {
                fits = doubles.isMissing(row)
                        ? putAbsent(target, row * size)
                        : putReal(target, row * size, doubles.getOrElse(row, 0));
            }
        } else if (values instanceof IntegerList integers) {
            for (int row = 0; fits && row < length; row++) {
                fits = integers.isMissing(row)
                        ? putAbsent(target, row * size)
                        : putWhole(target, row * size, integers.getOrElse(row, 0));
            }
        } else {
            for (int row = 0; fits && row < length; row++) {
                fits = values.isMissing(row) ? putAbsent(target, row * size) : put(target, row * size, values, row);
            }
        }
        return fits;
    }

    /** A missing value becomes a NaN, or else stays zero. */
    private boolean putAbsent(ByteBuffer target, int at) {
        return !floating || putReal(target, at, size == Double.BYTES ? DoubleList.MISSING : Double.NaN);
    }

    private boolean put(ByteBuffer target, int at, Column values, int row) {
        if (values instanceof LongList longs) {
            return putWhole(target, at, longs.get(row));
        } else if (values instanceof BooleanList flags) {
            return putWhole(target, at, flags.getOrElse(row, false) ? 1 : 0);
        } else if (values instanceof RawList bytes) {
            return putWhole(target, at, Byte.toUnsignedInt(bytes.get(row)));
        }
        return values instanceof StringList strings && putDigits(target, at, strings.get(row));
    }

    private boolean putDigits(ByteBuffer target, int at, String digits) {
        if (floating || size != Long.BYTES || !DIGITS.matcher(digits).matches()) {
            return false;
        }
        BigInteger value = new BigInteger(digits);
        target.putLong(at, value.longValue());
        return least < 0 ? value.bitLength() < Long.SIZE : value.signum() >= 0 && value.bitLength() <= Long.SIZE;
    }

    /** A stretch of a matrix's cells. The usual types have loops of their own. */
    boolean putCells(ByteBuffer target, int at, double[] cells, int from, int count) {
        boolean fits = true;
        if (floating && size == Double.BYTES) {
            for (int i = 0; i < count; i++) {
                target.putDouble(at + i * Double.BYTES, cells[from + i]);
            }
        } else if (floating && size == Float.BYTES) {
            for (int i = 0; i < count; i++) {
                double cell = cells[from + i];
                float single = (float) cell;
                target.putFloat(at + i * Float.BYTES, single);
                if (single != cell) {
                    fits &= isPlainNaN(cell);
                }
            }
        } else if (least == Integer.MIN_VALUE) {
            for (int i = 0; i < count; i++) {
                double cell = cells[from + i];
                int whole = (int) cell;
                target.putInt(at + i * Integer.BYTES, whole);
                // A matrix of integers could not read the least one back.
                if (whole != cell || whole == IntegerList.MISSING) {
                    fits &= putMissing(target, at + i * Integer.BYTES, cell);
                }
            }
        } else {
            for (int i = 0; i < count; i++) {
                double cell = cells[from + i];
                fits &= putReal(target, at + i * size, cell) || putMissing(target, at + i * size, cell);
            }
        }
        return fits;
    }

    private boolean putMissing(ByteBuffer target, int at, double cell) {
        return marksMissing && Double.isNaN(cell) && putWhole(target, at, least);
    }

    private boolean putReal(ByteBuffer target, int at, double value) {
        if (!floating) {
            if (value >= 0x1p63 && value < 0x1p64 && size == Long.BYTES && least == 0) {
                target.putLong(at, (long) (value / 2) << 1);
                return true;
            }
            return value < 0x1p63 && (double) (long) value == value && putWhole(target, at, (long) value);
        } else if (size == Double.BYTES) {
            target.putDouble(at, value);
            return true;
        } else if (size == Float.BYTES) {
            target.putFloat(at, (float) value);
            return (float) value == value || isPlainNaN(value);
        }
        short half = Float16.encode(value);
        target.putShort(at, half);
        return Float16.decode(half) == value || isPlainNaN(value);
    }

    /** Only a double can tell R's missing value from NaN. */
    private static boolean isPlainNaN(double value) {
        return Double.isNaN(value) && !DoubleList.isMissingValue(value);
    }

    private boolean putWhole(ByteBuffer target, int at, long value) {
        if (floating) {
            double real = (double) value;
            return real < 0x1p63 && (long) real == value && putReal(target, at, real);
        }
        switch (size) {
            case 1 -> target.put(at, (byte) value);
            case 2 -> target.putShort(at, (short) value);
            case 4 -> target.putInt(at, (int) value);
            default -> target.putLong(at, value);
        }
        return value >= least && value <= most;
    }
}
