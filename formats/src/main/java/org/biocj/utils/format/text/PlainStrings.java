package org.biocj.utils.format.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Strings;

/**
 * Copies the bytes of strings that a format can write as they are. The others, and the missing and the empty ones, are left to
 * the writer. It is safe on any thread.
 */
public final class PlainStrings {
    private static final int MOST_JUDGED_AHEAD = 1 << 17;

    /** So many entries are judged ahead in any list, as it may be a factor's levels. */
    private static final int FEW = 256;

    private static final int SLOT = 16;

    private static final int ANYWHERE = 1;
    private static final int FIRST = 2;
    private static final int LAST = 4;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private final Utf8Strings strings;

    /** The one reserved character in each byte of a word; 0 if there is none, and -1 if words cannot be judged. */
    private final long reservedWord;

    private final byte[] marks = new byte[256];

    /**
     * A slot for each entry that was judged ahead. Its last byte is 0 unless the entry is plain. Then it is the length of the
     * text, which is in the slot, or {@link #SLOT} if that does not fit.
     */
    private final byte[] slots;

    /** A string is plain unless it has a control character, or one of these ASCII characters at the place that is named. */
    public PlainStrings(StringList list, String anywhere, String first, String last) {
        strings = list.utf8();
        reservedWord = anywhere.length() > 1 || strings.mayHaveSurrogates()
                ? -1
                : ONES * anywhere.chars().sum();
        for (int c = 0; c < marks.length; c++) {
            boolean isControl = c < ' ' || c == 0x7F;
            boolean mayBeStray = c > 0x7F && strings.mayHaveSurrogates();
            marks[c] = (byte) ((isControl || mayBeStray || anywhere.indexOf(c) >= 0 ? ANYWHERE : 0)
                    | (first.indexOf(c) >= 0 ? FIRST : 0)
                    | (last.indexOf(c) >= 0 ? LAST : 0));
        }
        int ahead = Math.min(strings.entries().length(), strings.isDictionary() ? MOST_JUDGED_AHEAD : FEW);
        slots = new byte[SLOT * ahead];
        for (int entry = 0; entry < ahead; entry++) {
            int from = strings.start(entry);
            int count = strings.end(entry) - from;
            if (isPlain(strings.page(entry), from, from + count)) {
                System.arraycopy(strings.page(entry), from, slots, SLOT * entry, Math.min(count, SLOT));
                slots[SLOT * entry + SLOT - 1] = (byte) Math.min(count, SLOT);
            }
        }
    }

    /**
     * Adds a row's string if it is plain, and tells whether it was.
     *
     * @param isQuoted whether double quotes go around it. Then only its first character can keep it from being copied,
     *     and its own quotes are doubled.
     */
    public boolean copy(int row, boolean isQuoted, TextBuffer text) {
        int entry = strings.entry(row);
        if (entry < 0) {
            return false;
        }
        int known = entry < slots.length / SLOT ? slots[SLOT * entry + SLOT - 1] : 0;
        if (known > 0 && known < SLOT) {
            put(slots, SLOT * entry, SLOT * entry + known, isQuoted, text);
            return true;
        }
        byte[] page = strings.page(entry);
        int from = strings.start(entry);
        int to = strings.end(entry);
        if (known == 0 && !isPlain(page, from, to)) {
            return isQuoted && copyDoublingQuotes(page, from, to, text);
        }
        put(page, from, to, isQuoted, text);
        return true;
    }

    private static void put(byte[] page, int from, int to, boolean isQuoted, TextBuffer text) {
        if (isQuoted) {
            text.put('"');
            text.put(page, from, to);
            text.put('"');
        } else {
            text.put(page, from, to);
        }
    }

    private boolean copyDoublingQuotes(byte[] page, int from, int to, TextBuffer text) {
        if (strings.mayHaveSurrogates() || (from < to && (marks[page[from] & 0xFF] & FIRST) != 0)) {
            return false;
        }
        text.put('"');
        int start = from;
        for (int at = from; at < to; at++) {
            if (page[at] == '"') {
                // The quote ends this stretch and starts the next.
                text.put(page, start, at + 1);
                start = at;
            }
        }
        text.put(page, start, to);
        text.put('"');
        return true;
    }

    /** Passes the whole words that have neither a control character nor the reserved one. */
    private int skipPlainWords(byte[] page, int from, int to) {
        int at = from;
        while (reservedWord >= 0 && to - at >= Long.BYTES) {
            long word = (long) WORDS.get(page, at);
            if ((below(word, ' ') | below(word ^ (ONES * 0x7F), 1) | below(word ^ reservedWord, 1)) != 0) {
                break;
            }
            at += Long.BYTES;
        }
        return at;
    }

    /** Not zero if any byte is less than the limit. */
    private static long below(long word, int limit) {
        return (word - ONES * limit) & ~word & HIGH_BITS;
    }

    private boolean isPlain(byte[] page, int from, int to) {
        int found = 0;
        for (int at = skipPlainWords(page, from, to); at < to; at++) {
            found |= marks[page[at] & 0xFF];
        }
        return from < to
                && ((found & ANYWHERE) | (marks[page[from] & 0xFF] & FIRST) | (marks[page[to - 1] & 0xFF] & LAST)) == 0;
    }
}
