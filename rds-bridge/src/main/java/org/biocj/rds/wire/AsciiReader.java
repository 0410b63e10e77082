package org.biocj.rds.wire;

import java.io.IOException;
import java.util.HexFormat;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.codec.BadInputException;

/** Reads the text format: one value a line, and strings with C's escapes. */
final class AsciiReader extends ValueReader {
    private static final int MAX_WORD = 128;
    private static final String ESCAPES = "ntvbrfa";
    private static final String ESCAPED = "\n\t\013\b\r\f\007";

    private final StringBuilder word = new StringBuilder();

    AsciiReader(ByteInput bytes) {
        super(bytes);
    }

    @Override
    int readInt() throws IOException {
        String text = word();
        try {
            return text.equals("NA") ? Integer.MIN_VALUE : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw unexpected(text, "an integer");
        }
    }

    @Override
    void readInts(int[] target, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            target[i] = readInt();
        }
    }

    @Override
    void readDoubles(double[] target, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            String text = word();
            try {
                target[i] = switch (text) {
                    case "NA" -> DoubleList.MISSING;
                    case "Inf" -> Double.POSITIVE_INFINITY;
                    case "-Inf" -> Double.NEGATIVE_INFINITY;
                    default -> Double.parseDouble(text);
                };
            } catch (NumberFormatException e) {
                throw unexpected(text, "a number");
            }
        }
    }

    @Override
    void readRaw(byte[] target, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            String text = word();
            if (text.length() > 2 || !text.chars().allMatch(HexFormat::isHexDigit)) {
                throw unexpected(text, "a byte in hexadecimal");
            }
            target[i] = (byte) HexFormat.fromHexDigits(text);
        }
    }

    @Override
    void readText(byte[] target, int from, int to) throws IOException {
        if (from == 0 && to > 0) {
            skipSpace();
        }
        for (int i = from; i < to; i++) {
            int c = bytes.read();
            target[i] = (byte) (c == '\\' ? escape() : c);
        }
    }

    @Override
    byte[] readRest() throws IOException {
        skipSpace();
        return bytes.readRest();
    }

    private int escape() throws IOException {
        int c = bytes.read();
        if (!isOctal(c)) {
            int known = ESCAPES.indexOf(c);
            return known < 0 ? c : ESCAPED.charAt(known);
        }
        int value = c - '0';
        for (int digits = 1; digits < 3 && isOctal(bytes.peek()); digits++) {
            value = 8 * value + bytes.read() - '0';
        }
        return value;
    }

    /** A word must end in a space, or a file cut within its last number would pass. */
    private String word() throws IOException {
        skipSpace();
        word.setLength(0);
        for (int c = bytes.read(); !isSpace(c); c = bytes.read()) {
            if (word.append((char) c).length() > MAX_WORD) {
                throw unexpected(word.substring(0, 20) + "...", "a number");
            }
        }
        return word.toString();
    }

    private void skipSpace() throws IOException {
        while (isSpace(bytes.peek())) {
            bytes.read();
        }
    }

    private static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    private static boolean isOctal(int c) {
        return c >= '0' && c <= '7';
    }

    private static BadInputException unexpected(String text, String expected) {
        return new BadInputException("found \"" + text + "\", expected " + expected);
    }
}
