package org.biocj.utils.format.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.parallel.Pipeline;

/**
 * Writes rows of text, which are spelt in blocks on all threads and written in order. Only a few blocks are in memory at once,
 * and the bytes do not depend on the number of threads. An interruption of the thread stops it.
 *
 * <pre>{@code
 * TextOutput.write(new java.io.ByteArrayOutputStream(), FormatOptions.defaults(), out -> {
 *     out.put("square\n");
 *     out.putRows(1000, 1, (from, to) -> (row, text) -> {
 *         text.putWhole(row * row);
 *         text.put('\n');
 *     });
 * });
 * }</pre>
 */
public final class TextOutput {
    private static final int CELLS_PER_BLOCK = 1 << 15;

    /** A block pauses at this size, until its text has been written. */
    private static final int MOST_BYTES = 1 << 20;

    /** What a file is to hold. */
    public interface Writing {
        /** Writes all the text. */
        void to(TextOutput out) throws IOException;
    }

    /** Some rows that follow each other. One thread at a time works on them, so a block may have state of its own. */
    public interface Block {
        /** Adds a row with its line break. This runs on any thread, so it must not warn. */
        void write(int row, TextBuffer text) throws IOException;

        /** Runs on the writer's own thread after the last row, block after block. This is the place to warn. */
        default void finish() {}
    }

    /** Cuts rows into blocks. */
    public interface Rows {
        /** The rows up to, but not including, {@code to}. Blocks are asked for in order, on the writer's own thread. */
        Block block(int from, int to) throws IOException;
    }

    private final OutputStream out;
    private final FormatOptions options;
    private final Pipeline<Job> pending = new Pipeline<>("biocj-format");
    private final Deque<TextBuffer> spare = new ArrayDeque<>();
    private int rowsPerBlock;
    private boolean hasWarned;

    private TextOutput(OutputStream out, FormatOptions options) {
        this.out = out;
        this.options = options;
    }

    /** Writes UTF-8, and leaves the stream open. Of several failures, that of the first row is thrown. */
    public static void write(OutputStream out, FormatOptions options, Writing writing) throws IOException {
        TextOutput text = new TextOutput(out, options);
        try {
            writing.to(text);
            text.drain();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            text.pending.close();
        }
    }

    /** Writes a string, such as a header. */
    public void put(String text) throws IOException {
        putBlock(1, (row, buffer) -> buffer.put(text));
    }

    /**
     * Writes the rows numbered from 0, and reports the progress. All have been written when this returns.
     *
     * @param width about how many values a row has
     */
    public void putRows(int count, int width, Rows rows) throws IOException {
        rowsPerBlock = Math.max(1, CELLS_PER_BLOCK / Math.max(1, width));
        for (int from = 0; from < count; ) {
            options.progress().update("writing", from, count);
            int to = from + Math.min(rowsPerBlock, count - from);
            Job job = new Job(rows.block(from, to), from, to);
            if (to - from == count) {
                drain();
                complete(job.run());
            } else {
                start(job);
            }
            from = to;
        }
        drain();
        options.progress().update("writing", count, count);
    }

    /** Writes one block, of the rows numbered from 0. This may return before they are spelt. */
    public void putBlock(int count, Block block) throws IOException {
        Job job = new Job(block, 0, count);
        if (count == 1 && pending.isEmpty()) {
            complete(job.run());
        } else {
            start(job);
        }
    }

    private void start(Job job) throws IOException {
        pending.add(job::run);
        if (pending.isFull()) {
            complete(pending.take());
        }
    }

    private void drain() throws IOException {
        while (!pending.isEmpty()) {
            complete(pending.take());
        }
    }

    private void complete(Job job) throws IOException {
        if (job.next < job.to) {
            // The rows are long, so later blocks get fewer of them.
            rowsPerBlock = Math.max(1, (job.next - job.from) / 2);
        }
        emit(job.text);
        while (job.next < job.to) {
            emit(job.run().text);
        }
        job.block.finish();
        spare.push(job.text);
    }

    private void emit(TextBuffer text) throws IOException {
        Pipeline.checkInterruption();
        if (text.hasStrayBytes() && !hasWarned) {
            hasWarned = true;
            options.warn(StrayBytes.WARNING);
        }
        text.moveTo(out);
    }

    private final class Job {
        final TextBuffer text = spare.isEmpty() ? new TextBuffer() : spare.pop();
        final Block block;
        final int from;
        final int to;
        int next;

        Job(Block block, int from, int to) {
            this.block = block;
            this.from = from;
            this.to = to;
            next = from;
        }

        Job run() throws IOException {
            int row = next;
            while (row < to && text.length() < MOST_BYTES) {
                block.write(row++, text);
            }
            next = row;
            return this;
        }
    }
}
