package org.biocj.utils.spi;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The grammar of numbers in text: a sign, digits with a decimal mark, and an exponent. Java alone would also take 1d and
 * 0x1p3. It reads one number at a time from bytes, and keeps its parts for a subclass to judge.
 */
public class Numeral {
    protected static final long LARGEST_EXACT = 1L << 53;
    /** So many digits cannot overflow a long. */
    protected static final int SAFE_DIGITS = 18;
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(SAFE_DIGITS + 1).toArray();

    private static final int[] SHIFTS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private static final byte[] NOTHING = {};

    protected byte[] bytes = NOTHING;
    protected int start;
    protected int end;
    protected boolean negative;
    protected long digits;
    protected int wholeDigits;
    protected int fractionDigits;
    protected boolean hasMark;
    protected boolean hasExponent;

    /** For a reader of many numbers, which uses one instance on each thread. */
    protected Numeral() {}

    /** The value of a finite number in digits, whose decimal mark is a point. */
    public static OptionalDouble finite(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        double value = new Numeral().finite(bytes, 0, bytes.length);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** As {@link #finite(String)}, from bytes, and with NaN for any other text. */
    public final double finite(byte[] text, int from, int to) {
        double value = scan(text, from, to) && !hasComma() ? value() : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** As {@link #finite(String)}, with the words for infinity and NaN too, for text that is known to mean a number. */
    public static OptionalDouble any(String text) {
        OptionalDouble finite = finite(text);
        return finite.isPresent()
                ? finite
                : switch (text.toLowerCase(Locale.ROOT)) {
                    case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
                    case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
                    case "nan", "-nan" -> OptionalDouble.of(Double.NaN);
                    default -> finite;
                };
    }

    /** Reads these bytes, and tells whether they are a number. */
    protected final boolean scan(byte[] text, int from, int to) {
        bytes = text;
        end = to;
        start = from < to && !isDigit(text[from]) ? afterSign(from) : from;
        negative = start > from && text[from] != '+';
        digits = 0;
        int at = takeDigits(start);
        wholeDigits = at - start;
        fractionDigits = 0;
        hasExponent = false;
        hasMark = at < to && (text[at] == '.' || text[at] == ',');
        if (hasMark) {
            int fraction = at + 1;
            at = takeDigits(fraction);
            fractionDigits = at - fraction;
        }
        return wholeDigits + fractionDigits > 0 && (at == to || takeExponent(at));
    }

    /** Whether the decimal mark is a comma. */
    protected final boolean hasComma() {
        return hasMark && bytes[start + wholeDigits] == ',';
    }

    private int takeDigits(int from) {
        byte[] text = bytes;
        long sum = digits;
        int at = from;
        int count;
        do {
            long values = Words.upTo(text, at, end) ^ ('0' * Words.ONES);
            count = Words.first(~Words.below(values, 10) & Words.MARKS);
            if (count > 0) {
                sum = sum * SHIFTS[count] + eightDigits(values << (Long.SIZE - Byte.SIZE * count));
                at += count;
            }
        } while (count == Long.BYTES);
        digits = sum;
        return at;
    }

    /**
     * The value of 1 to 15 digits with nothing around them, or else -1. It needs no loop, as it knows where they end. The array
     * goes on for eight bytes after their start.
     */
    public static long unsigned(byte[] text, int from, int to) {
        int count = to - from;
        if (count < 1 || count > 15) {
            return -1;
        }
        // The digits before the last eight, if there are so many. Two shifts can make one of 64 bits.
        long first = (Words.at(text, from) ^ ('0' * Words.ONES)) << (63 - Byte.SIZE * (count & 7)) << 1;
        if (count < Long.BYTES) {
            return Words.below(first, 10) == Words.MARKS ? eightDigits(first) : -1;
        }
        long last = Words.at(text, to - Long.BYTES) ^ ('0' * Words.ONES);
        return (Words.below(first, 10) & Words.below(last, 10)) == Words.MARKS
                ? eightDigits(first) * SHIFTS[Long.BYTES] + eightDigits(last)
                : -1;
    }

    /** Joins neighbouring digits to pairs, those to fours, and those to one number. */
    private static long eightDigits(long values) {
        long pairs = (values * 10 + (values >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFF_FFFFL;
    }

    private boolean takeExponent(int from) {
        hasExponent = (bytes[from] == 'e' || bytes[from] == 'E') && from + 1 < end;
        int first = hasExponent ? afterSign(from + 1) : end;
        return first < end && takeDigits(first) == end;
    }

    /** Word processors put U+2212 for a minus. */
    private int afterSign(int at) {
        if (bytes[at] == '-' || bytes[at] == '+') {
            return at + 1;
        }
        boolean minus = bytes[at] == (byte) 0xE2
                && at + 2 < end
                && bytes[at + 1] == (byte) 0x88
                && bytes[at + 2] == (byte) 0x92;
        return minus ? at + 3 : at;
    }

    /** Whether a byte is an ASCII digit. */
    protected static boolean isDigit(byte b) {
        return (char) (b - '0') < 10;
    }

    /** The nearest double. */
    public final double value() {
        // A quotient of two exact doubles is rounded correctly.
        boolean exact = !hasExponent && wholeDigits + fractionDigits <= SAFE_DIGITS && digits <= LARGEST_EXACT;
        double size =
                !exact ? parse() : fractionDigits == 0 ? (double) digits : (double) digits / POWERS[fractionDigits];
        return negative ? -size : size;
    }

    /** The size of a number that is too long for plain arithmetic. */
    protected double parse() {
        return Double.parseDouble(unsignedText());
    }

    /** The number without its sign, as Java spells it. */
    protected final String unsignedText() {
        return new String(bytes, start, end - start, StandardCharsets.UTF_8)
                .replace(',', '.')
                .replace('\u2212', '-');
    }
}
