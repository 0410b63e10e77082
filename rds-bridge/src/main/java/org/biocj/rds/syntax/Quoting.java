package org.biocj.rds.syntax;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Quotes and escapes names and strings as R code needs them. */
public final class Quoting {
    private static final Pattern SYNTACTIC = Pattern.compile("(?:\\p{L}|\\.(?![0-9]))[\\p{L}0-9._]*");
    private static final Set<String> RESERVED = Set.of(
            "if else repeat while function for next break in TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_ NA_complex_"
                    .split(" ", -1));

    private Quoting() {}

    /** A name as it is, or in backticks if R needs them. */
    public static String name(String name) {
        return SYNTACTIC.matcher(name).matches() && !RESERVED.contains(name) ? name : quoted(name, '`');
    }

    /** A string in double quotes. */
    public static String string(String text) {
        return quoted(text, '"');
    }

    private static String quoted(String text, char mark) {
        StringBuilder quoted = new StringBuilder().append(mark);
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            int escape = "\n\t\r\\".indexOf(letter);
            if (escape >= 0 || letter == mark) {
                quoted.append('\\').append(escape >= 0 ? "ntr\\".charAt(escape) : mark);
            } else if (Character.isISOControl(letter)) {
                quoted.append("\\u").append(String.format(Locale.ROOT, "%04x", (int) letter));
            } else {
                quoted.append(letter);
            }
        }
        return quoted.append(mark).toString();
    }
}
