package org.biocj.io.hts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Words;

/** Goes through the lines of a FASTA file from any place. */
final class ByteCursor {
    static final int END = -1;

    private static final int LONGEST_NAME = 1 << 16;
    private static final int[] BYTE_ORDER_MARK = {0xEF, 0xBB, 0xBF};

    private final FileBytes file;
    private final long size;
    private final byte[] bytes;
    private long start;
    private int position;
    private int limit;

    ByteCursor(FileBytes file, int bufferSize) throws IOException {
        this.file = file;
        size = file.size();
        bytes = new byte[bufferSize];
        for (int i = 0; i < BYTE_ORDER_MARK.length && peek() == BYTE_ORDER_MARK[i]; i++) {
            position++;
        }
    }

    long place() {
        return start + position;
    }

    void moveTo(long place) {
        if (place < start || place > start + limit) {
            start = place;
            limit = 0;
        }
        position = (int) (place - start);
    }

    int peek() throws IOException {
        if (position == limit) {
            Pipeline.checkInterruption();
            start += limit;
            position = 0;
            limit = (int) Math.max(0, Math.min(bytes.length, size - start));
            file.read(start, bytes, limit);
        }
        return limit == 0 ? END : bytes[position] & 0xFF;
    }

    /** Passes over all up to the next space or line break, and gives the number of bytes. */
    long skipWord() throws IOException {
        long from = place();
        while (peek() > ' ') {
            position +=
                    Math.min(limit - position, Words.first(Words.below(Words.upTo(bytes, position, limit), ' ' + 1)));
        }
        return place() - from;
    }

    /** Passes over spaces and a line break. Tells whether the line, or the file, ended there. */
    boolean skipLineEnd() throws IOException {
        boolean hasReturn = false;
        int next = peek();
        for (; next == '\r' || (!hasReturn && (next == ' ' || next == '\t')); next = peek()) {
            hasReturn |= next == '\r';
            position++;
        }
        position += next == '\n' ? 1 : 0;
        return hasReturn || next == '\n' || next == END;
    }

    /** Passes over empty lines and comments. */
    void skipBlankLines() throws IOException {
        while (peek() != END && (peek() == ';' ? skipLine() : skipLineEnd())) {
            Pipeline.checkInterruption();
        }
    }

    /** Reads a line that starts with "&gt;", and gives its first word. */
    String readName() throws IOException {
        position++;
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        while (peek() > ' ' && name.size() < LONGEST_NAME) {
            name.write(bytes[position++]);
        }
        skipLine();
        return name.toString(StandardCharsets.UTF_8);
    }

    private boolean skipLine() throws IOException {
        while (peek() != END && peek() != '\n' && peek() != '\r') {
            position++;
        }
        return skipLineEnd();
    }
}
