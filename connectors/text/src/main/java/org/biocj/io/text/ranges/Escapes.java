package org.biocj.io.text.ranges;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** GFF3's percent escapes. */
final class Escapes {
    private Escapes() {}

    /** The bytes that are meant, or null if they are not UTF-8. A % without two hex digits stands for itself. */
    static byte @Nullable [] decode(byte[] text, int from, int to) {
        byte[] bytes = new byte[to - from];
        int length = 0;
        int allBits = 0;
        for (int at = from; at < to; length++) {
            boolean escape = text[at] == '%'
                    && at + 2 < to
                    && HexFormat.isHexDigit(text[at + 1])
                    && HexFormat.isHexDigit(text[at + 2]);
            bytes[length] = escape
                    ? (byte) (16 * HexFormat.fromHexDigit(text[at + 1]) + HexFormat.fromHexDigit(text[at + 2]))
                    : text[at];
            allBits |= bytes[length];
            at += escape ? 3 : 1;
        }
        try {
            if (allBits < 0) {
                StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
            }
            return Arrays.copyOf(bytes, length);
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** Escapes control characters and the reserved ones; with {@code edges}, also a space that a reader would trim. */
    static String encode(String text, String reserved, boolean edges) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean trimmed = edges && c == ' ' && (i == 0 || i == text.length() - 1);
            if (c < ' ' || c == 0x7F || trimmed || reserved.indexOf(c) >= 0) {
                result.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }
}
