package org.biocj.io.text.ranges;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.biocj.io.text.FieldScanner;
import org.biocj.io.text.NumberScanner;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;
import org.biocj.utils.spi.Words;
import org.jspecify.annotations.Nullable;

/**
 * The scanner's current line, as a ranges file means it. Its errors say where. Columns count from 0 here, and those that the
 * line lacks are empty.
 */
final class RangeLine {
    private static final int BLOCK_SIZE = 1 << 18;
    private static final int START_SIZE = 1 << 14;
    private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.000");

    /** Reads the lines of block after block, on one thread. */
    interface Reader<T> {
        T read(RangeLine lines) throws IOException;
    }

    private final FieldScanner fields = new FieldScanner('\t', FieldScanner.Quotes.NONE);
    private final NumberScanner numeral = new NumberScanner();
    private int filled;

    private RangeLine() {}

    /** Reads a file on all threads. */
    static <T> void map(
            TextFile file, FormatOptions options, Supplier<Reader<T>> readers, TextBlocks.Results<T> results)
            throws IOException {
        file.readWhole(in -> {
            new TextBlocks(in, BLOCK_SIZE).map(options.progress(), () -> new Worker<>(readers), results);
            return file;
        });
    }

    private static final class Worker<T> implements TextBlocks.Worker<T> {
        private final RangeLine lines = new RangeLine();
        private final Supplier<Reader<T>> readers;
        private @Nullable Reader<T> idle;

        Worker(Supplier<Reader<T>> readers) {
            this.readers = readers;
        }

        /** A reader that failed is left in the middle of a row, so it must not get an earlier block that still waits. */
        @Override
        public T read(TextBlock block) throws IOException {
            Reader<T> reader = idle == null ? readers.get() : idle;
            idle = null;
            lines.fields.start(block);
            T result = reader.read(lines);
            idle = reader;
            return result;
        }
    }

    /** Before the first few lines of a file, which are all that it has. */
    static RangeLine atStartOf(TextFile file) throws IOException {
        return file.forGlances().readBytes(in -> {
            RangeLine lines = new RangeLine();
            TextBlock first = new TextBlocks(in, START_SIZE).next();
            if (first != null) {
                lines.fields.start(first);
            }
            return lines;
        });
    }

    boolean next() {
        boolean found = fields.nextOrBlank();
        if (found) {
            trim();
        }
        return found;
    }

    private void trim() {
        for (int column = 0; fields.mayBePadded() && column < size(); column++) {
            int from = trimStart(from(column), to(column));
            fields.narrow(column, from, trimEnd(from, to(column)));
        }
        filled = size();
        while (filled > 0 && fields.isEmpty(filled - 1)) {
            filled--;
        }
    }

    /** Takes what BED allows: spaces in a line with too few tabs, and quotes. */
    void loosen() {
        if (filled < 3) {
            fields.splitAtBlanks();
            trim();
        }
        if (isQuoted(0) || isQuoted(BedLayout.NAME) || isQuoted(BedLayout.STRAND)) {
            unquote();
        }
    }

    /** Removes the quotes that R's write.table and spreadsheets put around text, and undoes their escapes in place. */
    void unquote() {
        byte[] text = bytes();
        for (int column = 0; column < size(); column++) {
            if (isQuoted(column)) {
                int end = from(column) + 1;
                for (int at = end, last = to(column) - 1; at < last; at++) {
                    boolean escapes = (text[at] == '"' || text[at] == '\\') && at + 1 < last && text[at + 1] == '"';
                    text[end++] = text[escapes ? ++at : at];
                }
                fields.narrow(column, from(column) + 1, end);
            }
        }
    }

    boolean isQuoted(int column) {
        return length(column) > 1 && bytes()[from(column)] == '"' && bytes()[to(column) - 1] == '"';
    }

    /** Passes over any of Unicode's spaces. Those beyond ASCII have three bytes. */
    int trimStart(int from, int to) {
        int at = from;
        while (at < to && isSpace(at)) {
            at += bytes()[at] < 0 ? 3 : 1;
        }
        return at;
    }

    int trimEnd(int from, int to) {
        int end = to;
        while (end > from && (bytes()[end - 1] < 0 ? end - from >= 3 && isWideSpace(end - 3) : isSpace(end - 1))) {
            end -= bytes()[end - 1] < 0 ? 3 : 1;
        }
        return end;
    }

    private boolean isSpace(int at) {
        byte b = bytes()[at];
        return b <= ' ' && (b < 0 ? isWideSpace(at) : Character.isWhitespace(b));
    }

    private boolean isWideSpace(int at) {
        byte[] text = bytes();
        return (text[at] & 0xF0) == 0xE0
                && Character.isWhitespace((text[at] & 0xF) << 12 | (text[at + 1] & 0x3F) << 6 | (text[at + 2] & 0x3F));
    }

