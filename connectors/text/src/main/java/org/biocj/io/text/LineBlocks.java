package org.biocj.io.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import org.biocj.utils.Progress;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.parallel.Pipeline;

/** Works on a file whose lines stand alone, in blocks on many threads. */
public final class LineBlocks {
    private static final int BLOCK_SIZE = 1 << 18;
    private static final int MOST_THREADS = 16;

    /** What is done with one block. */
    public interface Work<T> {
        /** Each line ends in a line feed, whatever the file has. */
        T on(String lines, long firstLine) throws IOException;
    }

    private LineBlocks() {}

    /** Hands over the results in order, until one is answered with false. */
    public static <T> void map(TextFile file, Progress progress, Work<T> work, Predicate<T> goesOn) throws IOException {
        file.readWhole(in -> {
            Block.Cutter blocks = new Block.Cutter(in, BLOCK_SIZE);
            long done = 0;
            try (Pipeline<T> pending = new Pipeline<>("biocj-lines", MOST_THREADS)) {
                Block next = blocks.next();
                while (next != null || !pending.isEmpty()) {
                    if (next != null && !pending.isFull()) {
                        Block block = next;
                        pending.add(() -> work.on(text(block), block.line()));
                        done += block.length();
                        progress.update("reading", done, -1);
                        next = blocks.next();
                    } else if (!goesOn.test(pending.take())) {
                        break;
                    }
                }
            }
            return done;
        });
    }

    private static String text(Block block) throws IOException {
        block.checkEncoding();
        String text = new String(block.bytes(), 0, block.length(), StandardCharsets.UTF_8);
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
