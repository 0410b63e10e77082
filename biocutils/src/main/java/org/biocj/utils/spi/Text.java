package org.biocj.utils.spi;

import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Measures and shortens text for a terminal. */
public final class Text {
    /** The width that printing aims for. */
    public static final int LINE_WIDTH = 80;

    /** First and last code points of the blocks that Unicode calls wide or full-width. */
    private static final int[] WIDE_BLOCKS = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19,
        0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000,
                0x3FFFD
    };

    private Text() {}

    /** The number of terminal cells that the text takes. */
    public static int width(String text) {
        return text.codePoints().map(Text::width).sum();
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int i = 0; i < WIDE_BLOCKS.length && codePoint >= WIDE_BLOCKS[i]; i += 2) {
            if (codePoint <= WIDE_BLOCKS[i + 1]) {
                return 2;
            }
        }
        return 1;
    }

    /** Right-aligns the text in a field. */
    public static String padLeft(String text, int width) {
        return " ".repeat(Math.max(0, width - width(text))) + text;
    }

    /** Left-aligns the text in a field. */
    public static String padRight(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    /** One printable line of at most this width: control characters are escaped, and a cut ends in two dots. */
    public static String fit(@Nullable String text, int width) {
        if (text == null) {
            return "<NA>";
        }
        StringBuilder line = new StringBuilder();
        int used = 0;
        int cut = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            String piece = printable(text.codePointAt(i));
            used += width(piece);
            if (used > width || line.length() > 8 * width) {
                return line.substring(0, cut) + "..";
            }
            line.append(piece);
            if (used <= width - 2) {
                cut = line.length();
            }
        }
        return line.toString();
    }

    private static String printable(int codePoint) {
        if (codePoint == '\n' || codePoint == '\t') {
            return codePoint == '\n' ? "\\n" : "\\t";
        }
        // A lone surrogate stands for a byte that was invalid in its file's encoding.
        if (Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE) {
            return String.format("\\x%02x", codePoint & 0xFF);
        }
        return Character.toString(codePoint);
    }

    /** The text in double quotes, shortened, for a message. */
    public static String quote(@Nullable String text) {
        return text == null ? "NA" : '"' + fit(text, 60) + '"';
    }

    /** A count with its noun, as in "1 row" and "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A line of Bioconductor's summaries, as in "colnames(80): a b ... y z". */
    public static String summary(String label, int count, IntFunction<@Nullable String> item) {
        return (label + "(" + count + "): " + abridge(count, item, " ")).stripTrailing();
    }

    /** All of a few items, or the first and last two of many. */
    public static String abridge(int count, IntFunction<@Nullable String> item, String separator) {
        StringJoiner line = new StringJoiner(separator);
        for (int i = 0; i < count; i++) {
            if (i == 2 && count > 5) {
                line.add("...");
                i = count - 2;
            }
            line.add(fit(item.apply(i), 40));
        }
        return line.toString();
    }

    /** Compares by Unicode code point, which is the byte order of UTF-8 and R's order in the C locale. */
    public static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return rank(left.charAt(i)) - rank(right.charAt(i));
            }
        }
        return left.length() - right.length();
    }

    /** The place of a UTF-16 unit in code point order, where surrogates come after all other units. */
    private static int rank(char unit) {
        if (unit < Character.MIN_SURROGATE) {
            return unit;
        }
        return unit <= Character.MAX_SURROGATE ? unit + 0x2000 : unit - 0x800;
    }
}
