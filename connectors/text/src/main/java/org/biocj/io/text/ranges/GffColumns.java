package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.utils.IntegerList;
import org.biocj.utils.text.TextDictionary;
import org.jspecify.annotations.Nullable;

/** Reads lines of GTF or GFF3 on one thread. Nothing of a line is kept but its entries in the columns. */
final class GffColumns {
    private static final int ATTRIBUTES = 8;

    /**
     * What one block added.
     *
     * @param attributes in order of appearance
     * @param fastaLine the line on which sequences take the place of features, or 0
     */
    record Part(
            GffColumns columns,
            CoordinateColumns.Part places,
            List<AttributeColumn> attributes,
            List<String> directives,
            long fastaLine) {}

    final Pages.Labels sources = new Pages.Labels();
    final Pages.Labels types = new Pages.Labels();
    final Pages.Doubles scores = new Pages.Doubles();
    final Pages.Ints phases = new Pages.Ints();

    private final boolean gff3;
    private final CoordinateColumns places = new CoordinateColumns();
    private final TextDictionary keys = new TextDictionary();
    private final List<AttributeColumn> attributes = new ArrayList<>();
    private final List<AttributeColumn> ofBlock = new ArrayList<>();
    private int blockStart;

    /** Stands before the first attribute of a line. */
    private final AttributeColumn lineStart = new AttributeColumn(new byte[0]);

    private AttributeColumn previous = lineStart;

    GffColumns(boolean gff3) {
        this.gff3 = gff3;
    }

    @Nullable
    AttributeColumn attribute(String key) {
        int number = keys.find(key);
        return number < 0 || number >= attributes.size() ? null : attributes.get(number);
    }

    Part read(RangeLine line) throws IOException {
        CoordinateColumns.Part part = places.startBlock();
        blockStart = part.from;
        ofBlock.clear();
        List<String> directives = new ArrayList<>();
        long fastaLine = 0;
        while (fastaLine == 0 && line.next()) {
            if (line.startsWith("##FASTA") || (line.startsWith(">") && line.size() == 1)) {
                fastaLine = line.number();
            } else if (line.startsWith("##") || line.startsWith("#!")) {
                if (!line.startsWith("###") && !line.startsWith("##gff-version")) {
                    directives.add(line.text());
                }
            } else if (!places.passes(line)) {
                readFeature(line);
            }
        }
        ofBlock.forEach(AttributeColumn::endBlock);
        return new Part(this, part, List.copyOf(ofBlock), directives, fastaLine);
    }

    private void readFeature(RangeLine line) throws IOException {
        boolean endsInComment = line.length(9) > 0 && line.bytes()[line.from(9)] == '#';
        line.requireColumns(8, endsInComment ? Integer.MAX_VALUE : 9, "9 tab-separated columns");
        int start = line.integer(3, "start", 1, Integer.MAX_VALUE);
        int end = line.integer(4, "end", start - 1, Integer.MAX_VALUE);
        readOptional(sources, line, 1, "source");
        readOptional(types, line, 2, "type");
        scores.add(line.real(5, "score"));
        phases.add(line.isAbsent(7) ? IntegerList.MISSING : line.integer(7, "phase", 0, 2));
        if (!line.isAbsent(ATTRIBUTES)) {
            readAttributes(line, line.from(ATTRIBUTES), line.to(ATTRIBUTES));
        }
        readLabel(places.sequences, line, 0, "sequence");
        places.add(line, start, end, 6);
    }

    private void readOptional(Pages.Labels labels, RangeLine line, int column, String name) throws IOException {
        if (line.isAbsent(column)) {
            labels.add(IntegerList.MISSING);
        } else {
            readLabel(labels, line, column, name);
        }
    }

    private void readLabel(Pages.Labels labels, RangeLine line, int column, String name) throws IOException {
        byte[] meant = decoded(line, line.from(column), line.to(column), column, name);
        if (meant == null) {
            labels.add(line.bytes(), line.from(column), line.to(column));
        } else {
            labels.add(meant, 0, meant.length);
        }
    }

