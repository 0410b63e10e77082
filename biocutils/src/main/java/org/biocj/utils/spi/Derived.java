package org.biocj.utils.spi;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that an immutable object derives from its fields, such as the ends of ranges. It is kept while memory allows, so
 * that a loop may ask for it at each turn. Threads may share it.
 *
 * @param <T> an immutable type
 */
public final class Derived<T> {
    private volatile @Nullable SoftReference<T> kept;

    /** Holds nothing yet. */
    public Derived() {}

    /** The value that is kept, or else a new one from this function. */
    public T get(Supplier<T> derive) {
        SoftReference<T> known = kept;
        T value = known == null ? null : known.get();
        if (value == null) {
            value = derive.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }
}
