package org.biocj.io.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Counts;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Turns an object into the flat columns of a table, and warns of what they cannot hold. */
final class Flattening {
    /** A flat column. Its cells are asked for row by row; null is a missing one. */
    record Flat(String name, boolean isText, IntFunction<@Nullable String> cells) {}

    private final FormatOptions options;
    private final List<Flat> columns = new ArrayList<>();

    private Flattening(FormatOptions options) {
        this.options = options;
    }

    /** The columns, led by one without a name for the row names, if there are any. */
    static List<Flat> of(Column table, FormatOptions options) {
        Flattening flattening = new Flattening(options);
        Names rows = table instanceof TwoWay twoWay
                ? twoWay.rowNames()
                : table instanceof Named named ? named.names() : Names.NONE;
        if (rows.isPresent()) {
            flattening.columns.add(new Flat("", true, rows::getOrNull));
        }
        flattening.add(table instanceof TwoWay || table instanceof GRanges ? "" : "value", table);
        return flattening.columns;
    }

    private void add(String name, Column column) {
        Extras.describe(column)
                .ifPresent(extras ->
                        options.warn("dropped " + extras + (name.isEmpty() ? "" : " of column " + Text.quote(name))));
        if (column instanceof SummarizedExperiment) {
            throw new IllegalArgumentException(
                    "a table cannot hold an experiment; write a part of it (biocj: --part colData or --part assays/NAME)");
        } else if (column instanceof BiocFrame frame) {
            addFrame(name, frame);
        } else if (column instanceof Matrix matrix) {
            addMatrix(name, matrix);
        } else if (column instanceof DenseArray<?> array
                && name.isEmpty()
                && array.dimensions().length() == 2) {
            for (int i = 0; i < array.columnCount(); i++) {
                add(
                        label(name, array, i),
                        array.takeColumns(Positions.range(array.columnCount(), i, i + 1))
                                .values());
            }
        } else if (column instanceof GRanges ranges) {
            options.warn("the ranges are written as columns, without their sequence information");
            addFrame(name, ranges.withExtras(Extras.NONE).toFrame());
        } else if (column instanceof Rle<?> runs) {
            add(name, runs.withExtras(Extras.NONE).decode());
        } else {
            if (!(column instanceof StringList || isBare(column)) || Counts.plain(column) instanceof LongList) {
                boolean isList = column instanceof CompressedList<?>
                        || column instanceof NamedList
                        || column instanceof GRangesList;
                options.warn("column " + Text.quote(name) + " (" + column.typeName() + ") "
                        + (isList ? "is joined with \";\"" : "is written as text, without its type"));
            }
            Set<String> told = new HashSet<>();
            CellText text = new CellText(type -> {
                if (told.add(type)) {
                    options.warn("the values of " + type + " in column " + Text.quote(name)
                            + " are lost: only their printed text is written");
                }
            });
            columns.add(new Flat(name, !isBare(column), row -> text.of(column, row)));
        }
    }

    private void addFrame(String name, BiocFrame frame) {
        if (frame.metadata().length() > 0 || frame.columnData().columnCount() > 0) {
            options.warn("the metadata of " + (name.isEmpty() ? "the frame" : Text.quote(name)) + " is not written");
        }
        for (int i = 0; i < frame.columnCount(); i++) {
            add(path(name, frame.columnNames().values().cell(i)), frame.column(i));
        }
    }

    private void addMatrix(String name, Matrix matrix) {
        MatrixReader reader = matrix.reader(Axis.ROWS);
        ValueType type = matrix.valueType();
        double[] line = new double[matrix.columnCount()];
        for (int i = 0; i < line.length; i++) {
            int at = i;

            columns.add(new Flat(label(name, matrix, i), false, row -> {
                if (at == 0) {
                    reader.read(row, line);
                }
                return DoubleList.isMissingValue(line[at]) ? null : CellText.number(line[at], type);
            }));
        }
    }

    private static String label(String name, TwoWay matrix, int column) {
        return path(
                name,
                matrix.columnNames().isPresent()
                        ? matrix.columnNames().values().cell(column)
                        : (name.isEmpty() ? "V" : "") + (column + 1));
    }

    private static String path(String parent, String name) {
        return parent.isEmpty() ? name : parent + "." + name;
    }

    private static boolean isBare(Column column) {
        return column instanceof IntegerList
                || column instanceof DoubleList
                || column instanceof LongList
                || column instanceof BooleanList;
    }
}
