package org.biocj.utils;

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

    /** Extras that hold an immutable object of the reader's own, with the {@link #contents} that it stands for. */
    public static Extras of(Object payload, String... contents) {
        return new Extras(payload, List.of(contents), false, false);
    }

    /** What a user would miss if these extras were dropped, such as "class DESeqDataSet", for another format to warn of. */
    public List<String> contents() {
        return contents;
    }

    /** The reader's object, if there is one of this class. */
    public <T> Optional<T> get(Class<T> type) {
        return Optional.ofNullable(payload).filter(type::isInstance).map(type::cast);
    }

    /** Whether rows were chosen, moved or added since the extras were attached. */
    public boolean rowsChanged() {
        return rowsChanged;
    }

    /** Whether columns were chosen, moved, added or replaced since the extras were attached. */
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
