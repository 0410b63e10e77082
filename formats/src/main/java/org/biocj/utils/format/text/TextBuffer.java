package org.biocj.utils.format.text;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.biocj.utils.Problem;
import org.biocj.utils.spi.Decimal;

/** Text that grows as UTF-8, and takes numbers without making a string of them. It is for one thread at a time. */
public final class TextBuffer {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030303030303030L;
    private static final int EIGHT_DIGITS = 100_000_000;
    private static final int[] FOUR_DIGITS = fourDigits();
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    /** Room for any number, and for the rest of its last word. */
    private static final int NUMBER = 40;

    private byte[] bytes = new byte[256];
    private int length;
    private boolean hasStrayBytes;

    /** An empty buffer. */
    public TextBuffer() {}

    /** The number of bytes so far. */
    public int length() {
        return length;
    }

    /** A copy of the bytes. */
    public byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    /** Adds a character. */
    public void put(char c) {
        if (c > 0x7F) {
            put(String.valueOf(c));
        } else {
            reserve(1)[length++] = (byte) c;
        }
    }

    /** Adds a string. Half a surrogate pair becomes "?", of which a {@link TextOutput} warns. */
    public void put(String text) {
        new StrayBytes(warning -> hasStrayBytes = true).check(text);
        put(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds bytes that are UTF-8 already. */
    public void put(byte[] utf8) {
        put(utf8, 0, utf8.length);
    }

    /** Adds the bytes from one position up to, but not including, another. They are UTF-8 already. */
    public void put(byte[] utf8, int from, int to) {
        int count = to - from;
        byte[] target = reserve(Math.max(count, 2 * Long.BYTES));
        if (count <= 2 * Long.BYTES && utf8.length - from >= 2 * Long.BYTES) {
            // To copy too much is faster than to copy exactly.
            WORDS.set(target, length, (long) WORDS.get(utf8, from));
            WORDS.set(target, length + Long.BYTES, (long) WORDS.get(utf8, from + Long.BYTES));
        } else {
            System.arraycopy(utf8, from, target, length, count);
        }
        length += count;
    }

    /** Adds a whole number, as {@link Long#toString(long)} spells it. */
    public void putWhole(long value) {
        if (value >= 0) {
            length = digits(reserve(NUMBER), length, value);
        } else if (value == Long.MIN_VALUE) {
            put(Long.toString(value));
        } else {
            put('-');
            length = digits(reserve(NUMBER), length, -value);
        }
    }

    /** Adds a number, as {@link Double#toString(double)} spells it. */
    public void putDouble(double value) {
        putShortest(value, '.');
    }

    /**
     * Adds a number so that a reader of tables gets the same double, and takes it for one: {@code 3.0}, {@code 12345678.0},
     * {@code 3000000000}, {@code 1.5E-7}, {@code Inf} or {@code NaN}.
     *
     * @param mark the decimal mark, which is ASCII
     */
    public void putDouble(double value, char mark) {
        long whole = (long) value;
        if (Math.abs(value) <= 0x1p53
                && Double.doubleToRawLongBits((double) whole) == Double.doubleToRawLongBits(value)) {
            putWhole(whole);
            if (Math.abs(whole) <= Integer.MAX_VALUE) {
                put(mark);
                put('0');
            }
        } else if (Double.isInfinite(value)) {
            put(value > 0 ? "Inf" : "-Inf");
        } else {
            putShortest(value, mark);
        }
    }

    private void putShortest(double value, char mark) {
        Decimal decimal = Decimal.shortest(Math.abs(value));
        if (decimal == null) {
            put(Double.toString(value).replace('.', mark));
            return;
        }
        byte[] target = reserve(NUMBER);
        target[length] = '-';
        int start = length + (int) (Double.doubleToRawLongBits(value) >>> 63);
        // The digits leave room for the mark, and those before it then move to the front.
        int end = digits(target, start + 1, decimal.significand());
        int count = end - start - 1;
        int whole = count - decimal.scale();
        boolean isScientific = whole > 7 || whole < -2;
        if (whole <= 0 && !isScientific) {
            System.arraycopy(target, start + 1, target, start + 2 - whole, count);
            Arrays.fill(target, start, start + 2 - whole, (byte) '0');
            target[start + 1] = (byte) mark;
            length = end + 1 - whole;
            return;
        }
        int point = start + (isScientific ? 1 : whole);
        WORDS.set(target, end, ZEROS);
        for (int at = start; at < point; at++) {
            target[at] = target[at + 1];
        }
        target[point] = (byte) mark;
        length = Math.max(end, point + 2);
        if (isScientific) {
            put('E');
            putWhole(whole - 1L);
        }
    }

    /** Spells a number that is not negative, and gives its end. */
    private static int digits(byte[] target, int at, long value) {
        if (value < EIGHT_DIGITS) {
            return leadingDigits(target, at, value);
        }
        long high = value / EIGHT_DIGITS;
        int end = high < EIGHT_DIGITS ? leadingDigits(target, at, high) : digits(target, at, high);
        WORDS.set(target, end, eightDigits(value - high * EIGHT_DIGITS) | ZEROS);
        return end + Long.BYTES;
    }

    private static int leadingDigits(byte[] target, int at, long value) {
        long digits = eightDigits(value);
        int zeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >> 3;
        WORDS.set(target, at, (digits | ZEROS) >>> (zeros * Byte.SIZE));
        return at + Long.BYTES - zeros;
    }

    /** A digit in each byte, the first lowest. */
    private static long eightDigits(long value) {
        int high = (int) ((value * 109_951_163) >>> 40); // The value divided by 10,000.
        return FOUR_DIGITS[high] | ((long) FOUR_DIGITS[(int) value - high * 10_000] << Integer.SIZE);
    }

    private static int[] fourDigits() {
        int[] all = new int[10_000];
        for (int value = 1; value < all.length; value++) {
            all[value] = (all[value / 10] >>> Byte.SIZE) | ((value % 10) << (3 * Byte.SIZE));
        }
        return all;
    }

    private byte[] reserve(int count) {
        if (count > bytes.length - length) {
            grow((long) length + count);
        }
        return bytes;
    }

    private void grow(long needed) {
        if (needed > LONGEST) {
            throw Problem.of(Problem.Kind.LIMIT, "a row has more than 2 GB of text")
                    .exception();
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(LONGEST, needed + needed / 2));
    }

    boolean hasStrayBytes() {
        return hasStrayBytes;
    }

    /** Writes the bytes, and starts anew. */
    void moveTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }
}
