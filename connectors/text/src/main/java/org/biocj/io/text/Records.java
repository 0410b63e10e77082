package org.biocj.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Progress;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/** Takes a file of delimited text through a {@link FieldSplitter}: record by record, or in blocks on many threads. */
final class Records {
    private static final int SMALL_BLOCK = 1 << 14;
    /** A thread's blocks and the bounds of their fields are allowed so many times the size of one. */
    private static final int BLOCKS_OF_A_THREAD = 16;

    /**
     * How records are spelled.
     *
     * @param skip the lines before the first record
     * @param byLine whether a quote cannot carry a field over a delimiter or a line break
     */
    record Syntax(char delimiter, long skip, boolean byLine) {}

    /** The fields of a record, those without quotes trimmed, and the line on which it starts. */
    record Fields(long line, List<String> values, BitSet quoted) {
        int size() {
            return values.size();
        }

        String get(int field) {
            return values.get(field);
        }

        /** Only a field in quotes can hold line breaks. */
        long lineCount() {
            return 1
                    + quoted.stream()
                            .mapToLong(field -> (get(field) + " ").lines().count() - 1)
                            .sum();
        }

        boolean isQuoted(int field) {
            return quoted.get(field);
        }

        boolean isComment() {
            return get(0).startsWith("#") && !isQuoted(0);
        }

        boolean isEmptyFrom(int field) {
            for (int i = field; i < size(); i++) {
                if (!get(i).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A quote that does not enclose a field. */
    static final class StrayQuote extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        final char delimiter;
        final long line;

        StrayQuote(char delimiter, long line, String problem) {
            super("line " + line + ": " + problem);
            this.delimiter = delimiter;
            this.line = line;
        }
    }

    private Records() {}

    /** The fields of one line. Quotes are text, unless they enclose a whole field and are doubled within it. */
    static Fields split(String line, char delimiter, long number) {
        byte[] bytes = (line + "\n").getBytes(StandardCharsets.UTF_8);
        FieldSplitter splitter = new FieldSplitter(new Syntax(delimiter, 0, true));
        splitter.start(new Block(bytes, bytes.length, number, false));
        return splitter.next() ? splitter.fields(new SharedStrings(8)) : new Fields(number, List.of(""), new BitSet());
    }

    /** Hands over the records after some lines, up to a limit. Blank ones are left out. */
    static void scan(TextFile file, char delimiter, long skip, long limit, Consumer<Fields> action) throws IOException {
        scan(file, new Syntax(delimiter, skip, false), limit, action);
    }

    static void scan(TextFile file, Syntax syntax, long limit, Consumer<Fields> action) throws IOException {
        file.readBytes(in -> {
            Block.Cutter blocks = new Block.Cutter(in, SMALL_BLOCK);
            FieldSplitter splitter = new FieldSplitter(syntax);
            SharedStrings strings = new SharedStrings(12);
            long count = 0;
            for (Block block = blocks.next(); block != null; block = blocks.next()) {
                Block rest = splitter.rest();
                block.checkEncoding();
                splitter.start(rest == null ? block : rest.followedBy(block));
                while (splitter.next()) {
                    action.accept(splitter.fields(strings));
                    if (++count == limit) {
                        return count;
                    }
                }
            }
            requireClosed(syntax, splitter.rest());
            return count;
        });
    }

    /**
     * Does some work on each block in parallel, and hands over the results in order. A block is taken to start with a
     * record. Where the one before turns out to end within quotes, the work is done again on the two together.
     *
     * @param work reads all records of a splitter, and leaves no trace but its result
     */
    static <T> void map(
            TextFile file,
            Syntax syntax,
            int blockSize,
            Progress progress,
            Function<FieldSplitter, T> work,
            Consumer<T> results)
            throws IOException {
        int threads = MemoryBudget.KEPT.count((long) BLOCKS_OF_A_THREAD * blockSize, 64);
        file.readBytes(in -> {
            try (Pipeline<Outcome<T>> pipeline = new Pipeline<>("biocj-table", threads)) {
                return new Run<>(syntax, pipeline, work, results).through(in, blockSize, progress);
            }
        });
    }

    private static void requireClosed(Syntax syntax, @Nullable Block rest) {
        if (rest != null) {
            throw new StrayQuote(syntax.delimiter(), rest.line(), "a quote is never closed");
        }
    }

    private record Outcome<T>(T result, @Nullable Block rest) {}

    /** One pass over a file. */
    private static final class Run<T> {
        private final Syntax syntax;
        private final Pipeline<Outcome<T>> pipeline;
        private final Function<FieldSplitter, T> work;
        private final Consumer<T> results;
        private final Deque<Block> pending = new ArrayDeque<>();
        private final Queue<FieldSplitter> idle = new ConcurrentLinkedQueue<>();
        private @Nullable Block rest;

        Run(Syntax syntax, Pipeline<Outcome<T>> pipeline, Function<FieldSplitter, T> work, Consumer<T> results) {
            this.syntax = syntax;
            this.pipeline = pipeline;
            this.work = work;
            this.results = results;
        }

        long through(InputStream in, int blockSize, Progress progress) throws IOException {
            Block.Cutter blocks = new Block.Cutter(in, blockSize);
            long done = 0;
            for (Block next = read(blocks); next != null; next = read(blocks)) {
                Block block = next;
                pending.add(block);
                pipeline.add(() -> parse(block));
                if (pipeline.isFull()) {
                    takeOne();
                }
                done += block.length();
                progress.update("reading", done, -1);
            }
            takeAll();
            requireClosed(syntax, rest);
            return done;
        }

        private @Nullable Block read(Block.Cutter blocks) throws IOException {
            try {
                return blocks.next();
            } catch (IOException e) {
                // A fault earlier in the file comes first, however far the threads have got.
                takeAll();
                throw e;
            }
        }

        private Outcome<T> parse(Block block) throws IOException {
            block.checkEncoding();
            FieldSplitter used = idle.poll();
            FieldSplitter splitter = used == null ? new FieldSplitter(syntax) : used;
            splitter.start(block);
            Outcome<T> outcome = new Outcome<>(work.apply(splitter), splitter.rest());
            idle.add(splitter);
            return outcome;
        }

        private void takeAll() throws IOException {
            while (!pipeline.isEmpty()) {
                takeOne();
            }
        }

        private void takeOne() throws IOException {
            Block block = pending.remove();
            Outcome<T> outcome = rest == null ? pipeline.take() : redo(rest.followedBy(block));
            rest = outcome.rest();
            results.accept(outcome.result());
        }

        private Outcome<T> redo(Block joined) throws IOException {
            try {
                pipeline.take();
            } catch (IllegalArgumentException misread) {
                // Text in quotes was taken for records.
            }
            return parse(joined);
        }
    }
}
