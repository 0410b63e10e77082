package org.biocj.utils.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.select.ForeignObjects;
import org.biocj.utils.format.select.Request;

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

    /**
     * The object in a file or folder. A format that has several readings, as a table may be a frame or a matrix, goes by
     * {@code wanted}. Others ignore it, and {@link Formats} converts.
     */
    Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException;

    /**
     * The steps of a request that {@link #read} does itself, because it can do them without reading everything. It finds just
     * those in {@link FormatOptions#request}, and {@link Formats} does the others afterwards. By default there are none.
     */
    default Set<Request.Step> serves(Class<?> wanted) {
        return Set.of();
    }

    /**
     * Opens a file to be read some rows at a time, if this format can do that for this class and these options. Together, the
     * batches hold what {@link #read} gives, so the format does the steps that it {@link #serves} here too.
     */
    default Optional<BatchReader> readBatches(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return Optional.empty();
    }

    /** Whether a file holds any number of named objects, as R's workspace does. {@link #write} then gets the list of them. */
    default boolean holdsNamedObjects() {
        return false;
    }

    /** All objects of a file, with their names if they have any. By default that is the one which {@link #read} gives. */
    default NamedList readObjects(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return NamedList.of(read(source, wanted, options));
    }

    /** What opens the objects that only this format holds, if there are such. It is asked often, so it must be quick. */
    default Optional<ForeignObjects> foreignObjects(FormatOptions options) {
        return Optional.empty();
    }

    /**
     * Checks the values of the settings, before any work is done.
     *
     * @throws IllegalArgumentException if one makes no sense
     */
    default void check(FormatOptions options) {}

    /**
     * The kind of object that a file of this format is made for, such as a frame, a matrix or an experiment; by default
     * {@code Object.class}, which says nothing. {@link Formats#write} goes by it: a format for experiments or for a matrix gets the value as one, and
     * a format for a frame or a matrix gets only the assay that {@link FormatOptions#withAssay} names.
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

    /** Whether {@link #writeBatches} works. */
    default boolean canWriteBatches() {
        return false;
    }

    /**
     * As {@link #write}, for the rows of one or more objects, of which the format keeps only one in memory. They can be gone
     * through once.
     *
     * @throws IllegalArgumentException if a batch does not fit what was written for those before it
     */
    default void writeBatches(Iterable<?> batches, Path target, FormatOptions options) throws IOException {
        throw new IllegalArgumentException("the format " + name() + " is not written in batches");
    }
}
