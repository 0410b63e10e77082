package org.biocj.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** The grammar of numbers in digits. It reads one from bytes, and then answers questions about it. */
final class NumberScanner {
    private static final long LARGEST_EXACT = 1L << 53;
    /** So many digits cannot overflow a long. */
    private static final int SAFE_DIGITS = 18;
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(SAFE_DIGITS + 1).toArray();

    private static final byte[] NOTHING = {};

    private byte[] bytes = NOTHING;
    private int start;
    private int end;
    private boolean negative;
    private long digits;
    private int wholeDigits;
    private int fractionDigits;
    private boolean hasMark;
    private boolean hasExponent;

    Spelling read(String field) {
        byte[] text = field.getBytes(StandardCharsets.UTF_8);
        return read(text, 0, text.length);
    }

    /** The kind of number, or {@link Spelling#TEXT}. */
    Spelling read(byte[] text, int from, int to) {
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
        Spelling kind = Spelling.WIDE;
        if (hasMark) {
            kind = text[at] == '.' ? Spelling.POINT : Spelling.COMMA;
            int fraction = at + 1;
            at = takeDigits(fraction);
            fractionDigits = at - fraction;
        }
        if (wholeDigits + fractionDigits == 0 || (at < to && !takeExponent(at))) {
            return Spelling.TEXT;
        }
        return !hasMark && !hasExponent && wholeDigits <= SAFE_DIGITS && digits <= Integer.MAX_VALUE
                ? Spelling.INTEGER
                : kind;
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

    private static boolean isDigit(byte b) {
        return (char) (b - '0') < 10;
    }

    /** Leading zeros, and more digits than a double holds, mark an identifier. */
    boolean isIdentifier() {
        return wholeDigits > 1
                && (bytes[start] == '0'
                        || (!hasMark && !hasExponent && (wholeDigits > SAFE_DIGITS || digits > LARGEST_EXACT)));
    }

    /** Whether its decimal mark could as well separate thousands. */
    boolean mayHaveThousands() {
        return fractionDigits == 3 && wholeDigits > 0 && wholeDigits <= 3 && bytes[start] != '0' && !hasExponent;
    }

    int fractionDigits() {
        return fractionDigits;
    }

    /** Whether it has a spelling that a shorter one could stand beside: 1.10, or 1E2. */
    boolean isRoundabout() {
        return hasExponent ? !hasMark && isPlain() : fractionDigits > 1 && bytes[end - 1] == '0';
    }

    /** Whether it could be a name such as 1.10 or 1E2. */
    boolean mayBeName() {
        return isPlain() && wholeDigits > 0 && bytes[start] != '0' && fractionDigits <= 3 && !(hasMark && hasExponent);
    }

    /** Whether its mark could stand between two whole numbers, as in 12,30 but not in 0,05. */
    boolean mayBeList() {
        return !negative && !hasExponent && (fractionDigits < 2 || bytes[end - fractionDigits] != '0');
    }

    /** Whether neither it nor its exponent has a sign. */
    private boolean isPlain() {
        int exponent = start + wholeDigits + (hasMark ? 1 : 0) + fractionDigits + 1;
        return !negative && (!hasExponent || isDigit(bytes[exponent]));
    }

    boolean hasExponent() {
        return hasExponent;
    }

    /** The nearest double. */
    double value() {
        // A quotient of two exact doubles is rounded correctly.
        boolean exact = !hasExponent && wholeDigits + fractionDigits <= SAFE_DIGITS && digits <= LARGEST_EXACT;
        double size =
                !exact ? parse() : fractionDigits == 0 ? (double) digits : (double) digits / POWERS[fractionDigits];
        return negative ? -size : size;
    }

    private double parse() {
        for (int at = start + wholeDigits; at < end; at++) {
            if (bytes[at] == ',' || bytes[at] < 0) {
                String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
                return JavaDoubleParser.parseDouble(text.replace(',', '.').replace('\u2212', '-'));
            }
        }
        return JavaDoubleParser.parseDouble(bytes, start, end - start);
    }
}
