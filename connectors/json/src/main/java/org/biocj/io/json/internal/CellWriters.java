package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;
import org.biocj.utils.format.spi.RowMajor;
import org.biocj.utils.format.spi.TextView;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Decides how the rows of a lowered table become JSON values, and warns of what only JSON cannot hold. */
final class CellWriters {
    /** Writes one row of a column as one JSON value. */
    interface Cell {
        void write(JsonGenerator out, int row) throws IOException;
    }

    private static final Set<Feature> FEATURES = EnumSet.complementOf(
            EnumSet.of(Feature.FACTORS, Feature.TIMES, Feature.DURATIONS, Feature.BYTES, Feature.COMPLEX));

    private final FormatOptions options;
    private final Lowering lowering;
    private final String nonFinite;
    private final Set<String> noted = new HashSet<>();

    CellWriters(FormatOptions options) {
        this.options = options;
        this.lowering = Lowering.to(FEATURES, options.notices());
        this.nonFinite = options.setting("non-finite").orElse("string");
        if (!List.of("string", "bare", "null").contains(nonFinite)) {
            throw new IllegalArgumentException(
                    "the setting non-finite is " + Text.quote(nonFinite) + ", but string, bare or null is expected");
        }
    }

    /** The rows of any column as objects. */
    Cell records(Column value) {
        BiocFrame table = lowering.table(value);
        if (table.rowCount() == 0 && table.columnCount() > 0) {
            lowering.warn("", "has no rows, so the names and types of its columns are lost");
        }
        return value instanceof Matrix matrix ? matrixRecords(matrix) : of(table, "");
    }

    private Cell of(Column column, String path) {
        if (column instanceof BiocFrame frame) {
            return frame(frame, path);
        } else if (column instanceof CompressedList<?> list) {
            return compressed(list, path);
        } else if (column instanceof Matrix matrix) {
            return matrixRows(matrix, path);
        } else if (column instanceof Rle<?> runs) {
            Cell values = of(runs.runValues(), path);
            return (out, row) -> values.write(out, runs.runOf(row));
        } else if (column instanceof NamedList list) {
            return (out, row) -> element(out, list.getOrNull(row), path);
        } else if (column instanceof TextView text) {
            return (out, row) -> out.writeString(text.getOrNull(row));
        }
        return atomic((AtomicList<?, ?>) column, path);
    }

    private Cell atomic(AtomicList<?, ?> list, String path) {
        if (!(list instanceof BooleanList)
                && list.length() > 0
                && IntStream.range(0, list.length()).allMatch(list::isMissing)) {
            lowering.warn(path, "has only nulls, and loses its type");
        }
        if (list instanceof DoubleList doubles) {
            if (nonFinite.equals("string") && readsAsText(doubles)) {
                lowering.warn(path, "becomes text, as it has no finite number");
            }
            return (out, row) -> number(out, doubles.getOrElse(row, DoubleList.MISSING), path);
        }
        return (out, row) -> Scalars.write(out, list, row);
    }

    private void number(JsonGenerator out, double value, String path) throws IOException {
        if (Double.isFinite(value) || DoubleList.isMissingValue(value)) {
            Scalars.write(out, value);
        } else if (nonFinite.equals("bare")) {
            out.writeNumber(value);
        } else if (nonFinite.equals("null")) {
            lowering.warn(path, "loses its NaN and infinities, which become null");
            out.writeNull();
        } else {
            if (noted.add(path)) {
                options.note("JSON has no NaN or infinity, so those" + in(path)
                        + " are written as \"NaN\", \"Inf\" and \"-Inf\", which BiocJ and jsonlite read as numbers");
            }
            Scalars.write(out, value);
        }
    }

    private Cell frame(BiocFrame frame, String path) {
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
            lowering.warn(path, "has a column \"_row\", which may be read back as row names");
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
        Partitioning parts = list.partitioning();
        if (parts.totalLength() == 0 && list.length() > 0 && !(list.unlist() instanceof BooleanList)) {
            lowering.warn(path, "has only empty arrays, and loses its type");
        }
        Cell values = of(list.unlist(), path);
        return (out, row) -> {
            if (parts.isMissing(row)) {
                out.writeNull();
            } else {
                array(out, values, parts.start(row), parts.end(row));
            }
        };
    }

    private static void array(JsonGenerator out, Cell values, int from, int to) throws IOException {
        out.writeStartArray();
        for (int i = from; i < to; i++) {
            values.write(out, i);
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
        lowering.warn(
                path,
                "(matrix) becomes an array for each row"
                        + (matrix.columnNames().isPresent() ? ", without its column names" : ""));
        double[] line = new double[matrix.columnCount()];
        Cell values = matrixLine(line, matrix.valueType(), path);
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        return (out, row) -> {
            reader.read(row, line);
            array(out, values, 0, line.length);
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
            List<String> keys = keys(list.names(), list.length(), path);
            out.writeStartObject();
            for (int i = 0; i < keys.size(); i++) {
                out.writeFieldName(keys.get(i));
                element(out, list.getOrNull(i), path);
            }
            out.writeEndObject();
        } else if (value instanceof Column column) {
            array(out, of(column, path), 0, column.length());
        } else if (value instanceof Double number) {
            number(out, number, path);
        } else {
            out.writeObject(value);
        }
    }

    /** A reader takes "Inf" for a number only beside other numbers. */
    private static boolean readsAsText(DoubleList values) {
        return IntStream.range(0, values.length()).noneMatch(row -> Double.isFinite(values.getOrElse(row, Double.NaN)))
                && !IntStream.range(0, values.length()).allMatch(values::isMissing);
    }

    private static String in(String path) {
        return path.isEmpty() ? "" : " of column " + Text.quote(path);
    }
}
