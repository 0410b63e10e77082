package org.biocj.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Runs the two halves of a big copy at the same time. */
final class Both {
    private static final long WORTH_A_THREAD = 1 << 20;

    private Both() {}

    /** Joins the results of two tasks that together handle this many values. The helping thread ends before the return. */
    static <A, B, R> R run(long size, Supplier<A> first, Supplier<B> second, BiFunction<A, B, R> join) {
        if (size < WORTH_A_THREAD) {
            return join.apply(first.get(), second.get());
        }
        List<Thread> helpers = new ArrayList<>();
        Executor ownThread = task -> {
            helpers.add(new Thread(task, "biocj-matrix"));
            helpers.get(0).start();
        };
        CompletableFuture<B> other = CompletableFuture.supplyAsync(second, ownThread);
        try {
            return join.apply(first.get(), other.join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            helpers.forEach(Both::await);
        }
    }

    private static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
