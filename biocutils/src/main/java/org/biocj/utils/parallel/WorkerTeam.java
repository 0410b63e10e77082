package org.biocj.utils.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The caller and its helpers, who take numbered tasks in turn until none is left or one has failed. */
final class WorkerTeam<R> {
    private final ThreadAllowance allowance = ThreadAllowance.current();
    private final int count;
    private final IntFunction<R> task;
    private final List<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private int firstFailed = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    WorkerTeam(int count, IntFunction<R> task) {
        this.count = count;
        this.task = task;
        results = new ArrayList<>(Collections.nCopies(count, null));
    }

    List<R> run() {
        List<Thread> helpers = new ArrayList<>();
        try {
            allowance.during(() -> work(() -> recruit(helpers)));
        } finally {
            helpers.forEach(Parallel::join);
        }
        Parallel.throwIfUnchecked(failure);
        return List.copyOf(results);
    }

    /** Tried before each task, since threads come free as other work ends. */
    private void recruit(List<Thread> helpers) {
        for (int waiting = count - next.get(); waiting > 0 && allowance.borrow(); waiting--) {
            Thread helper = new Thread(this::help, "biocj-work");
            helper.setDaemon(true);
            helpers.add(helper);
            helper.start();
        }
    }

    private void help() {
        try {
            allowance.during(() -> work(() -> {}));
        } finally {
            allowance.giveBack();
        }
    }

    private boolean work(Runnable beforeEach) {
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
                beforeEach.run();
                results.set(i, task.apply(i));
            } catch (RuntimeException | Error e) {
                fail(i, e);
            }
        }
        return true;
    }

    private synchronized void fail(int number, Throwable cause) {
        next.set(count);
        if (number < firstFailed) {
            firstFailed = number;
            failure = cause;
        }
    }
}
