package org.biocj.io.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;
import org.biocj.utils.format.spi.RowMajor;
import org.biocj.utils.format.spi.TextView;
import org.biocj.utils.format.text.PlainStrings;
import org.biocj.utils.format.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** Gives a table's columns as fields of text. A matrix stays as it is, and is read a row at a time. */
final class Flattening {
    private static final Set<Feature> FEATURES =
            EnumSet.of(Feature.MATRICES, Feature.LONGS, Feature.TEXT_VIEWS, Feature.PRINTED_TEXT);

    /** What a formula, or a value that looks guarded, may start with. */
    private static final String FORMULA_STARTS = "'-=+@\t\r";

    /**
     * One flat column, or all those of a matrix.
     *
     * @param values numbers, booleans, a {@link TextView} or a matrix
     * @param type the type of numbers and booleans; of no meaning for text
     * @param strings the column's strings, or the levels of its factor
     * @param reader the rows of a matrix
     */
    record Flat(
            List<String> names,
            Column values,
            ValueType type,
            @Nullable PlainStrings strings,
            @Nullable Factor factor,
            @Nullable MatrixReader reader) {
        /** Adds a row's text in quotes unless it may need a guard or a warning, and tells whether it did. */
        boolean copy(int row, TextBuffer text) {
            return strings != null
                    && (factor == null
                            ? strings.copy(row, true, text)
                            : !factor.isMissing(row) && strings.copy(factor.code(row), true, text));
        }
    }

    private Flattening() {}

    /** The columns, led by one without a name for the row names, if there are any. */
    static List<Flat> of(Column value, FormatOptions options) {
        BiocFrame table = Lowering.to(FEATURES, options.notices())
                .withTextFor(Feature.DURATIONS, Feature.BYTES, Feature.COMPLEX)
                .table(value);
        List<Flat> columns = new ArrayList<>();
        if (table.rowNames().isPresent()) {
            columns.add(flat("", table.rowNames().values()));
        }
        for (int i = 0; i < table.columnCount(); i++) {
            String name = table.columnNames().get(i);
            Column column = table.column(i);
            columns.add(column instanceof Matrix matrix ? matrix(name, matrix, options) : flat(name, column));
        }
        return columns;
    }

    private static Flat flat(String name, Column column) {
        Factor factor = column instanceof TextView view ? view.factor().orElse(null) : null;
        Column text = factor == null ? column : factor.levels();
        return new Flat(
                List.of(name),
                column instanceof StringList ? TextView.of(column) : column,
                column instanceof DoubleList
                        ? ValueType.DOUBLE
                        : column instanceof BooleanList ? ValueType.BOOLEAN : ValueType.INTEGER,
                text instanceof StringList strings ? new PlainStrings(strings, "\"", FORMULA_STARTS, "") : null,
                factor,
                null);
    }

    private static Flat matrix(String name, Matrix matrix, FormatOptions options) {
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        return new Flat(Lowering.columnNames(name, matrix), matrix, matrix.valueType(), null, null, reader);
    }
}
