package org.biocj.io.hts.vcf;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.spi.Words;

/** A cursor over the lines of some text, which finds their tab-separated fields without copying them. */
final class Fields {
    private byte[] bytes = {};
    private int next;
    private int limit;

    /** Where each field starts, and after those where one more would. */
    private int[] starts = new int[16];

    private int size;

    /** Goes before the first of these whole lines. The array goes on for eight bytes. */
    void start(byte[] text, int from, int to) {
        bytes = text;
        next = from;
        limit = to;
    }

    /** Moves to the next line that is not blank. Spaces and tabs at its end do not count. */
    boolean next() {
        while (next < limit) {
            int from = next;
            int end = split(from);
            next = end + 1;
            while (end > from && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
                size -= bytes[--end] == '\t' ? 1 : 0;
            }
            if (end > from) {
                starts[size] = end + 1;
                return true;
            }
        }
        return false;
    }

    private int split(int from) {
        byte[] text = bytes;
        int[] found = starts;
        int count = 0;
        found[count++] = from;
        for (int at = from; ; at += Long.BYTES) {
            if (found.length - count <= Long.BYTES) {
                found = Arrays.copyOf(found, 2 * found.length);
                starts = found;
            }
            for (long marks = Words.below(Words.at(text, at), '\r' + 1); marks != 0; marks &= marks - 1) {
                int place = at + Words.first(marks);
                if (text[place] == '\t') {
                    found[count++] = place + 1;
                } else if (text[place] == '\n' || text[place] == '\r') {
                    size = count;
                    return place;
                }
            }
        }
    }

    int size() {
        return size;
    }

    /** Where the next line starts, or the line feed after a return. */
    int afterLine() {
        return next;
    }

    int lineFrom() {
        return starts[0];
    }

    /** Where a field starts, after any spaces. */
    int from(int field) {
        int from = starts[field];
        while (bytes[from] == ' ') {
            from++;
        }
        return from;
    }

    /** Where a field that starts at {@link #from} ends, before any spaces. */
    int to(int field, int from) {
        int to = starts[field + 1] - 1;
        while (to > from && bytes[to - 1] == ' ') {
            to--;
        }
        return to;
    }

    String text(int field) {
        int from = from(field);
        return text(bytes, from, to(field, from));
    }

    String line() {
        return text(bytes, starts[0], starts[size] - 1);
    }

    /** The number of this line in its file. It takes time, and is for errors. */
    long lineIn(TextBlock block) {
        long line = block.line();
        for (int at = 0; at < starts[0]; at++) {
            line += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
        }
        return line;
    }

    static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** Whether a field is empty, or the dot that stands for no value. */
    static boolean isMissing(byte[] bytes, int from, int to) {
        return from == to || (from + 1 == to && bytes[from] == '.');
    }

    /** The first place of a byte, or else the end. */
    static int find(byte[] bytes, int from, int to, byte wanted) {
        for (int at = from; at < to; at += Long.BYTES) {
            long marks = Words.same(Words.at(bytes, at), wanted * Words.ONES);
            if (marks != 0) {
                return Math.min(to, at + Words.first(marks));
            }
        }
        return to;
    }
}
