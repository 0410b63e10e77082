package org.biocj.rds.literal;

import org.jspecify.annotations.Nullable;

/**
 * How a file stores one string.
 *
 * <p>A byte that means no character in its encoding becomes a lone low surrogate whose low eight bits are the byte:
 * U+DC80 to U+DCFF in an unmarked string, U+DD80 to U+DDFF in UTF-8, U+DE80 to U+DEFF in bytes and U+DF80 to U+DFFF
 * in Latin-1. So the Java string alone is enough to write a string that R finds identical.
 */
public enum Encoding {
    /** Marked as ASCII. */
    ASCII,
    /** Unmarked, and taken to be UTF-8. A missing string is unmarked too. */
    NATIVE,
    /** Marked as UTF-8. */
    UTF8,
    /** Marked as bytes that are not text. */
    BYTES,
    /** Marked as Latin-1, which R takes to mean Windows-1252. */
    LATIN1,
    /** Unmarked, in a file whose native encoding is not UTF-8. Any other file stores it as UTF-8. */
    LEGACY;

    /** The encoding that a string is given when none is stated. */
    public static Encoding of(@Nullable String value) {
        if (value == null) {
            return NATIVE;
        }
        Encoding found = ASCII;
        int at = 0;
        while (at < value.length()) {
            int c = value.codePointAt(at);
            if (c >= 0x80) {
                switch (c & ~0x7F) {
                    case 0xDC80 -> {
                        return NATIVE;
                    }
                    case 0xDE80 -> {
                        return BYTES;
                    }
                    case 0xDF80 -> {
                        return LATIN1;
                    }
                    default -> found = UTF8;
                }
            }
            at += Character.charCount(c);
        }
        return found;
    }
}
