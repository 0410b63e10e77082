package org.biocj.io.json.internal;

import java.io.IOException;
import java.io.Reader;

/** Passes text on to a parser and remembers the last piece, so that an error can show it, and tell a cut from a mistake. */
final class RecentText extends Reader {
    private static final int CONTEXT = 15;

    private final Reader text;
    private final StringBuilder piece = new StringBuilder();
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
            int spent = Math.max(0, piece.length() - CONTEXT);
            start += spent;
            piece.delete(0, spent).append(target, offset, count);
        }
        return count;
    }

    boolean isAtEnd() {
        return isAtEnd;
    }

    /** A few characters on each side of a position in the last piece. */
    String around(long position) {
        int at = (int) Math.max(0, Math.min(piece.length(), position - start));
        return piece.substring(Math.max(0, at - CONTEXT), Math.min(piece.length(), at + CONTEXT))
                .replaceAll("\\s+", " ")
                .strip();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
