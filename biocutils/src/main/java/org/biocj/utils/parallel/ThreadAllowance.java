package org.biocj.utils.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The threads that one caller's work may use, shared by all who take part in it. */
final class ThreadAllowance {
    private static final ThreadLocal<@Nullable ThreadAllowance> CURRENT = new ThreadLocal<>();

    private final int threads;
    private final AtomicInteger spare;

    ThreadAllowance(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("got " + threads + " threads, expected at least 1");
        }
        this.threads = threads;
        spare = new AtomicInteger(threads - 1);
    }

    static ThreadAllowance current() {
        ThreadAllowance current = CURRENT.get();
        return current != null
                ? current
                : new ThreadAllowance(Runtime.getRuntime().availableProcessors());
    }

    int threads() {
        return threads;
    }

    <R, E extends Exception> R during(Parallel.Work<R, E> work) throws E {
        ThreadAllowance outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.run();
        } finally {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    boolean borrow() {
        return spare.get() > 0 && spare.getAndUpdate(count -> Math.max(0, count - 1)) > 0;
    }

    void giveBack() {
        spare.incrementAndGet();
    }
}
