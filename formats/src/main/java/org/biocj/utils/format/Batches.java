package org.biocj.utils.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.commons.io.IOUtils;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file in their order, some at a time, from {@link Formats#readBatches}. There is at least one batch, and any
 * batch may be empty. They can be gone through once, by one thread.
 *
 * <pre>{@code
 * Formats.write(XStringSet.dna("ACGT", "GG"), Path.of("reads.fa"));
 * long rows = 0;
 * try (Batches<XStringSet> batches = Formats.readBatches(Path.of("reads.fa"), XStringSet.class)) {
 *     for (XStringSet batch : batches) {
 *         rows += batch.length();
 *     }
 * }
 * }</pre>
 *
 * <p>Damage in the file is found when its batch is read, and the loop then throws {@link UncheckedIOException}.
 *
 * @param <T> the class of each batch
 */
public final class Batches<T> implements Iterable<T>, Closeable {
    /**
     * A change that is made to each batch.
     *
     * @param <T> the class of a batch before
     * @param <R> its class afterwards
     */
    @FunctionalInterface
    public interface Edit<T, R> {
        /** The changed batch. */
        R apply(T batch) throws IOException;
    }

    interface Source<T> {
        @Nullable
        T next() throws IOException;
    }

    private final Source<T> source;
    private final Closeable files;
    private boolean started;
    private boolean closed;

    Batches(Source<T> source, Closeable files) {
        this.source = source;
        this.files = files;
    }

    /**
     * These batches, each changed as it is read, such as to filter a file for {@link Formats#writeBatches}. The result takes
     * their place: closing either closes both.
     */
    public <R> Batches<R> map(Edit<? super T, ? extends R> edit) {
        start();
        return new Batches<>(
                () -> {
                    T batch = read();
                    return batch == null ? null : edit.apply(batch);
                },
                this);
    }

    /**
     * Goes through the batches.
     *
     * @throws IllegalStateException if that was begun before
     */
    @Override
    public Iterator<T> iterator() {
        start();
        return new Iterator<>() {
            private @Nullable T waiting;
            private boolean ended;

            @Override
            public boolean hasNext() {
                if (waiting == null && !ended) {
                    try {
                        waiting = read();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e.getMessage(), e);
                    }
                    ended = waiting == null;
                }
                return !ended;
            }

            @Override
            public T next() {
                T batch = hasNext() ? waiting : null;
                if (batch == null) {
                    throw new NoSuchElementException("there are no more batches");
                }
                waiting = null;
                return batch;
            }
        };
    }

    /** Closes the file. Batches that were read stay usable. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            files.close();
        }
    }

    /** All rows as one object. */
    Object combined() throws IOException {
        start();
        List<Object> all = new ArrayList<>();
        for (T batch = read(); batch != null; batch = read()) {
            all.add(batch);
        }
        if (all.size() == 1) {
            return all.get(0);
        } else if (!all.stream().allMatch(Column.class::isInstance)) {
            throw new IllegalArgumentException("the batches have no rows, so they cannot be combined");
        }
        return Bioc.combine(all.stream().map(Column.class::cast).toList());
    }

    void start() {
        if (started) {
            throw new IllegalStateException("batches can be gone through only once; read the file again");
        }
        started = true;
    }

    @Nullable
    T read() throws IOException {
        if (closed) {
            throw new IllegalStateException("the batches are closed");
        }
        try {
            return source.next();
        } catch (IOException | RuntimeException e) {
            // Going on would pass over rows in silence.
            IOUtils.closeQuietly(this, e::addSuppressed);
            throw e;
        }
    }
}
