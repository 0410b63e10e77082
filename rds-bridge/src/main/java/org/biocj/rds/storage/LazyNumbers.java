package org.biocj.rds.storage;

import java.util.Objects;
import java.util.Optional;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.AtomicList;
import org.jspecify.annotations.Nullable;

/** The values of a vector of numbers: a list, or a store that becomes one when the list is first asked for. */
public final class LazyNumbers {
    private @Nullable AtomicList<?, ?> list;
    private volatile @Nullable NumberStore packed;
    private final int length;

    /** Values that are a list already. */
    public LazyNumbers(AtomicList<?, ?> list) {
        this.list = list;
        length = list.length();
    }

    /** Values that are still packed. */
    public LazyNumbers(NumberStore packed) {
        this.packed = packed;
        length = Math.toIntExact(packed.length());
    }

    /** How many values there are. */
    public int length() {
        return length;
    }

    /** The store, until the list is asked for. */
    public Optional<NumberStore> packed() {
        return Optional.ofNullable(packed);
    }

    /** The values as a list of this type, which from now on takes the place of the store. */
    public AtomicList<?, ?> list(ValueType type) {
        NumberStore store = packed;
        if (store != null) {
            list = type.list(store);
            packed = null;
        }
        return Objects.requireNonNull(list);
    }
}
