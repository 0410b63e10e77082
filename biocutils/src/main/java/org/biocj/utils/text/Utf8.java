package org.biocj.utils.text;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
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
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(Math.min(to - from, 1 << 12));
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return !result.isError();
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
