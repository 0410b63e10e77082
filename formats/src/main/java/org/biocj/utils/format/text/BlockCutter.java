package org.biocj.utils.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into blocks at line breaks. It looks only at the last line of each, as no other thread can help. */
final class BlockCutter {
    /** Room for the line feed at the end of the file, and for a word after it. */
    private static final int SPARE = 1 + Long.BYTES;

    private final InputStream in;
    private final int size;
    private final TextBlocks.Cut cut;
    private final Deque<byte[]> unused = new ArrayDeque<>();
    private byte[] left = new byte[0];
    private boolean ended;

    BlockCutter(InputStream in, int size, TextBlocks.Cut cut) {
        this.in = in;
        this.size = size;
        this.cut = cut;
    }

    /** Null after the last. A block is longer than the usual size where a line is. */
    @Nullable
    TextBlock next() throws IOException {
        if (ended) {
            return null;
        }
        byte[] bytes = unused.isEmpty() || left.length >= size
                ? new byte[Math.max(size, left.length + 1) + SPARE]
                : unused.pop();
        System.arraycopy(left, 0, bytes, 0, left.length);
        int filled = left.length;
        while (true) {
            filled += in.readNBytes(bytes, filled, bytes.length - SPARE - filled);
            if (filled < bytes.length - SPARE) {
                ended = true;
                bytes[filled] = '\n';
                return new TextBlock(bytes, filled + 1, true);
            }
            int end = afterLastBreak(bytes, filled);
            if (end > 0) {
                end = cut.before(bytes, end);
                left = Arrays.copyOfRange(bytes, end, filled);
                return new TextBlock(bytes, end, false);
            } else if (filled > LineLimit.LONGEST) {
                throw LineLimit.refusal();
            }
            bytes = Arrays.copyOf(bytes, Math.min(2 * filled, LineLimit.LONGEST + 2) + SPARE);
        }
    }

    /** Takes back the array of a block that is done with. */
    void reuse(TextBlock block) {
        if (block.bytes().length == size + SPARE) {
            unused.push(block.bytes());
        }
    }

    /** A return at the very end does not count, as a line feed may follow. */
    private static int afterLastBreak(byte[] bytes, int length) {
        int end = length;
        while (end > 0 && bytes[end - 1] != '\n' && (bytes[end - 1] != '\r' || end == length)) {
            end--;
        }
        return end;
    }
}
