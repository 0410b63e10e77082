package org.biocj.io.text.ranges;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** GFF3's percent escapes. */
final class Escapes {
    private Escapes() {}

    /** The text that is meant, or null if the escapes are not UTF-8. A % without two hex digits stands for itself. */
    static @Nullable String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            boolean escape = bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2]);
            bytes[length++] = escape
                    ? (byte) (16 * HexFormat.fromHexDigit(bytes[at + 1]) + HexFormat.fromHexDigit(bytes[at + 2]))
                    : bytes[at];
            at += escape ? 3 : 1;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, length))
                    .toString();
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
