package org.biocj.utils;

import java.util.List;
import java.util.stream.IntStream;

/** Shares a long stretch of rows among the processors. */
final class Stripes {
    private static final int SHORTEST = 1 << 16;

    /** Work on the rows from one position up to another. */
    interface Work<R> {
        R on(int from, int to);
    }

    private Stripes() {}

    /** The result of each stripe, in order. A short stretch is one stripe, and is done on the caller's thread. */
    static <R> List<R> map(int from, int to, Work<R> work) {
        long length = (long) to - from;
        if (length < 2 * SHORTEST) {
            return List.of(work.on(from, to));
        }
        int count = (int) Math.min(length / SHORTEST, Runtime.getRuntime().availableProcessors());
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> work.on(from + (int) (length * i / count), from + (int) (length * (i + 1) / count)))
                .toList();
    }
}
