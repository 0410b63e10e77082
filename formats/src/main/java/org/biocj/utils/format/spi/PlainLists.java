package org.biocj.utils.format.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** Restates one of R's list columns, whose elements may be anything, as a compressed list. NULL is a missing element. */
final class PlainLists {
    private PlainLists() {}

    /** An element as a column, if it is one, a Java list, or a single value of Java's. */
    static @Nullable Column asColumn(@Nullable Object element) {
        if (element instanceof Column column) {
            return column;
        } else if (element instanceof List<?> items) {
            return NamedList.copyOf(items);
        } else if (element instanceof Boolean flag) {
            return BooleanList.of(flag);
        } else if (element instanceof Integer || element instanceof Long) {
            return LongList.of(((Number) element).longValue());
        } else if (element instanceof Double || element instanceof Float) {
            return DoubleList.of(((Number) element).doubleValue());
        }
        return element instanceof CharSequence || element instanceof Number ? StringList.of(element.toString()) : null;
    }

    /** The list, if its elements are columns that combine after this change. Empty ones have no say in the type. */
    static Optional<CompressedList<?>> pack(NamedList list, UnaryOperator<Column> change) {
        List<Column> filled = new ArrayList<>();
        Column empty = null;
        int[] lengths = new int[list.length()];
        for (int row = 0; row < lengths.length; row++) {
            Column given = asColumn(list.getOrNull(row));
            if (given == null && list.getOrNull(row) != null) {
                return Optional.empty();
            }
            Column element = given == null ? null : change.apply(given);
            lengths[row] = element == null ? IntegerList.MISSING : element.length();
            if (element != null && element.length() > 0) {
                filled.add(element);
            } else if (element != null && !(element instanceof NamedList)) {
                empty = element;
            }
        }
        Optional<Column> values =
                filled.isEmpty() ? Optional.of(empty == null ? BooleanList.missing(0) : empty) : combine(filled);
        return values.map(all -> CompressedList.of(all, Partitioning.fromLengths(IntegerList.adopt(lengths))));
    }

    private static Optional<Column> combine(List<Column> elements) {
        try {
            if (elements.stream().allMatch(BiocFrame.class::isInstance)) {
                return Optional.of(Bioc.combineRowsRelaxed(
                        elements.stream().map(BiocFrame.class::cast).toList()));
            }
            Column all = Bioc.combine(elements);
            boolean makesNumbersOfFlags = !(all instanceof BooleanList)
                    && elements.stream()
                            .anyMatch(each -> each instanceof BooleanList
                                    && !Bioc.isMissing(each).allTrue());
            return makesNumbersOfFlags ? Optional.empty() : Optional.of(all);
        } catch (IllegalArgumentException typesDiffer) {
            return Optional.empty();
        }
    }

    /** Whether the elements are lists with the same names, as records are. */
    static boolean holdsRecords(NamedList list) {
        List<Object> shapes = list.asList().stream()
                .filter(element -> element != null)
                .<Object>map(element ->
                        element instanceof NamedList record && record.names().isPresent() ? record.names() : "")
                .distinct()
                .limit(2)
                .toList();
        return shapes.size() == 1 && !shapes.contains("");
    }

    /** A record as a frame of one row. */
    static Column asRow(Column element) {
        NamedList record = (NamedList) element;
        return BiocFrame.fromParts(
                        1,
                        IntStream.range(0, record.length())
                                .mapToObj(i ->
                                        new ColumnPart(record.names().getOrNull(i), NamedList.of(record.getOrNull(i))))
                                .toList())
                .withExtras(record.extras().afterConversion("a frame"));
    }
}
