package org.biocj.utils.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs all of BiocJ's parallel work. The caller takes part, nested calls share one allowance of threads, and every thread
 * has ended when a call returns. Results come in the order of their tasks, and so does the choice among failures.
 */
public final class Parallel {
    private static final int SHORTEST_STRIPE = 1 << 16;
    private static final long WORTH_A_THREAD = 1 << 20;

    /** Work on the positions from one up to another. */
    @FunctionalInterface
    public interface Stripe<R> {
        /** The result for these positions; the end is excluded. */
        R on(int from, int to);
    }

    /** Work that may throw a checked exception. */
    @FunctionalInterface
    public interface Work<R, E extends Exception> {
        /** Does it. */
        R run() throws E;
    }

    private Parallel() {}

    /** The most threads that work on the caller's behalf may use. */
    public static int threads() {
        return ThreadAllowance.current().threads();
    }

    /** Does the work, and all that it starts, on at most this many threads. */
    public static <R, E extends Exception> R onThreads(int threads, Work<R, E> work) throws E {
        return new ThreadAllowance(threads).during(work);
    }

    /** The results of the tasks numbered from 0, none of which may be null. */
    public static <R> List<R> map(int count, IntFunction<R> task) {
        return count == 1 ? List.of(task.apply(0)) : new WorkerTeam<>(count, task).run();
    }

    /** The result for each item. */
    public static <T, R> List<R> map(List<T> items, Function<? super T, R> task) {
        return map(items.size(), i -> task.apply(items.get(i)));
    }

    /** Does the tasks numbered from 0. */
    public static void forEach(int count, IntConsumer task) {
        map(count, i -> {
            task.accept(i);
            return true;
        });
    }

    /** Cuts a stretch into this many stripes, whatever the number of threads, so that rounding cannot depend on them. */
    public static <R> List<R> stripes(int count, int from, int to, Stripe<R> work) {
        long length = (long) to - from;
        return map(count, i -> work.on(from + (int) (length * i / count), from + (int) (length * (i + 1) / count)));
    }

    /** Cuts a long stretch of cheap steps into a stripe for each thread. The outcome must not depend on the cuts. */
    public static <R> List<R> stripes(int from, int to, Stripe<R> work) {
        long most = ((long) to - from) / SHORTEST_STRIPE;
        return stripes(most < 2 ? 1 : (int) Math.min(most, threads()), from, to, work);
    }

    /** Joins the results of two tasks, which run at once if the values that they handle are many. */
    public static <A, B, R> R both(long values, Supplier<A> first, Supplier<B> second, BiFunction<A, B, R> join) {
        if (values < WORTH_A_THREAD) {
            return join.apply(first.get(), second.get());
        }
        List<A> one = new ArrayList<>();
        List<B> other = new ArrayList<>();
        map(2, i -> i == 0 ? one.add(first.get()) : other.add(second.get()));
        return join.apply(one.get(0), other.get(0));
    }

    /** Throws a task's failure as it is, unless it is checked or there is none. */
    static void throwIfUnchecked(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
    }

    /** Waits for a thread's end. An interruption is kept for later. */
    static void join(Thread thread) {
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
