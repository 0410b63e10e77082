package org.biocj.utils.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Numbers;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Prints columns side by side as S4Vectors does: the head and the tail, right-aligned, wrapped to a width. */
public final class Table {
    /** How many rows of a long table are shown at each end. */
    public static final int EDGE_ROWS = 5;

    private static final int EDGE_COLUMNS = 25;
    private static final int MAX_CELL_WIDTH = 30;
    private static final String GAP = "...";

    private final int length;
    private final int edge;
    private final boolean withTypes;
    private final Positions shown;
    private final List<List<String>> columns = new ArrayList<>();

    /** Starts a table of this many rows, of which {@code edge} are shown at each end, with or without a line of types. */
    public Table(int length, int edge, boolean withTypes) {
        this.length = length;
        this.edge = edge;
        this.withTypes = withTypes;
        this.shown = ends(length, edge);
    }

    /** All of a few positions, or the first and last {@code edge} of many. */
    public static Positions ends(int length, int edge) {
        return length <= 2L * edge + 1
                ? Positions.range(length, 0, length)
                : Positions.adopt(
                        length,
                        IntStream.range(0, 2 * edge)
                                .map(i -> i < edge ? i : length - 2 * edge + i)
                                .toArray());
    }

    /** The rows that will be printed. */
    public Positions shownRows() {
        return shown;
    }

    /** Adds a column as long as the table. Only the shown rows are looked at. */
    public Table column(@Nullable String header, Column column) {
        return add(header, column, shown);
    }

    /** Adds columns as long as the table; of very many, only the first and last. */
    public Table columns(Names headers, List<Column> all) {
        Positions chosen = ends(all.size(), EDGE_COLUMNS);
        for (int i = 0; i < chosen.length(); i++) {
            if (i == EDGE_COLUMNS && chosen.length() < all.size()) {
                separator(GAP);
            }
            column(headers.getOrNull(chosen.get(i)), all.get(chosen.get(i)));
        }
        return this;
    }

    /** Adds a column that holds only the shown rows. */
    public Table shownColumn(@Nullable String header, Column column) {
        return add(header, column, Positions.range(column.length(), 0, shown.length()));
    }

    private Table add(@Nullable String header, Column column, Positions rows) {
        columns.add(lines(Text.fit(header, MAX_CELL_WIDTH), "<" + column.typeName() + ">", cells(column, rows)));
        return this;
    }

    /** Adds a column that repeats one mark on every line, such as the bar before the metadata columns of ranges. */
    public Table separator(String mark) {
        columns.add(Collections.nCopies(lineCount(), mark));
        return this;
    }

    private static List<String> cells(Column column, Positions rows) {
        if (!(column instanceof DoubleList doubles)) {
            return rows.stream().mapToObj(column::cell).toList();
        }
        List<String> numbers = Numbers.format(
                rows.stream()
                        .mapToDouble(row -> doubles.getOrElse(row, Double.NaN))
                        .toArray(),
                6);
        return IntStream.range(0, rows.length())
                .mapToObj(i -> doubles.isMissing(rows.get(i)) ? "NA" : numbers.get(i))
                .toList();
    }

    private int lineCount() {
        return (withTypes ? 2 : 1) + shown.length() + (shown.length() < length ? 1 : 0);
    }

    private List<String> lines(String header, String type, List<String> cells) {
        List<String> lines = new ArrayList<>(withTypes ? List.of(header, type) : List.of(header));
        int first = lines.size();
        cells.forEach(cell -> lines.add(Text.fit(cell, MAX_CELL_WIDTH)));
        if (shown.length() < length) {
            lines.add(first + edge, GAP);
        }
        return lines;
    }

    /** The lines, each after a line break. Rows are labelled by their names or, without any, by position. */
    public String render(Names rowNames, int width) {
        List<String> labels = lines(
                "",
                "",
                shown.stream()
                        .mapToObj(row -> rowNames.isPresent()
                                ? Text.fit(rowNames.getOrNull(row), MAX_CELL_WIDTH)
                                : Integer.toString(row))
                        .toList());
        StringBuilder text = new StringBuilder();
        int from = 0;
        while (from < columns.size()) {
            int to = from + 1;
            int used = widthOf(labels) + 1 + widthOf(columns.get(from));
            while (to < columns.size() && used + 1 + widthOf(columns.get(to)) <= width) {
                used += 1 + widthOf(columns.get(to++));
            }
            appendBlock(text, labels, columns.subList(from, to));
            from = to;
        }
        return text.toString();
    }

    private static void appendBlock(StringBuilder text, List<String> labels, List<List<String>> block) {
        int labelWidth = widthOf(labels);
        int[] widths = block.stream().mapToInt(Table::widthOf).toArray();
        for (int line = 0; line < labels.size(); line++) {
            StringBuilder row = new StringBuilder(Text.padRight(labels.get(line), labelWidth));
            for (int i = 0; i < widths.length; i++) {
                row.append(' ').append(Text.padLeft(block.get(i).get(line), widths[i]));
            }
            text.append('\n').append(row.toString().stripTrailing());
        }
    }

    private static int widthOf(List<String> lines) {
        return lines.stream().mapToInt(Text::width).max().orElse(0);
    }
}
