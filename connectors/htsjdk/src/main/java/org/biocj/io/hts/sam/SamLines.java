package org.biocj.io.hts.sam;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.format.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The lines of a SAM file that are not blank, with their numbers. */
final class SamLines implements Closeable {
    private static final int BLOCK = 1 << 20;

    private final TextFile.Cursor cursor;
    private final TextBlocks blocks;
    private Iterator<String> lines = List.<String>of().iterator();
    private long number;

    SamLines(Path file, FormatOptions options) throws IOException {
        cursor = TextFile.open(file, options).cursor();
        blocks = cursor.readBytes(utf8 -> new TextBlocks(utf8, BLOCK));
    }

    /** The next line, or null after the last. */
    @Nullable
    String next() throws IOException {
        while (lines.hasNext() || cursor.readBytes(utf8 -> nextBlock())) {
            if (lines.hasNext()) {
                String line = lines.next();
                number++;
                if (!line.isBlank()) {
                    return line;
                }
            }
        }
        return null;
    }

    private boolean nextBlock() throws IOException {
        TextBlock block = blocks.next();
        if (block != null) {
            lines = new String(block.bytes(), 0, block.length(), StandardCharsets.UTF_8)
                    .lines()
                    .iterator();
        }
        return block != null;
    }

    long number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        cursor.close();
    }
}
