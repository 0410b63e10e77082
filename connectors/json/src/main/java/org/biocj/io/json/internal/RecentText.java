package org.biocj.io.json.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Passes text on to a parser and remembers the last piece, so that an error can show it, and tell a cut from a mistake. */
final class RecentText extends Reader {
    private static final int CONTEXT = 15;

    private final Reader text;
    private char[] piece = new char[CONTEXT];
    private int filled;
    private long start;
    private boolean isAtEnd;

    RecentText(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = text.read(target, offset, length);
        isAtEnd = count < 0;
        if (!isAtEnd) {
            int kept = Math.min(filled, CONTEXT);
            start += filled - kept;
            System.arraycopy(piece, filled - kept, piece, 0, kept);
            filled = kept + count;
            piece = filled > piece.length ? Arrays.copyOf(piece, filled) : piece;
            System.arraycopy(target, offset, piece, kept, count);
        }
        return count;
    }

    boolean isAtEnd() {
        return isAtEnd;
    }

    /** A few characters on each side of a position in the last piece. */
    String around(long position) {
        int at = (int) Math.max(0, Math.min(filled, position - start));
        int from = Math.max(0, at - CONTEXT);
        return new String(piece, from, Math.min(filled, at + CONTEXT) - from)
                .replaceAll("\\s+", " ")
                .strip();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
