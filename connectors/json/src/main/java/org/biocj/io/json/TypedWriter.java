package org.biocj.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.biocj.frame.BiocFrame;
import org.biocj.io.json.internal.Scalars;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.CompressedColumns;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.Spool;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Room;
import org.biocj.ranges.Coverage;
import org.biocj.utils.AtomicList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.jspecify.annotations.Nullable;

/** Writes a value as an object that names its "type", and holds all that {@code equals} looks at. */
final class TypedWriter {
    /** JavaScript and R round larger whole numbers. */
    private static final long MAX_SAFE = 1L << 53;

    private static final int NUMBERS_AT_ONCE = 1 << 14;

    private static final List<Class<?>> TYPES = List.of(
            AtomicList.class,
            Names.class,
            Rle.class,
            Coverage.class,
            NamedList.class,
            BiocFrame.class,
            CompressedList.class,
            Partitioning.class,
            Matrix.class);

    private final JsonGenerator out;
    private final Consumer<String> warnings;

    TypedWriter(JsonGenerator out, Consumer<String> warnings) {
        this.out = out;
        this.warnings = warnings;
    }

    static boolean writes(Class<?> type) {
        return TYPES.stream().anyMatch(known -> known.isAssignableFrom(type));
    }

    void write(Object value, String path) throws IOException {
        if (!writes(value.getClass())) {
            throw JsonMappingException.from(
                    out,
                    value.getClass().getSimpleName() + (path.isEmpty() ? "" : " at " + path)
                            + " has no JSON form; write its parts as lists, frames or matrices");
        }
        warnOfExtras(value, path);
        out.writeStartObject();
        if (value instanceof AtomicList<?, ?> list) {
            atomic(list);
        } else if (value instanceof Names names) {
            type("names");
            names("values", names);
        } else if (value instanceof Rle<?> runs) {
            type("rle");
            array("lengths", runs.runLengths());
            field("values", runs.runValues(), path);
        } else if (value instanceof NamedList list) {
            type("list");
            elements(list, path);
        } else if (value instanceof Coverage<?> coverage) {
            if (coverage.elementMetadata().columnCount() > 0
                    || coverage.metadata().length() > 0) {
                warnings.accept("dropped the metadata of the coverage" + (path.isEmpty() ? "" : " at " + path));
            }
            type("list");
            elements(NamedList.copyOf(coverage.asList()).withNames(coverage.names()), path);
        } else if (value instanceof BiocFrame frame) {
            frame(frame, path);
        } else if (value instanceof CompressedList<?> list) {
            type("compressed");
            warnOfExtras(list.partitioning(), path + "/partitioning");
            parts(list.partitioning());
            field("values", list.unlist(), path);
            annotations("elementMetadata", list.elementMetadata(), list.metadata(), path);
        } else if (value instanceof Partitioning parts) {
            type("partitioning");
            parts(parts);
        } else {
            matrix((Matrix) value, path);
        }
        out.writeEndObject();
    }

    private void atomic(AtomicList<?, ?> list) throws IOException {
        type(list instanceof Factor ? "factor" : list.typeName());
        if (list instanceof Factor factor) {
            array("levels", factor.levels());
            out.writeBooleanField("ordered", factor.isOrdered());
        } else if (list instanceof InstantList instants && instants.zone().isPresent()) {
            out.writeStringField("zone", instants.zone().get());
        } else if (list instanceof DurationList durations) {
            out.writeStringField("unit", durations.unit().name().toLowerCase(Locale.ROOT));
        }
        names("names", list.names());
        if (list instanceof Factor factor && factor.levels().hasMissing()) {
            // Labels could not tell a missing level from a missing value.
            array("codes", factor.codes());
        } else {
            array("values", list);
        }
    }

    private void frame(BiocFrame frame, String path) throws IOException {
        type("frame");
        out.writeNumberField("rowCount", frame.rowCount());
        names("rowNames", frame.rowNames());
        names("columnNames", frame.columnNames());
        out.writeArrayFieldStart("columns");
        for (int i = 0; i < frame.columnCount(); i++) {
            write(frame.column(i), step(path, frame.columnNames(), i));
        }
        out.writeEndArray();
        annotations("columnData", frame.columnData(), frame.metadata(), path);
    }

    private void annotations(String key, BiocFrame data, NamedList metadata, String path) throws IOException {
        if (data.columnCount() > 0 || data.metadata().length() > 0) {
            field(key, data, path + "/" + key);
        }
        if (!metadata.equals(NamedList.EMPTY)) {
            field("metadata", metadata, path + "/metadata");
        }
    }

