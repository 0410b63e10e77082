package org.biocj.io.hdf5.write;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.utils.Extras;

/**
 * What an h5ad file says of its arrays and an experiment has no word for, by path. It rides on the experiment as an origin,
 * so that the writer gives each array the form that it had, as long as the values fit.
 */
public final class StoredForms {
    /**
     * How one array was stored.
     *
     * @param bytes the width of a number
     */
    public record Form(int bytes, boolean floating, boolean signed) {
        Datatype type() {
            return floating
                    ? (bytes == Double.BYTES ? Datatype.FLOAT64 : Datatype.FLOAT32)
                    : Datatype.integer(bytes, signed);
        }

        boolean holds(long value) {
            int bits = Byte.SIZE * bytes - (signed ? 1 : 0);
            return !floating
                    && (signed || value >= 0)
                    && (bits >= Long.SIZE - 1 || (value >= -(1L << bits) && value < 1L << bits));
        }
    }

    private final Map<String, Form> numbers = new HashMap<>();
    private final Set<String> arraysOfOne = new HashSet<>();
    private final Set<String> masked = new HashSet<>();
    private final Set<String> nones = new HashSet<>();

    /** Nothing is known so far. */
    public StoredForms() {}

    /** Those of the first h5ad file that a value was made from. */
    static StoredForms of(Object value) {
        return Extras.on(value).origins(StoredForms.class).stream().findFirst().orElseGet(StoredForms::new);
    }

    /** Notes the type of an array's numbers. */
    public void addNumbers(String path, Form form) {
        numbers.put(key(path), form);
    }

    /** Notes that a single value was an array, and no scalar. */
    public void addArrayOfOne(String path) {
        arraysOfOne.add(key(path));
    }

    /** Notes that an array could hold missing values. */
    public void addMasked(String path) {
        masked.add(key(path));
    }

    /** Notes Python's None, which only anndata 0.11 and later read. */
    public void addNone(String path) {
        nones.add(key(path));
    }

    boolean isNone(String path) {
        return nones.contains(path);
    }

    private static String key(String path) {
        return path.replaceAll("^/|/$", "");
    }

    Optional<Form> numbers(String path) {
        return Optional.ofNullable(numbers.get(path));
    }

    boolean isArrayOfOne(String path) {
        return arraysOfOne.contains(path);
    }

    boolean isMasked(String path) {
        return masked.contains(path);
    }
}
