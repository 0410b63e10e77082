package org.biocj.io.anndata.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.biocj.matrix.ValueType;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;

/** Decodes numbers of one type, in the order that their buffer has. */
final class NumberLayout {
    private static final int DOUBLE_DIGITS = 53;

    private final ValueType type;
    private final int size;
    private final boolean floating;
    private final boolean signed;
    private final boolean marksMissing;

    /** It {@code marksMissing} if the least integer stands for a missing one, as in R. */
    NumberLayout(ElementType stored, boolean marksMissing) {
        this.marksMissing = marksMissing;
        size = stored.bytes();
        floating = stored.kind() == ElementType.Kind.FLOAT;
        signed = stored.kind() != ElementType.Kind.UINT;
        boolean fitsInt = !floating && (size < Integer.BYTES || (size == Integer.BYTES && signed));
        type = stored.kind() == ElementType.Kind.BOOL
                ? ValueType.BOOLEAN
                : fitsInt ? ValueType.INTEGER : ValueType.DOUBLE;
    }

    /** The type of an array that must hold real numbers or booleans. */
    static ElementType realType(StoredArray array) {
        if (!array.type().isReal()) {
            throw array.failure(Problem.Kind.UNSUPPORTED, "does not hold plain numbers");
        }
        return array.type();
    }

    ValueType valueType() {
        return type;
    }

    boolean floating() {
        return floating;
    }

    /** All numbers of a buffer, as {@link StoredArray#values} gives them. */
    Column list(ByteBuffer bytes) {
        int length = bytes.remaining() / size;
        if (floating) {
            double[] values = new double[length];
            get(bytes, 0, values, 0, length);
            return DoubleList.adopt(values);
        }
        if (type == ValueType.BOOLEAN) {
            return BooleanList.generate(length, i -> isMissing(whole(bytes, i)), i -> whole(bytes, i) != 0);
        }
        if (allWithin(bytes, Integer.MAX_VALUE)) {
            int[] values = new int[length];
            for (int i = 0; i < length; i++) {
                long value = whole(bytes, i);
                values[i] = isMissing(value) ? IntegerList.MISSING : (int) value;
            }
            return IntegerList.adopt(values);
        }
        long[] wholes = wholes(bytes);
        return allWithin(bytes, Long.MAX_VALUE)
                ? LongList.adopt(wholes)
                : StringList.copyOf(Arrays.stream(wholes).mapToObj(this::text).toList());
    }

    private boolean allWithin(ByteBuffer bytes, long most) {
        long least = signed ? -most : 0;
        for (int i = bytes.remaining() / size - 1; i >= 0; i--) {
            long value = whole(bytes, i);
            if ((value < least || value > most) && !isMissing(value)) {
                return false;
            }
        }
        return true;
    }

    long[] wholes(ByteBuffer bytes) {
        long[] wholes = new long[bytes.remaining() / size];
        Arrays.setAll(wholes, i -> floating ? (long) get(bytes, i) : whole(bytes, i));
        return wholes;
    }

    private long whole(ByteBuffer bytes, int position) {
        long value = switch (size) {
            case 1 -> bytes.get(position);
            case 2 -> bytes.getShort(2 * position);
            case 4 -> bytes.getInt(4 * position);
            default -> bytes.getLong(8 * position);
        };
        return signed || size == 8 ? value : value & ((1L << (8 * size)) - 1);
    }

    /** As {@link #get(ByteBuffer, int)}, for a stretch. The usual types have loops of their own. */
    void get(ByteBuffer bytes, int from, double[] target, int offset, int count) {
        if (floating && size == Double.BYTES) {
            bytes.asDoubleBuffer().get(from, target, offset, count);
        } else if (floating && size == Float.BYTES) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.getFloat(Float.BYTES * (from + i));
            }
        } else if (type == ValueType.INTEGER && size == Integer.BYTES) {
            for (int i = 0; i < count; i++) {
                int value = bytes.getInt(Integer.BYTES * (from + i));
                target[offset + i] = value == IntegerList.MISSING ? get(bytes, from + i) : value;
            }
        } else if (!floating && size == Long.BYTES && type == ValueType.DOUBLE) {
            for (int i = 0; i < count; i++) {
                long value = bytes.getLong(Long.BYTES * (from + i));
                target[offset + i] = value >>> DOUBLE_DIGITS == 0 ? (double) value : get(bytes, from + i);
            }
        } else {
            for (int i = 0; i < count; i++) {
                target[offset + i] = get(bytes, from + i);
            }
        }
    }

    /** A stretch of positions. A number that cannot be one comes out negative. */
    void getPositions(ByteBuffer bytes, int from, int[] target, int offset, int count) {
        if (!floating && size == Integer.BYTES) {
            bytes.asIntBuffer().get(from, target, offset, count);
        } else if (!floating && size == Long.BYTES) {
            for (int i = 0; i < count; i++) {
                long value = bytes.getLong(Long.BYTES * (from + i));
                target[offset + i] = value >>> Integer.SIZE == 0 ? (int) value : -1;
            }
        } else {
            for (int i = 0; i < count; i++) {
                double value = get(bytes, from + i);
                target[offset + i] = value == (int) value ? (int) value : -1;
            }
        }
    }

    /** One number, as a cell. One that a matrix cannot hold exactly is refused. */
    double get(ByteBuffer bytes, int position) {
        if (floating) {
            return switch (size) {
                case 2 -> Float16.decode(bytes.getShort(2 * position));
                case 4 -> bytes.getFloat(4 * position);
                default -> bytes.getDouble(8 * position);
            };
        }
        long value = whole(bytes, position);
        if (isMissing(value)) {
            return DoubleList.MISSING;
        }
        boolean isHuge = !signed && value < 0;
        long magnitude = isHuge ? value : Math.abs(value);
        int digits = Long.SIZE - Long.numberOfLeadingZeros(magnitude) - Long.numberOfTrailingZeros(magnitude);
        if (digits > DOUBLE_DIGITS || (type == ValueType.INTEGER && value == IntegerList.MISSING)) {
            throw Problem.of(
                            Problem.Kind.UNSUPPORTED,
                            "the file has the value " + text(value) + ", which a matrix cannot hold exactly")
                    .exception();
        }
        return isHuge ? (double) (value >>> 1) * 2 : (double) value;
    }

    /** Whether a {@link #whole} number stands for a missing one. */
    private boolean isMissing(long value) {
        return type == ValueType.BOOLEAN
                ? value != 0 && value != 1
                : marksMissing && signed && value == (size == Long.BYTES ? LongList.MISSING : IntegerList.MISSING);
    }

    /** The digits of a {@link #whole} number. */
    private String text(long value) {
        return signed ? Long.toString(value) : Long.toUnsignedString(value);
    }
}
