package org.biocj.frame;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;

/**
 * Columns to sort a frame by, each with a direction, as in
 * {@code frame.sortBy(RowOrder.ascending("type").thenDescending("score"))}. Columns are named as in
 * {@link BiocFrame#column(String)}. Missing values come last in both directions, and equal rows keep their order.
 */
public final class RowOrder {
    private static final RowOrder NONE = new RowOrder(List.of());

    private record Key(String path, Function<Column, SortKey> direction) {}

    private final List<Key> keys;

    private RowOrder(List<Key> keys) {
        this.keys = keys;
    }

    /** By this column, smallest first. */
    public static RowOrder ascending(String path) {
        return NONE.thenAscending(path);
    }

    /** By this column, largest first. */
    public static RowOrder descending(String path) {
        return NONE.thenDescending(path);
    }

    /** This order, with ties decided by another column, smallest first. */
    public RowOrder thenAscending(String path) {
        return then(new Key(path, SortKey::ascending));
    }

    /** This order, with ties decided by another column, largest first. */
    public RowOrder thenDescending(String path) {
        return then(new Key(path, SortKey::descending));
    }

    private RowOrder then(Key key) {
        return new RowOrder(Stream.concat(keys.stream(), Stream.of(key)).toList());
    }

    Positions positionsIn(BiocFrame frame) {
        return Bioc.order(keys.stream()
                .map(key -> key.direction().apply(frame.column(key.path())))
                .toArray(SortKey[]::new));
    }
}
