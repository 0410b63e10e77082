package org.biocj.io.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.biocj.utils.DoubleList;
import org.biocj.utils.spi.Text;

/** A cursor over the lines of a block of Matrix Market text, and over their numbers. */
final class MarketLines {
    /** So many digits cannot overflow an integer. */
    private static final int SAFE_DIGITS = 9;

    private final Block block;
    private final byte[] bytes;
    private final NumberScanner numeral = new NumberScanner();
    private long line;
    private int start;
    private int at;
    private boolean passedComment;

    /** It stands at the start of the first line. */
    MarketLines(Block block) {
        this.block = block;
        bytes = block.bytes();
        line = block.line();
    }

    /** Passes blank lines and comments, and says whether the block goes on. */
    boolean findLine() {
        while (at < block.length()) {
            skipSpaces();
            if (bytes[at] != '%' && !isBreak(bytes[at])) {
                return true;
            }
            passedComment = passedComment || (bytes[at] == '%' && text().chars().anyMatch(Character::isLetterOrDigit));
            skipLine();
        }
        return false;
    }

    /** Whether a comment that says something has been passed. */
    boolean passedComment() {
        return passedComment;
    }

    void skipBlankLines() {
        while (nextLine() < block.length() && text().isBlank()) {
            skipLine();
        }
    }

    /** Moves on from a line whose fields have been read. */
    void endLine() throws IOException {
        skipSpaces();
        if (!isBreak(bytes[at])) {
            throw bad("has too many fields");
        }
        skipLine();
    }

    void skipLine() {
        at = nextLine();
        start = at;
        line++;
    }

    private int nextLine() {
        int end = lineEnd();
        return end + (bytes[end] == '\r' && end + 1 < block.length() && bytes[end + 1] == '\n' ? 2 : 1);
    }

    private int lineEnd() {
        int end = at;
        while (!isBreak(bytes[end])) {
            end++;
        }
        return end;
    }

    private void skipSpaces() {
        while (isSpace(bytes[at]) && !isBreak(bytes[at])) {
            at++;
        }
    }

    private static boolean isSpace(byte b) {
        return (b & 0xFF) <= ' ';
    }

    private static boolean isBreak(byte b) {
        return b == '\n' || b == '\r';
    }

    long line() {
        return line;
    }

    String text() {
        return new String(bytes, start, lineEnd() - start, StandardCharsets.UTF_8);
    }

    /** The block from this line on. */
    Block rest() {
        return block.from(start, line);
    }

    double number() throws IOException {
        skipSpaces();
        byte[] text = bytes;
        int from = at;
        int to = from;
        int whole = 0;
        for (int digit = text[to] - '0'; digit >= 0 && digit < 10; digit = text[++to] - '0') {
            whole = 10 * whole + digit;
        }
        at = to;
        return to > from && to - from <= SAFE_DIGITS && isSpace(text[to]) ? whole : otherNumber(from);
    }

    private double otherNumber(int from) throws IOException {
        while (!isSpace(bytes[at])) {
            at++;
        }
        Spelling kind = numeral.read(bytes, from, at);
        if (kind != Spelling.TEXT && kind != Spelling.COMMA) {
            return kind == Spelling.INTEGER ? (int) numeral.value() : numeral.value();
        }
        String token = new String(bytes, from, at - from, StandardCharsets.UTF_8);
        Double special = token.equals("NA") ? Double.valueOf(DoubleList.MISSING) : Spelling.SPECIAL.get(token);
        if (special == null) {
            throw bad(token.isEmpty() ? "has too few fields" : "has " + Text.quote(token) + " in place of a number");
        }
        return special;
    }

    long whole(int least, long most) throws IOException {
        double value = number();
        long whole = (long) value;
        if (Double.compare((double) whole, value + 0.0) != 0 || whole < least || whole > most) {
            throw bad("has a position or size that is not a whole number from " + least + " to " + most);
        }
        return whole;
    }

    IOException bad(String fault) {
        return new IOException("line " + line + ": " + Text.quote(text()) + " " + fault);
    }
}
