package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** Spells text as JSON strings. */
final class JsonStrings {
    static final byte[] NULL = "null".getBytes(StandardCharsets.UTF_8);

    /** A larger dictionary is not worth a copy. */
    private static final int MOST_PREPARED = 1 << 24;

    private JsonStrings() {}

    /** Copies a column's bytes, where they need no escape. */
    static CellWriters.Cell of(Utf8Strings strings) {
        if (!strings.isDictionary()) {
            return (out, row) -> put(out, strings, row);
        }
        Utf8Strings entries = strings.entries();
        TextBuffer quoted = new TextBuffer();
        int[] ends = new int[entries.length() + 1];
        for (int entry = 0; entry < entries.length(); entry++) {
            put(quoted, entries, entry);
            ends[entry + 1] = quoted.length();
            if (quoted.length() > MOST_PREPARED) {
                return (out, row) -> put(out, strings, row);
            }
        }
        // Spare room lets the last entries be copied by whole words too.
        byte[] bytes = Arrays.copyOf(quoted.toArray(), quoted.length() + 2 * Long.BYTES);
        return (out, row) -> {
            int entry = strings.entry(row);
            if (entry == Utf8Strings.MISSING) {
                out.put(NULL);
            } else {
                out.put(bytes, ends[entry], ends[entry + 1]);
            }
        };
    }

    private static void put(TextBuffer out, Utf8Strings strings, int row) {
        int entry = strings.entry(row);
        if (entry != Utf8Strings.MISSING && !strings.mayHaveSurrogates()) {
            byte[] page = strings.page(entry);
            int start = strings.start(entry);
            int end = strings.end(entry);
            if (isPlain(page, start, end)) {
                out.put('"');
                out.put(page, start, end);
                out.put('"');
                return;
            }
        }
        out.put(spell(strings.getOrNull(row)));
    }

    private static boolean isPlain(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if ((bytes[i] & 0xFF) < ' ' || bytes[i] == '"' || bytes[i] == '\\') {
                return false;
            }
        }
        return true;
    }

    /** JSON can escape half a surrogate pair, which UTF-8 would turn into a question mark. */
    static byte[] spell(@Nullable String text) {
        if (text == null) {
            return NULL;
        }
        StringBuilder json = new StringBuilder(text.length() + 2).append('"');
        char[] escaped = JsonStringEncoder.getInstance().quoteAsString(text);
        for (int i = 0; i < escaped.length; ) {
            int c = Character.codePointAt(escaped, i);
            if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                json.append("\\u").append(Integer.toHexString(c));
            } else {
                json.appendCodePoint(c);
            }
            i += Character.charCount(c);
        }
        return json.append('"').toString().getBytes(StandardCharsets.UTF_8);
    }
}
