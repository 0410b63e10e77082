package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.writing.RowMajor;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Decides how each column's rows become JSON values, and warns once of each thing that records cannot hold. */
final class CellWriters {
    /** Writes one row of a column as one JSON value. */
    interface Cell {
        void write(JsonGenerator out, int row) throws IOException;
    }

    private final FormatOptions options;
    private final String nonFinite;
    private final Set<String> told = new HashSet<>();

    CellWriters(FormatOptions options) {
        this.options = options;
        this.nonFinite = options.setting("non-finite").orElse("string");
        if (!List.of("string", "bare", "null").contains(nonFinite)) {
            throw new IllegalArgumentException(
                    "the setting non-finite is " + Text.quote(nonFinite) + ", but string, bare or null is expected");
        }
    }

    /** The rows of any column as objects. */
    Cell records(Column table) {
        if (table.length() == 0 && !(table instanceof TwoWay twoWay && twoWay.columnCount() == 0)) {
            warn("there are no rows, so the names and types of the columns are not written");
        }
        if (table instanceof Matrix matrix) {
            warnOfExtras(matrix, "");
            return matrixRecords(matrix);
        } else if (table instanceof BiocFrame || table instanceof GRanges) {
            return of(table, "");
        } else if (table instanceof Named named && named.names().isPresent()) {
            return object(List.of("value"), List.of(of(named.withNames(Names.NONE), "value")), named.names(), "");
        }
        return object(List.of("value"), List.of(of(table, "value")), Names.NONE, "");
    }

    private Cell of(Column column, String path) {
        if (column instanceof SummarizedExperiment) {
            throw new IllegalArgumentException(
                    "records cannot hold an experiment; write a part of it (biocj: --part colData or --part assays/NAME)");
        }
        warnOfExtras(column, path);
        if (column instanceof BiocFrame frame) {
            return frame(frame, path);
        } else if (column instanceof GRanges ranges) {
            warn("the ranges" + in(path) + " are written as columns, without their sequence information");
            return frame(ranges.withExtras(Extras.NONE).toFrame(), path);
        } else if (column instanceof GRangesList list) {
            return compressed(list.asCompressedList(), path);
        } else if (column instanceof CompressedList<?> list) {
            return compressed(list, path);
        } else if (column instanceof Matrix matrix) {
            return matrixRows(matrix, path);
        } else if (column instanceof Rle<?> runs) {
            warnOfType(column, path, "row by row");
            Cell values = of(runs.runValues(), path);
            return (out, row) -> values.write(out, runs.runOf(row));
        }
        warnOfNames(column, path);
        if (column instanceof AtomicList<?, ?> list) {
            return atomic(list, path);
        } else if (column instanceof NamedList list) {
            warnOfType(column, path, "as plain JSON values");
            return (out, row) -> element(out, list.getOrNull(row), path);
        } else if (column instanceof DenseArray<?> array) {
            warnOfType(column, path, "as flat arrays, without its dimensions and their names");
            Cell values = of(array.values(), path);
            return (out, row) -> array(out, values, row, array.values().length(), array.rowCount());
        }
        warnOfType(column, path, "only as its printed text");
        return (out, row) -> out.writeString(column.isMissing(row) ? null : column.cell(row));
    }

    private Cell atomic(AtomicList<?, ?> list, String path) {
        if (list instanceof Factor) {
            warnOfType(list, path, "as text, without its levels");
        } else if (list instanceof DateList) {
            warnOfType(list, path, "as text, without its type");
        } else if (list instanceof InstantList instants) {
            warnOfType(
                    list,
                    path,
                    "as text in UTC, without its type" + (instants.zone().isPresent() ? " and zone" : ""));
        } else if (list instanceof DurationList durations) {
            warnOfType(list, path, "as numbers of " + durations.unit().name().toLowerCase(Locale.ROOT));
        } else if (list instanceof ComplexList) {
            warnOfType(list, path, "as pairs of numbers");
        } else if (list instanceof RawList) {
            warnOfType(list, path, "as numbers, without its type");
        } else if (!(list instanceof BooleanList)
                && list.length() > 0
                && IntStream.range(0, list.length()).allMatch(list::isMissing)) {
            warnOfType(list, path, "as nulls only, without its type");
        }
        if (list instanceof DoubleList doubles) {
            if (nonFinite.equals("string") && readsAsText(doubles)) {
                warnOfType(list, path, "as text, as it has no finite number");
            }
            return (out, row) -> number(out, doubles.getOrElse(row, DoubleList.MISSING), path);
        } else if (list instanceof DateList dates) {
            return times(list, dates.epochDays(), path);
        } else if (list instanceof InstantList instants) {
            return times(list, instants.epochSeconds(), path);
        }
        return (out, row) -> Scalars.write(out, list, row);
    }

