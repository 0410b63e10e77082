package org.biocj.utils;

import java.util.List;
import java.util.stream.IntStream;

/** The one rule that gives combined columns their type. The order of the inputs plays no part in it. */
final class Promotion {
    private static final List<Class<? extends Column>> NUMBERS =
            List.of(BooleanList.class, IntegerList.class, LongList.class, DoubleList.class, ComplexList.class);

    private Promotion() {}

    /** Brings lists to their common type. Other columns are left to check their own inputs. */
    static Inputs<Column> toCommonType(Inputs<?> inputs) {

        Class<?> firstType = inputs.first().getClass();
        if (inputs.list().stream().allMatch(firstType::isInstance)) {
            return inputs.map(input -> input);
        }
        boolean anyPlain = inputs.list().stream().anyMatch(input -> !(input instanceof Rle) && !isUntyped(input));
        boolean anyText = inputs.list().stream().anyMatch(input -> family(input) == StringList.class);
        Inputs<Column> plain = inputs.<Column>map(input -> anyPlain ? Casts.decoded(input) : input)
                .map(input -> anyText && input instanceof Spelled spelled ? spelled.asText() : input);
        Column widest = widest(plain);
        return plain.map(input -> {
            if (isUntyped(input)) {
                return ColumnAccess.withNames(
                        widest.take(Positions.missing(widest.length(), input.length())), ColumnAccess.names(input));
            }
            try {
                // What rides along, such as a unit, is judged by the combine.
                return widest instanceof AtomicList<?, ?> list
                                && !list.getClass().isInstance(input)
                        ? ((AtomicList<?, ?>) Casts.cast(input, list.getClass())).withExtras(Extras.on(input))
                        : input;
            } catch (Casts.LossException e) {
                throw inputs.error(e.problem());
            }
        });
    }

    private static Column widest(Inputs<Column> inputs) {
        List<Column> list = inputs.list();
        int widest = -1;
        for (int i = 0; i < list.size(); i++) {
            Column input = list.get(i);
            if (isUntyped(input)) {
                continue;
            }
            if (widest >= 0 && !family(input).equals(family(list.get(widest)))) {
                throw inputs.mismatch(widest, i);
            }
            if (widest < 0 || rank(input) > rank(list.get(widest))) {
                widest = i;
            }
        }
        return list.get(Math.max(widest, 0));
    }

    private static Class<?> family(Column column) {
        if (NUMBERS.contains(column.getClass())) {
            return ComplexList.class;
        }
        if (column instanceof Factor) {
            return StringList.class;
        }
        return column instanceof AtomicList ? column.getClass() : Column.class;
    }

    private static int rank(Column column) {
        return column instanceof StringList ? 1 : NUMBERS.indexOf(column.getClass());
    }

    /** R writes "no value" as a logical NA, so such a list says nothing about its type. */
    private static boolean isUntyped(Column column) {
        return column instanceof BooleanList
                && IntStream.range(0, column.length()).allMatch(column::isMissing);
    }
}
