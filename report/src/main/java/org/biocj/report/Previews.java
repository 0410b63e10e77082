package org.biocj.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Ties;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Turns the first rows of a frame into text, with what is nested in a cell as a node to unfold. */
final class Previews {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_COLUMNS = 100;
    private static final int FEWEST_COLUMNS = 5;
    private static final int BYTES_FOR_COLUMN = 200;
    private static final int LONGEST_CELL = 80;

    /** The nested values of a row may take this part of the budget that is left. */
    private static final int ROW_SHARES = 100;

    private static final int SMALLEST_CELL_SHARE = 600;

    private Previews() {}

    /** {@code whole} is what the frame is the start of. */
    static Page.Table of(BiocFrame frame, TwoWay whole, Outline outline, Budget budget) {
        long affordable = Math.max(FEWEST_COLUMNS, Math.min(MOST_COLUMNS, budget.left() / BYTES_FOR_COLUMN));
        List<Column> columns = frame.columns().stream().limit(affordable).toList();
        int rowCount = Math.min(frame.rowCount(), MOST_ROWS);
        long nested = Math.max(
                1,
                columns.stream()
                        .filter(column -> !(column instanceof AtomicList))
                        .count());
        // A third is kept for the ranks.
        Budget forRows = new Budget(budget.left() * 2 / 3);
        List<Page.Row> rows = forRows.fill(rowCount, row -> {
            long share = forRows.left() / Math.min(rowCount - row, ROW_SHARES) / nested;
            long forCell = Math.max(share, Math.min(forRows.left(), SMALLEST_CELL_SHARE));
            List<@Nullable Object> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(cell(column, row, outline, new Budget(forCell))));
            return new Page.Row(Prose.name(frame.rowNames(), row), cells);
        });
        List<Page.Header> headers = IntStream.range(0, columns.size())
                .mapToObj(i -> header(Prose.name(frame.columnNames(), i), columns.get(i), rows.size()))
                .toList();
        return new Page.Table(whole.rowCount(), whole.columnCount(), headers, rows, 0, List.of());
    }

    /** A value in full, where {@link Column#cell} might shorten it. */
    static String text(Column column, int row) {
        return (column instanceof StringList || column instanceof Factor)
                        && ((AtomicList<?, ?>) column).getOrNull(row) instanceof String text
                ? text
                : column.cell(row);
    }

    private static Page.Header header(String name, Column column, int rows) {
        Column head = column instanceof AtomicList || column instanceof Rle
                ? Summaries.decoded(column.take(Frames.first(column.length(), rows)))
                : column;
        int[] ranks = {};
        if (head instanceof AtomicList) {
            DoubleList places = Bioc.rank(head, Ties.DENSE);
            ranks = IntStream.range(0, rows)
                    .map(row -> (int) places.getOrElse(row, 0))
                    .toArray();
        } else if (head instanceof CompressedList<?> list) {
            IntegerList lengths = list.lengths();
            ranks = IntStream.range(0, rows)
                    .map(row -> lengths.getOrElse(row, -1) + 1)
                    .toArray();
        }
        return new Page.Header(name, Prose.label(column.typeName()), head instanceof NumberList, ranks);
    }

    private static @Nullable Object cell(Column column, int row, Outline outline, Budget budget) {
        if (column instanceof Rle<?> runs) {
            return cell(runs.runValues(), runs.runOf(row), outline, budget);
        } else if (column instanceof NamedList list) {
            return outline.cell(brief(column, row), () -> list.getOrNull(row), budget);
        } else if (column instanceof BiocFrame frame) {
            return outline.cell(brief(column, row), () -> fields(frame, row), budget);
        } else if (column instanceof Matrix matrix) {
            return outline.cell(brief(column, row), () -> matrix.row(row), budget);
        } else if (column.isMissing(row)) {
            return null;
        } else if (column instanceof CompressedList<?> list) {
            return outline.cell(brief(column, row), () -> list.get(row), budget);
        } else if (column instanceof GRangesList list) {
            return outline.cell(brief(column, row), () -> list.get(row), budget);
        }
        String text = text(column, row);
        return text.length() <= LONGEST_CELL
                ? text
                : outline.cell(Prose.cut(text, LONGEST_CELL), () -> StringList.of(text), budget);
    }

    private static String brief(Column column, int row) {
        return Prose.cut(column.cell(row), LONGEST_CELL);
    }

    private static NamedList fields(BiocFrame frame, int row) {
        Positions one = Positions.range(frame.rowCount(), row, row + 1);
        return NamedList.copyOf(
                        frame.columns().stream().map(column -> column.take(one)).toList())
                .withNames(frame.columnNames());
    }
}
