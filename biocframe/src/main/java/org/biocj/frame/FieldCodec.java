package org.biocj.frame;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Optional;
import org.biocj.utils.Column;
import org.biocj.utils.Complex;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Both directions between the values of one record component and a column. Null is a missing value. */
interface FieldCodec {
    Column encode(List<@Nullable Object> values);

    List<? extends @Nullable Object> decode(Column column);

    /** The codec for a declared type. {@code enclosing} holds the records that lead here, to refuse a cycle. */
    static FieldCodec of(Type type, String path, List<Class<?>> enclosing) {
        if (type instanceof WildcardType wildcard) {
            return of(wildcard.getUpperBounds()[0], path, enclosing);
        }
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return new ListCodec(of(generic.getActualTypeArguments()[0], path, enclosing), path);
        }
        if (type instanceof Class<?> array && array.isArray()) {
            Class<?> element = array.getComponentType();
            return new ArrayCodec(element, new ListCodec(of(element, path, enclosing), path));
        }
        if (type instanceof Class<?> record && record.isRecord() && record != Complex.class) {
            return StoredRecordCodec.of(record, path).orElseGet(() -> new RecordCodec<>(record, path, enclosing));
        }
        return Optional.of(type)
                .filter(Class.class::isInstance)
                .flatMap(plain -> ScalarCodecs.of((Class<?>) plain, path))
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "records: component " + Text.quote(path) + " is " + type.getTypeName()
                                        + ", but a boolean, byte, short, int, long, float, double, String, enum, LocalDate, Instant, Duration, record, List or array is expected"));
    }
}
