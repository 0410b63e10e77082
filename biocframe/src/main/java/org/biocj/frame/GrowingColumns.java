package org.biocj.frame;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;
import org.jspecify.annotations.Nullable;

/**
 * Named columns with room for more, so that appending in a loop takes linear time. Each list shows the first columns of a
 * shared store. The first to append to the longest list takes the next free place; any other gets a store of its own.
 */
final class GrowingColumns extends AbstractList<Column> implements RandomAccess {
    /** A store keeps later columns alive for earlier frames, so narrower frames, which are cheap to copy, have none. */
    static final int WORTH_SHARING = 128;

    private static final class Store {
        final Column[] columns;
        final Utf8Builder names = new Utf8Builder();
        final Map<String, Integer> index = new ConcurrentHashMap<>();
        final AtomicInteger used;

        Store(List<Column> first, Names firstNames) {
            columns = new Column[first.size() + first.size() / 4 + 1];
            for (int i = 0; i < first.size(); i++) {
                put(i, firstNames.getOrNull(i), first.get(i));
            }
            used = new AtomicInteger(first.size() + 1);
        }

        boolean claim(int position) {
            return position < columns.length && used.compareAndSet(position, position + 1);
        }

        void put(int position, @Nullable String name, Column column) {
            columns[position] = column;
            names.add(name);
            if (name != null && !name.isEmpty()) {
                index.putIfAbsent(name, position);
            }
        }
    }

    private final Store store;
    private final Names names;

    private GrowingColumns(Store store) {
        this.store = store;
        this.names = Names.from(StringList.adopt(store.names.soFar()));
    }

    /** These columns and names, and one more. */
    static GrowingColumns append(List<Column> columns, Names names, String name, Column column) {
        int position = columns.size();
        Store store = columns instanceof GrowingColumns own && own.has(names) && own.store.claim(position)
                ? own.store
                : new Store(columns, names);
        store.put(position, name, column);
        return new GrowingColumns(store);
    }

    /** As {@link Names#indexOf}, without building an index for each list that shares a store. */
    static int positionOf(List<Column> columns, Names names, String name) {
        if (columns instanceof GrowingColumns own && own.has(names)) {
            int position = own.store.index.getOrDefault(name, -1);
            return position < own.size() ? position : -1;
        }
        return names.indexOf(name);
    }

    /** False once the frame's columns were renamed. */
    @SuppressWarnings("ReferenceEquality") // Comparing the values would take as long as a copy.
    private boolean has(Names frameNames) {
        return names == frameNames;
    }

    Names names() {
        return names;
    }

    @Override
    public Column get(int position) {
        return store.columns[Objects.checkIndex(position, size())];
    }

    @Override
    public int size() {
        return names.length();
    }
}