    /** A key should hold one type, so a time is text even where only its number would be exact. */
    private Cell times(AtomicList<?, ?> list, DoubleList numbers, String path) {
        return (out, row) -> {
            double number = numbers.getOrElse(row, DoubleList.MISSING);
            if (list.isMissing(row) || !(Math.abs(number) <= 3e11)) {
                out.writeString(list.isMissing(row) ? null : numbers.cell(row));
                return;
            }
            if (list instanceof DateList && number != Math.floor(number)) {
                warn("the fractions of days" + in(path) + " are not written");
            }
            out.writeString(String.valueOf(list.getOrNull(row)));
        };
    }

    private void number(JsonGenerator out, double value, String path) throws IOException {
        if (Double.isFinite(value) || DoubleList.isMissingValue(value)) {
            Scalars.write(out, value);
        } else if (nonFinite.equals("bare")) {
            out.writeNumber(value);
        } else {
            boolean asNull = nonFinite.equals("null");
            String change = "JSON has no NaN or infinity, so those" + in(path) + " are written as ";
            if (asNull) {
                warn(change + "null");
            } else if (told.add(change)) {
                options.note(change + "\"NaN\", \"Inf\" and \"-Inf\", which BiocJ and jsonlite read as numbers");
            }
            Scalars.write(out, asNull ? DoubleList.MISSING : value);
        }
    }

