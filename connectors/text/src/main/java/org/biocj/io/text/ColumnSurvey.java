package org.biocj.io.text;

import java.util.Optional;
import java.util.Set;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** What is learned of one column, or of its part in one block. It keeps no values. */
final class ColumnSurvey {
    /** Missing among numbers and booleans, but text among text. */
    static final Set<String> PLACEHOLDERS =
            Set.of("N/A", "n/a", "#N/A", "#NA", "<NA>", "na", "NULL", "null", "None", "\\N", ".", "-");

    /** A value and its line. */
    record Sighting(long line, String value) {
        @Override
        public String toString() {
            return "line " + line + ": " + Text.quote(value);
        }
    }

    private boolean quoted;
    private boolean filled;
    private boolean bareField;
    private boolean placeholder;
    private boolean quotedMissing;
    private long numbersAhead;
    private boolean bareNumber;

    // The rest concerns only the values up to the first word. A spelling has the bit of its ordinal.
    private int seen;
    private boolean bareValue;
    private boolean plainThousands;
    private boolean sureMark;
    private @Nullable Spelling firstMark;
    private boolean firstMarkIsSure;
    private @Nullable Sighting doubtfulPoint;
    private @Nullable Sighting doubtfulComma;
    private @Nullable Sighting paddedPoint;
    private @Nullable Sighting grouped;
    private @Nullable Sighting word;

    /** Notes any field. */
    void noteField(boolean isEmpty, boolean isQuoted) {
        quoted |= isQuoted;
        filled |= !isEmpty;
        bareField |= !isEmpty && !isQuoted;
    }

    void noteAbsence(boolean isPlaceholder, boolean isMissing, boolean isQuoted) {
        placeholder |= isPlaceholder;
        quotedMissing |= isMissing && isQuoted;
    }

    /** Counts values that are not missing. This is all that there is to note after the first word. */
    void count(boolean areBareNumbers, int count) {
        numbersAhead += areBareNumbers ? count : -count;
        bareNumber |= areBareNumbers;
    }

    void noteValue(Spelling kind, boolean isQuoted, double value) {
        seen |= bit(kind);
        bareValue |= !isQuoted;
        plainThousands |= kind == Spelling.INTEGER && Math.abs(value) >= 1000;
    }

    /** Notes a number with a decimal mark, and says whether it is the first of a sort that {@link #noteExample} keeps. */
    boolean noteMark(Spelling mark, boolean isSure, boolean isPadded) {
        sureMark |= isSure;
        if (firstMark == null) {
            firstMark = mark;
            firstMarkIsSure = isSure;
        }
        return mark == Spelling.POINT
                ? (!isSure && doubtfulPoint == null) || (isPadded && paddedPoint == null)
                : !isSure && doubtfulComma == null;
    }

    void noteExample(Spelling mark, boolean isSure, Sighting number) {
        boolean isPoint = mark == Spelling.POINT;
        doubtfulPoint = first(doubtfulPoint, isPoint && !isSure ? number : null);
        doubtfulComma = first(doubtfulComma, !isPoint && !isSure ? number : null);
        paddedPoint = first(paddedPoint, isPoint && number.value().endsWith("0") ? number : null);
    }

    void noteText(Sighting text) {
        if (Spelling.mayHaveThousands(text.value())) {
            grouped = text;
        } else {
            word = text;
        }
    }

    /** Adds what was learned of the rows that follow. The outcome does not depend on where they were cut. */
    void include(ColumnSurvey later) {
        quoted |= later.quoted;
        filled |= later.filled;
        bareField |= later.bareField;
        placeholder |= later.placeholder;
        quotedMissing |= later.quotedMissing;
        numbersAhead += later.numbersAhead;
        bareNumber |= later.bareNumber;
        if (word != null) {
            return;
        }
        seen |= later.seen;
        bareValue |= later.bareValue;
        plainThousands |= later.plainThousands;
        if (later.uses(Spelling.TEXT) || later.firstMark != null) {
            sureMark |= later.sureMark;
            if (firstMark == null) {
                firstMark = later.firstMark;
                firstMarkIsSure = later.firstMarkIsSure;
            }
            doubtfulPoint = first(doubtfulPoint, later.doubtfulPoint);
            doubtfulComma = first(doubtfulComma, later.doubtfulComma);
            paddedPoint = first(paddedPoint, later.paddedPoint);
            grouped = first(later.grouped, grouped);
            word = later.word;
        }
    }

