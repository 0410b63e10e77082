package org.biocj.utils.text;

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
