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
        Numeral numeral = new Numeral();
        double value = numeral.scan(bytes, 0, bytes.length) && !numeral.hasComma() ? numeral.value() : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** As {@link #finite}, with the words for infinity and NaN too, for text that is known to mean a number. */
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
        while (at < end && isDigit(text[at])) {
            sum = 10 * sum + (text[at++] - '0');
        }
        digits = sum;
        return at;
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
