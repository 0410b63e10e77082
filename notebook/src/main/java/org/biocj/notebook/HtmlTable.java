package org.biocj.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;

/** Writes the ends of a frame as a plain HTML table, which the notebook styles. All text is escaped here. */
final class HtmlTable {
    private static final int EDGE_ROWS = 5;
    private static final int EDGE_COLUMNS = 10;
    private static final int LONGEST_TEXT = 50;
    private static final String GAP = "…";

    private HtmlTable() {}

    static Positions shownRows(int length) {
        return ends(length, EDGE_ROWS);
    }

    static String of(BiocFrame frame, String caption) {
        Positions shown = shownRows(frame.rowCount());
        return write(frame, shown, shown, caption);
    }

    /** Of a frame that holds only the {@link #shownRows}. */
    static String ofRows(BiocFrame taken, Positions shown, String caption) {
        return write(taken, Positions.range(shown.length(), 0, shown.length()), shown, caption);
    }

    static String ofFacts(Map<String, String> facts, String caption) {
        StringBuilder rows = new StringBuilder();
        facts.forEach((term, value) -> rows.append(tag("tr", tag("th", escape(term)) + tag("td", escape(value)))));
        return table(caption, tag("tbody", rows.toString()));
    }

    /** A name, or the position of what has none. */
    static String name(Names names, int index, int position) {
        return names.isPresent()
                ? cut(Objects.requireNonNullElse(names.getOrNull(index), "NA"))
                : String.valueOf(position);
    }

    private static String write(BiocFrame frame, Positions rows, Positions labels, String caption) {
        Positions columns = ends(frame.columnCount(), EDGE_COLUMNS);
        String head = line(
                "",
                columns,
                "th",
                column -> escape(name(frame.columnNames(), column, column)) + "<br>"
                        + tag("small", escape(cut(frame.column(column).typeName()))));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rows.length(); i++) {
            int row = rows.get(i);
            lines.add(line(
                    name(frame.rowNames(), row, labels.get(i)),
                    columns,
                    "td",
                    column -> cell(frame.column(column), row)));
        }
        if (labels.length() < labels.sourceLength()) {
            lines.add(EDGE_ROWS, line(GAP, columns, "td", column -> GAP));
        }
        return table(caption, tag("thead", head) + tag("tbody", String.join("", lines)));
    }

    private static String line(String label, Positions columns, String element, IntFunction<String> html) {
        List<String> cells = new ArrayList<>(columns.stream().mapToObj(html).toList());
        if (columns.length() < columns.sourceLength()) {
            cells.add(EDGE_COLUMNS, GAP);
        }
        return tag(
                "tr",
                tag("th", escape(label))
                        + cells.stream().map(cell -> tag(element, cell)).collect(Collectors.joining()));
    }

    private static String cell(Column column, int row) {
        return column instanceof AtomicList && column.isMissing(row) ? tag("em", "NA") : escape(cut(column.cell(row)));
    }

    /** The classes keep MathJax 2 and 3 from taking text between two dollar signs for a formula. */
    private static String table(String caption, String content) {
        return "<table class=\"tex2jax_ignore mathjax_ignore\"><caption style=\"caption-side:top;text-align:left;white-space:nowrap\">"
                + escape(caption) + "</caption>" + content + "</table>";
    }

    private static Positions ends(int length, int edge) {
        return length <= 2 * edge + 1
                ? Positions.range(length, 0, length)
                : Positions.adopt(
                        length,
                        IntStream.concat(IntStream.range(0, edge), IntStream.range(length - edge, length))
                                .toArray());
    }

    private static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }

    private static String cut(String text) {
        return text.codePoints().limit(LONGEST_TEXT + 1).count() <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + GAP;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
