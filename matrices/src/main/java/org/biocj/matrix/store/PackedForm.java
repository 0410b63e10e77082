package org.biocj.matrix.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.biocj.utils.IntegerList;

/** The forms in which numbers are packed into bytes. A number gets only a form that gives back every bit of it. */
enum PackedForm {
    BYTE(1),
    CHAR(2),
    INT(4),
    FLOAT(4),
    DOUBLE(8);

    private static final VarHandle CHARS = view(char[].class);
    private static final VarHandle INTS = view(int[].class);
    private static final VarHandle LONGS = view(long[].class);
    private static final VarHandle FLOATS = view(float[].class);
    private static final VarHandle DOUBLES = view(double[].class);

    final int bytes;

    PackedForm(int bytes) {
        this.bytes = bytes;
    }

    private static VarHandle view(Class<?> type) {
        return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer buffer(byte[] bytes, int at) {
        return ByteBuffer.wrap(bytes, at, bytes.length - at).order(ByteOrder.LITTLE_ENDIAN);
    }

    static PackedForm of(int[] values, int from, int count) {
        int high = 0;
        // With the shift inside, the compiler finds this loop worth vectorising.
        for (int i = from; i < from + count; i++) {
            high |= values[i] >>> Byte.SIZE;
        }
        return high == 0 ? BYTE : high >>> Byte.SIZE == 0 ? CHAR : INT;
    }

    /** Copies doubles to the start of an array of integers, and says whether those are the same numbers. */
    static boolean areWhole(double[] values, int from, int count, int[] target) {
        for (int i = 0; i < count; i++) {
            double value = values[from + i];
            int whole = (int) value;
            if (Double.doubleToRawLongBits(whole) != Double.doubleToRawLongBits(value)
                    || whole == IntegerList.MISSING) {
                return false;
            }
            target[i] = whole;
        }
        return true;
    }

    static PackedForm ofFractions(double[] values, int from, int count) {
        for (int i = 0; i < count; i++) {
            if ((float) values[from + i] != values[from + i]) {
                return DOUBLE;
            }
        }
        return FLOAT;
    }

    /** The narrowest form that holds the numbers of both. */
    PackedForm join(PackedForm other) {
        return bytes == other.bytes && this != other ? DOUBLE : bytes >= other.bytes ? this : other;
    }

    boolean isWhole() {
        return this != FLOAT && this != DOUBLE;
    }

    void put(int[] values, int from, int count, byte[] target, int at) {
        if (this == BYTE) {
            for (int i = 0; i < count; i++) {
                target[at + i] = (byte) values[from + i];
            }
        } else if (this == CHAR) {
            putChars(values, from, count, target, at);
        } else if (this == INT) {
            buffer(target, at).asIntBuffer().put(values, from, count);
        } else {
            for (int i = 0; i < count; i++) {
                put(NumberStore.widen(values[from + i]), target, at + bytes * i);
            }
        }
    }

    /** Four at a time, since the compiler does not vectorise a change of width. */
    private static void putChars(int[] values, int from, int count, byte[] target, int at) {
        int i = 0;
        for (; i < count - 3; i += 4) {
            long low = values[from + i] | ((long) values[from + i + 1] << 16);
            long high = values[from + i + 2] | ((long) values[from + i + 3] << 16);
            LONGS.set(target, at + 2 * i, low | (high << 32));
        }
        for (; i < count; i++) {
            CHARS.set(target, at + 2 * i, (char) values[from + i]);
        }
    }

    private static void getChars(byte[] source, int at, int[] target, int offset, int count) {
        int i = 0;
        for (; i < count - 3; i += 4) {
            long four = (long) LONGS.get(source, at + 2 * i);
            target[offset + i] = (char) four;
            target[offset + i + 1] = (char) (four >>> 16);
            target[offset + i + 2] = (char) (four >>> 32);
            target[offset + i + 3] = (char) (four >>> 48);
        }
        for (; i < count; i++) {
            target[offset + i] = (char) CHARS.get(source, at + 2 * i);
        }
    }

    void put(double[] values, int from, int count, byte[] target, int at) {
        if (this == DOUBLE) {
            buffer(target, at).asDoubleBuffer().put(values, from, count);
        } else {
            for (int i = 0; i < count; i++) {
                put(values[from + i], target, at + bytes * i);
            }
        }
    }

    private void put(double value, byte[] target, int at) {
        switch (this) {
            case BYTE -> target[at] = (byte) value;
            case CHAR -> CHARS.set(target, at, (char) value);
            case INT -> INTS.set(target, at, NumberStore.narrow(value));
            case FLOAT -> FLOATS.set(target, at, (float) value);
            case DOUBLE -> DOUBLES.set(target, at, value);
        }
    }

    double get(byte[] source, int at) {
        return switch (this) {
            case BYTE -> source[at] & 0xFF;
            case CHAR -> (char) CHARS.get(source, at);
            case INT -> NumberStore.widen((int) INTS.get(source, at));
            case FLOAT -> (float) FLOATS.get(source, at);
            case DOUBLE -> (double) DOUBLES.get(source, at);
        };
    }

    void get(byte[] source, int at, double[] target, int offset, int count) {
        if (this == BYTE) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = source[at + i] & 0xFF;
            }
        } else if (this == CHAR) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = (char) CHARS.get(source, at + 2 * i);
            }
        } else if (this == DOUBLE) {
            buffer(source, at).asDoubleBuffer().get(target, offset, count);
        } else {
            for (int i = 0; i < count; i++) {
                target[offset + i] = get(source, at + 4 * i);
            }
        }
    }

    void get(byte[] source, int at, int[] target, int offset, int count) {
        if (this == BYTE) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = source[at + i] & 0xFF;
            }
        } else if (this == CHAR) {
            getChars(source, at, target, offset, count);
        } else if (this == INT) {
            buffer(source, at).asIntBuffer().get(target, offset, count);
        } else {
            for (int i = 0; i < count; i++) {
                target[offset + i] = NumberStore.narrow(get(source, at + bytes * i));
            }
        }
    }
}
