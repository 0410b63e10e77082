package org.biocj.io.json.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;
import org.biocj.utils.format.spi.RowMajor;
import org.biocj.utils.format.spi.TextView;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Decides how the rows of a lowered table become JSON values, and warns of what only JSON cannot hold. */
final class CellWriters {
    /** Writes one row of a column as one JSON value. */
    interface Cell {
        void write(TextBuffer out, int row);
    }

    /** Prepares some rows on the writer's own thread, so that any thread can write them. */
    interface Records {
        Cell between(int from, int to);
    }

    private static final byte[] TRUE = "true".getBytes(StandardCharsets.UTF_8);
    private static final byte[] FALSE = "false".getBytes(StandardCharsets.UTF_8);

    private static final Set<Feature> FEATURES = EnumSet.complementOf(
            EnumSet.of(Feature.FACTORS, Feature.TIMES, Feature.DURATIONS, Feature.BYTES, Feature.COMPLEX));

    private final FormatOptions options;
    private final Lowering lowering;
    private final String nonFinite;
    private final Set<String> noted = new HashSet<>();
    private boolean needsOneThread;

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
    Records records(Column value) {
        BiocFrame table = lowering.table(value);
        if (table.rowCount() == 0 && table.columnCount() > 0) {
            lowering.warn("", "has no rows, so the names and types of its columns are lost");
        }
        if (value instanceof Matrix matrix) {
            return matrixRecords(matrix);
        }
        Cell record = of(table, "");
        return (from, to) -> record;
    }

