package org.biocj.io.text.ranges;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.utils.text.TextDictionary;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ninth column of GFF on one thread. Each line shows its own syntax, since endings and version lines are often wrong:
 * {@code key=a,b} as in GFF3, {@code key "a"} as in GTF and GFF2, or a bare name as in GFF1.
 */
final class GffAttributes {
    static final int COLUMN = 8;

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"[ ,]*+");
    private static final Pattern NEXT_PAIR = Pattern.compile("[ ,]++[A-Za-z_][\\w.-]*+ ++\"");
    private static final Pattern WORDS = Pattern.compile("(?:(?:\"[^\"]*+\"|[^\" ]++)(?: ++|$))++");

    private final boolean expectsGff3;
    private final TextDictionary keys = new TextDictionary();
    private final List<AttributeColumn> columns = new ArrayList<>();
    private final List<AttributeColumn> ofBlock = new ArrayList<>();
    private int blockStart;
    private int row;

    /** Stands before the first attribute of a line. */
    private final AttributeColumn lineStart = new AttributeColumn(new byte[0]);

    private AttributeColumn previous = lineStart;

    GffAttributes(boolean expectsGff3) {
        this.expectsGff3 = expectsGff3;
    }

    @Nullable
    AttributeColumn find(String key) {
        int number = keys.find(key);
        return number < 0 || number >= columns.size() ? null : columns.get(number);
    }

    void startBlock(int firstRow) {
        blockStart = firstRow;
        ofBlock.clear();
    }

    /** The block's attributes, in order of appearance. */
    List<AttributeColumn> endBlock() {
        ofBlock.forEach(AttributeColumn::endBlock);
        return List.copyOf(ofBlock);
    }

    /** Reads a line's attributes, and the columns that tools such as bedtools append. */
    void read(RangeLine line, int rowOfLine) throws IOException {
        row = rowOfLine;
        if (!line.isAbsent(COLUMN)) {
            readPieces(line, line.from(COLUMN), line.to(COLUMN));
        }
        for (int column = COLUMN + 1; column < line.filled() && line.bytes()[line.from(column)] != '#'; column++) {
            if (!line.isAbsent(column)) {
                keep(line, column, "V" + (column + 1));
            }
        }
    }

    /** Keeps a field of the line that was last read as an attribute. */
    void keep(RangeLine line, int field, String key) {
        add(column(key), line.bytes(), line.from(field), line.to(field));
    }

    private void readPieces(RangeLine line, int from, int to) throws IOException {
        byte[] text = line.bytes();
        boolean gff3 = usesEquals(line, from, to);
        previous = lineStart;
        for (int at = from; at < to; ) {
            at = text[at] == ' ' || text[at] == ';'
                    ? at + 1
                    : gff3 ? readGff3Pair(line, at, to) : readGtfPair(line, at, to);
        }
    }

    /** Whether an equals sign comes before any quote. Only GFF3 has spaces within keys. */
    private boolean usesEquals(RangeLine line, int from, int to) {
        byte[] text = line.bytes();
        int at = from;
        while (at < to && text[at] != '=' && text[at] != '"') {
            at++;
        }
        return at < to && text[at] == '=' && (expectsGff3 || line.find(' ', from, at) >= line.trimEnd(from, at));
    }

    /** Reads {@code key=a,b}, and gives the position after it. */
    private int readGff3Pair(RangeLine line, int from, int to) {
        int end = line.find(';', from, to);
        int equals = line.find('=', from, end);
        if (equals == end || equals == from) {
            return readUnkeyed(line, from, end);
        }
        int keyFrom = line.trimStart(from, equals);
        int keyTo = line.trimEnd(keyFrom, equals);
        byte[] key = line.unescaped(keyFrom, keyTo);
        AttributeColumn column = key == null ? column(line.bytes(), keyFrom, keyTo) : column(key, 0, key.length);
        column.isGff3 = true;
        for (int at = equals; at < end; ) {
            int comma = line.find(',', at + 1, end);
            byte[] meant = line.unescaped(at + 1, comma);
            if (meant == null) {
                add(column, line.bytes(), at + 1, comma);
            } else {
                add(column, meant, 0, meant.length);
            }
            at = comma;
        }
        return end;
    }

    /** A piece without a key is a value, never a key: AUGUSTUS would else give a column for each gene. */
    private int readUnkeyed(RangeLine line, int from, int end) {
        String key = "unkeyed";
        if (from == line.from(COLUMN) && end + 1 >= line.to(COLUMN)) {
            key = switch (line.field(2)) {
                case "gene" -> "gene_id";
                case "transcript", "mRNA" -> "transcript_id";
                default -> "group";
            };
        }
        add(column(key), line.bytes(), from, line.trimEnd(from, end));
        return end;
    }

    /** Reads {@code key "value"} or {@code key value}, and gives the position after it. */
    private int readGtfPair(RangeLine line, int from, int to) throws IOException {
        byte[] text = line.bytes();
        if (text[from] == '#') {
            return to;
        }
        AttributeColumn column = previous.follower;
        if (column == null || !hasKey(text, from, to, column.spelling)) {
            int end = line.find(';', from, to);
            if (mendSpaces(text, from, line.find('"', from, end))) {
                return from;
            }
            int keyEnd = line.find('"', from, line.find(' ', from, end));
            if (line.find('=', from, keyEnd) < keyEnd) {
                return readGff3Pair(line, from, to);
            } else if (keyEnd == from || skipSpaces(text, keyEnd, end) == end) {
                return readUnkeyed(line, from, end);
            }
            column = column(text, from, keyEnd);
            previous.follower = column;
        }
        previous = column;
        int at = skipSpaces(text, from + column.spelling.length, to);
        if (at == to || text[at] != '"') {
            int end = line.find(';', at, to);
            if (line.find('"', at, end) < end) {
                return readWords(line, column, at, to);
            }
            int start = line.trimStart(at, end);
            if (start == end) {
                return readUnkeyed(line, from, end);
            }
            add(column, text, start, line.trimEnd(start, end));
            return end;
        }
        int close = line.find('"', at + 1, to);
        if (close == to || !endsPiece(text, close + 1, to)) {
            return readWords(line, column, at, to);
        }
        add(column, text, at + 1, close);
        return close + 1;
    }

    /** Reads a value that is not one word in quotes, and gives the position after it. */
    private int readWords(RangeLine line, AttributeColumn column, int from, int to) throws IOException {
        byte[] text = line.bytes();
        int end = from;
        boolean inQuotes = false;
        for (; end < to && (inQuotes || (text[end] != ';' && text[end] != '#')); end++) {
            if (!inQuotes) {
                mendSpaces(text, end, Math.min(to, end + 2));
            }
            if (text[end] == '"' && text[end - 1] != '\\') {
                inQuotes = !inQuotes;
                if (!inQuotes && startsPair(line, end + 1, to)) {
                    add(column, unquoted(line.text(from, end + 1)));
                    return line.find(' ', end, to);
                }
            }
        }
        if (inQuotes) {
            // A lone quote, as for inches, is text. One that opens a value and never closes may be where the file was
            // cut.
            end = line.find(';', from, to);
            if (text[from] == '"' && (end == from + 1 || text[end - 1] != '"')) {
                throw line.bad(COLUMN, column.key, line.text(from, to), "a closing quote");
            }
        }
        String value = line.text(from, end).strip();
        Matcher quoted = QUOTED.matcher(value);
        if (!value.contains("\\\"") && quoted.replaceAll("").isEmpty()) {
            quoted.reset().results().forEach(each -> add(column, each.group(1)));
        } else {
            add(column, unquoted(value));
        }
        return end;
    }

    /** Whether another attribute follows without a semicolon. */
    private static boolean startsPair(RangeLine line, int from, int to) {
        return NEXT_PAIR
                .matcher(line.text(from, Math.min(to, line.find('"', from, to) + 1)))
                .matches();
    }

    /** Quotes around words go, as in {@code "Motif:AluY" 1 300}. Those within a quoted text stay. */
    private static String unquoted(String value) {
        boolean isEnclosed = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
        if (!value.contains("\\\"") && WORDS.matcher(value).matches()) {
            return value.replace("\"", "");
        }
        return (isEnclosed ? value.substring(1, value.length() - 1) : value).replace("\\\"", "\"");
    }

    /** Makes plain spaces of no-break ones, which come with text from web pages. Says whether there were any. */
    private static boolean mendSpaces(byte[] text, int from, int to) {
        boolean found = false;
        for (int at = from; at + 1 < to; at++) {
            if (text[at] == (byte) 0xC2 && text[at + 1] == (byte) 0xA0) {
                Arrays.fill(text, at, at + 2, (byte) ' ');
                found = true;
            }
        }
        return found;
    }

    private static boolean endsPiece(byte[] text, int from, int to) {
        int after = skipSpaces(text, from, to);
        return after == to || text[after] == ';' || text[after] == '#';
    }

    private static boolean hasKey(byte[] text, int from, int to, byte[] key) {
        return key.length < to - from
                && text[from + key.length] == ' '
                && Arrays.equals(text, from, from + key.length, key, 0, key.length);
    }

    private static int skipSpaces(byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] == ' ') {
            at++;
        }
        return at;
    }

    private void add(AttributeColumn column, String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        add(column, bytes, 0, bytes.length);
    }

    private void add(AttributeColumn column, byte[] bytes, int from, int to) {
        boolean opensBlock = !column.hasRowsFrom(blockStart);
        if (opensBlock) {
            ofBlock.add(column);
        }
        column.add(row, opensBlock, bytes, from, to);
    }

    private AttributeColumn column(String key) {
        byte[] bytes = key.getBytes(StandardCharsets.UTF_8);
        return column(bytes, 0, bytes.length);
    }

    private AttributeColumn column(byte[] bytes, int from, int to) {
        int number = keys.numberOf(bytes, from, to);
        if (number >= columns.size()) {
            GffReader.requireFewKeys(number + 1);
            columns.add(new AttributeColumn(Arrays.copyOfRange(bytes, from, to)));
        }
        return columns.get(number);
    }
}
