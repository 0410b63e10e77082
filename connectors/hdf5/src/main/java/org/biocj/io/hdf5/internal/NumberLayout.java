package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.biocj.matrix.ValueType;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Problem;

/** How a dataset stores one number. It {@code marksMissing} if the least integer stands for a missing one, as in R. */
record NumberLayout(ValueType type, int size, boolean floating, boolean signed, ByteOrder order, boolean marksMissing) {
    private static final int DOUBLE_DIGITS = 53;

    static NumberLayout of(Dataset dataset) {
        return of(dataset, dataset.getDataType());
    }

    /** For the cells of a matrix. */
    static NumberLayout of(Source source, Dataset dataset) {
        NumberLayout own = of(dataset);
        return new NumberLayout(
                own.type, own.size, own.floating, own.signed, own.order, own.marksMissing || source.marksMissing());
    }

    /** The type is the dataset's, or that of an attribute or of a field of its records. */
    static NumberLayout of(Node node, DataType declared) {
        DataType stored = declared;
        boolean flags = Nodes.word(node, "storage.mode").equals("logical");
        if (stored instanceof EnumDataType choice
                && "FALSE".equals(choice.getEnumMapping().get(0))
                && "TRUE".equals(choice.getEnumMapping().get(1))) {
            stored = choice.getBaseType();
            flags = true;
        }
        int size = stored.getSize();
        if (stored instanceof FloatingPoint real && List.of(2, 4, 8).contains(size)) {
            return new NumberLayout(ValueType.DOUBLE, size, true, true, real.getByteOrder(), false);
        }
        if (stored instanceof FixedPoint whole && List.of(1, 2, 4, 8).contains(size)) {
            boolean fits = size < 4 || (size == 4 && whole.isSigned());
            ValueType type = flags ? ValueType.BOOLEAN : fits ? ValueType.INTEGER : ValueType.DOUBLE;
            return new NumberLayout(
                    type,
                    size,
                    false,
                    whole.isSigned(),
                    whole.getByteOrder(),
                    node.getAttribute("rhdf5-NA.OK") != null);
        }
        throw Nodes.unsupported(node, "does not hold plain numbers");
    }

    long whole(ByteBuffer bytes, int position) {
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

    /** One number, from bytes in this {@link #order}. One that a matrix cannot hold exactly is refused. */
    double get(ByteBuffer bytes, int position) {
        if (floating) {
            return switch (size) {
                case 2 -> FloatingPoint.toFloat(bytes.getShort(2 * position));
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
    boolean isMissing(long value) {
        return type == ValueType.BOOLEAN
                ? value != 0 && value != 1
                : marksMissing && signed && value == (size == Long.BYTES ? LongList.MISSING : IntegerList.MISSING);
    }

    /** The digits of a {@link #whole} number. */
    String text(long value) {
        return signed ? Long.toString(value) : Long.toUnsignedString(value);
    }
}
