package org.biocj.io.text;

import java.io.IOException;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.spi.Text;

/** The scanner's lines as Matrix Market means them, and their numbers in turn. */
final class MarketLines {
    private final FieldScanner fields = new FieldScanner(FieldScanner.BLANKS, FieldScanner.Quotes.NONE);
    private final NumberScanner numeral = new NumberScanner();
    private int field;
    private boolean passedComment;

    MarketLines start(TextBlock block) {
        fields.start(block);
        return this;
    }

    /** Moves to the next line that is not blank, and says whether the block has one. */
    boolean findText() {
        field = 0;
        return fields.next();
    }

    /** As {@link #findText}, but passes comments too. */
    boolean findLine() {
        while (findText()) {
            if (fields.bytes()[fields.from(0)] != '%') {
                return true;
            }
            passedComment = passedComment || text().chars().anyMatch(Character::isLetterOrDigit);
        }
        return false;
    }

    /** Whether a comment that says something has been passed. */
    boolean passedComment() {
        return passedComment;
    }

    /** For a line whose fields have been read. */
    void endLine() throws IOException {
        if (!fields.isEmptyFrom(field)) {
            throw bad("has too many fields");
        }
    }

    long line() {
        return fields.line();
    }

    String text() {
        return fields.lineText();
    }

    /** Has the lines after this one come again in the next block. The first is the empty end of this one. */
    void leaveRest(TextBlock block) {
        block.carryOver(fields.lineTo(), line());
    }

    double number() throws IOException {
        if (field == fields.size() || fields.isEmpty(field)) {
            throw bad("has too few fields");
        }
        Spelling kind = numeral.read(fields.bytes(), fields.from(field), fields.to(field));
        field++;
        if (kind != Spelling.TEXT && kind != Spelling.COMMA) {
            return kind == Spelling.INTEGER ? (int) numeral.value() : numeral.value();
        }
        String token = fields.text(field - 1);
        Double special = token.equals("NA") ? Double.valueOf(DoubleList.MISSING) : Spelling.SPECIAL.get(token);
        if (special == null) {
            throw bad("has " + Text.quote(token) + " in place of a number");
        }
        return special;
    }

    long whole(int least, long most) throws IOException {
        long plain = field < fields.size() ? fields.whole(field) : FieldScanner.NOT_WHOLE;
        if (plain >= least && plain <= most) {
            field++;
            return plain;
        }
        double value = number();
        long whole = (long) value;
        if (Double.compare((double) whole, value + 0.0) != 0 || whole < least || whole > most) {
            throw bad("has a position or size that is not a whole number from " + least + " to " + most);
        }
        return whole;
    }

    IOException bad(String fault) {
        return new IOException("line " + line() + ": " + Text.quote(text()) + " " + fault);
    }
}