    private void readAttributes(RangeLine line, int from, int to) throws IOException {
        byte[] text = line.bytes();
        previous = lineStart;
        for (int at = from; at < to; ) {
            at = text[at] == ' ' || text[at] == ';'
                    ? at + 1
                    : gff3 ? readGff3Pair(line, at, to) : readGtfPair(line, at, to);
        }
    }

    /** Reads {@code key=a,b}, and gives the position after it. */
    private int readGff3Pair(RangeLine line, int from, int to) throws IOException {
        int end = line.find(';', from, to);
        int equals = line.find('=', from, end);
        if (equals == end || equals == from) {
            throw line.bad(ATTRIBUTES, "attributes", line.text(from, end), "key=value");
        }
        int keyFrom = line.trimStart(from, equals);
        int keyTo = line.trimEnd(keyFrom, equals);
        byte[] key = decoded(line, keyFrom, keyTo, ATTRIBUTES, "attributes");
        AttributeColumn column = key == null ? column(line.bytes(), keyFrom, keyTo) : column(key, 0, key.length);
        for (int at = equals; at < end; ) {
            int comma = line.find(',', at + 1, end);
            byte[] meant = decoded(line, at + 1, comma, ATTRIBUTES, column.key);
            if (meant == null) {
                add(column, line.bytes(), at + 1, comma);
            } else {
                add(column, meant, 0, meant.length);
            }
            at = comma;
        }
        return end;
    }

    /** Reads {@code key "value"} or {@code key value}, and gives the position after it. */
    private int readGtfPair(RangeLine line, int from, int to) throws IOException {
        byte[] text = line.bytes();
        if (text[from] == '#') {
            return to;
        }
        AttributeColumn column = gtfColumn(line, from, to);
        int at = skipSpaces(text, from + column.spelling.length, to);
        if (at == to || text[at] != '"') {
            int end = line.find(';', at, to);
            if (line.find('"', at, end) < end) {
                throw line.bad(ATTRIBUTES, column.key, line.text(at, end), "one value before the semicolon");
            }
            int start = line.trimStart(at, end);
            add(column, text, start, line.trimEnd(start, end));
            return end;
        }
        int close = line.find('"', at + 1, to);
        if (close == to) {
            throw line.bad(ATTRIBUTES, column.key, line.text(at, to), "a closing quote");
        }
        int after = skipSpaces(text, close + 1, to);
        if (after < to && text[after] != ';' && text[after] != '#') {
            throw line.bad(ATTRIBUTES, column.key, line.text(at, to), "a semicolon after the closing quote");
        }
        add(column, text, at + 1, close);
        return after;
    }

    /** The column of the key at a position. */
    private AttributeColumn gtfColumn(RangeLine line, int from, int to) throws IOException {
        byte[] text = line.bytes();
        AttributeColumn column = previous.follower;
        if (column == null || !hasKey(text, from, to, column.spelling)) {
            int end = line.find(';', from, to);
            int keyEnd = line.find(' ', from, end);
            if (line.find('=', from, keyEnd) < keyEnd || line.find('"', from, keyEnd) < keyEnd) {
                throw line.bad(ATTRIBUTES, "attributes", line.text(from, end), "key \"value\"");
            }
            column = column(text, from, keyEnd);
            previous.follower = column;
        }
        previous = column;
        return column;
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

    private void add(AttributeColumn column, byte[] bytes, int from, int to) {
        boolean opensBlock = !column.hasRowsFrom(blockStart);
        if (opensBlock) {
            ofBlock.add(column);
        }
        column.add(places.count(), opensBlock, bytes, from, to);
    }

    private AttributeColumn column(byte[] bytes, int from, int to) {
        int number = keys.numberOf(bytes, from, to);
        if (number >= attributes.size()) {
            GffReader.requireFewKeys(number + 1);
            attributes.add(new AttributeColumn(Arrays.copyOfRange(bytes, from, to)));
        }
        return attributes.get(number);
    }

    /** Null if the bytes stand for themselves. */
    private byte @Nullable [] decoded(RangeLine line, int from, int to, int column, String name) throws IOException {
        if (!gff3 || line.find('%', from, to) == to) {
            return null;
        }
        byte[] meant = Escapes.decode(line.bytes(), from, to);
        if (meant == null) {
            throw line.bad(column, name, line.text(from, to), "UTF-8 in the percent escapes");
        }
        return meant;
    }
}
