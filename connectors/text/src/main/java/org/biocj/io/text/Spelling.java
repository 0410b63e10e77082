package org.biocj.io.text;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.biocj.utils.DoubleList;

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
    private static final Set<String> TRUE = Set.of("TRUE", "True", "true");
    private static final Set<String> FALSE = Set.of("FALSE", "False", "false");
    private static final Map<String, Double> SPECIAL = Map.of(
            "Inf", Double.POSITIVE_INFINITY,
            "inf", Double.POSITIVE_INFINITY,
            "Infinity", Double.POSITIVE_INFINITY,
            "-Inf", Double.NEGATIVE_INFINITY,
            "-inf", Double.NEGATIVE_INFINITY,
            "-Infinity", Double.NEGATIVE_INFINITY,
            "NaN", Double.NaN,
            "nan", Double.NaN);
    private static final long LARGEST_EXACT = 1L << 53;

    boolean isNumber() {
        return this != BOOLEAN && this != TEXT;
    }

    /** Leading zeros, and more digits than a double holds, mark an identifier. */
    static Spelling of(String field) {
        int start = afterSign(field, 0);
        int end = afterDigits(field, start);
        if (end - start > 1 && field.charAt(start) == '0') {
            return TEXT;
        }
        if (end == field.length() && end > start) {
            long size = end - start > 18 ? Long.MAX_VALUE : Long.parseLong(field, start, end, 10);
            return size <= Integer.MAX_VALUE ? INTEGER : size <= LARGEST_EXACT ? WIDE : TEXT;
        }
        Spelling number = ofNumber(field);
        return number == TEXT && (TRUE.contains(field) || FALSE.contains(field)) ? BOOLEAN : number;
    }

    /** Judges by the grammar of numbers alone; a whole one is {@link #WIDE}. */
    static Spelling ofNumber(String field) {
        int start = afterSign(field, 0);
        int end = afterDigits(field, start);
        int digits = end - start;
        Spelling kind = WIDE;
        if (end < field.length() && (field.charAt(end) == '.' || field.charAt(end) == ',')) {
            kind = field.charAt(end) == '.' ? POINT : COMMA;
            int fraction = end + 1;
            end = afterDigits(field, fraction);
            digits += end - fraction;
        }
        if (end < field.length() && (field.charAt(end) == 'e' || field.charAt(end) == 'E')) {
            int exponent = afterSign(field, end + 1);
            end = afterDigits(field, exponent);
            digits = end > exponent ? digits : 0;
        }
        if (digits > 0 && end == field.length()) {
            return kind;
        }
        return SPECIAL.containsKey(field) ? WIDE : TEXT;
    }

    private static int afterSign(String field, int at) {
        return at < field.length() && "-+\u2212".indexOf(field.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int afterDigits(String field, int from) {
        int at = from;
        while (at < field.length() && field.charAt(at) >= '0' && field.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    static boolean mayHaveThousands(String field) {
        return THOUSANDS.matcher(field).matches();
    }

    /** The value of a field that {@link #ofNumber} accepts. */
    static double number(String field) {
        Double special = SPECIAL.get(field);
        return special != null
                ? special
                : Double.parseDouble(field.replace(',', '.').replace('\u2212', '-'));
    }

    static boolean isTrue(String field) {
        return TRUE.contains(field);
    }

    /** Digits that read back as the same double. */
    static String spell(double value) {
        if (DoubleList.isMissingValue(value)) {
            return "NA";
        }
        return Double.isInfinite(value) ? (value > 0 ? "Inf" : "-Inf") : Double.toString(value);
    }

    /** Puts an apostrophe before what a spreadsheet would run, and before what looks guarded already. */
    static String guard(String text) {
        boolean harmless = text.length() == 1
                || !FORMULA.matcher(text).lookingAt()
                || ofNumber(text).isNumber();
        return harmless ? text : "'" + text;
    }

    static String unguard(String field) {
        return field.startsWith("'") && guard(field.substring(1)).equals(field) ? field.substring(1) : field;
    }
}