    private static @Nullable Sighting first(@Nullable Sighting one, @Nullable Sighting other) {
        return one != null ? one : other;
    }

    boolean hasWords() {
        return word != null;
    }

    boolean hasValues() {
        return seen != 0;
    }

    boolean hasBareValues() {
        return bareValue;
    }

    /** Whether a field is neither empty nor in quotes. */
    boolean hasBareFields() {
        return bareField;
    }

    boolean hasQuotedMissing() {
        return quotedMissing;
    }

    /** Whether the values, as numbers, are just what a column of this type holds. */
    boolean fits(ColumnType type, Set<Spelling> marks) {
        return switch (type) {
            case BOOLEAN -> usesOnly(Spelling.BOOLEAN);
            case INTEGER -> usesOnly(Spelling.INTEGER);
            case DOUBLE -> !uses(Spelling.TEXT) && !uses(Spelling.BOOLEAN) && hasOnly(marks);
            default -> false;
        };
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    private static int bit(Spelling spelling) {
        return 1 << spelling.ordinal();
    }

    private boolean usesOnly(Spelling spelling) {
        return (seen & ~bit(spelling)) == 0;
    }

    private boolean hasOnly(Set<Spelling> marks) {
        return (!uses(Spelling.POINT) || marks.contains(Spelling.POINT))
                && (!uses(Spelling.COMMA) || marks.contains(Spelling.COMMA));
    }

    /** The first word of a column that holds mostly numbers, with its line. */
    Optional<String> strayWord() {
        return Optional.ofNullable(word)
                .filter(first ->
                        numbersAhead > 0 && !Spelling.ofNumber(first.value()).isNumber())
                .map(Sighting::toString);
    }

    /** The first value that is no number, or else one that may have a thousands separator, with its line. */
    Optional<String> culprit() {
        boolean isPoint = firstMark == Spelling.POINT;
        // A mark is beyond doubt if its first use in the column is; the other mark never is.
        Sighting marked = isPoint != firstMarkIsSure ? doubtfulPoint : doubtfulComma;
        return Optional.ofNullable(first(word, first(grouped, marked))).map(Sighting::toString);
    }

    /** The first number with a point that ends in a zero, with its line. */
    Optional<String> paddedPoint() {
        return Optional.ofNullable(paddedPoint).map(Sighting::toString);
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
        return (seen & bit(spelling)) != 0;
    }

    /** Whether the column holds numbers whose decimal mark can be nothing else. */
    boolean proves(Spelling mark, boolean quotesMeanText) {
        return sureMark && uses(mark) && isNumeric() && !(quoted && quotesMeanText);
    }

    private boolean isNumeric() {
        return !uses(Spelling.TEXT) && !uses(Spelling.BOOLEAN) && !(uses(Spelling.POINT) && uses(Spelling.COMMA));
    }

    /**
     * The column's type.
     *
     * @param marks the decimal marks that the file is known to use
     */
    ColumnType type(String name, boolean quotesMeanText, Set<Spelling> marks) {
        boolean isText = quoted && quotesMeanText && !bareValue;
        if (hasWords() || isText || (!hasValues() && placeholder)) {
            return ColumnType.STRING;
        }
        if (!hasValues() || uses(Spelling.BOOLEAN)) {
            return usesOnly(Spelling.BOOLEAN) ? ColumnType.BOOLEAN : ColumnType.STRING;
        }
        boolean readable = isNumeric() && hasOnly(marks);
        if (!readable && culprit().isPresent()) {
            throw thousands(culprit().get(), name);
        }
        if (!readable) {
            return ColumnType.STRING;
        }
        return usesOnly(Spelling.INTEGER) ? ColumnType.INTEGER : ColumnType.DOUBLE;
    }
}
