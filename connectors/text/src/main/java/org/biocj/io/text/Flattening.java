package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.writing.RowMajor;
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
import org.biocj.utils.Problem;
import org.biocj.utils.Rle;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Turns an object into the flat columns of a table, and warns of what they cannot hold. */
final class Flattening {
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
            flattening.columns.add(new Flat(List.of(""), false, (row, target) -> target.text(rows.getOrNull(row))));
        }
        flattening.add(table instanceof TwoWay || table instanceof GRanges ? "" : "value", table);
        return flattening.columns;
    }

    private void add(String name, Column column) {
        Extras.describe(column)
                .ifPresent(extras ->
                        options.warn("dropped " + extras + (name.isEmpty() ? "" : " of column " + Text.quote(name))));
        if (column instanceof SummarizedExperiment) {
            throw Problem.of(Problem.Kind.UNSUPPORTED, "a table cannot hold an experiment")
                    .withRemedy(
                            "write a part of it, with %s or %s",
                            Setting.option("withPart", "colData"), Setting.option("withPart", "assays/NAME"))
                    .exception();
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
            if (!(column instanceof StringList || isBare(column))) {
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
            columns.add(new Flat(List.of(name), column instanceof DoubleList, cells(column, text)));
        }
    }

    private static Cells cells(Column column, CellText text) {
        if (column instanceof DoubleList doubles) {
            return (row, target) -> target.number(doubles.getOrElse(row, DoubleList.MISSING), ValueType.DOUBLE);
        } else if (column instanceof IntegerList wholes) {
            return (row, target) ->
                    target.number(wholes.isMissing(row) ? DoubleList.MISSING : wholes.get(row), ValueType.INTEGER);
        } else if (column instanceof StringList strings) {
            return (row, target) -> target.text(strings.getOrNull(row));
        } else if (isBare(column)) {
            return (row, target) -> target.bare(text.of(column, row));
        }
        return (row, target) -> target.text(text.of(column, row));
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
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        ValueType type = matrix.valueType();
        double[] line = new double[matrix.columnCount()];
        List<String> names = IntStream.range(0, line.length)
                .mapToObj(i -> label(name, matrix, i))
                .toList();
        columns.add(new Flat(names, type == ValueType.DOUBLE, (row, target) -> {
            reader.read(row, line);
            for (double value : line) {
                target.number(value, type);
            }
        }));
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
