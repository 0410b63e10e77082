package org.biocj.io.text;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** What the first pass learns of one column. It keeps no values. */
final class Survey {
    /** Missing among numbers and booleans, but text among text. */
    static final Set<String> PLACEHOLDERS =
            Set.of("N/A", "n/a", "#N/A", "#NA", "<NA>", "na", "NULL", "null", "None", "\\N", ".", "-");

    private final Set<Spelling> seen = EnumSet.noneOf(Spelling.class);
    private boolean quoted;
    private boolean filled;
    private boolean placeholder;
    private boolean words;
    private boolean isIdentifier;
    private boolean sureMark;
    private boolean bareValue;
    private long numbersAhead;
    private boolean bareNumber;
    private boolean plainThousands;
    private @Nullable String doubt;
    private @Nullable String paddedPoint;

    /** Notes any field. */
    void noteField(String field, boolean isQuoted) {
        quoted |= isQuoted;
        filled |= !field.isEmpty();
    }

    void notePlaceholder() {
        placeholder = true;
    }

    /** Notes a field that is not missing. */
    void noteValue(String field, boolean isQuoted, long line) {
        Spelling kind = Spelling.of(field);
        numbersAhead += kind.isNumber() && !isQuoted ? 1 : -1;
        bareNumber |= kind.isNumber() && !isQuoted;
        if (words) {
            return;
        }
        seen.add(kind);
        bareValue |= !isQuoted;
        plainThousands |= kind == Spelling.INTEGER && field.length() > (field.charAt(0) == '-' ? 4 : 3);
        if (kind == Spelling.POINT && paddedPoint == null && field.endsWith("0")) {
            paddedPoint = "line " + line + ": " + Text.quote(field);
        }
        boolean marked = kind == Spelling.POINT || kind == Spelling.COMMA;
        if (kind == Spelling.TEXT || (marked && (!sureMark || (uses(Spelling.POINT) && uses(Spelling.COMMA))))) {
            boolean thousands = Spelling.mayHaveThousands(field);
            sureMark |= marked && !thousands;
            words = kind == Spelling.TEXT && !thousands;
            isIdentifier = words && Spelling.ofNumber(field).isNumber();
            if (words || (thousands && (doubt == null || kind == Spelling.TEXT))) {
                doubt = "line " + line + ": " + Text.quote(field);
            }
        }
    }

    /** The first word of a column that holds mostly numbers, with its line. */
    Optional<String> strayWord() {
        return Optional.ofNullable(words && numbersAhead > 0 && !isIdentifier ? doubt : null);
    }

    /** The first value that is no number, or else the first that may have a thousands separator, with its line. */
    Optional<String> culprit() {
        return Optional.ofNullable(doubt);
    }

    /** The first number with a point that ends in a zero, with its line. */
    Optional<String> paddedPoint() {
        return Optional.ofNullable(paddedPoint);
    }

    /** Whether a whole number has four digits or more, and no separator. */
    boolean hasPlainThousands() {
        return plainThousands;
    }

    boolean hasNumbers() {
        return bareNumber;
    }

    static IllegalArgumentException thousands(String value, String name) {
        return new IllegalArgumentException(value + " in column " + Text.quote(name)
                + " may have a thousands separator; remove those, or use the setting decimal or types="
                + Text.fit(name, 40) + ":string");
    }

    boolean isEmpty() {
        return !filled;
    }

    boolean uses(Spelling spelling) {
        return seen.contains(spelling);
    }

    /** Whether the column holds numbers whose decimal mark can be nothing else. */
    boolean proves(Spelling mark, boolean quotesMeanText) {
        return sureMark && uses(mark) && isNumeric() && !(quoted && quotesMeanText);
    }

    private boolean isNumeric() {
        return seen.stream().allMatch(Spelling::isNumber) && !(uses(Spelling.POINT) && uses(Spelling.COMMA));
    }

    /**
     * The column's type.
     *
     * @param marks the decimal marks that the file is known to use
     */
    ColumnType type(String name, boolean quotesMeanText, Set<Spelling> marks) {
        boolean isText = quoted && quotesMeanText && !bareValue;
        if (words || isText || (seen.isEmpty() && placeholder)) {
            return ColumnType.STRING;
        }
        if (seen.isEmpty() || uses(Spelling.BOOLEAN)) {
            return seen.size() > 1 ? ColumnType.STRING : ColumnType.BOOLEAN;
        }
        boolean readable = isNumeric()
                && Stream.of(Spelling.POINT, Spelling.COMMA).filter(this::uses).allMatch(marks::contains);
        if (!readable && doubt != null) {
            throw thousands(doubt, name);
        }
        if (!readable) {
            return ColumnType.STRING;
        }
        return seen.equals(Set.of(Spelling.INTEGER)) ? ColumnType.INTEGER : ColumnType.DOUBLE;
    }
}
