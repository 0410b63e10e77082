package org.biocj.experiments;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Text;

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

    /** The frame with these row names on each column that is a matrix or a frame. */
    static BiocFrame withRowsNamed(BiocFrame parts, Names names) {
        BiocFrame.Builder named = BiocFrame.builder().rowCount(parts.rowCount()).rowNames(parts.rowNames());
        for (Column part : parts.columns()) {
            named.column(
                    "",
                    part instanceof TwoWay table && !table.rowNames().equals(names) ? table.withRowNames(names) : part);
        }
        return named.build()
                .withColumnNames(parts.columnNames())
                .withColumnData(parts.columnData())
                .withMetadata(parts.metadata())
                .withExtras(parts.extras());
    }

    /** Where two sets of names of one length first differ; -1 if they do not, or either is absent. */
    static int firstDifference(Names one, Names other) {
        if (one.equals(other)) {
            return -1;
        }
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

    /** Data is matched by position, so rows that a merge has moved would describe other cells or features. */
    static void requireUnmoved(String operation, String unit, BiocFrame data, BiocFrame present, String remedy) {
        data.movesSince(present).ifPresent(places -> {
            int row = IntStream.range(0, places.length())
                    .filter(i -> places.get(i) != i)
                    .findFirst()
                    .orElseThrow();
            throw new IllegalArgumentException(operation + ": a merge has moved the rows, so that "
                    + label(unit, present.rowNames(), row) + " would get the data of "
                    + (places.get(row) == Positions.MISSING
                            ? "a new row"
                            : label(unit, present.rowNames(), places.get(row)))
                    + "; use " + remedy);
        });
    }

    static String summary(String label, Names names) {
        return Text.summary(label, names.length(), names::getOrNull);
    }
}
