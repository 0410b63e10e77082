package org.biocj.utils.format;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What a format gives to {@link Format#readBatches}: the rows of a file, some megabytes at a time. All batches are of one class,
 * and there is at least one, so that a file without rows still shows its columns.
 */
public interface BatchReader extends Closeable {
    /** The next rows, or null after the last. Where a batch ends must not depend on the number of threads. */
    @Nullable
    Object next() throws IOException;
}
