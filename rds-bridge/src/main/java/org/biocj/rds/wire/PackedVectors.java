package org.biocj.rds.wire;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.literal.RVector;

/**
 * Lets the bridge's packages make and open vectors whose numbers lie in a store. Stores are no part of the public API, and
 * Java has no access for one module only, so this calls two package-private methods of {@link RVector} by handle.
 */
public final class PackedVectors {
    private static final MethodHandle PACKED;
    private static final MethodHandle STORE;

    static {
        try {
            MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(RVector.class, MethodHandles.lookup());
            PACKED = lookup.findStatic(
                    RVector.class, "packed", methodType(RVector.class, ValueType.class, NumberStore.class));
            STORE = lookup.findVirtual(RVector.class, "store", methodType(Optional.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("RVector has changed", e);
        }
    }

    private PackedVectors() {}

    /** A vector without attributes whose numbers stay in the store until its values are asked for. */
    public static RVector of(ValueType type, NumberStore store) {
        try {
            return (RVector) PACKED.invokeExact(type, store);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** The store of a vector whose values have not been asked for. */
    public static Optional<NumberStore> storeOf(RVector vector) {
        try {
            return ((Optional<?>) STORE.invokeExact(vector)).map(NumberStore.class::cast);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Neither method throws a checked exception. */
    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return (RuntimeException) thrown;
    }
}
