package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** A list of single values as a JSON array, whose type is stated apart. A missing value is null. */
final class JsonCells {
    private static final String LEVELS = "levels";
    private static final String ORDERED = "ordered";

    private JsonCells() {}

    static Object typeOf(AtomicList<?, ?> list) {
        if (list instanceof Factor factor) {
            return Hint.NONE.with(LEVELS, factor.levels()).with(ORDERED, factor.isOrdered());
        } else if (list instanceof BooleanList) {
            return "boolean";
        } else if (list instanceof IntegerList) {
            return "integer";
        } else if (list instanceof LongList) {
            return "long";
        }
        return list instanceof DoubleList ? "double" : "text";
    }

    /** Doubles that JSON has no number for are the strings NaN, Infinity and -Infinity. */
    static AtomicList<?, ?> read(@Nullable Object type, List<?> cells) {
        if (type instanceof Map<?, ?> facts) {
            Hint hint = new Hint(facts);
            StringList levels = strings(hint.list(LEVELS));
            StringList labels = strings(cells);
            Hint.require(Bioc.isIn(Bioc.dropMissing(labels), levels).allTrue());
            int[] codes = Bioc.match(labels, levels).stream()
                    .map(code -> code == Positions.MISSING ? IntegerList.MISSING : code)
                    .toArray();
            return Factor.fromCodes(IntegerList.adopt(codes), levels).withOrdered(hint.has(ORDERED));
        }
        return switch (Hint.as(type, String.class)) {
            case "boolean" -> BooleanList.copyOf(each(cells, cell -> Hint.as(cell, Boolean.class)));
            case "integer" -> IntegerList.copyOf(each(cells, cell -> Math.toIntExact(Hint.as(cell, Long.class))));
            case "long" -> LongList.copyOf(each(cells, cell -> Hint.as(cell, Long.class)));
            case "double" -> DoubleList.copyOf(each(cells, JsonCells::real));
            default -> strings(cells);
        };
    }

    static StringList strings(List<?> cells) {
        return StringList.copyOf(each(cells, cell -> Hint.as(cell, String.class)));
    }

    private static double real(Object cell) {
        return cell instanceof Number number ? number.doubleValue() : Double.parseDouble(Hint.as(cell, String.class));
    }

    private static <T> List<@Nullable T> each(List<?> cells, Function<Object, T> reading) {
        List<@Nullable T> values = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            values.add(cell == null ? null : reading.apply(cell));
        }
        return values;
    }
}
