package org.biocj.rds.base;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * Plain Java values, which are written but never read. A scalar is a vector of one; an array, or a collection of scalars
 * of one class, is a vector; a collection of records is a frame; any other collection, and a map, is a list.
 */
public final class JavaValueMapping implements Mapping<Object> {
    private record Scalar<T>(Class<T> type, Function<List<@Nullable T>, Column> toList) {
        Column convert(List<? extends @Nullable Object> values) {
            return toList.apply(values.stream().map(type::cast).toList());
        }
    }

    /** Made on first use: most programs write no plain values. */
    private static final class Scalars {
        static final List<Scalar<?>> ALL = List.of(
                new Scalar<>(Boolean.class, BooleanList::copyOf),
                new Scalar<>(Byte.class, RawList::copyOf),
                new Scalar<>(Short.class, values -> IntegerList.copyOf(each(values, Short::intValue))),
                new Scalar<>(Integer.class, values -> integers(IntegerList.copyOf(values), values)),
                new Scalar<>(Long.class, values -> integers(LongList.copyOf(values), values)),
                new Scalar<>(Float.class, values -> DoubleList.copyOf(each(values, Float::doubleValue))),
                new Scalar<>(Double.class, DoubleList::copyOf),
                new Scalar<>(Complex.class, ComplexList::copyOf),
                new Scalar<>(CharSequence.class, values -> StringList.copyOf(each(values, Object::toString))),
                new Scalar<>(Character.class, values -> StringList.copyOf(each(values, Object::toString))),
                new Scalar<>(
                        Vectors.<Enum<?>>generic(Enum.class), values -> StringList.copyOf(each(values, Enum::name))),
                new Scalar<>(LocalDate.class, DateList::copyOf),
                new Scalar<>(Instant.class, InstantList::copyOf),
                new Scalar<>(Duration.class, DurationList::copyOf));

        static Optional<Scalar<?>> of(Class<?> type) {
            return ALL.stream()
                    .filter(scalar -> scalar.type().isAssignableFrom(type))
                    .findFirst();
        }
    }

    private static <T, U> List<@Nullable U> each(List<@Nullable T> values, Function<T, U> function) {
        return values.stream()
                .map(value -> value == null ? null : function.apply(value))
                .toList();
    }

    private static Column integers(Column list, List<? extends @Nullable Object> values) {
        for (int i = 0; i < values.size(); i++) {
            if (list.isMissing(i) && values.get(i) != null) {
                throw new IllegalArgumentException("R would read " + values.get(i) + " as missing; use a wider type");
            }
        }
        return list;
    }

    @Override
    public Class<Object> type() {
        return Object.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public Object read(NodeReader in) {
        throw new IllegalArgumentException("plain Java values are only written");
    }

    @Override
    public boolean writes(Object value, NodeWriter out) {
        return !(value instanceof Column)
                && (value instanceof Collection
                        || value instanceof Map
                        || value instanceof Names
                        || value.getClass().isArray()
                        || Scalars.of(value.getClass()).isPresent());
    }

    @Override
    public RNode write(Object value, NodeWriter out) {
        return out.write("", convert(value));
    }

    private static Column convert(Object value) {
        if (value instanceof double[] doubles) {
            return DoubleList.adopt(doubles);
        } else if (value instanceof int[] integers
                && !IntegerList.adopt(integers).hasMissing()) {
            return IntegerList.adopt(integers);
        } else if (value instanceof byte[] bytes) {
            return RawList.adopt(bytes);
        } else if (value instanceof Names names) {
            return names.values();
        } else if (value instanceof Map<?, ?> map) {
            return NamedList.copyOf(map.values())
                    .withNames(Names.copyOf(map.keySet().stream()
                            .map(key -> key == null ? null : key.toString())
                            .toList()));
        } else if (value instanceof Collection<?> collection) {
            return ofElements(new ArrayList<>(collection), Object.class);
        } else if (value.getClass().isArray()) {
            List<@Nullable Object> elements = IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
            return ofElements(
                    elements,
                    MethodType.methodType(value.getClass().getComponentType())
                            .wrap()
                            .returnType());
        }
        return ofElements(List.of(value), Object.class);
    }

    private static Column ofElements(List<? extends @Nullable Object> elements, Class<?> declared) {
        List<Class<?>> classes = elements.stream()
                .filter(Objects::nonNull)
                .<Class<?>>map(element -> element instanceof Enum ? Enum.class : element.getClass())
                .distinct()
                .toList();
        Class<?> type = classes.size() == 1 ? classes.get(0) : classes.isEmpty() ? declared : Object.class;
        Optional<Scalar<?>> scalar = Scalars.of(type);
        if (scalar.isPresent()) {
            return scalar.get().convert(elements);
        }
        return type.isRecord() && !Column.class.isAssignableFrom(type)
                ? frame(elements, type.asSubclass(Record.class))
                : NamedList.copyOf(elements);
    }

    private static <R extends Record> BiocFrame frame(List<? extends @Nullable Object> records, Class<R> type) {
        return BiocFrame.fromRecords(records.stream().map(type::cast).toList(), type);
    }
}