    private void parts(Partitioning parts) throws IOException {
        names("names", parts.names());
        array("lengths", parts.lengths());
    }

    private void matrix(Matrix matrix, String path) throws IOException {
        type(matrix.isSparse() ? "sparse" : "matrix");
        out.writeNumberField("rowCount", matrix.rowCount());
        out.writeNumberField("columnCount", matrix.columnCount());
        names("rowNames", matrix.rowNames());
        names("columnNames", matrix.columnNames());
        if (matrix instanceof DenseMatrix dense) {
            field("values", dense.values(), path);
            return;
        }
        // Zeros that a sparse matrix in memory stores are part of its value; those of a dense one may have a sign.
        boolean keepsZeros = matrix instanceof SparseMatrix || !matrix.isSparse();
        CompressedColumns columns = new Spool(Room.SPARE_MEMORY, keepsZeros).columnsOf(matrix);
        if (matrix.isSparse()) {
            out.writeArrayFieldStart("columnPointers");
            for (int column = 0; column <= columns.columnCount(); column++) {
                out.writeNumber(columns.start(column));
            }
            out.writeEndArray();
            out.writeArrayFieldStart("rowIndices");
            numbers(ValueType.INTEGER, columns.rows());
            out.writeEndArray();
        }
        out.writeObjectFieldStart("values");
        type(matrix.valueType().list(columns.values().window(0, 0)).typeName());
        out.writeArrayFieldStart("values");
        if (matrix.isSparse()) {
            numbers(matrix.valueType(), columns.values());
        } else {
            for (int column = 0; column < columns.columnCount(); column++) {
                numbers(matrix.valueType(), NumberStore.of(columns.column(column)));
            }
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private void numbers(ValueType type, NumberStore store) throws IOException {
        for (long from = 0; from < store.length(); from += NUMBERS_AT_ONCE) {
            AtomicList<?, ?> part = type.list(store.window(from, Math.min(NUMBERS_AT_ONCE, store.length() - from)));
            for (int i = 0; i < part.length(); i++) {
                Scalars.write(out, part, i);
            }
        }
    }

    private void elements(NamedList list, String path) throws IOException {
        names("names", list.names());
        out.writeArrayFieldStart("values");
        for (int i = 0; i < list.length(); i++) {
            element(list.getOrNull(i), step(path, list.names(), i));
        }
        out.writeEndArray();
    }

    /** A named list holds any object. Those that JSON tells apart by itself are written bare. */
    private void element(@Nullable Object value, String path) throws IOException {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Integer number) {
            out.writeNumber(number);
        } else if (value instanceof Double number && Double.isFinite(number)) {
            out.writeNumber(number);
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            int i = 0;
            for (Object item : items) {
                element(item, path + "/" + i++);
            }
            out.writeEndArray();
        } else if (value instanceof Map<?, ?> map && map.keySet().stream().allMatch(String.class::isInstance)) {
            NamedList.Builder entries = NamedList.builder();
            map.forEach((key, item) -> entries.add((String) key, item));
            out.writeStartObject();
            type("map");
            elements(entries.build(), path);
            out.writeEndObject();
        } else {
            BoxedScalar boxed = BoxedScalar.of(value);
            if (boxed == null) {
                write(value, path);
                return;
            }
            out.writeStartObject();
            type("scalar");
            out.writeStringField("class", boxed.javaName());
            out.writeStringField("value", boxed.spell(value));
            out.writeEndObject();
        }
    }

    private void type(String name) throws IOException {
        out.writeStringField("type", name);
    }

    private void field(String key, Object value, String path) throws IOException {
        out.writeFieldName(key);
        write(value, path);
    }

    private void names(String key, Names names) throws IOException {
        if (names.isPresent()) {
            array(key, names.values());
        }
    }

    private void array(String key, AtomicList<?, ?> list) throws IOException {
        out.writeArrayFieldStart(key);
        for (int i = 0; i < list.length(); i++) {
            if (list instanceof LongList longs && Math.abs(longs.getOrElse(i, 0)) >= MAX_SAFE) {
                out.writeString(Long.toString(longs.get(i)));
            } else {
                Scalars.write(out, list, i);
            }
        }
        out.writeEndArray();
    }

    private void warnOfExtras(Object value, String path) {
        Extras.describe(value)
                .ifPresent(extras -> warnings.accept("dropped " + extras + (path.isEmpty() ? "" : " at " + path)));
    }

    private static String step(String path, Names names, int position) {
        return path + "/" + Objects.requireNonNullElse(names.getOrNull(position), position);
    }
}
