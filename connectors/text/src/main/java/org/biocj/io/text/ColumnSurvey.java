package org.biocj.io.text;

import java.util.Optional;
import java.util.Set;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** What is learned of one column, or of its part in one block. It keeps no values. */
final class ColumnSurvey {
    /** Missing among numbers and booleans, but text among text. */
    static final Set<String> PLACEHOLDERS =
            Set.of("N/A", "n/a", "#N/A", "#NA", "<NA>", "na", "NULL", "null", "None", "\\N", ".", "-");

    /** A name such as 1.10 has no more digits after its point. */
    private static final int LONGEST_SUFFIX = 4;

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
    private boolean nameLike;
    private boolean unlikeName;
    private boolean unlikeList;
    private boolean roundabout;
    /** A bit for each number of digits that a fraction has. */
    private int fractionLengths;

    private @Nullable Spelling firstMark;
    private boolean firstMarkIsSure;
    private @Nullable Sighting doubtfulPoint;
    private @Nullable Sighting doubtfulComma;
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

    /** Notes how a number is spelled that is no plain integer. */
    void noteDigits(Spelling kind, NumberScanner number, double value) {
        if (unlikeName && kind == Spelling.POINT && hasLongFraction()) {
            // These are measurements, whatever follows.
            return;
        }
        boolean isWhole = value == Math.rint(value);
        nameLike |= !isWhole || number.hasExponent() || number.isRoundabout();
        unlikeName = unlikeName || !number.mayBeName();
        unlikeList = unlikeList || (kind == Spelling.COMMA && !number.mayBeList());
        roundabout |= number.isRoundabout();
        fractionLengths |= number.hasExponent() ? 3 : isWhole ? 0 : 1 << number.fractionDigits();
    }

    /** Notes a number with a decimal mark, and says whether it is the first that {@link #noteDoubtful} needs. */
    boolean noteMark(Spelling mark, boolean isSure) {
        sureMark |= isSure;
        if (firstMark == null) {
            firstMark = mark;
            firstMarkIsSure = isSure;
        }
        return !isSure && (mark == Spelling.POINT ? doubtfulPoint : doubtfulComma) == null;
    }

    void noteDoubtful(Spelling mark, Sighting number) {
        if (mark == Spelling.POINT) {
            doubtfulPoint = number;
        } else {
            doubtfulComma = number;
        }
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
        nameLike |= later.nameLike;
        unlikeName |= later.unlikeName;
        unlikeList |= later.unlikeList;
        roundabout |= later.roundabout;
        fractionLengths |= later.fractionLengths;
        if (later.uses(Spelling.TEXT) || later.firstMark != null) {
            sureMark |= later.sureMark;
            if (firstMark == null) {
                firstMark = later.firstMark;
                firstMarkIsSure = later.firstMarkIsSure;
            }
            doubtfulPoint = first(doubtfulPoint, later.doubtfulPoint);
            doubtfulComma = first(doubtfulComma, later.doubtfulComma);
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

    /** Whether these rows leave it open, or show, that their column is text. */
    boolean mayBeText(boolean quotesMeanText) {
        return uses(Spelling.TEXT) || !hasValues() || (quotesMeanText && !bareValue);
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

    /** Whether the numbers could be names such as 1.10 or 1E2. */
    boolean mayBeNames() {
        return nameLike && !unlikeName && !uses(Spelling.COMMA);
    }

    /** Whether the numbers with a comma could be pairs such as 12,30. */
    boolean mayBeLists() {
        return !unlikeList;
    }

    /** Whether two fields could spell one number. They cannot if all are as short as possible, or all equally long. */
    boolean mayMerge() {
        return roundabout && Integer.bitCount(fractionLengths) > 1 && !hasLongFraction();
    }

    private boolean hasLongFraction() {
        return fractionLengths >>> (LONGEST_SUFFIX + 1) != 0;
    }

    /** Whether a whole number has four digits or more, and no separator. */
    boolean hasPlainThousands() {
        return plainThousands;
    }

    /** Whether all values are integers, and one {@link #hasPlainThousands}. */
    boolean hasOnlyLargeIntegers() {
        return plainThousands && usesOnly(Spelling.INTEGER);
    }

    boolean hasNumbers() {
        return bareNumber;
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
            throw DecimalMarks.thousands(culprit().get(), name, uses(Spelling.COMMA) ? "," : ".");
        }
        if (!readable) {
            return ColumnType.STRING;
        }
        return usesOnly(Spelling.INTEGER) ? ColumnType.INTEGER : ColumnType.DOUBLE;
    }
}
