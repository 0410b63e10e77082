package org.biocj.experiments;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.internal.SourceRowNames;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;
import org.biocj.utils.internal.Text;

/** Works on the named parts of an experiment, and words the errors about them. */
final class NamedParts {
    private NamedParts() {}

    static String label(String kind, Names names, int position) {
        String name = names.getOrNull(position);
        return kind + " " + (name == null || name.isEmpty() ? Integer.toString(position) : Text.quote(name));
    }

    static <T> T as(String operation, String label, Column part, Class<T> type) {
        if (!type.isInstance(part)) {
            throw new IllegalArgumentException(operation + ": " + label + " is " + part.typeName() + ", but "
                    + type.getSimpleName() + " is expected");
        }
        return type.cast(part);
    }

    static <T> T get(String operation, BiocFrame parts, String name, Class<T> type) {
        return as(operation, Text.quote(name), parts.column(parts.columnNames().positionOf(operation, name)), type);
    }

    static NamedList map(NamedList parts, BiFunction<Integer, TwoWay, TwoWay> function) {
        List<TwoWay> mapped = IntStream.range(0, parts.length())
                .mapToObj(i -> function.apply(i, parts.get(i, TwoWay.class)))
                .toList();
        return NamedList.copyOf(mapped).withNames(parts.names()).withExtras(parts.extras());
    }

    /** Where two sets of names of one length first differ; -1 if they do not, or either is absent. */
    static int firstDifference(Names one, Names other) {
        return IntStream.range(0, Math.min(one.length(), other.length()))
                .filter(i -> !Objects.equals(one.getOrNull(i), other.getOrNull(i)))
                .findFirst()
                .orElse(-1);
    }

    /** Fails if a part and its experiment both have names, and they differ. */
    static void requireSameNames(String operation, String label, String unit, Names given, Names own) {
        int at = firstDifference(given, own);
        if (at >= 0) {
            throw new IllegalArgumentException(
                    operation + ": " + unit + " " + at + " is " + Text.quote(given.getOrNull(at)) + " in " + label
                            + " but " + Text.quote(own.getOrNull(at)) + " in the experiment");
        }
    }

    /** The names that a new part brings. The old ones in another order would put each name on another's values. */
    static Names renaming(String operation, String label, String unit, Names given, Names own) {
        if (firstDifference(given, own) >= 0
                && Bioc.sort(given.values())
                        .asList()
                        .equals(Bioc.sort(own.values()).asList())) {
            requireSameNames(operation, label, unit, given, own);
        }
        return given.isPresent() ? given : own;
    }

    /** A merge drops row names, so the names that the rows had before it show whether they still line up. */
    static void requireUnmoved(String operation, String unit, BiocFrame data, Names own, String remedy) {
        if (data.rowNames().isPresent()
                || !own.isPresent()
                || SourceRowNames.of(data).contains(own)) {
            return;
        }
        for (Names source : SourceRowNames.of(data)) {
            int[] moved = IntStream.range(0, source.length())
                    .filter(i -> source.getOrNull(i) != null && !source.get(i).equals(own.getOrNull(i)))
                    .toArray();
            // Names that the experiment lacks are those of another input, such as a table of donors.
            if (moved.length > 0 && IntStream.of(moved).allMatch(i -> own.contains(source.get(i)))) {
                throw new IllegalArgumentException(operation + ": a merge has moved the rows, so that " + unit + " "
                        + Text.quote(own.getOrNull(moved[0])) + " would get the data of "
                        + Text.quote(source.get(moved[0])) + "; use " + remedy);
            }
        }
    }

    static String summary(String label, Names names) {
        return Text.summary(label, names.length(), names::getOrNull);
    }
}
