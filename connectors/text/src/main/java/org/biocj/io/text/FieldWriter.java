package org.biocj.io.text;

import java.nio.charset.StandardCharsets;
import org.biocj.matrix.ValueType;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** Spells a table's fields. Text is always in quotes and nothing else is, so that "NA", "" and "7" read back as text. */
final class FieldWriter {
    private static final String IN_NUMBERS = "0123456789-EINanf";

    /** How a table is spelt. */
    record Style(char delimiter, char decimal, String missing, boolean guards) {}

    private final Style style;
    private final boolean splitsNumbers;

    /** The missing value, FALSE and TRUE; after those, the same at the start of a row. */
    private final byte[][] words = new byte[6][];

    private long guardedCount;

    FieldWriter(Style style) {
        this.style = style;
        splitsNumbers = IN_NUMBERS.indexOf(style.delimiter()) >= 0;
        String[] plain = {style.missing(), "FALSE", "TRUE"};
        for (int i = 0; i < words.length; i++) {
            words[i] = quotedIfNeeded(plain[i % 3], i >= 3).getBytes(StandardCharsets.UTF_8);
        }
    }

    long guardedCount() {
        return guardedCount;
    }

    /** Ends the field before, if there is one, and passes on whether there was none. */
    boolean separate(boolean startsRow, TextBuffer text) {
        if (!startsRow) {
            text.put(style.delimiter());
        }
        return startsRow;
    }

    void text(@Nullable String value, boolean startsRow, TextBuffer text) {
        if (value == null) {
            word(0, startsRow, text);
        } else {
            String field = style.guards() ? Spelling.guard(value) : value;
            guardedCount += field.length() - value.length();
            text.put(quoted(field));
        }
    }

    void bare(@Nullable String word, boolean startsRow, TextBuffer text) {
        text.put(quotedIfNeeded(word == null ? style.missing() : word, startsRow));
    }

    void number(double value, ValueType type, boolean startsRow, TextBuffer text) {
        if (DoubleList.isMissingValue(value)) {
            word(0, startsRow, text);
        } else if (type == ValueType.BOOLEAN) {
            word(value == 0 ? 1 : 2, startsRow, text);
        } else if (splitsNumbers) {
            TextBuffer digits = new TextBuffer();
            digits(value, type, digits);
            bare(new String(digits.toArray(), StandardCharsets.UTF_8), startsRow, text);
        } else {
            digits(value, type, text);
        }
    }

    private void digits(double value, ValueType type, TextBuffer text) {
        if (type == ValueType.INTEGER) {
            text.putWhole((int) value);
        } else {
            text.putDouble(value, style.decimal());
        }
    }

    private void word(int which, boolean startsRow, TextBuffer text) {
        text.put(words[startsRow ? which + 3 : which]);
    }

    private String quotedIfNeeded(String field, boolean startsRow) {
        boolean needsQuotes = startsRow && field.startsWith("#");
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            needsQuotes |= c == style.delimiter() || c == '"' || c == '\n' || c == '\r';
        }
        return needsQuotes ? quoted(field) : field;
    }

    private static String quoted(String field) {
        return '"' + field.replace("\"", "\"\"") + '"';
    }
}
