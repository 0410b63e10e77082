package org.biocj.utils.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A file format. A jar adds one by providing this as a service; {@link Formats} and every {@code biocj} command then know
 * it. Whatever the format cannot hold is reported through {@link FormatOptions#warn}, never dropped in silence.
 */
public interface Format {
    /** How sure a format is that a file is its own. */
    enum Match {
        /** It is not. */
        NO,
        /** It could be, as any text could be a table. This counts only if no format claims the file's ending. */
        POSSIBLE,
        /** Its signature says so. */
        CERTAIN
    }

    /** The name that selects this format, in lower case. No two installed formats may share one. */
    String name();

    /** What the format holds, in a few words. */
    String description();

    /** The endings of its files, in lower case and with the dot, such as ".csv.gz". */
    List<String> endings();

    /** The settings that it takes from {@link FormatOptions#setting}, each with a description. */
    default Map<String, String> settings() {
        return Map.of();
    }

    /** Looks at the start of a file, or at the names in a folder. It is asked of every input, so it must be quick. */
    Match recognize(Path source) throws IOException;

    /** The object in a file or folder. A format that can give several classes goes by {@code wanted}; others ignore it. */
    Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException;

    /**
     * The kind of object that a file of this format is made for, such as a frame, a matrix or an experiment; by default
     * {@code Object.class}, which says nothing. The command goes by it: an R object that converts to an experiment is given
     * as one to a format for experiments, and {@code --assay} gives only that assay to a format for a frame or a matrix.
     */
    default Class<?> mainType() {
        return Object.class;
    }

    /** Whether {@link #write} works. */
    default boolean canWrite() {
        return false;
    }

    /**
     * Writes an object so that a failure leaves any earlier file whole; {@link AtomicFile} does that.
     *
     * @throws IllegalArgumentException if the format has no place for this kind of object
     */
    default void write(Object value, Path target, FormatOptions options) throws IOException {
        throw new IllegalArgumentException("the format " + name() + " is only read");
    }
}
