package org.biocj.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.Text;

/** Shows the fields of variants, which have a row for each variant and a column for each sample, as tables. */
final class CallPrinter {
    private static final int EDGE_COLUMNS = 3;

    private CallPrinter() {}

    static String print(String title, TwoWay field, BiFunction<Integer, Integer, String> call) {
        Table table = new Table(field.rowCount(), Table.EDGE_ROWS, false);
        Positions rows = table.shownRows();
        Positions samples = Table.ends(field.columnCount(), EDGE_COLUMNS);
        for (int i = 0; i < samples.length(); i++) {
            if (i == EDGE_COLUMNS && samples.length() < field.columnCount()) {
                table.separator("...");
            }
            int sample = samples.get(i);
            table.shownColumn(
                    name(field, sample), StringList.generate(rows.length(), row -> call.apply(rows.get(row), sample)));
        }
        return "<" + field.rowCount() + " x " + field.columnCount() + "> " + title
                + table.render(field.rowNames(), Text.LINE_WIDTH);
    }

    static List<ColumnPart> parts(TwoWay field, IntFunction<Column> ofSample) {
        return IntStream.range(0, field.columnCount())
                .mapToObj(sample -> new ColumnPart(name(field, sample), ofSample.apply(sample)))
                .toList();
    }

    /** Where the calls of one sample lie among all. */
    static Positions cellsOf(TwoWay field, int sample) {
        int[] cells = new int[field.rowCount()];
        Arrays.setAll(cells, variant -> variant * field.columnCount() + sample);
        return Positions.adopt(field.rowCount() * field.columnCount(), cells);
    }

    private static String name(TwoWay field, int sample) {
        return Objects.requireNonNullElse(field.columnNames().getOrNull(sample), "V" + (sample + 1));
    }
}
