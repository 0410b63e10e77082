package org.biocj.io.text.sequences;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Words;

/** The lines of a stream. A line may be a chromosome, so it comes in pieces, and needs no buffer of its own length. */
final class Lines {
    /** What {@link #peek} gives after the last line. */
    static final int END = -1;

    private static final int BUFFER = 1 << 18;

    /** Takes a stretch of the current line. */
    interface Pieces {
        void add(byte[] bytes, int from, int to) throws IOException;
    }

    private final InputStream in;
    private final byte[] bytes = new byte[BUFFER + Long.BYTES];
    private int position;
    private int limit;
    private long passed;
    private long number = 1;

    Lines(InputStream in) {
        this.in = in;
    }

    /** The number of the line that is next, or being read. */
    long number() {
        return number;
    }

    /** How many bytes were consumed. */
    long offset() {
        return passed + position;
    }

    /** The first byte of the next line. */
    int peek() throws IOException {
        return position < limit || refill() ? bytes[position] & 0xFF : END;
    }

    /** Passes over the byte that {@link #peek} gave. */
    void skipMark() {
        position++;
    }

    /** Hands over the rest of the line, without its line feed, return, or both. */
    void read(Pieces target) throws IOException {
        do {
            int end = nextBreak();
            target.add(bytes, position, end);
            position = end;
        } while (position == limit && refill());
        if (position < limit && bytes[position++] == '\r' && peek() == '\n') {
            position++;
        }
        number++;
    }

    /** Passes over empty lines, and over any spaces before the next mark. */
    void skipBlanks() throws IOException {
        for (int next = peek(); next == ' ' || next == '\t' || next == '\n' || next == '\r'; next = peek()) {
            if (next == ' ' || next == '\t') {
                skipMark();
            } else {
                read((text, from, to) -> {});
            }
        }
    }

    static BadFileException error(Problem problem, long line) {
        return new BadFileException(problem.at("line " + line));
    }

    private int nextBreak() {
        int at = position;
        while (true) {
            long controls = Words.below(Words.at(bytes, at), '\r' + 1);
            if (controls == 0) {
                at += Long.BYTES;
                continue;
            }
            at += Words.first(controls);
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                return at;
            }
            at++;
        }
    }

    private boolean refill() throws IOException {
        passed += limit;
        position = 0;
        limit = in.readNBytes(bytes, 0, BUFFER);
        // These stop the search for a line's end.
        Arrays.fill(bytes, limit, limit + Long.BYTES, (byte) '\n');
        return limit > 0;
    }
}
