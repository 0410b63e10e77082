package org.biocj.io.text;

import java.io.IOException;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;

/** The scanner's lines as Matrix Market means them, and their numbers in turn. */
final class MarketLines {
    private final FieldScanner fields = new FieldScanner(' ', FieldScanner.Quotes.NONE);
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
        while (fields.nextOrBlank()) {
            if (!hasSingleSpaces()) {
                fields.splitAtBlanks();
            }
            if (!fields.isBlank()) {
                return true;
            }
        }
        return false;
    }

    private boolean hasSingleSpaces() {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.isEmpty(i)) {
                return false;
            }
        }
        return !fields.mayBePadded();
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
        long digits = digits();
        if (digits < 0) {
            return otherNumber();
        }
        field++;
        return (double) digits;
    }

    /** The next field's value, or -1 unless it is plain digits. */
    private long digits() {
        return field < fields.size() ? Numeral.unsigned(fields.bytes(), fields.from(field), fields.to(field)) : -1;
    }

    private double otherNumber() throws IOException {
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
        long plain = digits();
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
