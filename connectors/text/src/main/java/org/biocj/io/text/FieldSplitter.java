package org.biocj.io.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.biocj.io.text.Records.Fields;
import org.biocj.io.text.Records.StrayQuote;
import org.biocj.io.text.Records.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Finds the records of a block and the bounds of their fields, without copying them. The fields of all records that are
 * kept are numbered in one run. One thread uses it for block after block.
 */
final class FieldSplitter {
    private static final byte BARE = 0;
    private static final byte QUOTED = 1;
    /** In quotes, and with doubled quotes inside. */
    private static final byte ESCAPED = 2;
    /** A field in quotes that runs on for so many bytes is taken for a fault. */
    private static final int LONGEST_QUOTED = 1 << 24;

    private final Syntax syntax;
    private final byte[] delimiter;
    private Block block = new Block(new byte[0], 0, 1, true);
    private byte[] bytes = new byte[0];
    private int at;
    private long line;
    private @Nullable Block rest;

    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private byte[] forms = new byte[64];
    private int count;
    private int first;
    private long[] lines = new long[16];
    private int rowCount;

    FieldSplitter(Syntax syntax) {
        this.syntax = syntax;
        delimiter = String.valueOf(syntax.delimiter()).getBytes(StandardCharsets.UTF_8);
    }

    void start(Block next) {
        block = next;
        bytes = next.bytes();
        line = next.line();
        at = 0;
        count = 0;
        first = 0;
        rowCount = 0;
        rest = null;
        while (line <= syntax.skip() && at < next.length()) {
            while (!isBreak(bytes[at])) {
                at++;
            }
            passBreak();
        }
    }

    /** Moves to the next record that is not blank. The one before is dropped, unless it was kept. */
    boolean next() {
        boolean found = nextOrBlank();
        while (found && isBlank()) {
            found = nextOrBlank();
        }
        return found;
    }

    boolean nextOrBlank() {
        while (at < block.length()) {
            count = first;
            int start = at;
            lines[rowCount] = line;
            if (!split()) {
                if (block.length() - starts[count] > LONGEST_QUOTED) {
                    throw misplacedQuote();
                }
                rest = block.from(start, line());
                at = block.length();
            } else {
                return true;
            }
        }
        return false;
    }

    /** Makes a row of the first fields of this record, with empty ones for those that it lacks. */
    void keep(int width) {
        for (; size() < width; count++) {
            if (count == starts.length) {
                grow();
            }
            starts[count] = 0;
            ends[count] = 0;
            forms[count] = BARE;
        }
        first += width;
        if (++rowCount == lines.length) {
            lines = Arrays.copyOf(lines, 2 * rowCount);
        }
    }

    /** The last record of the block, if that ends within its quotes. */
    @Nullable
    Block rest() {
        return rest;
    }

    /** False if the block ends within quotes. */
    private boolean split() {
        while (true) {
            if (count == starts.length) {
                grow();
            }
            if (bytes[at] != '"' || syntax.byLine()) {
                addBare();
            } else if (!addQuoted()) {
                return false;
            }
            if (isBreak(bytes[at])) {
                passBreak();
                return true;
            }
            at += delimiter.length;
        }
    }

    private void grow() {
        starts = Arrays.copyOf(starts, count + count / 2);
        ends = Arrays.copyOf(ends, starts.length);
        forms = Arrays.copyOf(forms, starts.length);
    }

    private void addBare() {
        byte[] text = bytes;
        byte lead = delimiter[0];
        int from = at;
        int to = from;
        for (byte b = text[to]; b == lead ? !isDelimiter(to) : b > '\r' || !isBreak(b); b = text[to]) {
            to++;
        }
        at = to;
        starts[count] = from;
        ends[count] = to;
        forms[count] = BARE;
        if (from < to && (text[from] <= '"' || text[to - 1] <= ' ')) {
            trim(from, to);
        }
        count++;
    }

