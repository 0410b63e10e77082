package org.biocj.utils.format.text;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.jspecify.annotations.Nullable;

/** Refuses a line long before it would fill the heap. */
final class LineLimit extends FilterReader {
    /** In bytes, or in characters where the text is decoded. */
    static final int LONGEST = (int) Math.min(1 << 29, MemoryBudget.heap() / 16);

    private static final int BUFFER = 1 << 16;

    private long allowed = Long.MAX_VALUE;

    private LineLimit(Reader text) {
        super(text);
    }

    static BadFileException refusal() {
        return new BadFileException(Problem.of(
                        Problem.Kind.LIMIT,
                        "a line is longer than " + (LONGEST >> 20) + " MB, which is the limit in this Java heap")
                .withRemedy("if the file is what it should be, allow more with -Xmx"));
    }

    /** The limit holds only for what is read by lines. */
    static BufferedReader around(Reader text) {
        LineLimit limit = new LineLimit(text);
        return new BufferedReader(limit, BUFFER) {
            @Override
            public @Nullable String readLine() throws IOException {
                limit.allowed = LONGEST;
                String line = super.readLine();
                limit.allowed = Long.MAX_VALUE;
                return line;
            }
        };
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (allowed < 0) {
            throw refusal();
        }
        int count = super.read(target, offset, length);
        allowed -= Math.max(0, count);
        return count;
    }
}
