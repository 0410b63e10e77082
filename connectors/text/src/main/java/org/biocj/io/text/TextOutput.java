package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.StrayBytes;
import org.biocj.utils.parallel.Pipeline;

/** Writes text and numbers as UTF-8, without a string for each number. An interruption of the thread stops it. */
final class TextOutput {
    private static final int LONGEST_NUMBER = 32;

    /** What a file is to hold. */
    interface Writing {
        void to(TextOutput out) throws IOException;
    }

    private final OutputStream out;
    private final StrayBytes strayBytes;
    private final StringBuilder digits = new StringBuilder();
    private final byte[] buffer = new byte[1 << 16];
    private int filled;

    private TextOutput(OutputStream out, FormatOptions options) {
        this.out = out;
        strayBytes = new StrayBytes(options::warn);
    }

    static void write(OutputStream out, FormatOptions options, Writing writing) throws IOException {
        TextOutput text = new TextOutput(out, options);
        try {
            writing.to(text);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        text.flush();
    }

    void put(char c) throws IOException {
        if (c > 0x7F) {
            put(String.valueOf(c));
            return;
        }
        reserve(1);
        buffer[filled++] = (byte) c;
    }

    void put(String text) throws IOException {
        strayBytes.check(text);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        reserve(bytes.length);
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, filled, bytes.length);
            filled += bytes.length;
        }
    }

    void putWhole(int value) throws IOException {
        reserve(LONGEST_NUMBER);
        if (value < 0) {
            buffer[filled++] = '-';
        }
        long left = Math.abs((long) value);
        int first = filled++;
        for (long limit = 10; left >= limit; limit *= 10) {
            filled++;
        }
        for (int at = filled - 1; at >= first; at--) {
            buffer[at] = (byte) ('0' + left % 10);
            left /= 10;
        }
    }

    /** The digits of {@link Spelling#spell}, with this decimal mark. */
    void putDouble(double value, char mark) throws IOException {
        if (!Double.isFinite(value)) {
            put(Spelling.spell(value));
        } else if (Math.abs(value) < 1e7 && Double.compare((int) value, value) == 0) {
            putWhole((int) value);
            put(mark);
            put('0');
        } else if (value == Math.rint(value)) {
            put(Spelling.spell(value).replace('.', mark));
        } else {
            reserve(LONGEST_NUMBER);
            digits.setLength(0);
            digits.append(value);
            for (int i = 0; i < digits.length(); i++) {
                buffer[filled++] = (byte) (digits.charAt(i) == '.' ? mark : digits.charAt(i));
            }
        }
    }

    private void reserve(int count) throws IOException {
        if (count > buffer.length - filled) {
            flush();
        }
    }

    private void flush() throws IOException {
        Pipeline.checkInterruption();
        out.write(buffer, 0, filled);
        filled = 0;
    }
}
