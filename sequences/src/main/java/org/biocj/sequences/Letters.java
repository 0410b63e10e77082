package org.biocj.sequences;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Stretches;
import org.biocj.utils.text.Utf8Strings;

/** Checks, copies and maps the bytes of sequences or of their qualities, on all threads. */
final class Letters {
    /** Writes a part of a new row from the old one, whose bytes lie in the source from {@code start} up to {@code end}. */
    @FunctionalInterface
    interface Copier {
        void copy(int row, byte[] source, int start, int end, int from, int to, byte[] target, int at);
    }

    /** Each byte as itself. */
    static final byte[] SAME = new byte[256];

    private static final int FOREIGN = 1;
    private static final int CHANGED = 2;
    private static final byte[] QUALITIES = new byte[256];

    static {
        for (int code = 0; code < SAME.length; code++) {
            SAME[code] = (byte) code;
            QUALITIES[code] = (byte) (code >= '!' && code <= '~' ? 0 : FOREIGN);
        }
    }

    private Letters() {}

    /** The length of each row, or -1 if it is missing. */
    static int[] widths(Utf8Strings text) {
        int[] widths = new int[text.length()];
        for (int row = 0; row < widths.length; row++) {
            widths[row] = text.byteCount(row);
        }
        return widths;
    }

    /** The texts in the alphabet's own case. */
    static Utf8Strings checked(Alphabet alphabet, StringList texts) {
        Utf8Strings text = texts.utf8();
        if (alphabet == Alphabet.BYTES) {
            return text.mayHaveSurrogates() ? requireText("XStringSet", text) : text;
        }
        byte[] upper = new byte[256];
        byte[] flags = new byte[256];
        Arrays.fill(flags, (byte) FOREIGN);
        for (char letter : alphabet.letters().toCharArray()) {
            flags[Character.toLowerCase(letter)] = CHANGED;
            flags[letter] = 0;
            upper[Character.toLowerCase(letter)] = (byte) letter;
            upper[letter] = (byte) letter;
        }
        int seen = flagsOf(text, flags);
        if ((seen & FOREIGN) != 0) {
            throw new IllegalArgumentException("XStringSet: " + firstForeign(texts, flags) + ", but " + alphabet
                    + " has only the letters " + alphabet.letters());
        }
        return seen == 0 ? text : mapped(text, upper);
    }

    static void requireQualities(StringList letters, StringList qualities) {
        for (int row = 0; row < letters.length(); row++) {
            int count = qualities.utf8().byteCount(row);
            int width = letters.utf8().byteCount(row);
            if (count >= 0 && count != width) {
                throw new IllegalArgumentException("withQualities: " + label(letters, row) + " has "
                        + Text.count(Math.max(0, width), "letter") + ", but " + Text.count(count, "quality score"));
            }
        }
        if (flagsOf(qualities.utf8(), QUALITIES) != 0) {
            throw new IllegalArgumentException(
                    "withQualities: " + firstForeign(qualities.withNames(letters.names()), QUALITIES)
                            + ", but a quality is a character from ! to ~");
        }
    }

    /** Bytes that were cut or reversed may no longer be text. */
    static Utf8Strings requireText(String operation, Utf8Strings text) {
        for (int row = 0; row < text.length(); row++) {
            int entry = text.entry(row);
            if (entry >= 0 && !Utf8Strings.isValid(text.page(entry), text.start(entry), text.end(entry))) {
                throw new IllegalArgumentException(
                        operation + ": sequence " + row + " would hold only a part of a character that is not ASCII");
            }
        }
        return text;
    }

    private static int flagsOf(Utf8Strings text, byte[] flags) {
        return Stretches.map(text, stretch -> {
                    int seen = 0;
                    for (int row = stretch.fromRow(); row < stretch.toRow(); row++) {
                        int entry = text.entry(row);
                        if (entry >= 0) {
                            int start = text.start(entry);
                            seen |= flagsOf(
                                    text.page(entry),
                                    start + stretch.from(),
                                    start + stretch.to(text.end(entry) - start),
                                    flags);
                        }
                    }
                    return seen;
                })
                .stream()
                .reduce(0, (one, other) -> one | other);
    }

    private static int flagsOf(byte[] bytes, int from, int to, byte[] flags) {
        int seen = 0;
        for (int at = from; at < to; at++) {
            seen |= flags[bytes[at] & 0xFF];
        }
        return seen;
    }

    private static String firstForeign(StringList texts, byte[] flags) {
        for (int row = 0; ; row++) {
            String text = texts.isMissing(row) ? "" : texts.get(row);
            for (int at = 0; at < text.length(); at++) {
                if (text.charAt(at) >= flags.length || flags[text.charAt(at)] == FOREIGN) {
                    return label(texts, row) + " has " + Text.quote(Character.toString(text.codePointAt(at)))
                            + " as letter " + (at + 1);
                }
            }
        }
    }

    /** What errors call a row. */
    static String label(StringList texts, int row) {
        return "sequence " + row
                + (texts.names().isPresent() ? " (" + Text.quote(texts.names().getOrNull(row)) + ")" : "");
    }

    /** New rows of these widths, each made from the row of the same number. It is missing if that one is. */
    static Utf8Strings derive(Utf8Strings text, int[] widths, Copier copier) {
        int[] present = text.hasMissing() ? widths.clone() : widths;
        for (int row = 0; present != widths && row < widths.length; row++) {
            present[row] = text.entry(row) < 0 ? -1 : widths[row];
        }
        return Stretches.generate(present, (row, from, to, target, at) -> {
            int entry = text.entry(row);
            copier.copy(row, text.page(entry), text.start(entry), text.end(entry), from, to, target, at);
        });
    }

    static Utf8Strings mapped(Utf8Strings text, byte[] table) {
        return derive(text, widths(text), (row, source, start, end, from, to, target, at) -> {
            for (int i = 0; i < to - from; i++) {
                target[at + i] = table[source[start + from + i] & 0xFF];
            }
        });
    }

    static Utf8Strings reversed(Utf8Strings text, byte[] table) {
        return derive(
                text,
                widths(text),
                (row, source, start, end, from, to, target, at) ->
                        copyReversed(source, end - from, table, target, at, to - from));
    }

    /** Copies backwards from just before {@code end}, through a table. */
    static void copyReversed(byte[] source, int end, byte[] table, byte[] target, int at, int count) {
        for (int i = 0; i < count; i++) {
            target[at + i] = table[source[end - 1 - i] & 0xFF];
        }
    }

    /** The first and last letters of a row around "...", if it has more than fit. The cost does not grow with the row. */
    static String abridged(StringList texts, int row, int room) {
        Utf8Strings text = texts.utf8();
        if (text.byteCount(row) <= room) {
            return texts.cell(row);
        }
        int entry = text.entry(row);
        int tail = (room - 3) / 2;
        return new String(text.page(entry), text.start(entry), room - 3 - tail, StandardCharsets.UTF_8) + "..."
                + new String(text.page(entry), text.end(entry) - tail, tail, StandardCharsets.UTF_8);
    }
}
