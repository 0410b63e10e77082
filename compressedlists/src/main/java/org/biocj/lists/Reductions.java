package org.biocj.lists;

import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** One value for each element of a compressed list, from one pass over the flat column. */
final class Reductions {
    private Reductions() {}

    /** An element that is missing gives a missing result. */
    static DoubleList of(Statistic statistic, CompressedList<?> list) {
        Column flat = list.unlist();
        NumberList values = flat instanceof NumberList numbers ? numbers : Bioc.cast(flat, DoubleList.class);
        DoubleList results = statistic.ofParts(values, list.partitioning().ends());
        return Bioc.assign(results, Bioc.which(Bioc.isMissing(list)), DoubleList.of(DoubleList.MISSING));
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
