package org.biocj.io.text;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** What a field looks like, and how values are spelled. */
enum Spelling {
    INTEGER,
    /** A whole number beyond 32 bits that a double holds exactly, or one with an exponent, or Inf or NaN. */
    WIDE,
    POINT,
    COMMA,
    BOOLEAN,
    TEXT;

    private static final Pattern THOUSANDS =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}([,.' \\xA0\\u202F][0-9]{3})+([.,][0-9]+)?");
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r]");

    /**
     * The start of what no spreadsheet can parse as a formula: an operator without an operand, as in "-/-", or digits that
     * run into letters, as in "-124C>T".
     */
    private static final Pattern NO_FORMULA = Pattern.compile("[-+ ]++([*/^&<>=]|$)|[-+][^\"'(\\[{]*?"
            + "((?<![\\p{L}\\p{N}_.$])[0-9][0-9.]*+(?![eE][-+]?[0-9])[\\p{L}_]|[-+*/^&<>=]$)");

    /** The booleans, with their values as numbers. */
    static final Map<String, Double> BOOLEANS =
            Map.of("TRUE", 1.0, "True", 1.0, "true", 1.0, "FALSE", 0.0, "False", 0.0, "false", 0.0);

    /** The numbers without digits. */
    static final Map<String, Double> SPECIAL = Map.of(
            "Inf", Double.POSITIVE_INFINITY,
            "inf", Double.POSITIVE_INFINITY,
            "Infinity", Double.POSITIVE_INFINITY,
            "-Inf", Double.NEGATIVE_INFINITY,
            "-inf", Double.NEGATIVE_INFINITY,
            "-Infinity", Double.NEGATIVE_INFINITY,
            "NaN", Double.NaN,
            "nan", Double.NaN);

    boolean isNumber() {
        return this != BOOLEAN && this != TEXT;
    }

    static Spelling of(String field) {
        NumberScanner numeral = new NumberScanner();
        Spelling kind = numeral.read(field);
        if (kind != TEXT) {
            return numeral.isIdentifier() ? TEXT : kind;
        }
        return SPECIAL.containsKey(field) ? WIDE : BOOLEANS.containsKey(field) ? BOOLEAN : TEXT;
    }

    /** Judges by the grammar of numbers alone; a whole one is {@link #WIDE}. */
    static Spelling ofNumber(String field) {
        Spelling kind = new NumberScanner().read(field);
        return kind == INTEGER || (kind == TEXT && SPECIAL.containsKey(field)) ? WIDE : kind;
    }

    static boolean mayHaveThousands(String field) {
        return THOUSANDS.matcher(field).matches();
    }

    /** The value of a field that {@link #ofNumber} accepts. */
    static double number(String field) {
        NumberScanner numeral = new NumberScanner();
        return numeral.read(field) == TEXT ? Objects.requireNonNull(SPECIAL.get(field)) : numeral.value();
    }

    static boolean isTrue(String field) {
        return BOOLEANS.getOrDefault(field, 0.0) == 1;
    }

    /** Puts an apostrophe before what a spreadsheet would evaluate, and before what looks guarded already. */
    static String guard(String text) {
        return mayBeGuarded(text) && (text.charAt(0) == '\'' || isFormula(text.stripLeading())) ? "'" + text : text;
    }

    /** Removes the apostrophe also where it is needless, as in the files of versions 0.1 and 0.2. */
    static String unguard(String field) {
        return field.startsWith("'") && mayBeGuarded(field.substring(1)) ? field.substring(1) : field;
    }

    private static boolean mayBeGuarded(String text) {
        return text.length() > 1
                && text.charAt(0) <= '@'
                && FORMULA.matcher(text).lookingAt()
                && !ofNumber(text).isNumber();
    }

    /** A bar or an exclamation mark can call another program, whatever stands around it. */
    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).lookingAt()
                && (text.contains("|")
                        || text.contains("!")
                        || !NO_FORMULA.matcher(text).lookingAt());
    }
}
