package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

/** The features of some lines of GTF or GFF3. Nothing of a line is kept but its entries in the columns. */
final class GffBlock {
    private static final int ATTRIBUTES = 8;

    final CoordinateColumns places = new CoordinateColumns();
    final FactorCollector sources = new FactorCollector();
    final FactorCollector types = new FactorCollector();
    final DoubleList.Builder scores = DoubleList.builder();
    final IntegerList.Builder phases = IntegerList.builder();
    final Map<String, AttributeColumn> attributes = new LinkedHashMap<>();
    final List<String> directives = new ArrayList<>();

    /** The line on which sequences take the place of features, or 0. */
    long fastaLine;

    private final boolean gff3;
    private final LineCursor line;
    private final Map<String, String> shared = new HashMap<>();

    /** Stands before the first attribute of a line. */
    private final AttributeColumn lineStart = new AttributeColumn("");

    private AttributeColumn previous = lineStart;

    GffBlock(boolean gff3, String lines, long firstLine) throws IOException {
        this.gff3 = gff3;
        line = new LineCursor(lines, firstLine);
        while (fastaLine == 0 && line.next()) {
            String text = line.text();
            if (text.startsWith("##FASTA") || (text.startsWith(">") && text.indexOf('\t') < 0)) {
                fastaLine = line.number();
            } else if (text.startsWith("##") || text.startsWith("#!")) {
                if (!text.startsWith("###") && !text.startsWith("##gff-version")) {
                    directives.add(text);
                }
            } else if (!places.passes(line)) {
                readFeature();
            }
        }
    }

    private void readFeature() throws IOException {
        line.split(false);
        line.requireColumns(8, line.field(9).startsWith("#") ? Integer.MAX_VALUE : 9, "9 tab-separated columns");
        int start = line.integer(3, "start", 1, Integer.MAX_VALUE);
        int end = line.integer(4, "end", start - 1, Integer.MAX_VALUE);
        sources.add(line.optional(1) == null ? null : decoded(line.field(1), 1, "source"));
        types.add(line.optional(2) == null ? null : decoded(line.field(2), 2, "type"));
        scores.add(line.real(5, "score"));
        if (line.optional(7) == null) {
            phases.addMissing();
        } else {
            phases.add(line.integer(7, "phase", 0, 2));
        }
        String text = line.optional(ATTRIBUTES);
        int at = 0;
        previous = lineStart;
        while (text != null && at < text.length()) {
            char c = text.charAt(at);
            at = c == ' ' || c == ';' ? at + 1 : gff3 ? readGff3Pair(text, at) : readGtfPair(text, at);
        }
        places.add(line, decoded(line.field(0), 0, "sequence"), start, end, 6);
    }

    /** Reads {@code key=a,b}, and gives the position after it. */
    private int readGff3Pair(String text, int from) throws IOException {
        int end = find(text, ';', from, text.length());
        int equals = find(text, '=', from, end);
        if (equals == end || equals == from) {
            throw line.bad(ATTRIBUTES, "attributes", text.substring(from, end), "key=value");
        }
        String key = decoded(text.substring(from, equals).strip(), ATTRIBUTES, "attributes");
        int at = equals;
        while (at < end) {
            int comma = find(text, ',', at + 1, end);
            add(column(key), decoded(text.substring(at + 1, comma), ATTRIBUTES, key));
            at = comma;
        }
        return end;
    }

    /** Reads {@code key "value"} or {@code key value}, and gives the position after it. */
    private int readGtfPair(String text, int from) throws IOException {
        if (text.charAt(from) == '#') {
            return text.length();
        }
        AttributeColumn column = gtfColumn(text, from);
        String key = column.key;
        int at = skipSpaces(text, from + key.length());
        if (at == text.length() || text.charAt(at) != '"') {
            int end = find(text, ';', at, text.length());
            if (find(text, '"', at, end) < end) {
                throw line.bad(ATTRIBUTES, key, text.substring(at, end), "one value before the semicolon");
            }
            add(column, text.substring(at, end).strip());
            return end;
        }
        // Most values are those of the line before, and then need no search and no copy.
        String last = column.last();
        boolean repeats = text.startsWith("\"", at + 1 + last.length()) && text.startsWith(last, at + 1);
        int close = repeats ? at + 1 + last.length() : text.indexOf('"', at + 1);
        if (close < 0) {
            throw line.bad(ATTRIBUTES, key, text.substring(at), "a closing quote");
        }
        int after = skipSpaces(text, close + 1);
        if (after < text.length() && text.charAt(after) != ';' && text.charAt(after) != '#') {
            throw line.bad(ATTRIBUTES, key, text.substring(at), "a semicolon after the closing quote");
        }
        add(column, repeats ? last : text.substring(at + 1, close));
        return after;
    }

    /** The column of the key at a position. */
    private AttributeColumn gtfColumn(String text, int from) throws IOException {
        AttributeColumn column = previous.follower;
        if (column == null || !text.startsWith(column.key, from) || !text.startsWith(" ", from + column.key.length())) {
            int end = find(text, ';', from, text.length());
            String key = text.substring(from, find(text, ' ', from, end));
            if (key.indexOf('=') >= 0 || key.indexOf('"') >= 0) {
                throw line.bad(ATTRIBUTES, "attributes", text.substring(from, end), "key \"value\"");
            }
            column = column(key);
            previous.follower = column;
        }
        previous = column;
        return column;
    }

    private static int find(String text, char wanted, int from, int to) {
        int at = from;
        while (at < to && text.charAt(at) != wanted) {
            at++;
        }
        return at;
    }

    private static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private void add(AttributeColumn column, String value) {
        boolean repeats = value.equals(column.last());
        column.add(places.count(), repeats ? column.last() : shared.computeIfAbsent(value, unused -> value));
    }

    private AttributeColumn column(String key) {
        return attributes.computeIfAbsent(key, AttributeColumn::new);
    }

    private String decoded(String text, int column, String name) throws IOException {
        String meant = gff3 ? Escapes.decode(text) : text;
        if (meant == null) {
            throw line.bad(column, name, text, "UTF-8 in the percent escapes");
        }
        return meant;
    }
}