    long number() {
        return fields.line();
    }

    String text() {
        return fields.lineText();
    }

    /** The start is ASCII, without a line break. */
    boolean startsWith(String start) {
        for (int i = 0; i < start.length(); i++) {
            if (bytes()[fields.lineFrom() + i] != start.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    boolean isBlank() {
        return filled == 0;
    }

    boolean isTrack() {
        return bytes()[fields.lineFrom()] == 't' && startsWith("track") && Dialect.isTrack(text());
    }

    boolean isRemark() {
        byte first = bytes()[fields.lineFrom()];
        return isBlank()
                || first == '#'
                || (first == ' ' && bytes()[from(0)] == '#')
                || (first == 'b' && startsWith("browser "));
    }

    int size() {
        return fields.size();
    }

    /** The number of fields, without empty last ones. */
    int filled() {
        return filled;
    }

    byte[] bytes() {
        return fields.bytes();
    }

    int from(int column) {
        return column < size() ? fields.from(column) : 0;
    }

    int to(int column) {
        return column < size() ? fields.to(column) : 0;
    }

    int length(int column) {
        return to(column) - from(column);
    }

    /** The first such byte in a stretch of this line, or else its end. */
    int find(char wanted, int from, int to) {
        byte[] text = bytes();
        for (int at = from; at < to; at += Long.BYTES) {
            long found = Words.same(Words.at(text, at), wanted * Words.ONES);
            if (found != 0) {
                return Math.min(to, at + Words.first(found));
            }
        }
        return to;
    }

    boolean holds(int column, char wanted) {
        return find(wanted, from(column), to(column)) < to(column);
    }

    boolean is(int column, char only) {
        return bytes()[from(column)] == only && length(column) == 1;
    }

    boolean isAbsent(int column) {
        return length(column) == 0 || is(column, '.');
    }

    String field(int column) {
        return text(from(column), to(column));
    }

    String text(int from, int to) {
        return new String(bytes(), from, to - from, StandardCharsets.UTF_8);
    }

    void requireColumns(int least, String expected) throws IOException {
        if (size() < least) {
            throw new IOException("line " + number() + " ends after column " + size() + ", but " + expected
                    + " are expected: " + Text.quote(text()));
        }
    }

    /** A part of a field without its percent escapes, or null if it has none that give UTF-8. */
    byte @Nullable [] unescaped(int from, int to) {
        return find('%', from, to) == to ? null : Escapes.decode(bytes(), from, to);
    }

    int integer(int column, String name, int least, int most) throws IOException {
        return integer(from(column), to(column), column, name, least, most);
    }

    /** Parses a part of a field. */
    int integer(int from, int to, int column, String name, int least, int most) throws IOException {
        long value = Numeral.unsigned(bytes(), from, to);
        return value >= Math.max(0, least) && value <= most
                ? (int) value
                : otherInteger(from, to, column, name, least, most);
    }

    /** R writes 100000 as 1e+05. In 2.000, the point may separate thousands. */
    private int otherInteger(int start, int end, int column, String name, int least, int most) throws IOException {
        int from = trimStart(start, end);
        int to = trimEnd(from, end);
        boolean mayHaveThousands =
                find('.', from, to) < to && THOUSANDS.matcher(text(from, to)).matches();
        double value = mayHaveThousands ? Double.NaN : numeral.finite(bytes(), from, to);
        if (value != Math.rint(value) || value < least || value > most) {
            throw bad(column, name, text(from, to), "a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    double real(int column, String name) throws IOException {
        if (isAbsent(column)) {
            return DoubleList.MISSING;
        }
        double value = numberOrNaN(column);
        if (!Double.isNaN(value)) {
            return value;
        }
        String word = field(column);
        return word.equals("NA")
                ? DoubleList.MISSING
                : Numeral.any(word).orElseThrow(() -> bad(column, name, "a number or \".\""));
    }

    /** A field's number, or NaN if it holds none. */
    double numberOrNaN(int column) {
        long whole = Numeral.unsigned(bytes(), from(column), to(column));
        return whole >= 0 ? (double) whole : numeral.finite(bytes(), from(column), to(column));
    }

    BadField bad(int column, String name, String expected) {
        return bad(column, name, field(column), expected);
    }

    BadField bad(int column, String name, String value, String expected) {
        return new BadField(
                column,
                "line " + number() + ", column " + (column + 1) + " (" + name + "): found " + Text.quote(value)
                        + ", but " + expected + " is expected");
    }

    /** A field does not hold what its column stands for. */
    static final class BadField extends IOException {
        private static final long serialVersionUID = 1;

        final int column;

        private BadField(int column, String message) {
            super(message);
            this.column = column;
        }
    }
}
