package org.biocj.utils;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found on a value but could not model, such as R's extra attributes or a subclass's name. The value
 * never looks inside; it only notes when its rows or columns change, so that a writer can judge what still lines up.
 */
public final class Extras {
    /** Nothing rides along. */
    public static final Extras NONE = new Extras(null, List.of(), false, false);

    private final @Nullable Object payload;
    private final List<String> contents;
    private final boolean rowsChanged;
    private final boolean columnsChanged;

    private Extras(@Nullable Object payload, List<String> contents, boolean rowsChanged, boolean columnsChanged) {
        this.payload = payload;
        this.contents = contents;
        this.rowsChanged = rowsChanged;
        this.columnsChanged = columnsChanged;
    }

    /** Extras that hold an immutable object of the reader's own, and the names by which {@link #describe} lists it. */
    public static Extras of(Object payload, String... contents) {
        return new Extras(payload, List.of(contents), false, false);
    }

    /**
     * What a user would miss if a value lost its extras, such as "class DESeqDataSet, design", for a format that cannot hold
     * them to warn of. Empty if that is nothing.
     */
    public static Optional<String> describe(Object value) {
        return value instanceof Extensible extensible
                        && !extensible.extras().contents.isEmpty()
                ? Optional.of(String.join(", ", extensible.extras().contents))
                : Optional.empty();
    }

    /** The reader's object, if there is one of this class. */
    public <T> Optional<T> get(Class<T> type) {
        return Optional.ofNullable(payload).filter(type::isInstance).map(type::cast);
    }

    /** Whether rows were chosen, moved or added since the extras were attached. */
    public boolean rowsChanged() {
        return rowsChanged;
    }

    /** Whether columns (of a factor: levels) were chosen, moved, added or replaced since the extras were attached. */
    public boolean columnsChanged() {
        return columnsChanged;
    }

    /** These extras, for a value whose rows have changed. */
    public Extras afterRowChange() {
        return payload == null ? this : new Extras(payload, contents, true, columnsChanged);
    }

    /** These extras, for a value whose columns have changed. */
    public Extras afterColumnChange() {
        return payload == null ? this : new Extras(payload, contents, rowsChanged, true);
    }
}
