package org.biocj.io.hdf5.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Marks the types of version 4, which jHDF rejects, as of version 3 where the two are laid out alike. */
final class LaterTypes {
    private static final int LATER = 4;
    private static final int FIXED_POINT = 0;
    private static final int FLOATING_POINT = 1;
    private static final int STRING = 3;
    private static final int COMPOUND = 6;
    private static final int ENUMERATED = 8;
    private static final int VARIABLE_LENGTH = 9;
    private static final int ARRAY = 10;

    private LaterTypes() {}

    /** Changes the type that starts here, and those within it. False if it is of an earlier version. */
    static boolean mend(byte[] block, int at, int end) {
        if (at >= end || block[at] >> 4 != LATER) {
            return false;
        }
        walk(ByteBuffer.wrap(block, at, end - at).order(ByteOrder.LITTLE_ENDIAN));
        return true;
    }

    /** Passes over one type. False at a class that is not read anyway, after which the rest stays as it is. */
    private static boolean walk(ByteBuffer type) {
        int start = type.position();
        int head = type.getInt();
        int size = type.getInt();
        int kind = head & 0xF;
        int count = head >> Byte.SIZE & 0xFFFF;
        if ((kind == COMPOUND || kind >= ENUMERATED) && (head >> 4 & 0xF) == LATER) {
            type.put(start, (byte) (head - 0x10));
        }
        return switch (kind) {
            case FIXED_POINT -> skip(type, 4);
            case FLOATING_POINT -> skip(type, 12);
            case STRING -> true;
            case COMPOUND -> fields(type, count, size);
            case ENUMERATED -> walk(type) && names(type, count) && skip(type, count * size);
            case VARIABLE_LENGTH -> walk(type);
            case ARRAY -> skip(type, Integer.BYTES * type.get()) && walk(type);
            default -> false;
        };
    }

    /** Each has a name, an offset in as many bytes as the record's size needs, and a type. */
    private static boolean fields(ByteBuffer type, int count, int size) {
        int offsetBytes = Integer.BYTES - Integer.numberOfLeadingZeros(size) / Byte.SIZE;
        boolean isKnown = true;
        for (int i = 0; i < count && isKnown; i++) {
            isKnown = names(type, 1) && skip(type, offsetBytes) && walk(type);
        }
        return isKnown;
    }

    private static boolean names(ByteBuffer type, int count) {
        int left = count;
        while (left > 0 && type.hasRemaining()) {
            left -= type.get() == 0 ? 1 : 0;
        }
        return left == 0;
    }

    private static boolean skip(ByteBuffer type, int count) {
        type.position(type.position() + count);
        return true;
    }
}
