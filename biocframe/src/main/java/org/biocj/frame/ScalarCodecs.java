package org.biocj.frame;

import java.lang.invoke.MethodType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.ProblemException;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.ListView;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The codecs for components that hold one value. */
final class ScalarCodecs {
    private ScalarCodecs() {}

    private record Scalar<L extends AtomicList<L, T>, T>(
            Class<T> boxed, Class<L> list, Function<List<@Nullable T>, L> factory, String path) implements FieldCodec {
        @Override
        public Column encode(List<@Nullable Object> values) {
            L column;
            try {
                column = factory.apply(new ListView<>(values.size(), row -> boxed.cast(values.get(row))));
            } catch (ProblemException e) {
                throw new ProblemException(e.problem().at("fromRecords: component " + Text.quote(path)), e);
            }
            for (int i = 0; i < values.size(); i++) {
                if (column.isMissing(i) && values.get(i) != null) {
                    throw new IllegalArgumentException("fromRecords: component " + Text.quote(path) + " is "
                            + values.get(i) + ", which marks a missing value");
                }
            }
            return column;
        }

        @Override
        public List<? extends @Nullable Object> decode(Column column) {
            boolean untyped =
                    column instanceof BooleanList && Bioc.dropMissing(column).length() == 0;
            return untyped
                    ? Collections.nCopies(column.length(), null)
                    : ColumnPaths.cast(path, column, list).asList();
        }
    }

    /** A short or a float is stored in the next wider type. A double is rounded to a float, but never to infinity. */
    private record Widened(FieldCodec wide, boolean isFloat, String path) implements FieldCodec {
        @Override
        public Column encode(List<@Nullable Object> values) {
            List<@Nullable Object> widened = new ArrayList<>(values.size());
            for (Object value : values) {
                widened.add(value instanceof Number number ? widen(number) : null);
            }
            return wide.encode(widened);
        }

        @Override
        public List<? extends @Nullable Object> decode(Column column) {
            return wide.decode(column).stream()
                    .map(value -> value instanceof Number number ? narrow(number) : null)
                    .toList();
        }

        private Object widen(Number number) {
            if (isFloat) {
                return number.doubleValue();
            }
            return number.intValue();
        }

        private Object narrow(Number number) {
            if (isFloat && Float.isFinite(number.floatValue()) == Double.isFinite(number.doubleValue())) {
                return number.floatValue();
            }
            if (!isFloat && number.shortValue() == number.intValue()) {
                return number.shortValue();
            }
            throw new IllegalArgumentException("toRecords: column " + Text.quote(path) + " holds " + number
                    + ", which does not fit a " + (isFloat ? "float" : "short"));
        }
    }

    /** An enum is a factor with a level for each constant. */
    private record Constants(List<? extends Enum<?>> constants, String path) implements FieldCodec {
        private StringList levels() {
            return StringList.copyOf(constants.stream().map(Enum::name).toList());
        }

        @Override
        public Column encode(List<@Nullable Object> values) {
            return Factor.fromCodes(
                    IntegerList.copyOf(values.stream()
                            .map(value -> value == null ? null : constants.indexOf(value))
                            .toList()),
                    levels());
        }

        @Override
        public List<? extends @Nullable Object> decode(Column column) {
            Names names = Names.from(levels());
            String operation = "toRecords: column " + Text.quote(path);
            return ColumnPaths.cast(path, column, StringList.class).asList().stream()
                    .map(label -> label == null ? null : constants.get(names.positionOf(operation, label)))
                    .toList();
        }
    }

    static Optional<FieldCodec> of(Class<?> type, String path) {
        if (type.isEnum()) {
            return Optional.of(new Constants(
                    Stream.of(type.getEnumConstants())
                            .map(constant -> (Enum<?>) constant)
                            .toList(),
                    path));
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        if (boxed == Float.class || boxed == Short.class) {
            boolean isFloat = boxed == Float.class;
            return of(isFloat ? Double.class : Integer.class, path).map(wide -> new Widened(wide, isFloat, path));
        }
        return Stream.<Scalar<?, ?>>of(
                        new Scalar<>(Boolean.class, BooleanList.class, BooleanList::copyOf, path),
                        new Scalar<>(Byte.class, RawList.class, RawList::copyOf, path),
                        new Scalar<>(Integer.class, IntegerList.class, IntegerList::copyOf, path),
                        new Scalar<>(Long.class, LongList.class, LongList::copyOf, path),
                        new Scalar<>(Double.class, DoubleList.class, DoubleList::copyOf, path),
                        new Scalar<>(Complex.class, ComplexList.class, ComplexList::copyOf, path),
                        new Scalar<>(String.class, StringList.class, StringList::copyOf, path),
                        new Scalar<>(LocalDate.class, DateList.class, DateList::copyOf, path),
                        new Scalar<>(Instant.class, InstantList.class, InstantList::copyOf, path),
                        new Scalar<>(Duration.class, DurationList.class, DurationList::copyOf, path))
                .filter(scalar -> scalar.boxed() == boxed)
                .findFirst()
                .map(scalar -> scalar);
    }
}
