package org.biocj.io.anndata.mapping;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.utils.format.spi.StoredForm;
import org.jspecify.annotations.Nullable;

/** The stored forms that say where in AnnData a value lay, so that it goes back there without a hint in the file. */
final class Forms {
    private static final String OURS = "slot ";

    /** A graph that was no sparse matrix. */
    static final StoredForm DENSE = new StoredForm(OURS + "dense");

    private Forms() {}

    /** Marks a value that lay under a key of a slot. */
    static <T> T placed(T value, String slot, String key) {
        return new StoredForm(OURS + slot + " " + key).on(value);
    }

    /** The key that a value had in a slot, unless it has been renamed since. A suffix may have kept its name unique. */
    static Optional<String> keyIn(String slot, @Nullable Object value, @Nullable String name) {
        return keysIn(slot, value)
                .filter(key -> name != null && name.matches(Pattern.quote(key) + "(\\.\\d+)?"))
                .findFirst();
    }

    static Stream<String> keysIn(String slot, @Nullable Object value) {
        String start = OURS + slot + " ";
        return (value == null ? Stream.<StoredForm>empty() : StoredForm.of(value).stream())
                .map(StoredForm::words)
                .filter(words -> words.startsWith(start))
                .map(words -> words.substring(start.length()));
    }

    /** Whether the value was read from AnnData, and its type there is known. */
    static boolean isStored(Object value) {
        return StoredForm.of(value).stream()
                .anyMatch(form -> !form.equals(StoredForm.NONE) && !form.words().startsWith(OURS));
    }

    /** A value with the forms of the one that it was made from. */
    static <T> T carried(Object from, T to) {
        T result = to;
        for (StoredForm form : StoredForm.of(from)) {
            result = form.on(result);
        }
        return result;
    }
}
