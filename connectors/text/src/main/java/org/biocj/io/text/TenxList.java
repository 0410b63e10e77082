package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.biocj.utils.AtomicList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** A list of features or cells as text, in at least one column. The header is empty if it has none. */
record TenxList(TenxPath file, List<String> header, List<StringList> columns) {
    static char usualDelimiter(TenxPath file) {
        return file.hasEnding(".csv") ? ',' : '\t';
    }

    /** A CSV file has a header, and any other list none. */
    static TenxList read(TenxPath file, char delimiter, FormatOptions options) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        try {
            Records.scan(file.text(options), delimiter, 0, Long.MAX_VALUE, row -> lines.add(row.values()));
        } catch (IOException | IllegalArgumentException e) {
            throw file.locate(e);
        }
        if (file.hasEnding(".bed")) {
            lines.removeIf(line -> line.get(0).startsWith("#"));
        }
        List<String> header = file.hasEnding(".csv") && !lines.isEmpty() ? lines.remove(0) : List.of();
        return of(file, header, lines);
    }

    /** Empty columns at the end are left out. */
    static TenxList of(TenxPath file, List<String> header, List<List<String>> lines) {
        List<StringList> columns = new ArrayList<>();
        int width = lines.stream().mapToInt(List::size).max().orElse(1);
        while (width > Math.max(1, header.size()) && isEmpty(lines, width - 1)) {
            width--;
        }
        for (int i = 0; i < width; i++) {
            AtomicList.Builder<StringList, String> column = StringList.builder();
            for (List<String> line : lines) {
                column.add(i < line.size() ? line.get(i) : null);
            }
            columns.add(column.build());
        }
        return new TenxList(file, header, columns);
    }

    private static boolean isEmpty(List<List<String>> lines, int column) {
        return lines.stream()
                .allMatch(line -> column >= line.size() || line.get(column).isEmpty());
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