    /** Drops padding. Where each line is a record, it also drops quotes that enclose the field and are doubled within it. */
    private void trim(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && (isPadding(bytes[from]) || isHardSpace(from))) {
            from += bytes[from] < 0 ? 2 : 1;
        }
        while (from < to && (isPadding(bytes[to - 1]) || (to - from > 1 && isHardSpace(to - 2)))) {
            to -= bytes[to - 1] < 0 ? 2 : 1;
        }
        if (syntax.byLine() && to - from > 1 && bytes[from] == '"' && bytes[to - 1] == '"') {
            int inner = from + 1;
            while (inner < to - 1 && (bytes[inner] != '"' || bytes[inner + 1] == '"')) {
                inner += bytes[inner] == '"' ? 2 : 1;
            }
            if (inner == to - 1) {
                forms[count] = ESCAPED;
                from++;
                to--;
            }
        }
        starts[count] = from;
        ends[count] = to;
    }

    private boolean addQuoted() {
        byte[] text = bytes;
        int length = block.length();
        byte form = QUOTED;
        starts[count] = at + 1;
        for (int to = at + 1; to < length; to++) {
            byte b = text[to];
            if (b > '"') {
                continue;
            }
            if (b == '"' && text[to + 1] == '"') {
                form = ESCAPED;
                to++;
            } else if (b == '"') {
                at = to + 1;
                if (!isBreak(text[at]) && !(text[at] == delimiter[0] && isDelimiter(at))) {
                    throw misplacedQuote();
                }
                ends[count] = to;
                forms[count++] = form;
                return true;
            } else if (b == '\r' || (b == '\n' && text[to - 1] != '\r')) {
                line++;
            }
        }
        return false;
    }

    private StrayQuote misplacedQuote() {
        return new StrayQuote(
                syntax.delimiter(),
                line(),
                "a quote is misplaced or never closed, or the setting delimiter or quotes=text is needed");
    }

    /** The first byte is known to match. */
    private boolean isDelimiter(int position) {
        return delimiter.length == 1
                || Arrays.equals(bytes, position, position + delimiter.length, delimiter, 0, delimiter.length);
    }

    private void passBreak() {
        at += bytes[at] == '\r' && at + 1 < block.length() && bytes[at + 1] == '\n' ? 2 : 1;
        line++;
    }

    private static boolean isBreak(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Spaces, and the end-of-file mark of DOS. */
    private static boolean isPadding(byte b) {
        return b == ' ' || b == '\t' || b == 0x1A;
    }

    private boolean isHardSpace(int position) {
        return bytes[position] == (byte) 0xC2 && bytes[position + 1] == (byte) 0xA0;
    }

    boolean isComment() {
        return !isQuoted(first) && starts[first] < ends[first] && bytes[starts[first]] == '#';
    }

    boolean isBlank() {
        for (int field = first; field < count; field++) {
            if (starts[field] < ends[field] || isQuoted(field)) {
                return false;
            }
        }
        return true;
    }

    /** The number of fields in this record. */
    int size() {
        return count - first;
    }

    boolean isEmptyFrom(int column) {
        for (int field = first + column; field < count; field++) {
            if (starts[field] < ends[field]) {
                return false;
            }
        }
        return true;
    }

    /** The line on which this record starts. */
    long line() {
        return lines[rowCount];
    }

    long line(int row) {
        return lines[row];
    }

    /** This record as strings. */
    Fields fields(SharedStrings strings) {
        String[] values = new String[size()];
        BitSet quoted = new BitSet();
        for (int i = 0; i < values.length; i++) {
            values[i] = text(first + i, strings);
            quoted.set(i, isQuoted(first + i));
        }
        return new Fields(line(), Arrays.asList(values), quoted);
    }

    int rowCount() {
        return rowCount;
    }

    byte[] bytes() {
        return bytes;
    }

    int from(int field) {
        return starts[field];
    }

    int to(int field) {
        return ends[field];
    }

    boolean isQuoted(int field) {
        return forms[field] != BARE;
    }

    String text(int field) {
        String text = new String(bytes, starts[field], ends[field] - starts[field], StandardCharsets.UTF_8);
        return forms[field] == ESCAPED ? text.replace("\"\"", "\"") : text;
    }

    String text(int field, SharedStrings strings) {
        return forms[field] == ESCAPED ? text(field) : strings.of(bytes, starts[field], ends[field]);
    }
}
