package org.biocj.io.text.sequences;

import java.io.IOException;
import java.util.Objects;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.spi.Text;
import org.biocj.utils.spi.Words;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** Writes sets of sequences one after the other, as FASTA or FASTQ. */
final class SequenceWriter {
    /** About so many letters are spelt at once. A longer FASTA sequence is spelt in pieces. */
    private static final int BLOCK = 1 << 18;

    /** What a record costs besides its letters. */
    private static final int RECORD = 64;

    private final TextOutput out;
    private final boolean isFastq;
    private final FormatOptions options;
    private final int width;
    private long written;

    SequenceWriter(TextOutput out, boolean isFastq, FormatOptions options) {
        this.out = out;
        this.isFastq = isFastq;
        this.options = options;
        width = isFastq ? 0 : width(options);
    }

    /** The letters on a line, or 0 for all. */
    static int width(FormatOptions options) {
        String width = options.setting("width").orElse("80");
        if (!width.matches("\\d{1,9}")) {
            throw new IllegalArgumentException(
                    "the setting width is " + Text.quote(width) + ", but a number from 0 on is expected");
        }
        return Integer.parseInt(width);
    }

    void write(Object value) throws IOException {
        XStringSet set = sequencesOf(value);
        tellLosses(set);
        Batch batch = new Batch(set);
        for (int from = 0; from < set.length(); ) {
            options.progress().update("writing", written + from, -1);
            from = batch.writeSome(from);
        }
        written += set.length();
    }

    private XStringSet sequencesOf(Object value) {
        Object sequences = value instanceof StringList text ? XStringSet.of(Alphabet.BYTES, text) : value;
        if (!(sequences instanceof XStringSet set)) {
            String found = value instanceof Column column
                    ? column.typeName()
                    : value.getClass().getSimpleName();
            throw Problem.of(Problem.Kind.UNSUPPORTED, "the format holds sequences, but this is " + found)
                    .withRemedy("if it has a column of them, choose that with %s", Setting.option("withPart", "NAME"))
                    .exception();
        } else if (isFastq && set.qualities().isEmpty()) {
            throw Problem.of(Problem.Kind.INVALID, "FASTQ needs qualities, and these sequences have none")
                    .withRemedy("write them as FASTA")
                    .exception();
        }
        return set;
    }

    private void tellLosses(XStringSet set) {
        Names columns = set.elementMetadata().columnNames();
        if (columns.length() > 0) {
            options.warn(
                    "the metadata columns are left out: " + Text.abridge(columns.length(), columns::getOrNull, ", "));
        }
        if (set.metadata().length() > 0) {
            options.warn("the metadata is left out");
        }
        if (!isFastq && set.qualities().isPresent()) {
            options.warn("the qualities are left out, as FASTA has no place for them");
        }
        if (set.names().isPresent() && set.names().values().utf8().hasMissing()) {
            options.warn("a missing name becomes an empty one");
        }
        Extras.describe(set).ifPresent(extras -> options.warn("dropped " + extras));
    }

    private final class Batch {
        private final long firstRow = written;
        private final boolean isAnyText;
        private final Utf8Strings letters;
        private final @Nullable Utf8Strings names;
        private final @Nullable Utf8Strings qualities;

        Batch(XStringSet set) {
            isAnyText = set.alphabet() == Alphabet.BYTES;
            letters = set.letters().utf8();
            names = set.names().isPresent() ? set.names().values().utf8() : null;
            qualities = isFastq ? set.qualities().orElseThrow().utf8() : null;
        }

        /** Writes a block of records, and gives the row after it. */
        int writeSome(int from) throws IOException {
            if (lengthOf(from) > BLOCK && !isFastq && !letters.mayHaveSurrogates()) {
                writeLong(from);
                return from + 1;
            }
            int to = from;
            long size = 0;
            do {
                size += (long) lengthOf(to++) + RECORD;
            } while (to < letters.length() && size + lengthOf(to) <= BLOCK);
            out.putBlock(to - from, (i, text) -> putRecord(from + i, text));
            return to;
        }

