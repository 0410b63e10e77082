package org.biocj.lists;

import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Text;

/** Turns a frame's list column into rows: S4Vectors' {@code expand}. */
public final class ListColumns {
    private ListColumns() {}

    /** A row for each value in a list column, with the other cells repeated. Rows whose list is empty or missing go. */
    public static BiocFrame expand(BiocFrame frame, String path) {
        return expand(frame, path, 0);
    }

    /** As {@link #expand}, but a row whose list is empty or missing stays, with a missing value. */
    public static BiocFrame expandKeepingEmpty(BiocFrame frame, String path) {
        return expand(frame, path, 1);
    }

    private static BiocFrame expand(BiocFrame frame, String path, int leastRows) {
        CompressedList<?> list = compressed(frame.column(path), path);
        Partitioning parts = list.partitioning();
        IntegerList counts =
                IntegerList.range(0, list.length()).map(i -> Math.max(parts.end(i) - parts.start(i), leastRows));
        int[] values = IntStream.range(0, list.length())
                .flatMap(i -> IntStream.range(parts.start(i), parts.start(i) + counts.get(i))
                        .map(row -> row < parts.end(i) ? row : Positions.MISSING))
                .toArray();
        // Repeating the list column itself would cost the square of each element's length.
        BiocFrame repeated = Bioc.repeat(frame.withColumn(path, BooleanList.missing(list.length())), counts);
        return repeated.withColumn(path, list.unlist().take(Positions.adopt(parts.totalLength(), values)));
    }

    private static CompressedList<?> compressed(Column column, String path) {
        if (column instanceof CompressedList<?> list) {
            return list;
        }
        if (!(column instanceof NamedList list)) {
            throw new IllegalArgumentException(
                    "expand: column " + Text.quote(path) + " is " + column.typeName() + ", but a list is expected");
        }
        List<Column> elements = IntStream.range(0, list.length())
                .mapToObj(i -> list.isMissing(i) ? BooleanList.of() : list.get(i, Column.class))
                .toList();
        return elements.isEmpty() ? CompressedBooleanList.of(List.of()) : CompressedList.copyOf(elements);
    }
}
