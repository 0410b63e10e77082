package org.biocj.utils;

/**
 * The shares of the Java heap from which BiocJ sizes its buffers, caches and batches. So the same work runs in a small heap
 * and makes use of a large one, and {@code -Xmx} is the only setting.
 *
 * <pre>{@code
 * int rowsInBatch = MemoryBudget.WORKSPACE.count(80, 1000); // 1000
 * }</pre>
 */
public enum MemoryBudget {
    /** Three eighths, for the main data of a step beside which nothing else runs. */
    STEP(3, 8),
    /** A quarter, for what stays in memory through a whole read, such as values that could lie in a file. */
    KEPT(1, 4),
    /** An eighth, for what one operation needs while it runs, such as a batch that is sorted. */
    WORKSPACE(1, 8),
    /** A thirty-second, for one of several buffers or caches that are in use at once. */
    BUFFER(1, 32);

    private final int numerator;
    private final int denominator;

    MemoryBudget(int numerator, int denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** The size of this share. */
    public long bytes() {
        return heap() / denominator * numerator;
    }

    /** How many things of this size fit in this share: at least one, and no more than are useful. */
    public int count(long bytesEach, long useful) {
        return (int) Math.max(1, Math.min(Math.min(useful, Integer.MAX_VALUE), bytes() / bytesEach));
    }

    /** Whether all that is in the heap now, garbage included, is less than this share. */
    public boolean isFree() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory() < bytes();
    }

    /** The size of the whole heap, in bytes. */
    public static long heap() {
        return Runtime.getRuntime().maxMemory();
    }

    /**
     * The problem that something does not fit in the heap, with the heap's size and the remedy.
     *
     * @param what in the singular, such as "the content"
     */
    public static Problem exceededBy(String what) {
        return Problem.of(Problem.Kind.LIMIT, what + " does not fit in the Java heap of " + (heap() >> 20) + " MB")
                .withRemedy("allow more with -Xmx");
    }
}
