package org.biocj.utils.format;

import java.io.Closeable;
import java.io.IOException;

/**
 * A value together with the files that it holds open, from {@link Formats#open}. Its lazy assays fail once this is closed.
 *
 * @param <T> the value's class
 */
public final class Opened<T> implements Closeable {
    private final T value;
    private final Closeable files;

    Opened(T value, Closeable files) {
        this.value = value;
        this.files = files;
    }

    /** What was read. */
    public T value() {
        return value;
    }

    /** Closes the files, and frees the space of the temporary ones. */
    @Override
    public void close() throws IOException {
        files.close();
    }
}
