package org.biocj.utils.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.biocj.utils.format.codec.Codec;

/**
 * A format that is written from start to end. It only has to write to a stream: that serves files, pipes and
 * {@link Formats#write(Object, OutputStream, FormatOptions)} alike. If it has an ending such as ".csv.gz", its files are
 * compressed as their names say.
 */
public interface StreamFormat extends Format {
    /**
     * Writes an object, and leaves the stream open.
     *
     * @throws IllegalArgumentException if the format has no place for this kind of object
     */
    void write(Object value, OutputStream out, FormatOptions options) throws IOException;

    @Override
    default boolean canWrite() {
        return true;
    }

    @Override
    default void write(Object value, Path target, FormatOptions options) throws IOException {
        AtomicFile.Content content = out -> write(value, out, options);
        if (endings().stream().anyMatch(ending -> Codec.ofName(ending) != Codec.NONE)) {
            AtomicFile.writeCompressed(target, content);
        } else {
            AtomicFile.write(target, content);
        }
    }
}
