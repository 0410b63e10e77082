package org.biocj.rds.literal;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;

/** Spells names and the values of atomic vectors as R code. */
final class VectorCode {
    private static final Pattern SYNTACTIC = Pattern.compile("(?:\\p{L}|\\.(?![0-9]))[\\p{L}0-9._]*");
    private static final Set<String> RESERVED = Set.of(
            "if else repeat while function for next break in TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_ NA_complex_"
                    .split(" ", -1));

    private VectorCode() {}

    static String name(String name) {
        return SYNTACTIC.matcher(name).matches() && !RESERVED.contains(name) ? name : quoted(name, '`');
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

    static boolean isSequence(RVector vector) {
        if (!(vector instanceof RInteger integers)
                || vector.length() < 2
                || integers.values().isMissing(0)) {
            return false;
        }
        IntegerList values = integers.values();
        return IntStream.range(0, values.length())
                .allMatch(i -> !values.isMissing(i) && values.get(i) == (long) values.get(0) + i);
    }

    static String empty(RVector vector) {
        return (vector instanceof RDouble ? "numeric" : vector.typeName()) + "(0)";
    }

    static String value(RVector vector, int i) {
        Column values = (Column) vector.payload();
        if (values.isMissing(i)) {
            boolean telling = vector.length() == 1 && !(vector instanceof RLogical);
            return telling ? "NA_" + (vector instanceof RDouble ? "real" : vector.typeName()) + "_" : "NA";
        } else if (vector instanceof RString text) {
            return quoted(text.values().get(i), '"');
        } else if (vector instanceof RLogical logical) {
            return logical.values().get(i) == 0 ? "FALSE" : "TRUE";
        } else if (vector instanceof RDouble numbers) {
            return String.valueOf(NumberText.of(numbers.values().get(i), 0));
        }
        return (vector instanceof RRaw ? "0x" : "") + values.cell(i) + (vector instanceof RInteger ? "L" : "");
    }
}
