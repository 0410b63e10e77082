package org.biocj.ranges;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** Reads ranges such as {@code chr1:1,000-2,000:+}. */
final class RangeText {
    private static final String NUMBER = "\\s*+([+-]?\\d[\\d,]*+)\\s*+";
    // The name is greedy, so that it may hold colons.
    private static final Pattern RANGE =
            Pattern.compile("(.+):" + NUMBER + "(?:(?:-|\\.\\.)" + NUMBER + ")?(?::([-+*]?))?");

    private RangeText() {}

    static GRanges parse(StringList texts) {
        String[] sequences = new String[texts.length()];
        String[] strands = new String[texts.length()];
        Bounds[] bounds = new Bounds[texts.length()];
        for (int row = 0; row < texts.length(); row++) {
            Matcher parts = RANGE.matcher(texts.isMissing(row) ? "" : texts.get(row));
            if (!parts.matches()) {
                throw error(texts, row, "a form like \"chr1:100-200:+\", \"chr1:100-200\" or \"chr1:100\" is expected");
            }
            sequences[row] = parts.group(1);
            strands[row] = parts.group(4) == null || parts.group(4).isEmpty() ? "*" : parts.group(4);
            try {
                bounds[row] = new Bounds(
                        number(parts.group(2)), number(Objects.requireNonNullElse(parts.group(3), parts.group(2))));
            } catch (NumberFormatException e) {
                throw error(texts, row, "its coordinates must fit an integer");
            }
        }
        IRanges ranges = IRanges.generate("parse", bounds.length, row -> bounds[row]);
        return GRanges.of(StringList.adopt(sequences), ranges.withNames(texts.names()), StringList.adopt(strands));
    }

    private static int number(String text) {
        return Integer.parseInt(text.replace(",", ""));
    }

    private static IllegalArgumentException error(StringList texts, int row, String expected) {
        return new IllegalArgumentException(
                "parse: text " + row + " is " + Text.quote(texts.getOrNull(row)) + ", but " + expected);
    }
}