    private Cell frame(BiocFrame frame, String path) {
        warnOfMetadata(frame.metadata(), frame.columnData(), path);
        List<String> keys = keys(frame.columnNames(), frame.columnCount(), path);
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            cells.add(of(frame.column(i), path.isEmpty() ? keys.get(i) : path + "." + keys.get(i)));
        }
        return object(keys, cells, frame.rowNames(), path);
    }

    private List<String> keys(Names names, int count, String path) {
        Set<String> keys = new LinkedHashSet<>();
        for (int i = 0; i < count; i++) {
            String key = names.isPresent() ? names.getOrNull(i) : "V" + (i + 1);
            if (key == null || !keys.add(key)) {
                throw new IllegalArgumentException("the name of column " + i + in(path) + " is "
                        + (key == null ? "missing" : Text.quote(key) + " again")
                        + ", but each key of a record must be a name of its own");
            }
        }
        return List.copyOf(keys);
    }

    private Cell object(List<String> keys, List<Cell> cells, Names rowNames, String path) {
        if (keys.contains(RecordsFormat.ROW_NAMES)) {
            if (rowNames.isPresent()) {
                throw new IllegalArgumentException(
                        "the row names" + in(path) + " need the key \"_row\", but a column has that name");
            }
            warn("the column \"_row\"" + in(path) + " may be read back as row names");
        }
        return (out, row) -> {
            out.writeStartObject();
            for (int i = 0; i < keys.size(); i++) {
                out.writeFieldName(keys.get(i));
                cells.get(i).write(out, row);
            }
            if (rowNames.isPresent()) {
                out.writeStringField(RecordsFormat.ROW_NAMES, rowNames.getOrNull(row));
            }
            out.writeEndObject();
        };
    }

    private Cell compressed(CompressedList<?> list, String path) {
        warnOfNames(list, path);
        warnOfMetadata(list.metadata(), list.elementMetadata(), path);
        Partitioning parts = list.partitioning();
        if (parts.totalLength() == 0 && list.length() > 0 && !(list.unlist() instanceof BooleanList)) {
            warnOfType(list, path, "as empty arrays only, without its type");
        }
        Cell values = of(list.unlist(), path);
        return (out, row) -> {
            if (parts.isMissing(row)) {
                out.writeNull();
            } else {
                array(out, values, parts.start(row), parts.end(row), 1);
            }
        };
    }

    private static void array(JsonGenerator out, Cell values, int from, int to, int step) throws IOException {
        out.writeStartArray();
        for (long i = from; i < to; i += step) {
            values.write(out, (int) i);
        }
        out.writeEndArray();
    }

    private Cell matrixRecords(Matrix matrix) {
        double[] line = new double[matrix.columnCount()];
        Cell values = matrixLine(line, matrix.valueType(), "");
        List<Cell> cells = IntStream.range(0, line.length)
                .<Cell>mapToObj(i -> (out, row) -> values.write(out, i))
                .toList();
        Cell record = object(keys(matrix.columnNames(), line.length, ""), cells, matrix.rowNames(), "");
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        return (out, row) -> {
            reader.read(row, line);
            record.write(out, row);
        };
    }

    private Cell matrixRows(Matrix matrix, String path) {
        boolean named = matrix.rowNames().isPresent() || matrix.columnNames().isPresent();
        warnOfType(matrix, path, "as an array for each row" + (named ? ", without its names" : ""));
        double[] line = new double[matrix.columnCount()];
        Cell values = matrixLine(line, matrix.valueType(), path);
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        return (out, row) -> {
            reader.read(row, line);
            array(out, values, 0, line.length, 1);
        };
    }

    private Cell matrixLine(double[] line, ValueType type, String path) {
        return (out, i) -> {
            if (type == ValueType.DOUBLE || Double.isNaN(line[i])) {
                number(out, line[i], path);
            } else if (type == ValueType.BOOLEAN) {
                out.writeBoolean(line[i] != 0);
            } else {
                out.writeNumber((int) line[i]);
            }
        };
    }

    private void element(JsonGenerator out, @Nullable Object value, String path) throws IOException {
        if (value instanceof NamedList list && list.names().isPresent()) {
            warnOfExtras(list, path);
            List<String> keys = keys(list.names(), list.length(), path);
            out.writeStartObject();
            for (int i = 0; i < keys.size(); i++) {
                out.writeFieldName(keys.get(i));
                element(out, list.getOrNull(i), path);
            }
            out.writeEndObject();
        } else if (value instanceof Column column) {
            array(out, of(column, path), 0, column.length(), 1);
        } else if (value instanceof List<?> items) {
            element(out, NamedList.copyOf(items), path);
        } else if (value instanceof Double number) {
            number(out, number, path);
        } else if (value == null || value instanceof String || value instanceof Boolean || value instanceof Number) {
            out.writeObject(value);
        } else {
            warn("the values of " + value.getClass().getSimpleName() + in(path)
                    + " are lost: only their printed text is written");
            out.writeString(value.toString());
        }
    }

    /** A reader takes "Inf" for a number only beside other numbers. */
    private static boolean readsAsText(DoubleList values) {
        return IntStream.range(0, values.length()).noneMatch(row -> Double.isFinite(values.getOrElse(row, Double.NaN)))
                && !IntStream.range(0, values.length()).allMatch(values::isMissing);
    }

    private void warnOfExtras(Column column, String path) {
        Extras.describe(column).ifPresent(extras -> warn("dropped " + extras + in(path)));
    }

    private void warnOfNames(Column column, String path) {
        if (column instanceof Named named && named.names().isPresent()) {
            warn("the names of the values" + in(path) + " are not written");
        }
    }

    private void warnOfMetadata(NamedList metadata, BiocFrame annotations, String path) {
        if (metadata.length() > 0) {
            warn("the metadata" + in(path) + " is not written" + listed(metadata.names()));
        }
        if (annotations.columnCount() > 0) {
            warn("the metadata columns" + in(path) + " are not written" + listed(annotations.columnNames()));
        }
    }

    private static String listed(Names names) {
        return names.isPresent() ? ": " + Text.abridge(names.length(), names::getOrNull, ", ") : "";
    }

    private void warnOfType(Column column, String path, String how) {
        warn("column " + Text.quote(path) + " (" + column.typeName() + ") is written " + how);
    }

    private static String in(String path) {
        return path.isEmpty() ? "" : " of column " + Text.quote(path);
    }

    private void warn(String message) {
        if (told.add(message)) {
            options.warn(message);
        }
    }
}
