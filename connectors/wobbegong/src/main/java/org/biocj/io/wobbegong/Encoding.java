package org.biocj.io.wobbegong;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.biocj.matrix.ValueType;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;

/** The four types of stored arrays, and their bytes before compression. We write little-endian. */
enum Encoding {
    BOOLEAN(1),
    INTEGER(Integer.BYTES),
    DOUBLE(Double.BYTES),
    STRING(1);

    static final String MISSING_TEXT = "\uFFFD";
    private static final byte MISSING_BOOLEAN = 2;

    /** The bytes of one value; for text, the fewest. */
    final int width;

    Encoding(int width) {
        this.width = width;
    }

    static Encoding of(ValueType type) {
        return valueOf(type.name());
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    byte[] encode(int count, IntToDoubleFunction values) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(count, width)).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            double value = values.applyAsDouble(i);
            switch (this) {
                case BOOLEAN -> bytes.put(Double.isNaN(value) ? MISSING_BOOLEAN : (byte) (value == 0 ? 0 : 1));
                case INTEGER -> bytes.putInt(Double.isNaN(value) ? IntegerList.MISSING : (int) value);
                default -> bytes.putDouble(value);
            }
        }
        return bytes.array();
    }

    /** Decodes every number, as matrix readers give them, and tells how many there are. */
    int widen(ByteBuffer bytes, double[] values) {
        int count = bytes.limit() / width;
        for (int i = 0; i < count; i++) {
            values[i] = switch (this) {
                case BOOLEAN -> isMissingBoolean(bytes.get(i)) ? DoubleList.MISSING : bytes.get(i);
                case INTEGER ->
                    bytes.getInt(i * width) == IntegerList.MISSING ? DoubleList.MISSING : bytes.getInt(i * width);
                default -> bytes.getDouble(i * width);
            };
        }
        return count;
    }

    AtomicList<?, ?> decode(ByteBuffer bytes) {
        int count = bytes.limit() / width;
        return switch (this) {
            case BOOLEAN -> BooleanList.generate(count, i -> isMissingBoolean(bytes.get(i)), i -> bytes.get(i) == 1);
            case INTEGER -> {
                int[] values = new int[count];
                bytes.asIntBuffer().get(values);
                yield IntegerList.adopt(values);
            }
            case DOUBLE -> {
                double[] values = new double[count];
                bytes.asDoubleBuffer().get(values);
                yield DoubleList.adopt(values);
            }
            case STRING -> strings(bytes);
        };
    }

    private static boolean isMissingBoolean(byte value) {
        return value != 0 && value != 1;
    }

    private static StringList strings(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.limit()];
        buffer.get(0, bytes);
        Utf8Builder strings = new Utf8Builder();
        int start = 0;
        boolean isAscii = true;
        for (int end = 0; end < bytes.length; end++) {
            isAscii &= bytes[end] >= 0;
            if (bytes[end] == 0) {
                if (isAscii) {
                    strings.add(bytes, start, end);
                } else {
                    String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
                    strings.add(text.equals(MISSING_TEXT) ? null : text);
                }
                start = end + 1;
                isAscii = true;
            }
        }
        return StringList.adopt(strings.build());
    }
}
