package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Builder;

/** A list of features or cells as text, in at least one column. The header is empty if it has none. */
record TenxList(TenxPath file, List<String> header, List<StringList> columns) {
    private static final int BLOCK_SIZE = 1 << 16;

    static char usualDelimiter(TenxPath file) {
        return file.hasEnding(".csv") ? ',' : '\t';
    }

    /** A CSV file has a header, and any other list none. */
    static TenxList read(TenxPath file, char delimiter, FormatOptions options) throws IOException {
        try {
            return file.text(options).readBytes(in -> read(file, new TextBlocks(in, BLOCK_SIZE), delimiter));
        } catch (IOException | IllegalArgumentException e) {
            throw file.locate(e);
        }
    }

    private static TenxList read(TenxPath file, TextBlocks blocks, char delimiter) throws IOException {
        boolean hasHeader = file.hasEnding(".csv");
        boolean hasComments = file.hasEnding(".bed");
        FieldScanner line = new FieldScanner(delimiter, FieldScanner.Quotes.ENCLOSE);
        List<String> header = List.of();
        List<Utf8Builder> columns = new ArrayList<>(List.of(new Utf8Builder()));
        for (TextBlock block = blocks.next(); block != null; block = blocks.next()) {
            line.start(block);
            while (line.next()) {
                if (hasHeader && header.isEmpty()) {
                    header =
                            IntStream.range(0, line.size()).mapToObj(line::text).toList();
                } else if (!hasComments || line.bytes()[line.from(0)] != '#') {
                    add(line, columns);
                }
            }
        }
        return of(
                file,
                header,
                columns.stream().map(column -> StringList.adopt(column.build())).toList());
    }

    /** What a line lacks is missing. */
    private static void add(FieldScanner line, List<Utf8Builder> columns) {
        while (columns.size() < line.size()) {
            Utf8Builder column = new Utf8Builder();
            while (column.length() < columns.get(0).length()) {
                column.addMissing();
            }
            columns.add(column);
        }
        for (int i = 0; i < columns.size(); i++) {
            if (i < line.size()) {
                line.addTo(columns.get(i), i);
            } else {
                columns.get(i).addMissing();
            }
        }
    }

    /** Empty columns at the end are left out. */
    static TenxList of(TenxPath file, List<String> header, List<StringList> columns) {
        int width = columns.size();
        while (width > Math.max(1, header.size()) && isEmpty(columns.get(width - 1))) {
            width--;
        }
        return new TenxList(file, header, columns.subList(0, width));
    }

    private static boolean isEmpty(StringList column) {
        return column.asList().stream().allMatch(text -> text == null || text.isEmpty());
    }

    int length() {
        return columns.get(0).length();
    }

    String heading(int column) {
        return column < header.size() && !header.get(column).isEmpty() ? header.get(column) : "V" + (column + 1);
    }

    void require(int expected, String noun) throws IOException {
        if (length() != expected) {
            throw new IOException(file.name() + " has " + Text.count(length(), "line")
                    + (header.isEmpty() ? "" : " below its header") + ", but the matrix has "
                    + Text.count(expected, noun));
        }
    }
}
