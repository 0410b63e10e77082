package org.biocj.utils.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The threads that one caller's work may use, shared by all who take part in it. */
final class Allowance {
    private static final ThreadLocal<@Nullable Allowance> CURRENT = new ThreadLocal<>();

    private final int threads;
    private final AtomicInteger spare;

    Allowance(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("got " + threads + " threads, expected at least 1");
        }
        this.threads = threads;
        spare = new AtomicInteger(threads - 1);
    }

    static Allowance current() {
        Allowance current = CURRENT.get();
        return current != null ? current : new Allowance(Runtime.getRuntime().availableProcessors());
    }

    int threads() {
        return threads;
    }

    <R, E extends Exception> R during(Parallel.Work<R, E> work) throws E {
        Allowance outer = CURRENT.get();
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
