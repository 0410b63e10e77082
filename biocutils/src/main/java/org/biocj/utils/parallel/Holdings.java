package org.biocj.utils.parallel;

import java.io.Closeable;
import java.io.IOException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** The open files that a piece of work leaves behind for its result, on whatever thread, so that a caller can close them. */
public final class Holdings implements Closeable {
    // No thread outlives the call that started it, so none keeps this for too long.
    private static final ThreadLocal<@Nullable Holdings> CURRENT = new InheritableThreadLocal<>();

    private final Deque<Closeable> held = new ConcurrentLinkedDeque<>();

    /** Holds nothing yet. */
    public Holdings() {}

    /** Hands an open file to the caller who is collecting, if there is one. Closing it twice must do no harm. */
    public static void add(Closeable file) {
        Holdings current = CURRENT.get();
        if (current != null) {
            current.held.push(file);
        }
    }

    /** Does the work, and collects what it {@link #add adds}. If it fails, all of that is closed. */
    public <R> R during(Parallel.Work<R, IOException> work) throws IOException {
        Holdings outer = CURRENT.get();
        CURRENT.set(this);
        boolean done = false;
        try {
            R result = work.run();
            done = true;
            return result;
        } finally {
            CURRENT.set(outer);
            if (!done) {
                close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable file = held.poll(); file != null; file = held.poll()) {
            file.close();
        }
    }
}
