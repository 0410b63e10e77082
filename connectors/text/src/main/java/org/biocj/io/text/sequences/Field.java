package org.biocj.io.text.sequences;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.text.Utf8Strings;

/** The names, the letters or the qualities of a batch. Each value is put together from pieces, right where it will stay. */
final class Field implements Lines.Pieces {
    private static final int FIRST_PAGE = 1 << 10;

    /** The garbage collector takes a page of this size for a small object. */
    private static final int PAGE = (1 << 18) - 64;

    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private final List<Utf8Strings> full = new ArrayList<>();
    private byte[] page = new byte[FIRST_PAGE];
    private int[] ends = new int[FIRST_PAGE];
    private int count;
    private int start;
    private int filled;

    @Override
    public void add(byte[] bytes, int from, int to) throws IOException {
        if (to - from > page.length - filled) {
            makeRoom(to - from);
        }
        System.arraycopy(bytes, from, page, filled, to - from);
        filled += to - from;
    }

    /** The bytes of the open value so far. */
    int length() {
        return filled - start;
    }

    /** Ends the open value, which is ASCII. */
    void close() {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
        }
        ends[count++] = filled;
        start = filled;
    }

    /** Ends the open value, which may be any text. */
    void closeText() throws CharacterCodingException {
        if (!Utf8Strings.isValid(page, start, filled)) {
            throw new CharacterCodingException();
        }
        close();
    }

    /** The open value, for a message. */
    String open() {
        return new String(page, start, Math.min(length(), PAGE), StandardCharsets.UTF_8);
    }

    /** Whether the open value is how that of the other field starts. */
    boolean startsOpenValueOf(Field other) {
        return length() <= other.length()
                && Arrays.equals(page, start, filled, other.page, other.start, other.start + length());
    }

    void dropOpen() {
        filled = start;
    }

    /** The values that were closed since the last call. */
    StringList take() {
        turnPage(FIRST_PAGE);
        StringList values = StringList.adopt(Utf8Strings.concatenate(full));
        full.clear();
        return values;
    }

    private void makeRoom(int more) throws BadFileException {
        long needed = (long) length() + more;
        if (needed > LONGEST) {
            throw new BadFileException(
                    Problem.of(Problem.Kind.LIMIT, "a record has more than " + LONGEST + " letters"));
        }
        turnPage((int) Math.min(LONGEST, Math.max(2 * needed, Math.min(PAGE, 4L * page.length))));
    }

    /** Moves the open value to a new page. */
    private void turnPage(int size) {
        byte[] next = new byte[size];
        System.arraycopy(page, start, next, 0, length());
        if (count > 0) {
            byte[] kept = page.length - start > start / 8 ? Arrays.copyOf(page, start) : page;
            full.add(Utf8Strings.adopt(kept, Arrays.copyOf(ends, count)));
        }
        page = next;
        filled -= start;
        start = 0;
        count = 0;
    }
}