    /** Whether some cells read or warn as they are written. */
    boolean needsOneThread() {
        return needsOneThread;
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
            needsOneThread = true;
            return (out, row) -> element(out, list.getOrNull(row), path);
        } else if (column instanceof TextView text) {
            return text.factor()
                    .map(JsonStrings::of)
                    .orElse((out, row) -> out.put(JsonStrings.spell(text.getOrNull(row))));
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
            if (IntStream.range(0, doubles.length()).anyMatch(row -> isNonFinite(doubles.getOrElse(row, 0)))) {
                tellOfNonFinite(path);
            }
            return (out, row) -> number(out, doubles.getOrElse(row, DoubleList.MISSING));
        } else if (list instanceof IntegerList integers) {
            return (out, row) -> whole(out, integers.getOrElse(row, IntegerList.MISSING), IntegerList.MISSING);
        } else if (list instanceof LongList longs) {
            return (out, row) -> whole(out, longs.getOrElse(row, LongList.MISSING), LongList.MISSING);
        } else if (list instanceof BooleanList booleans) {
            return (out, row) -> out.put(booleans.isMissing(row) ? JsonStrings.NULL : booleans.get(row) ? TRUE : FALSE);
        }
        return JsonStrings.of(((StringList) list).utf8());
    }

    private static void whole(TextBuffer out, long value, long missing) {
        if (value == missing) {
            out.put(JsonStrings.NULL);
        } else {
            out.putWhole(value);
        }
    }

    private void number(TextBuffer out, double value) {
        if (Double.isFinite(value)) {
            out.putDouble(value, '.');
        } else if (DoubleList.isMissingValue(value) || nonFinite.equals("null")) {
            out.put(JsonStrings.NULL);
        } else if (nonFinite.equals("bare")) {
            out.putDouble(value);
        } else {
            out.put(JsonStrings.spell(Scalars.nameOf(value)));
        }
    }

    private static boolean isNonFinite(double value) {
        return !Double.isFinite(value) && !DoubleList.isMissingValue(value);
    }

    private void tellOfNonFinite(String path) {
        if (nonFinite.equals("null")) {
            lowering.warn(path, "loses its NaN and infinities, which become null");
        } else if (nonFinite.equals("string") && noted.add(path)) {
            options.note("JSON has no NaN or infinity, so those" + in(path)
                    + " are written as \"NaN\", \"Inf\" and \"-Inf\", which BiocJ and jsonlite read as numbers");
        }
    }

    private Cell frame(BiocFrame frame, String path) {
        List<String> keys = keys(frame.columnNames(), frame.columnCount(), path);
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            cells.add(of(frame.column(i), path.isEmpty() ? keys.get(i) : path + "." + keys.get(i)));
        }
        Cell[] values = cells.toArray(Cell[]::new);
        return new ObjectLayout(keys, frame.rowNames(), path).of((out, row, i) -> values[i].write(out, row));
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

    private interface Fields {
        void write(TextBuffer out, int row, int field);
    }

    /** What lies between the values of an object, spelt once. */
    private final class ObjectLayout {
        private final byte[][] leads;
        private final @Nullable Cell rowNames;

        ObjectLayout(List<String> keys, Names names, String path) {
            if (keys.contains(RecordsFormat.ROW_NAMES)) {
                if (names.isPresent()) {
                    throw new IllegalArgumentException(
                            "the row names" + in(path) + " need the key \"_row\", but a column has that name");
                }
                lowering.warn(path, "has a column \"_row\", which may be read back as row names");
            }
            rowNames = names.isPresent() ? JsonStrings.of(names.values().utf8()) : null;
            leads = new byte[keys.size() + 1][];
            Arrays.setAll(leads, i -> lead(i, i < keys.size() ? keys.get(i) : RecordsFormat.ROW_NAMES));
        }

        Cell of(Fields fields) {
            int count = leads.length - 1;
            return (out, row) -> {
                out.put('{');
                for (int i = 0; i < count; i++) {
                    out.put(leads[i]);
                    fields.write(out, row, i);
                }
                if (rowNames != null) {
                    out.put(leads[count]);
                    rowNames.write(out, row);
                }
                out.put('}');
            };
        }
    }

    private static byte[] lead(int position, String key) {
        TextBuffer lead = new TextBuffer();
        lead.put(position == 0 ? "" : ",");
        lead.put(JsonStrings.spell(key));
        lead.put(':');
        return lead.toArray();
    }

    private Cell compressed(CompressedList<?> list, String path) {
        Partitioning parts = list.partitioning();
        if (parts.totalLength() == 0 && list.length() > 0 && !(list.unlist() instanceof BooleanList)) {
            lowering.warn(path, "has only empty arrays, and loses its type");
        }
        Cell values = of(list.unlist(), path);
        return (out, row) -> {
            if (parts.isMissing(row)) {
                out.put(JsonStrings.NULL);
            } else {
                array(out, values, parts.start(row), parts.end(row));
            }
        };
    }

    private static void array(TextBuffer out, Cell values, int from, int to) {
        out.put('[');
        for (int i = from; i < to; i++) {
            if (i > from) {
                out.put(',');
            }
            values.write(out, i);
        }
        out.put(']');
    }

    private Records matrixRecords(Matrix matrix) {
        int width = matrix.columnCount();
        ValueType type = matrix.valueType();
        ObjectLayout layout = new ObjectLayout(keys(matrix.columnNames(), width, ""), matrix.rowNames(), "");
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        return (from, to) -> {
            double[][] lines = new double[to - from][width];
            for (int row = from; row < to; row++) {
                read(reader, row, lines[row - from], "");
            }
            return layout.of((out, row, i) -> matrixCell(out, lines[row - from][i], type));
        };
    }

    private Cell matrixRows(Matrix matrix, String path) {
        lowering.warn(
                path,
                "(matrix) becomes an array for each row"
                        + (matrix.columnNames().isPresent() ? ", without its column names" : ""));
        double[] line = new double[matrix.columnCount()];
        ValueType type = matrix.valueType();
        Cell values = (out, i) -> matrixCell(out, line[i], type);
        needsOneThread = true;
        MatrixReader reader = RowMajor.of(matrix, options.progress()).reader(Axis.ROWS);
        return (out, row) -> {
            read(reader, row, line, path);
            array(out, values, 0, line.length);
        };
    }

    private void read(MatrixReader reader, int row, double[] line, String path) {
        reader.read(row, line);
        if (Arrays.stream(line).anyMatch(CellWriters::isNonFinite)) {
            tellOfNonFinite(path);
        }
    }

    private void matrixCell(TextBuffer out, double value, ValueType type) {
        if (type == ValueType.DOUBLE || Double.isNaN(value)) {
            number(out, value);
        } else if (type == ValueType.BOOLEAN) {
            out.put(value != 0 ? TRUE : FALSE);
        } else {
            out.putWhole((int) value);
        }
    }

    private void element(TextBuffer out, @Nullable Object value, String path) {
        if (value instanceof NamedList list && list.names().isPresent()) {
            List<String> keys = keys(list.names(), list.length(), path);
            out.put('{');
            for (int i = 0; i < keys.size(); i++) {
                out.put(lead(i, keys.get(i)));
                element(out, list.getOrNull(i), path);
            }
            out.put('}');
        } else if (value instanceof Column column) {
            array(out, of(column, path), 0, column.length());
        } else if (value instanceof Double number) {
            if (isNonFinite(number)) {
                tellOfNonFinite(path);
            }
            number(out, number);
        } else if (value instanceof String text) {
            out.put(JsonStrings.spell(text));
        } else {
            out.put(String.valueOf(value));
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
