package org.biocj.frame;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.utils.Column;
import org.biocj.utils.spi.ListView;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A record is a frame with a column for each component. A nested record that is null is a missing row. */
final class RecordCodec<R> implements FieldCodec {
    private record Field(String name, String path, boolean primitive, Method accessor, FieldCodec codec) {}

    private final Class<R> type;
    private final String path;
    private final List<Field> fields = new ArrayList<>();

    RecordCodec(Class<R> type, String path, List<Class<?>> enclosing) {
        if (enclosing.contains(type)) {
            throw new IllegalArgumentException("records: " + type.getSimpleName() + " holds itself at "
                    + Text.quote(path) + ", which no frame can");
        }
        this.type = type;
        this.path = path;
        List<Class<?>> within =
                Stream.<Class<?>>concat(enclosing.stream(), Stream.of(type)).toList();
        for (RecordComponent component : type.getRecordComponents()) {
            String inner = path.isEmpty() ? component.getName() : path + "." + component.getName();
            fields.add(new Field(
                    component.getName(),
                    inner,
                    component.getType().isPrimitive(),
                    opened(component.getAccessor()),
                    FieldCodec.of(component.getGenericType(), inner, within)));
        }
    }

    private <A extends AccessibleObject> A opened(A member) {
        if (!member.trySetAccessible()) {
            throw new IllegalArgumentException(
                    "records: " + type.getName() + " is not accessible; open its package to org.biocj.frame");
        }
        return member;
    }

    @Override
    public BiocFrame encode(List<@Nullable Object> records) {
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(records.size());
        for (Field field : fields) {
            frame.column(
                    field.name(),
                    field.codec().encode(new ListView<>(records.size(), row -> valueOf(field, records, row))));
        }
        return frame.build();
    }

    private @Nullable Object valueOf(Field field, List<@Nullable Object> records, int row) {
        Object record = records.get(row);
        try {
            return record == null ? null : field.accessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw failure("fromRecords", row, e);
        }
    }

    @Override
    public List<@Nullable R> decode(Column column) {
        BiocFrame frame = ColumnPaths.cast(path, column, BiocFrame.class);
        List<List<? extends @Nullable Object>> columns = new ArrayList<>();
        for (Field field : fields) {
            columns.add(field.codec().decode(frame.column(frame.columnNames().positionOf("toRecords", field.name()))));
        }
        List<@Nullable R> records = new ArrayList<>(frame.rowCount());
        try {
            Constructor<R> constructor = opened(type.getDeclaredConstructor(fields.stream()
                    .map(field -> field.accessor().getReturnType())
                    .toArray(Class<?>[]::new)));
            for (int row = 0; row < frame.rowCount(); row++) {
                records.add(
                        !path.isEmpty() && frame.isMissing(row)
                                ? null
                                : constructor.newInstance(arguments(columns, row)));
            }
        } catch (ReflectiveOperationException e) {
            throw failure("toRecords", records.size(), e);
        }
        return Collections.unmodifiableList(records);
    }

    private @Nullable Object[] arguments(List<List<? extends @Nullable Object>> columns, int row) {
        @Nullable Object[] arguments = new Object[fields.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = columns.get(i).get(row);
            if (arguments[i] == null && fields.get(i).primitive()) {
                throw new IllegalArgumentException(
                        "toRecords: column " + Text.quote(fields.get(i).path()) + " is missing in row " + row
                                + ", which a primitive component cannot hold; use the boxed type");
            }
        }
        return arguments;
    }

    private IllegalArgumentException failure(String operation, int row, ReflectiveOperationException e) {
        Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
        return new IllegalArgumentException(
                operation + ": " + type.getSimpleName() + " failed in row " + row + ": " + cause, cause);
    }
}
