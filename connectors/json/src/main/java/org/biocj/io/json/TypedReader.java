package org.biocj.io.json;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.io.json.internal.Scalars;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.AtomicList;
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
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Reads what {@link TypedWriter} writes. Bad input is an {@link IllegalArgumentException} that names its place. */
final class TypedReader {
    private static final Set<Class<?>> INTERFACES = Set.of(Column.class, Named.class, TwoWay.class);

    private TypedReader() {}

    static boolean reads(Class<?> type) {
        return INTERFACES.contains(type)
                || (TypedWriter.writes(type) && type.getName().startsWith("org.biocj."));
    }

    static Object read(Node node) {
        return switch (node.get("type").text()) {
            case "names" -> {
                node.allow("values");
                yield names(node.get("values"));
            }
            case "rle" -> {
                node.allow("lengths", "values");
                yield Rle.of(read(node.get("values"), Column.class), integers(node.get("lengths")));
            }
            case "list" -> list(node);
            case "frame" -> frame(node);
            case "compressed" -> compressed(node);
            case "partitioning" -> {
                node.allow("names", "lengths");
                yield parts(node);
            }
            case "matrix", "sparse" -> matrix(node);
            default -> {
                AtomicList<?, ?> list = atomic(node);
                yield list.withNames(names(node.get("names"), list.length()));
            }
        };
    }

    private static <T> T read(Node node, Class<T> type) {
        Object value = read(node);
        if (!type.isInstance(value)) {
            throw node.get("type").unexpected("a kind of " + type.getSimpleName());
        }
        return type.cast(value);
    }

    private static AtomicList<?, ?> atomic(Node node) {
        String type = node.get("type").text();
        Node values = node.get("values");
        AtomicList<?, ?> list = switch (type) {
            case "boolean" -> BooleanList.copyOf(values.map(Node::bool));
            case "integer" -> integers(values);
            case "long" -> LongList.copyOf(values.map(item -> item.whole(-Long.MAX_VALUE, Long.MAX_VALUE)));
            case "double" -> DoubleList.copyOf(values.map(Node::number));
            case "string" -> strings(values);
            case "raw" -> RawList.copyOf(values.map(item -> (byte) item.whole(0, 255)));
            case "complex" -> ComplexList.copyOf(values.map(TypedReader::complex));
            case "factor" -> factor(node);
            case "date" ->
                DateList.fromEpochDays(
                        times(values, text -> (double) LocalDate.parse(text).toEpochDay(), "2024-01-31"));
            case "instant" ->
                InstantList.fromEpochSeconds(
                                times(values, text -> Scalars.seconds(Instant.parse(text)), "2024-01-31T12:00:00Z"))
                        .withZone(
                                node.get("zone").isNull()
                                        ? null
                                        : node.get("zone").text());
            case "duration" ->
                DurationList.fromAmounts(DoubleList.copyOf(values.map(Node::number)), unit(node.get("unit")));
            default -> throw node.get("type").unexpected("a type such as \"double\", \"factor\" or \"frame\"");
        };
        switch (type) {
            case "factor" -> node.allow("names", "levels", "ordered", values.isNull() ? "codes" : "values");
            case "instant" -> node.allow("names", "values", "zone");
            case "duration" -> node.allow("names", "values", "unit");
            default -> node.allow("names", "values");
        }
        return list;
    }

    private static Factor factor(Node node) {
        StringList levels = strings(node.get("levels"));
        Map<@Nullable String, Integer> index = new HashMap<>();
        for (int i = 0; i < levels.length(); i++) {
            index.put(levels.getOrNull(i), i);
        }
        IntegerList codes = node.get("codes").isNull()
                ? IntegerList.copyOf(node.get("values").map(label -> {
                    Integer code = index.get(label.text());
                    if (code == null) {
                        throw label.unexpected("one of the levels");
                    }
                    return code;
                }))
                : integers(node.get("codes"));
        return Factor.fromCodes(codes, levels)
                .withOrdered(
                        !node.get("ordered").isNull() && node.get("ordered").bool());
    }

    private static Complex complex(Node pair) {
        if (pair.size() != 2) {
            throw pair.unexpected("a pair of a real and an imaginary part");
        }
        return new Complex(pair.get(0).number(), pair.get(1).number());
    }

    private static DoubleList times(Node values, Function<String, Double> parser, String example) {
        return DoubleList.copyOf(
                values.map(item -> item.value() instanceof String text && Scalars.nonFinite(text) == null
                        ? item.parsed(parser, "text like " + example)
                        : item.number()));
    }

