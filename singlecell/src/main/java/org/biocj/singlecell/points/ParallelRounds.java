package org.biocj.singlecell.points;

import java.util.concurrent.CancellationException;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/** Parallel work on many cells, in rounds, between which the caller's thread reports and may be interrupted. */
public final class ParallelRounds {
    private static final int STRIPE = 512;
    private static final int STRIPES_PER_THREAD = 8;

    /** Work on the cells from one up to another. Its outcome must not depend on where the stretches are cut. */
    @FunctionalInterface
    public interface Stretch {
        /** Does it; the end is excluded. */
        void on(int from, int to);
    }

    private ParallelRounds() {}

    /** Covers all cells, and reports how many are done. */
    public static void run(String task, int count, Progress progress, Stretch work) {
        long round = (long) STRIPE * STRIPES_PER_THREAD * Parallel.threads();
        for (long from = 0; from < count; from += round) {
            int to = (int) Math.min(count, from + round);
            stripes((int) from, to, work);
            report(progress, task, to, count);
        }
    }

    /** Covers all cells in one round. */
    public static void once(int count, Stretch work) {
        stripes(0, count, work);
    }

    /** Reports, and then stops the work if the thread has been interrupted. */
    public static void report(Progress progress, String task, long done, long total) {
        progress.update(task, done, total);
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    private static void stripes(int from, int to, Stretch work) {
        int count = Math.min(1 + (to - from - 1) / STRIPE, STRIPES_PER_THREAD * Parallel.threads());
        Parallel.stripes(count, from, to, (start, end) -> {
            work.on(start, end);
            return true;
        });
    }
}
