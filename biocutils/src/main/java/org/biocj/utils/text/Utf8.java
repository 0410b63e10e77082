package org.biocj.utils.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.spi.Words;

/**
 * Works on stretches of UTF-8. Half a surrogate pair, by which a reader keeps a byte that was invalid in its file, has the
 * three bytes that its code point would have.
 */
public final class Utf8 {
    private static final long MIXER = 0x9E3779B97F4A7C15L;
    private static final byte SURROGATE_LEAD = (byte) 0xED;

    private Utf8() {}

    /** Whether all bytes from one position up to another are ASCII. */
    public static boolean isAscii(byte[] bytes, int from, int to) {
        long seen = 0;
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            seen |= Words.at(bytes, at);
        }
        return ((seen | Words.upTo(bytes, at, to)) & Words.MARKS) == 0;
    }

    /** Whether Java's encoder, which gave these bytes, has replaced half a surrogate pair. */
    static boolean isReplacedIn(String text, byte[] encoded) {
        for (byte b : encoded) {
            if (b == '?') {
                return text.codePoints().anyMatch(Utf8::isSurrogate);
            }
        }
        return false;
    }

    private static boolean isSurrogate(int codePoint) {
        return Character.getType(codePoint) == Character.SURROGATE;
    }

    static byte[] encodeWithSurrogates(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints()
                .forEach(c -> bytes.writeBytes(
                        isSurrogate(c)
                                ? new byte[] {
                                    SURROGATE_LEAD, (byte) (0x80 | (c >> 6 & 0x3F)), (byte) (0x80 | (c & 0x3F))
                                }
                                : Character.toString(c).getBytes(StandardCharsets.UTF_8)));
        return bytes.toByteArray();
    }

    static String decodeWithSurrogates(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder();
        int plain = from;
        for (int at = from; at + 2 < to; at++) {
            if (bytes[at] == SURROGATE_LEAD && (bytes[at + 1] & 0x20) != 0) {
                text.append(new String(bytes, plain, at - plain, StandardCharsets.UTF_8))
                        .append((char) (0xD000 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F)));
                plain = at + 3;
            }
        }
        return text.append(new String(bytes, plain, to - plain, StandardCharsets.UTF_8))
                .toString();
    }

    static boolean isValid(byte[] bytes, int from, int to) {
        if (isAscii(bytes, from, to)) {
            return true;
        }
        int at = from;
        while (at < to) {
            long marks = (to - at >= Long.BYTES ? Words.at(bytes, at) : Words.upTo(bytes, at, to)) & Words.MARKS;
            if (marks == 0) {
                at += Math.min(Long.BYTES, to - at);
                continue;
            }
            at += Long.numberOfTrailingZeros(marks) / Byte.SIZE;
            int length = sequenceLength(bytes, at, to);
            if (length == 0) {
                return false;
            }
            at += length;
        }
        return true;
    }

    /** The bytes of a character beyond ASCII, or 0 if it is cut off, overlong, a surrogate or out of range. */
    private static int sequenceLength(byte[] bytes, int at, int to) {
        int length = Integer.numberOfLeadingZeros(~bytes[at] << (Integer.SIZE - Byte.SIZE));
        if (length < 2 || length > 4 || length > to - at) {
            return 0;
        }
        int codePoint = bytes[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 0;
            }
            codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
        }
        int least = length == 2 ? 0x80 : length == 3 ? 0x800 : Character.MIN_SUPPLEMENTARY_CODE_POINT;
        return codePoint < least || codePoint > Character.MAX_CODE_POINT || isSurrogate(codePoint) ? 0 : length;
    }

    static long hash(byte[] bytes, int from, int to, long seed) {
        long hash = seed + (to - from);
        for (int at = from; at < to; at += Long.BYTES) {
            hash = mix(hash ^ Words.upTo(bytes, at, to));
        }
        return hash;
    }

    /** Spreads each bit over the whole word. */
    static long mix(long word) {
        return (word * MIXER) ^ Math.multiplyHigh(word, MIXER);
    }
}
