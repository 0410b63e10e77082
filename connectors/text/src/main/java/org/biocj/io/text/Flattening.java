package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;
import org.biocj.utils.format.spi.RowMajor;
import org.biocj.utils.format.spi.TextView;
import org.jspecify.annotations.Nullable;

/** Gives a table's columns as fields of text. A matrix stays as it is, and is read a row at a time. */
final class Flattening {
    private static final Set<Feature> FEATURES =
            EnumSet.of(Feature.MATRICES, Feature.LONGS, Feature.TEXT_VIEWS, Feature.PRINTED_TEXT);

    /** Takes the fields of a row in turn. Null is a missing one. */
    interface Row {
        void text(@Nullable String text) throws IOException;

        void bare(@Nullable String word) throws IOException;

        void number(double value, ValueType type) throws IOException;
    }

    /** Gives a field for each name. Rows are asked for in order. */
    interface Cells {
        void write(int row, Row target) throws IOException;
    }

    /** One flat column, or all those of a matrix. */
    record Flat(List<String> names, boolean holdsDoubles, Cells cells) {}

    private Flattening() {}

    /** The columns, led by one without a name for the row names, if there are any. */
    static List<Flat> of(Column value, FormatOptions options) {
        BiocFrame table = Lowering.to(FEATURES, options.notices())
                .withTextFor(Feature.DURATIONS, Feature.BYTES, Feature.COMPLEX)
                .table(value);
        List<Flat> columns = new ArrayList<>();
        if (table.rowNames().isPresent()) {
            columns.add(new Flat(List.of(""), false, cells(table.rowNames().values())));
        }
        for (int i = 0; i < table.columnCount(); i++) {
            String name = table.columnNames().get(i);
            Column column = table.column(i);
            columns.add(
                    column instanceof Matrix matrix
                            ? matrix(name, matrix, options)
                            : new Flat(List.of(name), column instanceof DoubleList, cells(column)));
        }
        return columns;
    }

    private static Cells cells(Column column) {
        if (column instanceof DoubleList doubles) {
            return (row, target) -> target.number(doubles.getOrElse(row, DoubleList.MISSING), ValueType.DOUBLE);
        } else if (column instanceof IntegerList wholes) {
            return (row, target) ->
                    target.number(wholes.isMissing(row) ? DoubleList.MISSING : wholes.get(row), ValueType.INTEGER);
        } else if (column instanceof StringList strings) {
            return (row, target) -> target.text(strings.getOrNull(row));
        }
        TextView text = TextView.of(column);
        return column instanceof TextView
                ? (row, target) -> target.text(text.getOrNull(row))
                : (row, target) -> target.bare(text.getOrNull(row));
    }

    private static Flat matrix(String name, Matrix matrix, FormatOptions options) {
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        ValueType type = matrix.valueType();
        double[] line = new double[matrix.columnCount()];
        return new Flat(Lowering.columnNames(name, matrix), type == ValueType.DOUBLE, (row, target) -> {
            reader.read(row, line);
            for (double value : line) {
                target.number(value, type);
            }
        });
    }
}
