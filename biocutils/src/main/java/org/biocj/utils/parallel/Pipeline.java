package org.biocj.utils.parallel;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Tasks that run while the caller streams, and whose results it takes in order. Its threads start when first needed, and
 * have ended when {@link #close} returns. Where {@link Parallel} allows one thread, each task runs as it is taken.
 */
public final class Pipeline<T> implements Closeable {
    private final List<Thread> started = new CopyOnWriteArrayList<>();
    private final Deque<FutureTask<T>> pending = new ArrayDeque<>();
    private final int threads;
    private final @Nullable ExecutorService pool;

    /** A pipeline on as many threads as are allowed. */
    public Pipeline(String name) {
        this(name, Integer.MAX_VALUE);
    }

    /** A pipeline on at most this many threads. With one, the tasks run one after another. */
    public Pipeline(String name, int mostThreads) {
        int allowed = Parallel.threads();
        threads = Math.min(mostThreads, allowed);
        pool = allowed == 1 ? null : Executors.newFixedThreadPool(threads, work -> newThread(name, work));
    }

    private Thread newThread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        started.add(thread);
        return thread;
    }

    /** Starts a task, which gets no threads of its own. */
    public void add(Callable<T> task) {
        FutureTask<T> future = new FutureTask<>(() -> Parallel.onThreads(1, task::call));
        pending.add(future);
        if (pool != null) {
            pool.execute(future);
        }
    }

    /** Whether enough tasks wait to keep every thread busy, so that a result should be taken first. */
    public boolean isFull() {
        return pending.size() > 2L * threads;
    }

    /** Whether all results have been taken. */
    public boolean isEmpty() {
        return pending.isEmpty();
    }

    /** Waits for the oldest task, and gives its result or throws what it threw. */
    public T take() throws IOException {
        checkInterruption();
        FutureTask<T> oldest = pending.remove();
        if (pool == null) {
            oldest.run();
        }
        try {
            return oldest.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            Parallel.throwIfUnchecked(e.getCause());
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        }
    }

    /** Stops long work on a thread that was interrupted, which stays marked so. */
    public static void checkInterruption() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
            started.forEach(Parallel::join);
        }
    }
}
