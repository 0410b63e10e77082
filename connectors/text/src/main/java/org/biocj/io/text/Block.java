package org.biocj.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Whole lines of UTF-8. The last byte is a line break, so a loop that stops at one needs no other test.
 *
 * @param line the number of the first line
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are neither compared nor changed.
record Block(byte[] bytes, int length, long line, boolean isAscii) {
    /** The end of this block, from the start of a line on. */
    Block from(int start, long startLine) {
        return new Block(Arrays.copyOfRange(bytes, start, length), length - start, startLine, isAscii);
    }

    Block followedBy(Block next) {
        byte[] both = Arrays.copyOf(bytes, length + next.length);
        System.arraycopy(next.bytes, 0, both, length, next.length);
        return new Block(both, both.length, line, isAscii && next.isAscii);
    }

    void checkEncoding() throws CharacterCodingException {
        if (!isAscii) {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
        }
    }

    /** Cuts a stream into blocks at line breaks, without regard to quotes. */
    static final class Cutter {
        private static final long ONES = 0x0101_0101_0101_0101L;
        private static final long HIGH = ONES << 7;

        private final InputStream in;
        private final int size;
        private final long[] words = new long[512];
        private byte[] left = new byte[0];
        private long line = 1;
        private boolean ended;

        // What the count of lines carries from word to word.
        private long lastReturn;
        private long allBits;

        Cutter(InputStream in, int size) {
            this.in = in;
            this.size = size;
        }

        /** Null after the last. A block is longer than the usual size where a line is. */
        @Nullable
        Block next() throws IOException {
            if (ended) {
                return null;
            }
            byte[] bytes = left;
            int filled = left.length;
            int end = 0;
            while (end == 0) {
                int wanted = Math.max(size, filled);
                bytes = Arrays.copyOf(bytes, Math.addExact(filled, wanted + Long.BYTES));
                int count = in.readNBytes(bytes, filled, wanted);
                filled += count;
                ended = count < wanted;
                if (ended) {
                    bytes[filled++] = '\n';
                }
                end = afterLastBreak(bytes, filled);
            }
            left = Arrays.copyOfRange(bytes, end, filled);
            Arrays.fill(bytes, end, end + Long.BYTES - 1, (byte) 0);
            long first = line;
            countLines(bytes, end);
            return new Block(bytes, end, first, (allBits & HIGH) == 0);
        }

        /** A return at the very end does not count, as a line feed may follow. */
        private static int afterLastBreak(byte[] bytes, int length) {
            int end = length;
            while (end > 0 && bytes[end - 1] != '\n' && (bytes[end - 1] != '\r' || end == length)) {
                end--;
            }
            return end;
        }

        /** Takes eight bytes at a time, since no other thread can help with this. */
        private void countLines(byte[] bytes, int length) {
            var source = ByteBuffer.wrap(bytes, 0, (length + 7) & ~7)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer();
            lastReturn = 0;
            allBits = 0;
            while (source.hasRemaining()) {
                int count = Math.min(words.length, source.remaining());
                source.get(words, 0, count);
                line += countBreaks(count);
            }
        }

        private int countBreaks(int count) {
            int breaks = 0;
            for (int i = 0; i < count; i++) {
                long returns = find(words[i], '\r');
                long feeds = find(words[i], '\n') & ~((returns << 8) | lastReturn);
                breaks += (int) ((((returns | feeds) >>> 7) * ONES) >>> 56);
                lastReturn = returns >>> 56;
                allBits |= words[i];
            }
            return breaks;
        }

        /** The high bit of each byte that equals this one. */
        private static long find(long word, char wanted) {
            long difference = word ^ (ONES * wanted);
            return ~(((difference & ~HIGH) + ~HIGH) | difference) & HIGH;
        }
    }
}
