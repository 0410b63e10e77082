package org.biocj.rds.literal;

import java.util.Objects;
import java.util.Optional;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.spi.TypedValues;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.jspecify.annotations.Nullable;

/** The values of a vector of numbers: a list, or a store that becomes one when the list is first asked for. */
final class NumberContent {
    private @Nullable AtomicList<?, ?> list;
    private volatile @Nullable NumberStore packed;
    private final int length;

    NumberContent(AtomicList<?, ?> list) {
        this.list = list;
        length = list.length();
    }

    NumberContent(NumberStore packed) {
        this.packed = packed;
        length = Math.toIntExact(packed.length());
    }

    int length() {
        return length;
    }

    Optional<NumberStore> packed() {
        return Optional.ofNullable(packed);
    }

    AtomicList<?, ?> list(ValueType type) {
        NumberStore store = packed;
        if (store != null) {
            list = TypedValues.list(type, store);
            packed = null;
        }
        return Objects.requireNonNull(list);
    }
}
