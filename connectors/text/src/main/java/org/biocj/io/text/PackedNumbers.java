package org.biocj.io.text;

import java.util.Arrays;
import org.biocj.utils.DoubleList;

/**
 * The numbers of one block, column after column, until their types are known. Zeros are left out, and a small count takes
 * two bytes: the rows since the last entry, and the value.
 */
final class PackedNumbers {
    private static final int LONGEST_ENTRY = 16;
    // Any other code is a whole number.
    private static final int MISSING = 0;
    private static final int DOUBLE = 1;

    private final int[] starts;
    private byte[] bytes;
    private int size;
    private int columns;
    private int lastRow;

    PackedNumbers(int width, int rowCount) {
        starts = new int[width + 1];
        bytes = new byte[LONGEST_ENTRY * (rowCount + 1)];
    }

    /** Adds to the open column. Rows ascend. */
    void add(int row, double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (bits == 0) {
            return;
        }
        if (size + LONGEST_ENTRY > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        put(row - lastRow);
        lastRow = row;
        int whole = (int) value;
        if (whole == value && whole != 0) {
            put(2 + (whole > 0 ? 2L * whole : -2L * whole - 1));
        } else if (DoubleList.isMissingValue(value)) {
            put(MISSING);
        } else {
            put(DOUBLE);
            for (int i = 0; i < Long.BYTES; i++) {
                bytes[size + i] = (byte) (bits >>> (8 * i));
            }
            size += Long.BYTES;
        }
    }

    private void put(long number) {
        long left = number;
        while (left > 0x7F) {
            bytes[size++] = (byte) (left | 0x80);
            left >>>= 7;
        }
        bytes[size++] = (byte) left;
    }

    void endColumn() {
        starts[++columns] = size;
        lastRow = 0;
        if (columns == starts.length - 1) {
            bytes = Arrays.copyOf(bytes, size);
        }
    }

    /** Puts a column's entries into the buffers from a position on, and gives the position after them. */
    int unpack(int column, int firstRow, int[] rows, double[] values, int position) {
        int count = position;
        int row = firstRow;
        int at = starts[column];
        while (at < starts[column + 1]) {
            row += (int) get(at);
            at = after(at);
            long code = get(at);
            at = after(at);
            rows[count] = row;
            values[count++] = code == DOUBLE
                    ? doubleAt(at)
                    : code == MISSING ? DoubleList.MISSING : (double) (((code - 2) >> 1) ^ -(code & 1));
            at += code == DOUBLE ? Long.BYTES : 0;
        }
        return count;
    }

    private long get(int from) {
        long number = bytes[from] & 0x7F;
        for (int i = 1; bytes[from + i - 1] < 0; i++) {
            number |= (bytes[from + i] & 0x7FL) << (7 * i);
        }
        return number;
    }

    private int after(int from) {
        int at = from;
        while (bytes[at] < 0) {
            at++;
        }
        return at + 1;
    }

    private double doubleAt(int from) {
        long bits = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            bits |= (bytes[from + i] & 0xFFL) << (8 * i);
        }
        return Double.longBitsToDouble(bits);
    }
}
