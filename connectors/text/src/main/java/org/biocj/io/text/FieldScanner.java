package org.biocj.io.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Words;
import org.biocj.utils.text.Utf8Builder;

/**
 * A cursor over the records of a block, which finds the bounds of their fields without copying them. Fields count from 0, and
 * those without quotes are trimmed. One thread uses it for block after block.
 */
public final class FieldScanner {
    /** The delimiter that stands for any run of spaces and tabs. A record is then a line. */
    public static final char BLANKS = '\n';

    /** What {@link #whole} gives for any other field. */
    public static final long NOT_WHOLE = Long.MIN_VALUE;

    /** What quotes around a field mean. Within them, a quote is doubled. */
    public enum Quotes {
        /** They are text. */
        NONE,
        /** They are dropped, but carry no field over a delimiter or a line break. */
        WITHIN_FIELD,
        /** They enclose anything. */
        ENCLOSE
    }

    /** A quote that does not enclose a field. */
    static final class StrayQuote extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        final char delimiter;
        final long line;

        StrayQuote(char delimiter, long line, String problem) {
            super("line " + line + ": " + problem);
            this.delimiter = delimiter;
            this.line = line;
        }
    }

    private static final long QUOTED = 1L << 31;
    /** In quotes, and perhaps with doubled quotes inside. */
    private static final long ESCAPED = QUOTED | Long.MIN_VALUE;

    /** A field in quotes that runs on for more bytes is taken for a fault. */
    private static final int LONGEST_QUOTED = 1 << 24;

    /** Each column of a table costs some hundred bytes before it has any values. */
    private static final int MOST_FIELDS = (int) Math.min(1 << 28, MemoryBudget.heap() / 512);

    private static final TextBlock NOTHING = TextBlock.of("", 1);

    private final char delimiter;
    private final byte[] delimiterBytes;
    private final Quotes quotes;
    private final NumberScanner numeral = new NumberScanner();
    private TextBlock block = NOTHING;
    private byte[] bytes = NOTHING.bytes();
    private int at;
    private long nextLine;
    private long line;
    private int lineFrom;
    private int lineTo;

    /** The start of each field in the lower half and its end in the upper, with the bits of its form. */
    private long[] fields = new long[32];

    private byte[] unescaped = {};
    private int size;
    private boolean mayBePadded;

    /** A scanner that has no block yet. */
    public FieldScanner(char delimiter, Quotes quotes) {
        this.delimiter = delimiter;
        this.quotes = quotes;
        delimiterBytes = String.valueOf(delimiter).getBytes(StandardCharsets.UTF_8);
    }

    /** Goes before the first record of a block. One that the block ends within is carried over to the next. */
    public void start(TextBlock next) {
        block = next;
        bytes = next.bytes();
        nextLine = next.line();
        at = 0;
    }

    /** Passes over the lines up to this one, whatever quotes they have. */
    public void skipThrough(long lastLine) {
        while (nextLine <= lastLine && at < block.length()) {
            passBreak(find(at, '\n'));
        }
    }

    /** Moves to the next record that is not blank. */
    public boolean next() {
        boolean found = nextOrBlank();
        while (found && isBlank()) {
            found = nextOrBlank();
        }
        return found;
    }

    /** Moves to the next record. */
    public boolean nextOrBlank() {
        if (at == block.length()) {
            return false;
        }
        line = nextLine;
        lineFrom = at;
        mayBePadded = false;
        lineTo = delimiter == BLANKS ? splitAtBlanks() : split();
        if (lineTo < 0) {
            block.carryOver(lineFrom, line);
            at = block.length();
            return false;
        }
        passBreak(lineTo);
        return true;
    }

    /** Gives the end of the record, or -1 if the block ends within quotes. */
    private int split() {
        size = 0;
        int from = lineFrom;
        while (true) {
            int end = bytes[from] == '"' && quotes == Quotes.ENCLOSE ? addQuoted(from) : addBare(from);
            if (end < 0 || isBreak(bytes[end])) {
                return end;
            }
            from = end + delimiterBytes.length;
        }
    }

    /** Adds fields up to the first that may need care, and that too unless a quote opens it. Gives the end of the last. */
    private int addBare(int start) {
        byte[] text = bytes;
        long[] found = fields;
        int count = size;
        // A delimiter of several bytes needs care.
        long delimiters = delimiterBytes[0] * Words.ONES;
        long plain = delimiterBytes.length == 1 ? -1 : 0;
        int from = start;
        int position = start - Long.BYTES;
        long unusual;
        do {
            position += Long.BYTES;
            if (count + Long.BYTES >= found.length) {
                found = grow();
            }
            long word = Words.at(text, position);
            long ends = Words.same(word, delimiters) & plain;
            unusual = (Words.below(word, '"' + 1) | (word & Words.MARKS)) & ~ends;
            for (ends &= (unusual - 1) & ~unusual; ends != 0; ends &= ends - 1) {
                int to = position + Words.first(ends);
                found[count++] = bounds(from, to);
                from = to + 1;
            }
        } while (unusual == 0);
        int to = position + Words.first(unusual);
        size = count;
        if (isBreak(text[to])) {
            found[size++] = bounds(from, to);
            return to;
        } else if (text[from] == '"' && quotes == Quotes.ENCLOSE) {
            return from - 1;
        }
        return addPadded(from, to);
    }

    private int addPadded(int from, int searched) {
        int to = find(searched, delimiterBytes[0]);
        while (!endsField(to)) {
            to = find(to + 1, delimiterBytes[0]);
        }
        addTrimmed(from, to);
        return to;
    }

    private void addTrimmed(int start, int end) {
        mayBePadded = true;
        int from = start;
        int to = end;
        while (from < to && (isPadding(bytes[from]) || isHardSpace(from))) {
            from += bytes[from] < 0 ? 2 : 1;
        }
        while (from < to && (isPadding(bytes[to - 1]) || (to - from > 1 && isHardSpace(to - 2)))) {
            to -= bytes[to - 1] < 0 ? 2 : 1;
        }
        add(bounds(from, to));
        if (quotes == Quotes.WITHIN_FIELD) {
            unquote(size - 1);
        }
    }

    private int addQuoted(int quote) {
        long form = QUOTED;
        for (int to = find(quote + 1, '"'); ; to = find(to, '"')) {
            if (to - quote > LONGEST_QUOTED) {
                throw misplacedQuote();
            } else if (bytes[to] != '"') {
                passBreak(to);
                to = at;
                if (to == block.length()) {
                    return unclosed();
                }
            } else if (bytes[to + 1] == '"') {
                form = ESCAPED;
                to += 2;
            } else if (endsField(to + 1)) {
                add(bounds(quote + 1, to) | form);
                return to + 1;
            } else {
                throw misplacedQuote();
            }
        }
    }

    private int unclosed() {
        if (block.isLast()) {
            throw new StrayQuote(delimiter, line, "a quote is never closed");
        }
        return -1;
    }

    private StrayQuote misplacedQuote() {
        return new StrayQuote(
                delimiter,
                line,
                "a quote is misplaced or never closed, or the setting delimiter or quotes=text is needed");
    }

    /** Splits this line anew, at runs of spaces and tabs, and gives its end. */
    public int splitAtBlanks() {
        size = 0;
        int from = lineFrom;
        while (true) {
            while (bytes[from] == ' ' || bytes[from] == '\t') {
                from++;
            }
            if (isBreak(bytes[from])) {
                padTo(1);
                return from;
            }
            int to = findBlank(from);
            if (bytes[from] > '"' && bytes[to - 1] > '"') {
                add(bounds(from, to));
            } else {
                addTrimmed(from, to);
            }
            from = to;
        }
    }

    /** The next space, tab or line break. */
    private int findBlank(int from) {
        int position = from;
        while (true) {
            int step = Words.first(Words.below(Words.at(bytes, position), ' ' + 1));
            position += step;
            if (step < Long.BYTES) {
                byte b = bytes[position];
                if (b == ' ' || b == '\t' || isBreak(b)) {
                    return position;
                }
                position++;
            }
        }
    }

    /** The next such byte or line break. */
    private int find(int from, int wanted) {
        long pattern = (wanted & 0xFF) * Words.ONES;
        for (int position = from; ; position += Long.BYTES) {
            long word = Words.at(bytes, position);
            long found = Words.same(word, pattern) | Words.below(word, '\r' + 1);
            for (; found != 0; found &= found - 1) {
                int place = position + Words.first(found);
                if (bytes[place] == wanted || isBreak(bytes[place])) {
                    return place;
                }
            }
        }
    }

    private static long bounds(int from, int to) {
        return (long) to << Integer.SIZE | from;
    }

    private void add(long field) {
        if (size == fields.length) {
            grow();
        }
        fields[size++] = field;
    }

    private long[] grow() {
        if (fields.length > MOST_FIELDS) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "a line has more than " + MOST_FIELDS + " fields, which is the limit in this Java heap")
                    .at("line " + line)
                    .withRemedy("if the file is what it should be, allow more with -Xmx")
                    .exception();
        }
        fields = Arrays.copyOf(fields, Math.min(2 * fields.length, MOST_FIELDS) + 2 * Long.BYTES);
        return fields;
    }

    private boolean endsField(int position) {
        int length = delimiterBytes.length;
        return bytes[position] == delimiterBytes[0]
                ? length == 1 || Arrays.equals(bytes, position, position + length, delimiterBytes, 0, length)
                : isBreak(bytes[position]);
    }

    private void passBreak(int position) {
        boolean isPair = bytes[position] == '\r' && position + 1 < block.length() && bytes[position + 1] == '\n';
        at = position + (isPair ? 2 : 1);
        nextLine++;
    }

    static boolean isBreak(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Spaces, and the end-of-file mark of DOS. */
    private static boolean isPadding(byte b) {
        return b == ' ' || b == '\t' || b == 0x1A;
    }

    private boolean isHardSpace(int position) {
        return bytes[position] == (byte) 0xC2 && bytes[position + 1] == (byte) 0xA0;
    }

    /** Drops the quotes of a field, if they enclose it and are doubled within it. */
    public void unquote(int field) {
        int from = from(field);
        int last = to(field) - 1;
        if (last > from && bytes[from] == '"' && bytes[last] == '"') {
            int inner = from + 1;
            while (inner < last && (bytes[inner] != '"' || bytes[inner + 1] == '"')) {
                inner += bytes[inner] == '"' ? 2 : 1;
            }
            if (inner == last) {
                fields[field] = bounds(from + 1, last) | ESCAPED;
            }
        }
    }

    /** False if no field of this record can start or end in a space of any kind. */
    public boolean mayBePadded() {
        return mayBePadded;
    }

    /** Takes a part of a field for the whole. */
    public void narrow(int field, int from, int to) {
        fields[field] = bounds(from, to);
    }

    /** Gives this record empty fields for those that it lacks. */
    public void padTo(int width) {
        while (size < width) {
            add(0);
        }
    }

    /** The line on which this record starts. */
    public long line() {
        return line;
    }

    /** More than 1 if quotes carry this record over a line break. */
    long lineCount() {
        return nextLine - line;
    }

    /** Where this record starts in the {@link #bytes}. */
    public int lineFrom() {
        return lineFrom;
    }

    /** Where the line break after this record is. */
    public int lineTo() {
        return lineTo;
    }

    /** This record as the file has it. */
    public String lineText() {
        return new String(bytes, lineFrom, lineTo - lineFrom, StandardCharsets.UTF_8);
    }

    /** The number of fields in this record, which has at least one. */
    public int size() {
        return size;
    }

    /** Whether this record starts with a # that is not in quotes. */
    public boolean isComment() {
        return !isQuoted(0) && !isEmpty(0) && bytes[from(0)] == '#';
    }

    /** Whether this record has nothing but delimiters and padding. */
    public boolean isBlank() {
        for (int field = 0; field < size; field++) {
            if (!isEmpty(field) || isQuoted(field)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this field and all after it are empty. */
    public boolean isEmptyFrom(int first) {
        for (int field = first; field < size; field++) {
            if (!isEmpty(field)) {
                return false;
            }
        }
        return true;
    }

    /** The bytes of the block. */
    public byte[] bytes() {
        return bytes;
    }

    /** Where a field starts, after its quote or padding. */
    public int from(int field) {
        return (int) fields[field] & Integer.MAX_VALUE;
    }

    /** Where a field ends, before its quote or padding. */
    public int to(int field) {
        return (int) (fields[field] >>> Integer.SIZE) & Integer.MAX_VALUE;
    }

    /** Whether a field has no text. */
    public boolean isEmpty(int field) {
        return from(field) == to(field);
    }

    /** Whether a field is in quotes. */
    public boolean isQuoted(int field) {
        return (fields[field] & QUOTED) != 0;
    }

    /** A field, with its doubled quotes made single. */
    public String text(int field) {
        if (fields[field] < 0) {
            int length = unescape(from(field), to(field));
            return new String(unescaped, 0, length, StandardCharsets.UTF_8);
        }
        return new String(bytes, from(field), to(field) - from(field), StandardCharsets.UTF_8);
    }

    /** Copies text whose quotes are all doubled, with single ones, and gives its new length. */
    private int unescape(int from, int to) {
        if (to - from > unescaped.length) {
            unescaped = new byte[to - from];
        }
        int length = 0;
        for (int position = from; position < to; position++) {
            unescaped[length++] = bytes[position];
            if (bytes[position] == '"') {
                position++;
            }
        }
        return length;
    }

    String text(int field, SharedStrings strings) {
        return fields[field] < 0 ? text(field) : strings.of(bytes, from(field), to(field));
    }

    /** The value of a single digit without quotes, or else -1. */
    int digit(int field) {
        int from = from(field);
        int digit = bytes[from] - '0';
        return fields[field] == bounds(from, from + 1) && (char) digit < 10 ? digit : -1;
    }

    /** The value of digits without quotes or a leading zero, or else -1. */
    long plainWhole(int field) {
        int from = from(field);
        return isQuoted(field) || bytes[from] == '0' ? -1 : Numeral.unsigned(bytes, from, to(field));
    }

    /** Adds fields of another scanner's record to this one's, which so gathers those of several rows of a block. */
    void gather(FieldScanner other, int[] wanted) {
        if (size == 0) {
            bytes = other.bytes;
        }
        for (int field : wanted) {
            add(other.fields[field]);
        }
    }

    /** Forgets what was gathered. */
    void clear() {
        size = 0;
    }

    /** Appends a field's {@link #text}. */
    public void addTo(Utf8Builder strings, int field) {
        if (fields[field] < 0) {
            int length = unescape(from(field), to(field));
            strings.add(unescaped, 0, length);
        } else {
            strings.add(bytes, from(field), to(field));
        }
    }

    /** The value of up to 18 digits, which may have a sign, or else {@link #NOT_WHOLE}. */
    public long whole(int field) {
        return numeral.whole(bytes, from(field), to(field));
    }

    /** The value of a finite number whose decimal mark is a point, or else NaN. */
    public double finite(int field) {
        return numeral.finite(bytes, from(field), to(field));
    }
}
