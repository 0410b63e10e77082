package org.biocj.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.spi.Numeral;

/** Reads a number from bytes, and then answers the questions by which a column's type is guessed. */
public final class NumberScanner extends Numeral {
    /** One for each thread. */
    public NumberScanner() {}

    Spelling read(String field) {
        byte[] text = field.getBytes(StandardCharsets.UTF_8);
        return read(text, 0, text.length);
    }

    /** The kind of number, or {@link Spelling#TEXT}. */
    Spelling read(byte[] text, int from, int to) {
        if (!scan(text, from, to)) {
            return Spelling.TEXT;
        } else if (hasMark) {
            return hasComma() ? Spelling.COMMA : Spelling.POINT;
        }
        return !hasExponent && wholeDigits <= SAFE_DIGITS && digits <= Integer.MAX_VALUE
                ? Spelling.INTEGER
                : Spelling.WIDE;
    }

    /** The value of a whole number in plain digits, or {@link FieldScanner#NOT_WHOLE}. */
    long whole(byte[] text, int from, int to) {
        if (!scan(text, from, to) || hasMark || hasExponent || wholeDigits > SAFE_DIGITS) {
            return FieldScanner.NOT_WHOLE;
        }
        return negative ? -digits : digits;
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

    @Override
    protected double parse() {
        for (int at = start + wholeDigits; at < end; at++) {
            if (bytes[at] == ',' || bytes[at] < 0) {
                return JavaDoubleParser.parseDouble(unsignedText());
            }
        }
        return JavaDoubleParser.parseDouble(bytes, start, end - start);
    }
}
