package org.biocj.io.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.jspecify.annotations.Nullable;

/** The types that a column of a table can be given, each with a way to collect its fields. */
enum ColumnType {
    STRING,
    FACTOR,
    BOOLEAN,
    INTEGER,
    LONG,
    DOUBLE,
    DATE;

    /** Takes each field, or null for a missing one, and throws an unchecked exception at one of another type. */
    record Collector(Consumer<@Nullable String> add, Supplier<Column> build) {}

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isText() {
        return this == STRING || this == FACTOR;
    }

    static ColumnType named(String name) {
        List<String> labels = Stream.of(values()).map(ColumnType::label).toList();
        if (!labels.contains(name)) {
            throw Settings.bad("types", name, "one of " + String.join(", ", labels));
        }
        return values()[labels.indexOf(name)];
    }

    /** Text has a {@link TextCollector} instead. */
    Collector collector(Set<Spelling> marks) {
        return switch (this) {
            case STRING, FACTOR -> throw new IllegalStateException("text is collected as bytes");
            case DATE -> boxed(DateList.builder(), LocalDate::parse);
            case BOOLEAN ->
                boxed(BooleanList.builder(), field -> {
                    require(Spelling.of(field) == Spelling.BOOLEAN || field.matches("[TF01]"));
                    return Spelling.isTrue(field) || field.equals("T") || field.equals("1");
                });
            case INTEGER -> {
                IntegerList.Builder list = IntegerList.builder();
                yield new Collector(
                        field -> list.add(field == null ? IntegerList.MISSING : (int) whole(field, Integer.MAX_VALUE)),
                        list::build);
            }
            case LONG -> {
                LongList.Builder list = LongList.builder();
                yield new Collector(
                        field -> list.add(field == null ? LongList.MISSING : whole(field, Long.MAX_VALUE)),
                        list::build);
            }
            case DOUBLE -> {
                DoubleList.Builder list = DoubleList.builder();
                yield new Collector(
                        field -> list.add(field == null ? DoubleList.MISSING : number(field, marks)), list::build);
            }
        };
    }

    private static <L extends AtomicList<L, T>, T> Collector boxed(
            AtomicList.Builder<L, T> list, Function<String, T> parser) {
        return new Collector(field -> list.add(field == null ? null : parser.apply(field)), list::build);
    }

    private static long whole(String field, long largest) {
        long value = Long.parseLong(field.replace('\u2212', '-'));
        require(value >= -largest && value <= largest);
        return value;
    }

    private static double number(String field, Set<Spelling> marks) {
        Spelling kind = Spelling.ofNumber(field);
        require(kind == Spelling.WIDE || marks.contains(kind));
        return Spelling.number(field);
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new NumberFormatException();
        }
    }
}
