package org.biocj.utils.format.text;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.biocj.utils.spi.Words;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/**
 * Whole lines of valid UTF-8, each ended by a line feed, a return, or both. So a loop that stops at a line break needs no
 * other test, and it may read eight bytes at a time, since the array goes on for so many.
 */
public final class TextBlock {
    private static final long FEEDS = '\n' * Words.ONES;
    private static final long RETURNS = '\r' * Words.ONES;

    private byte[] bytes;
    private int length;
    private boolean isLast;
    private long line;
    private int lineCount;
    private boolean isAscii;
    private @Nullable TextBlock rest;

    TextBlock(byte[] bytes, int length, boolean isLast) {
        this.bytes = bytes;
        this.length = length;
        this.isLast = isLast;
    }

    /** Some text with a line feed after it, as a last block that starts on this line. */
    public static TextBlock of(String text, long line) {
        byte[] bytes = (text + "\n").getBytes(StandardCharsets.UTF_8);
        TextBlock block = new TextBlock(Arrays.copyOf(bytes, bytes.length + Long.BYTES), bytes.length, true);
        block.countLines();
        block.line = line;
        return block;
    }

    /** The array that has the text from its start. It must not be changed, and is later used for another block. */
    public byte[] bytes() {
        return bytes;
    }

    /** The number of bytes. */
    public int length() {
        return length;
    }

    /** The number of the first line in its file, counted from 1. */
    public long line() {
        return line;
    }

    /** The number of lines. */
    public int lineCount() {
        return lineCount;
    }

    /** Whether the file ends here. A line feed is then added, whether the file has one or not. */
    public boolean isLast() {
        return isLast;
    }

    /** Has the lines from this position on come again, at the start of the next block. */
    public void carryOver(int position, long firstLine) {
        TextBlock unread =
                new TextBlock(Arrays.copyOfRange(bytes, position, length + Long.BYTES), length - position, isLast);
        unread.line = firstLine;
        rest = unread;
    }

    @Nullable
    TextBlock rest() {
        return rest;
    }

    void append(TextBlock next) {
        int needed = Math.addExact(length, next.length + Long.BYTES);
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, length + length / 2));
        }
        System.arraycopy(next.bytes, 0, bytes, length, next.length);
        length += next.length;
        isLast = next.isLast;
    }

    void startAt(long firstLine) {
        line = firstLine;
    }

    void countLines() {
        byte[] text = bytes;
        Arrays.fill(text, length, length + Long.BYTES, (byte) 0);
        int feeds = 0;
        long returns = 0;
        long all = 0;
        for (int at = 0; at < length; at += Long.BYTES) {
            long word = Words.at(text, at);
            feeds += Long.bitCount(Words.same(word, FEEDS));
            // Tells whether there is a return, which is cheaper than to tell where.
            returns |= ((word ^ RETURNS) - Words.ONES) & ~word;
            all |= word;
        }
        isAscii = (all & Words.MARKS) == 0;
        lineCount = feeds + ((returns & Words.MARKS) == 0 ? 0 : loneReturns());
    }

    private int loneReturns() {
        int count = 0;
        for (int at = 0; at < length; at += Long.BYTES) {
            count += Long.bitCount(
                    Words.same(Words.at(bytes, at), RETURNS) & ~Words.same(Words.at(bytes, at + 1), FEEDS));
        }
        return count;
    }

    /** The lines have been counted. */
    void checkEncoding() throws CharacterCodingException {
        if (!isAscii && !Utf8Strings.isValid(bytes, 0, length)) {
            throw new CharacterCodingException();
        }
    }
}
