package org.biocj.matrix;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.biocj.utils.IntegerList;
import org.jspecify.annotations.Nullable;

/** The rows and values of a sparse matrix's entries. A list that is asked for takes the place of its packed numbers. */
final class SparseEntries {
    private static final int COMPARED_AT_ONCE = 1 << 14;

    private final ValueType type;
    private volatile NumberStore rows;
    private volatile NumberStore values;

    SparseEntries(NumberStore rows, NumberStore values, ValueType type) {
        this.rows = rows;
        this.values = values;
        this.type = type;
    }

    ValueType type() {
        return type;
    }

    int count() {
        return (int) values.length();
    }

    NumberStore rows() {
        return rows;
    }

    NumberStore values() {
        return values;
    }

    IntegerList rowList() {
        IntegerList list = (IntegerList) ValueType.INTEGER.list(rows);
        rows = NumberStore.of(list);
        return list;
    }

    AtomicList<?, ?> valueList() {
        AtomicList<?, ?> list = type.list(values);
        values = NumberStore.of(list);
        return list;
    }

    SparseEntries window(int from, int count) {
        return new SparseEntries(rows.window(from, count), values.window(from, count), type);
    }

    private Stream<List<?>> stretches() {
        return IntStream.rangeClosed(0, count() / COMPARED_AT_ONCE).mapToObj(i -> {
            int from = i * COMPARED_AT_ONCE;
            SparseEntries part = window(from, Math.min(COMPARED_AT_ONCE, count() - from));
            return List.of(part.rowList(), part.valueList());
        });
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof SparseEntries other) || count() != other.count()) {
            return false;
        }
        var others = other.stretches().iterator();
        return stretches().allMatch(own -> own.equals(others.next()));
    }

    @Override
    public int hashCode() {
        return stretches().mapToInt(List::hashCode).reduce(0, (hash, next) -> 31 * hash + next);
    }
}