        private int lengthOf(int row) {
            int entry = letters.entry(row);
            if (entry == Utf8Strings.MISSING) {
                throw refusal(row, "is missing");
            }
            return letters.end(entry) - letters.start(entry);
        }

        private void putRecord(int row, TextBuffer text) {
            putName(row, text);
            int lineWidth = widthFor(row);
            if (lineWidth > 0) {
                putLines(row, 0, lengthOf(row), lineWidth, text);
            } else if (isFastq || lengthOf(row) > 0) {
                putLine(letters, row, text);
            }
            if (qualities != null) {
                text.put('+');
                text.put('\n');
                putLine(qualities, row, text);
            }
        }

        private void writeLong(int row) throws IOException {
            int length = lengthOf(row);
            int lineWidth = widthFor(row);
            int line = lineWidth > 0 ? lineWidth : length;
            int piece = line > BLOCK ? BLOCK : BLOCK / line * line;
            out.putBlock(1, (only, text) -> putName(row, text));
            out.putBlock(
                    (length - 1) / piece + 1,
                    (i, text) -> putLines(row, i * piece, (int) Math.min(length, (i + 1L) * piece), line, text));
        }

        /** Spells some letters of a sequence, with the line breaks that follow any of them. */
        private void putLines(int row, int from, int to, int line, TextBuffer text) {
            int entry = letters.entry(row);
            byte[] page = letters.page(entry);
            int start = letters.start(entry);
            int length = letters.end(entry) - start;
            long lineEnd = (from / line + 1L) * line;
            for (int at = from; at < to; lineEnd += line) {
                int end = (int) Math.min(to, lineEnd);
                text.put(page, start + at, start + end);
                if (end == lineEnd || end == length) {
                    text.put('\n');
                }
                at = end;
            }
        }

        /** Text is not wrapped if a line could then start with a mark, or within a character. */
        private int widthFor(int row) {
            if (!isAnyText) {
                return width;
            }
            int entry = letters.entry(row);
            byte[] page = letters.page(entry);
            boolean wraps = true;
            for (int at = letters.start(entry); at < letters.end(entry); at++) {
                boolean isMark = !isFastq && (page[at] == '>' || page[at] == ';');
                if (page[at] == '\n' || page[at] == '\r') {
                    throw refusal(row, "has a line break");
                } else if (isMark && at == letters.start(entry)) {
                    throw refusal(row, "starts with \"" + (char) page[at] + '"');
                }
                wraps &= !isMark && page[at] >= 0;
            }
            return wraps ? width : 0;
        }

        private void putName(int row, TextBuffer text) {
            text.put(isFastq ? '@' : '>');
            int entry = names == null ? Utf8Strings.MISSING : names.entry(row);
            if (names == null || entry == Utf8Strings.MISSING) {
                text.put('\n');
            } else if (hasBreak(names.page(entry), names.start(entry), names.end(entry))) {
                throw refusal(row, "has a line break in its name");
            } else {
                putLine(names, row, text);
            }
        }

        private IllegalArgumentException refusal(int row, String fault) {
            return Problem.of(
                            Problem.Kind.INVALID,
                            "sequence " + (firstRow + row) + " " + fault + ", which the format cannot hold")
                    .exception();
        }
    }

    private static boolean hasBreak(byte[] bytes, int from, int to) {
        long breaks = 0;
        for (int at = from; at < to; at += Long.BYTES) {
            long word = Words.upTo(bytes, at, to);
            breaks |= Words.same(word, '\n' * Words.ONES) | Words.same(word, '\r' * Words.ONES);
        }
        return breaks != 0;
    }

    private static void putLine(Utf8Strings strings, int row, TextBuffer text) {
        int entry = strings.entry(row);
        if (strings.mayHaveSurrogates()) {
            text.put(Objects.requireNonNull(strings.getOrNull(row)));
        } else {
            text.put(strings.page(entry), strings.start(entry), strings.end(entry));
        }
        text.put('\n');
    }
}
