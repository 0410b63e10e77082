package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** Spells text as JSON strings. */
final class JsonStrings {
    static final byte[] NULL = "null".getBytes(StandardCharsets.UTF_8);

    /** So many bytes of a dictionary are worth a copy. */
    private static final int MOST_PREPARED = 1 << 24;

    private JsonStrings() {}

    /** Copies a column's bytes, where they need no escape. */
    static CellWriters.Cell of(Utf8Strings strings) {
        return strings.isDictionary()
                ? coded(strings.entries(), strings.length(), strings::entry)
                : (out, row) -> put(out, strings, row);
    }

    static CellWriters.Cell of(Factor factor) {
        IntegerList codes = factor.codes();
        return coded(factor.levels().utf8(), factor.length(), row -> codes.getOrElse(row, -1));
    }

    /** Quotes each entry once, if the rows repay that. A negative code is a missing row. */
    private static CellWriters.Cell coded(Utf8Strings entries, int rowCount, IntUnaryOperator codes) {
        TextBuffer quoted = new TextBuffer();
        int[] ends = new int[Math.min(entries.length(), rowCount) + 1];
        int count = 0;
        while (count + 1 < ends.length && quoted.length() < MOST_PREPARED) {
            put(quoted, entries, count);
            ends[++count] = quoted.length();
        }
        int prepared = count;
        // Spare room lets the last entries be copied by whole words too.
        byte[] bytes = Arrays.copyOf(quoted.toArray(), quoted.length() + 2 * Long.BYTES);
        return (out, row) -> {
            int code = codes.applyAsInt(row);
            if (code < 0) {
                out.put(NULL);
            } else if (code < prepared) {
                out.put(bytes, ends[code], ends[code + 1]);
            } else {
                put(out, entries, code);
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
