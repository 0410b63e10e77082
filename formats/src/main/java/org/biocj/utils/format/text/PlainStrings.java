package org.biocj.utils.format.text;

import java.util.BitSet;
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

    private static final int ANYWHERE = 1;
    private static final int FIRST = 2;
    private static final int LAST = 4;

    private final Utf8Strings strings;
    private final byte[] marks = new byte[256];
    private final BitSet knownPlain = new BitSet();

    /** A string is plain unless it has a control character, or one of these ASCII characters at the place that is named. */
    public PlainStrings(StringList list, String anywhere, String first, String last) {
        strings = list.utf8();
        for (int c = 0; c < marks.length; c++) {
            boolean isControl = c < ' ' || c == 0x7F;
            boolean mayBeStray = c > 0x7F && strings.mayHaveSurrogates();
            marks[c] = (byte) ((isControl || mayBeStray || anywhere.indexOf(c) >= 0 ? ANYWHERE : 0)
                    | (first.indexOf(c) >= 0 ? FIRST : 0)
                    | (last.indexOf(c) >= 0 ? LAST : 0));
        }
        int ahead = Math.min(strings.entries().length(), strings.isDictionary() ? MOST_JUDGED_AHEAD : FEW);
        for (int entry = 0; entry < ahead; entry++) {
            knownPlain.set(entry, isPlain(strings.page(entry), strings.start(entry), strings.end(entry)));
        }
    }

    /**
     * Adds a row's string if it is plain, and tells whether it was.
     *
     * @param isQuoted whether double quotes go around it
     */
    public boolean copy(int row, boolean isQuoted, TextBuffer text) {
        int entry = strings.entry(row);
        if (entry < 0) {
            return false;
        }
        byte[] page = strings.page(entry);
        int from = strings.start(entry);
        int to = strings.end(entry);
        if (!knownPlain.get(entry) && !isPlain(page, from, to)) {
            return false;
        } else if (isQuoted) {
            text.put('"');
            text.put(page, from, to);
            text.put('"');
        } else {
            text.put(page, from, to);
        }
        return true;
    }

    private boolean isPlain(byte[] page, int from, int to) {
        int found = 0;
        for (int at = from; at < to; at++) {
            found |= marks[page[at] & 0xFF];
        }
        return from < to
                && ((found & ANYWHERE) | (marks[page[from] & 0xFF] & FIRST) | (marks[page[to - 1] & 0xFF] & LAST)) == 0;
    }
}
