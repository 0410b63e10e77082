package org.biocj.utils.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the bytes that {@link TextFile#readBytes} gives, in blocks of whole lines: one at a time, or on all threads.
 * A line that is longer than a sixteenth of the heap is refused.
 */
public final class TextBlocks {
    /** A thread's blocks and what it makes of them are allowed so many times the size of one. */
    private static final int BLOCKS_OF_A_THREAD = 16;

    private static final int MOST_THREADS = 64;

    /** Reads block after block, never two at once, and may keep buffers between them. */
    public interface Worker<T> {
        /** What a block holds. The result, or the failure, is dropped if the block before carries lines over. */
        T read(TextBlock block) throws IOException;
    }

    /** Takes the results in the order of the file, on the calling thread. */
    public interface Results<T> {
        /** Takes one, and tells whether more are wanted. */
        boolean take(T result) throws IOException;
    }

    /** Guesses where a record ends, if records can have several lines. A wrong guess only costs time. */
    public interface Cut {
        /** This end of a line, or that of an earlier one. */
        int before(byte[] bytes, int end);
    }

    private final BlockCutter cutter;
    private final int size;
    private long nextLine = 1;
    private boolean checksEncoding = true;
    private @Nullable TextBlock current;

    /** Blocks of about this many bytes. */
    public TextBlocks(InputStream utf8, int size) {
        this(utf8, size, (bytes, end) -> end);
    }

    /** Blocks of about this many bytes, for records that can have several lines. */
    public TextBlocks(InputStream utf8, int size, Cut cut) {
        this.size = size;
        cutter = new BlockCutter(utf8, size, cut);
    }

    /** Takes bytes that are no UTF-8 too, for a format that keeps none of its text. */
    public TextBlocks ofAnyBytes() {
        checksEncoding = false;
        return this;
    }

    private void checkEncoding(TextBlock block) throws IOException {
        if (checksEncoding) {
            block.checkEncoding();
        }
    }

    /** The next block, or null after the last. The one before can no longer be used. */
    public @Nullable TextBlock next() throws IOException {
        TextBlock block = leaveCurrent();
        if (block == null) {
            block = cutter.next();
            if (block == null) {
                return null;
            }
            block.startAt(nextLine);
        } else {
            for (long wanted = enough(block); block.length() < wanted; ) {
                TextBlock more = cutter.next();
                if (more == null) {
                    break;
                }
                block.append(more);
                cutter.reuse(more);
            }
        }
        block.countLines();
        checkEncoding(block);
        nextLine = block.line() + block.lineCount();
        current = block;
        return block;
    }

    /** Lines that are carried over come again when they have doubled, so that the work stays linear in their length. */
    private static long enough(TextBlock rest) {
        return 2L * rest.length() + 1;
    }

    /** Gives what the block carries over. */
    private @Nullable TextBlock leaveCurrent() {
        TextBlock spent = current;
        current = null;
        if (spent == null) {
            return null;
        }
        cutter.reuse(spent);
        return spent.rest();
    }

    /**
     * Reads all blocks that are left, on as many threads as are allowed. Of several failures, the first in the file is thrown.
     *
     * @param workers makes a worker for each thread
     */
    public <T> void map(Progress progress, Supplier<? extends Worker<T>> workers, Results<T> results)
            throws IOException {
        int threads = MemoryBudget.KEPT.count((long) BLOCKS_OF_A_THREAD * size, MOST_THREADS);
        try (Pipeline<T> pipeline = new Pipeline<>("biocj-text", threads)) {
            new Run<>(pipeline, workers, results).through(progress);
        }
    }

    private final class Run<T> {
        private final Pipeline<T> pipeline;
        private final Supplier<? extends Worker<T>> workers;
        private final Results<T> results;
        private final Deque<Worker<T>> idle = new ConcurrentLinkedDeque<>();
        private final Deque<TextBlock> pending = new ArrayDeque<>();
        private long pendingBytes;
        private CompletableFuture<Long> lineAfterPending = CompletableFuture.completedFuture(nextLine);
        private @Nullable TextBlock carried;
        private long wanted;
        private boolean goesOn = true;

        Run(Pipeline<T> pipeline, Supplier<? extends Worker<T>> workers, Results<T> results) {
            this.pipeline = pipeline;
            this.workers = workers;
            this.results = results;
        }

        void through(Progress progress) throws IOException {
            TextBlock first = leaveCurrent();
            if (first != null) {
                nextLine = first.line();
                lineAfterPending = CompletableFuture.completedFuture(nextLine);
            }
            long done = 0;
            for (TextBlock block = first != null ? first : cut(); block != null; block = cut()) {
                done += block.length();
                if (block.isLast() && done == block.length()) {
                    // A small file is not worth a thread.
                    block.startAt(nextLine);
                    readHere(block);
                } else {
                    start(block);
                }
                while (goesOn && (pipeline.isFull() || pendingBytes > MemoryBudget.WORKSPACE.bytes())) {
                    takeOne();
                }
                progress.update("reading", done, -1);
            }
            takeAll();
        }

        private @Nullable TextBlock cut() throws IOException {
            try {
                return goesOn ? cutter.next() : null;
            } catch (IOException e) {
                // A fault earlier in the file comes first, however far the threads have got.
                takeAll();
                if (goesOn) {
                    throw e;
                }
                return null;
            }
        }

        /** Each task counts its own lines, and waits only for the sum of those that started before it. */
        private void start(TextBlock block) {
            CompletableFuture<Long> first = lineAfterPending;
            CompletableFuture<Long> after = new CompletableFuture<>();
            lineAfterPending = after;
            pending.add(block);
            pendingBytes += block.length();
            pipeline.add(() -> {
                block.countLines();
                block.startAt(first.get());
                after.complete(block.line() + block.lineCount());
                return read(block);
            });
        }

        private T read(TextBlock block) throws IOException {
            checkEncoding(block);
            Worker<T> used = idle.poll();
            Worker<T> worker = used == null ? workers.get() : used;
            try {
                return worker.read(block);
            } finally {
                idle.push(worker);
            }
        }

        private void takeAll() throws IOException {
            while (goesOn && !pending.isEmpty()) {
                takeOne();
            }
        }

        private void takeOne() throws IOException {
            TextBlock block = pending.remove();
            pendingBytes -= block.length();
            TextBlock joined = carried;
            if (joined == null) {
                handOver(pipeline.take(), block);
            } else {
                dropMisread();
                joined.append(block);
                if (joined.isLast() || joined.length() >= wanted) {
                    readHere(joined);
                }
            }
            cutter.reuse(block);
        }

        private void dropMisread() throws IOException {
            try {
                pipeline.take();
            } catch (IOException | IllegalArgumentException misread) {
                // The middle of a record was taken for its start. A true fault shows again.
                Pipeline.checkInterruption();
            }
        }

        private void readHere(TextBlock block) throws IOException {
            block.countLines();
            handOver(read(block), block);
        }

        private void handOver(T result, TextBlock block) throws IOException {
            TextBlock rest = block.rest();
            carried = rest;
            wanted = rest == null ? 0 : enough(rest);
            goesOn = results.take(result);
        }
    }
}
