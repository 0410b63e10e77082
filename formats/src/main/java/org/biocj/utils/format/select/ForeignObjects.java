package org.biocj.utils.format.select;

import java.util.List;
import java.util.Optional;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/**
 * Opens the objects of a format that have no class in BiocJ, such as R's models and Seurat objects, so that a request works on
 * them too. The defaults know no such object. Null is a value like any other: R's NULL.
 */
public interface ForeignObjects {
    /** Knows no object. */
    ForeignObjects NONE = new ForeignObjects() {};

    /** Whether this is a foreign object, which other formats cannot hold. */
    default boolean isForeign(@Nullable Object value) {
        return false;
    }

    /** The parts of a foreign object, or those that a typed value has beyond its Java class's. */
    default List<Parts.Part> partsOf(Object value) {
        return List.of();
    }

    /** The value as this class if there is a way, or else as the nearest typed value, or else as it is. */
    default @Nullable Object open(@Nullable Object value, Class<?> type) {
        return value;
    }

    /** Whether {@link #open} gives this class for a foreign object. */
    default boolean opensAs(Object value, Class<?> type) {
        return false;
    }

    /** The chosen rows and columns of a foreign object, if it has any. */
    default Optional<Object> subset(Object value, Subscript rows, Subscript columns) {
        return Optional.empty();
    }

    /** The class that the value has in its own language, if that says more than its Java class. */
    default Optional<String> className(@Nullable Object value) {
        return Optional.empty();
    }

    /** What stands for null where a caller expects an object; null if nothing does. */
    default @Nullable Object nothing() {
        return null;
    }

    /** The classes, beside BiocJ's usual ones, that show any foreign object. */
    default List<Class<?>> views() {
        return List.of();
    }
}
