package org.biocj.rds.wire;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.biocj.rds.literal.Encoding;
import org.biocj.rds.literal.RString;
import org.jspecify.annotations.Nullable;

/** Turns one file's bytes into Java strings and back without loss, by the rules that {@link Encoding} states. */
final class StringCodec {
    private static final int NATIVE_ESCAPES = 0xDC00;
    private static final int UTF8_ESCAPES = 0xDD00;
    private static final int BYTES_ESCAPES = 0xDE00;
    private static final int LATIN1_ESCAPES = 0xDF00;

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final CharBuffer discarded = CharBuffer.allocate(1 << 8);
    private final Charset windows1252 = Charset.forName("windows-1252");
    /** The file's native encoding, unless that is UTF-8 or unknown. */
    private final @Nullable Charset legacy;

    StringCodec(String nativeEncoding) {
        legacy = legacyCharset(nativeEncoding);
    }

    /** An unmarked string in the file's legacy encoding, or null if there is none or the bytes are not valid in it. */
    @Nullable
    String decodeLegacy(byte[] bytes, int from, int to) {
        if (legacy == null) {
            return null;
        }
        String text = new String(bytes, from, to - from, legacy);
        byte[] again = text.getBytes(legacy);
        return Arrays.equals(again, 0, again.length, bytes, from, to) ? text : null;
    }

    boolean isUtf8(byte[] bytes, int from, int to) {
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CoderResult result;
        do {
            result = utf8.reset().decode(in, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    String decode(byte[] bytes, int from, int to, Encoding encoding) {
        return switch (encoding) {
            case UTF8 -> decode(bytes, from, to, StandardCharsets.UTF_8, UTF8_ESCAPES);
            case LATIN1 -> decode(bytes, from, to, windows1252, LATIN1_ESCAPES);
            case BYTES -> decode(bytes, from, to, StandardCharsets.US_ASCII, BYTES_ESCAPES);
            case ASCII, NATIVE, LEGACY -> decode(bytes, from, to, StandardCharsets.UTF_8, NATIVE_ESCAPES);
        };
    }

    /** The wanted encoding if this file can hold the string in it, and otherwise UTF-8. */
    Encoding usable(String text, Encoding wanted) {
        boolean fits = switch (wanted) {
            case ASCII -> Encoding.of(text) == Encoding.ASCII;
            case LATIN1 -> windows1252.newEncoder().canEncode(withoutEscapes(text));
            case LEGACY -> legacy != null;
            case NATIVE, UTF8, BYTES -> true;
        };
        return fits ? wanted : Encoding.UTF8;
    }

    /** The bytes of a string in a {@link #usable} encoding. */
    byte[] encode(String text, Encoding encoding) {
        if (encoding == Encoding.ASCII) {
            return text.getBytes(StandardCharsets.ISO_8859_1);
        } else if (encoding == Encoding.LEGACY && legacy != null) {
            return text.getBytes(legacy);
        }
        Charset charset = encoding == Encoding.LATIN1 ? windows1252 : StandardCharsets.UTF_8;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int plainFrom = 0;
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (isEscape(c)) {
                bytes.writeBytes(text.substring(plainFrom, at).getBytes(charset));
                bytes.write(c);
                plainFrom = at + 1;
            } else if (Character.getType(c) == Character.SURROGATE) {
                throw unwritable(text, "half a surrogate pair", at);
            }
            at += Character.charCount(c);
        }
        bytes.writeBytes(text.substring(plainFrom).getBytes(charset));
        return bytes.toByteArray();
    }

    static IllegalArgumentException unwritable(String text, String what, int position) {
        return new IllegalArgumentException("write: " + RString.of(text) + " has " + what + " at position " + position
                + ", which R's strings cannot hold");
    }

    private static String decode(byte[] bytes, int from, int to, Charset charset, int escapes) {
        String quick = new String(bytes, from, to - from, charset);
        if (quick.indexOf(0xFFFD) < 0) {
            return quick;
        }
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(to - from);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (escapes | (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    private static boolean isEscape(int codePoint) {
        return codePoint >= NATIVE_ESCAPES && codePoint <= LATIN1_ESCAPES + 0xFF && (codePoint & 0x80) != 0;
    }

    private static StringBuilder withoutEscapes(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().filter(c -> !isEscape(c)).forEach(kept::appendCodePoint);
        return kept;
    }

    private static @Nullable Charset legacyCharset(String name) {
        if (name.isEmpty() || name.equals("UTF-8")) {
            return null;
        }
        // R means Windows' code pages, where Java's "CP" names can mean IBM's; and it reads Latin-1 as Windows-1252.
        String windows = name.equals("ISO-8859-1") ? "windows-1252" : name.replaceFirst("^CP", "windows-");
        for (String candidate : List.of(windows, name)) {
            if (candidate.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(candidate)) {
                Charset charset = Charset.forName(candidate);
                return charset.canEncode() && !charset.equals(StandardCharsets.UTF_8) ? charset : null;
            }
        }
        return null;
    }
}
