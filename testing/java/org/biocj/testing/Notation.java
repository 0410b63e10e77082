package org.biocj.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Complex;
import org.biocj.utils.DateList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.TwoWay;

/** Spells a value's type, names and content on one line, as record.R does. Numbers get ten significant digits. */
final class Notation {
    private static final MathContext DIGITS = new MathContext(10, RoundingMode.HALF_EVEN);

    private final Map<Class<?>, Function<Object, ?>> views = new LinkedHashMap<>();

    <T> void view(Class<T> type, Function<T, ?> content) {
        views.put(type, content.compose(type::cast));
    }

    String of(Object value) {
        for (Class<?> type : views.keySet()) {
            if (type.isInstance(value)) {
                return container(value, views.get(type).apply(value));
            }
        }
        if (value instanceof AtomicList<?, ?> list) {
            return atomic(list);
        } else if (value instanceof NamedList list) {
            return items("list", list.length(), list.names(), i -> of(list.getOrNull(i)));
        } else if (value instanceof List<?> list) {
            return of(NamedList.copyOf(list));
        } else if (value instanceof Map<?, ?> map) {
            Names keys = Names.copyOf(map.keySet().stream().map(String::valueOf).toList());
            return of(NamedList.copyOf(map.values()).withNames(keys));
        } else if (value instanceof Rle<?> runs) {
            return "runs(" + of(runs.runValues()) + ", " + of(runs.runLengths()) + ")";
        } else if (value instanceof Positions rows) {
            IntFunction<String> fromOne = i -> scalar(rows.get(i) == Positions.MISSING ? null : rows.get(i) + 1);
            return items("integer", rows.length(), Names.NONE, fromOne);
        } else if (value instanceof Names names) {
            return names.isPresent() ? of(names.values()) : "NULL";
        }
        return value == null ? "NULL" : typeOf(value) + "(" + scalar(value) + ")";
    }

    private String container(Object value, Object content) {
        if (value instanceof TwoWay table) {
            String rows = axis(table.rowCount(), table.rowNames());
            return "[" + rows + " by " + axis(table.columnCount(), table.columnNames()) + "] " + of(content);
        }
        Object column = content instanceof List<?> list ? NamedList.copyOf(list) : content;
        return of(value instanceof Named named ? ((Named) column).withNames(named.names()) : column);
    }

    private static String axis(int size, Names names) {
        return size > 0 && names.isPresent() ? cells("names", names.values(), Names.NONE) : String.valueOf(size);
    }

    private static String atomic(AtomicList<?, ?> list) {
        if (list instanceof Factor factor) {
            return cells(factor.isOrdered() ? "ordered" : "factor", factor, list.names()) + " "
                    + cells("levels", factor.levels(), Names.NONE);
        } else if (list instanceof DateList dates) {
            return cells("date", dates.epochDays(), list.names());
        } else if (list instanceof InstantList instants) {
            return cells("instant", instants.epochSeconds(), list.names());
        } else if (list instanceof DurationList durations) {
            String unit = durations.unit().name().toLowerCase(Locale.ROOT);
            return cells(unit.replace("seconds", "secs").replace("minutes", "mins"), durations.amounts(), list.names());
        }
        return cells(typeOf(list).replace("list", ""), list, list.names());
    }

    private static String typeOf(Object value) {
        return value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String cells(String type, AtomicList<?, ?> list, Names names) {
        return items(type, list.length(), names, i -> scalar(list.getOrNull(i)));
    }

    private static String items(String type, int count, Names names, IntFunction<String> item) {
        IntFunction<String> label = i -> names.getOrNull(i) == null ? "NA" : names.get(i);
        return IntStream.range(0, count)
                .mapToObj(i -> (names.isPresent() ? label.apply(i) + "=" : "") + item.apply(i))
                .collect(Collectors.joining(", ", type + "(", ")"));
    }

    private static String scalar(Object value) {
        if (value instanceof String text) {
            return '"' + text + '"';
        } else if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString()
                    : number.toString().replace("Infinity", "Inf");
        } else if (value instanceof Complex number) {
            return scalar(number.real()) + ":" + scalar(number.imaginary());
        } else if (value instanceof Byte bits) {
            return "%02x".formatted(bits);
        }
        return value == null ? "NA" : value.toString().toUpperCase(Locale.ROOT);
    }
}
