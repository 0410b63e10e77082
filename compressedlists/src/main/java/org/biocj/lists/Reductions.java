package org.biocj.lists;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** One value for each element of a compressed list, from one pass over the flat column. */
final class Reductions {
    private Reductions() {}

    /** Folds each element's numbers. An element that is missing, or holds a missing number, gives a missing result. */
    private static DoubleList fold(
            CompressedList<?> list, double initial, DoubleBinaryOperator step, boolean needsValues) {
        DoubleList values = Bioc.cast(list.unlist(), DoubleList.class);
        Partitioning parts = list.partitioning();
        double[] results = new double[parts.length()];
        for (int part = 0; part < results.length; part++) {
            boolean missing = parts.isMissing(part) || (needsValues && parts.start(part) == parts.end(part));
            double result = initial;
            for (int row = parts.start(part); row < parts.end(part) && !missing; row++) {
                missing = values.isMissing(row);
                result = step.applyAsDouble(result, values.getOrElse(row, 0));
            }
            results[part] = missing ? DoubleList.MISSING : result;
        }
        return DoubleList.adopt(results).withNames(parts.names());
    }

    static DoubleList sum(CompressedList<?> list) {
        return fold(list, 0, Double::sum, false);
    }

    static DoubleList mean(CompressedList<?> list) {
        DoubleList sums = sum(list);
        IntegerList lengths = list.lengths();
        double[] means = new double[sums.length()];
        Arrays.setAll(means, i -> sums.isMissing(i) ? DoubleList.MISSING : sums.get(i) / lengths.get(i));
        return DoubleList.adopt(means).withNames(sums.names());
    }

    static DoubleList min(CompressedList<?> list) {
        return fold(list, Double.POSITIVE_INFINITY, Math::min, true);
    }

    static DoubleList max(CompressedList<?> list) {
        return fold(list, Double.NEGATIVE_INFINITY, Math::max, true);
    }

    static IntegerList asIntegers(String operation, DoubleList results) {
        for (int i = 0; i < results.length(); i++) {
            if (Math.abs(results.getOrElse(i, 0)) > Integer.MAX_VALUE) {
                throw new IllegalArgumentException(operation + ": element " + i + " gives " + results.cell(i)
                        + ", which an integer cannot hold; cast the values to doubles first");
            }
        }
        return Bioc.cast(results, IntegerList.class);
    }

    /** Whether each element holds this value; missing where it does not, but holds a missing one. */
    static BooleanList contains(CompressedList<BooleanList> list, boolean wanted) {
        BooleanList values = list.unlist();
        IntPredicate found = part -> rows(list, part).anyMatch(row -> values.getOrElse(row, !wanted) == wanted);
        IntPredicate unknown =
                part -> list.isMissing(part) || (rows(list, part).anyMatch(values::isMissing) && !found.test(part));
        return BooleanList.generate(list.length(), unknown, found).withNames(list.names());
    }

    static StringList join(CompressedList<?> list, String separator) {
        StringList values = Bioc.cast(list.unlist(), StringList.class);
        @Nullable String[] joined = new String[list.length()];
        for (int part = 0; part < joined.length; part++) {
            boolean missing = list.isMissing(part) || rows(list, part).anyMatch(values::isMissing);
            joined[part] =
                    missing ? null : rows(list, part).mapToObj(values::get).collect(Collectors.joining(separator));
        }
        return StringList.adopt(joined).withNames(list.names());
    }

    private static IntStream rows(CompressedList<?> list, int part) {
        return IntStream.range(
                list.partitioning().start(part), list.partitioning().end(part));
    }
}