    private static ChronoUnit unit(Node node) {
        if (!List.of("seconds", "minutes", "hours", "days", "weeks").contains(node.text())) {
            throw node.unexpected("seconds, minutes, hours, days or weeks");
        }
        return ChronoUnit.valueOf(node.text().toUpperCase(Locale.ROOT));
    }

    private static NamedList list(Node node) {
        node.allow("names", "values");
        NamedList list = NamedList.copyOf(node.get("values").map(TypedReader::element));
        return list.withNames(names(node.get("names"), list.length()));
    }

    private static Object element(Node node) {
        Object value = Objects.requireNonNull(node.value());
        if (value instanceof List) {
            return Collections.unmodifiableList(node.map(TypedReader::element));
        } else if (!(value instanceof Map)) {
            return value;
        } else if (node.get("type").text().equals("scalar")) {
            return BoxedScalar.read(node);
        } else if (node.get("type").text().equals("map")) {
            NamedList entries = list(node);
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (int i = 0; i < entries.length(); i++) {
                String key = entries.names().getOrNull(i);
                if (key == null || map.containsKey(key)) {
                    throw node.error("each value of a map needs a name of its own");
                }
                map.put(key, entries.getOrNull(i));
            }
            return Collections.unmodifiableMap(map);
        }
        return read(node);
    }

    private static BiocFrame frame(Node node) {
        node.allow("rowCount", "rowNames", "columnNames", "columns", "columnData", "metadata");
        Node columns = node.get("columns");
        Names names = names(node.get("columnNames"), columns.size());
        int rows = count(node.get("rowCount"));
        BiocFrame.Builder builder = BiocFrame.builder().rowCount(rows).rowNames(names(node.get("rowNames"), rows));
        for (int i = 0; i < columns.size(); i++) {
            builder.column(Objects.requireNonNullElse(names.getOrNull(i), ""), read(columns.get(i), Column.class));
        }
        BiocFrame frame = builder.build().withColumnNames(names).withMetadata(metadata(node));
        Node data = node.get("columnData");
        return data.isNull() ? frame : frame.withColumnData(read(data, BiocFrame.class));
    }

    private static CompressedList<?> compressed(Node node) {
        node.allow("names", "lengths", "values", "elementMetadata", "metadata");
        CompressedList<?> list = CompressedList.of(read(node.get("values"), Column.class), parts(node))
                .withMetadata(metadata(node));
        Node data = node.get("elementMetadata");
        return data.isNull() ? list : list.withElementMetadata(read(data, BiocFrame.class));
    }

    private static Partitioning parts(Node node) {
        IntegerList lengths = integers(node.get("lengths"));
        return Partitioning.fromLengths(lengths.withNames(names(node.get("names"), lengths.length())));
    }

    private static Matrix matrix(Node node) {
        int rows = count(node.get("rowCount"));
        int columns = count(node.get("columnCount"));
        AtomicList<?, ?> values = read(node.get("values"), AtomicList.class);
        Matrix matrix;
        if (node.get("type").text().equals("sparse")) {
            node.allow("rowCount", "columnCount", "rowNames", "columnNames", "columnPointers", "rowIndices", "values");
            Node pointers = node.get("columnPointers");
            if (pointers.size() - 1 != columns) {
                throw pointers.error(
                        "found " + Text.count(pointers.size(), "pointer") + " for " + Text.count(columns, "column"));
            }
            matrix = SparseMatrix.fromColumns(rows, integers(pointers), integers(node.get("rowIndices")), values);
        } else {
            node.allow("rowCount", "columnCount", "rowNames", "columnNames", "values");
            matrix = DenseMatrix.of(rows, columns, values);
        }
        return matrix.withRowNames(names(node.get("rowNames"), rows))
                .withColumnNames(names(node.get("columnNames"), columns));
    }

    private static NamedList metadata(Node owner) {
        Node node = owner.get("metadata");
        return node.isNull() ? NamedList.EMPTY : read(node, NamedList.class);
    }

    private static int count(Node node) {
        return (int) node.whole(0, Integer.MAX_VALUE);
    }

    private static Names names(Node node, int length) {
        if (!node.isNull() && node.size() != length) {
            throw node.error("found " + Text.count(node.size(), "name") + ", but expected " + length);
        }
        return names(node);
    }

    private static Names names(Node node) {
        return node.isNull() ? Names.NONE : Names.from(strings(node));
    }

    private static StringList strings(Node node) {
        return StringList.copyOf(node.map(Node::text));
    }

    private static IntegerList integers(Node node) {
        return IntegerList.copyOf(node.map(Node::integer));
    }
}
