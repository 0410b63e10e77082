package org.biocj.matrix;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.biocj.utils.Column;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.Text;

/** Prints the corners of a matrix, as DelayedArray does. */
final class MatrixPrinter {
    private static final int EDGE_COLUMNS = 3;

    private MatrixPrinter() {}

    static String print(String title, Matrix matrix) {
        Positions shown = Table.ends(matrix.columnCount(), EDGE_COLUMNS);
        Positions shownRows = new Table(matrix.rowCount(), Table.EDGE_ROWS, false).shownRows();
        DenseMatrix corners = cells(matrix, shownRows, shown);
        List<Integer> columns = shown.stream().boxed().toList();
        return "<" + matrix.rowCount() + " x " + matrix.columnCount() + "> " + title + " of type "
                + matrix.valueType().name().toLowerCase(Locale.ROOT)
                + corners(
                        matrix,
                        (rows, column) -> corners.takeColumns(
                                        Positions.adopt(shown.length(), new int[] {columns.indexOf(column)}))
                                .values());
    }

    static String corners(TwoWay matrix, BiFunction<Positions, Integer, Column> cells) {
        Table table = new Table(matrix.rowCount(), Table.EDGE_ROWS, false);
        Positions shown = Table.ends(matrix.columnCount(), EDGE_COLUMNS);
        for (int i = 0; i < shown.length(); i++) {
            if (i == EDGE_COLUMNS && shown.length() < matrix.columnCount()) {
                table.separator("...");
            }
            int column = shown.get(i);
            String header = matrix.columnNames().isPresent()
                    ? matrix.columnNames().getOrNull(column)
                    : Integer.toString(column);
            table.shownColumn(header, cells.apply(table.shownRows(), column));
        }
        return table.render(matrix.rowNames(), Text.LINE_WIDTH);
    }

    static String cell(Matrix matrix, int row) {
        int count = Math.min(matrix.columnCount(), EDGE_COLUMNS);
        Column values = cells(
                        matrix,
                        Positions.range(matrix.rowCount(), row, row + 1),
                        Positions.range(matrix.columnCount(), 0, count))
                .values();
        return Text.abridge(count, values::cell, ":") + (count < matrix.columnCount() ? ":..." : "");
    }

    private static DenseMatrix cells(Matrix matrix, Positions rows, Positions columns) {
        return DenseMatrix.copyOf(matrix.lazy().takeColumns(columns).take(rows));
    }
}
