package org.biocj.io.text.ranges;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.biocj.utils.DoubleList;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A cursor over the lines of a ranges file. It parses fields, and its errors say where. Columns count from 0 here. */
final class LineCursor {
    private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.000");

    private interface Source {
        @Nullable
        String readLine() throws IOException;
    }

    private final Source source;
    private final List<String> fields = new ArrayList<>();
    private String text = "";
    private long number;

    LineCursor(BufferedReader text) {
        source = text::readLine;
    }

    /** Over lines that each end in a line feed. */
    LineCursor(String lines, long firstNumber) {
        number = firstNumber - 1;
        int[] start = {0};
        source = () -> {
            int from = start[0];
            start[0] = lines.indexOf('\n', from) + 1;
            return start[0] == 0 ? null : lines.substring(from, start[0] - 1);
        };
    }

    static boolean isTrack(String line) {
        return line.startsWith("track ") || line.equals("track") || (line.startsWith("track\t") && line.contains("="));
    }

    static boolean isRemark(String line) {
        return line.isBlank() || line.startsWith("#") || line.startsWith("browser ");
    }

    boolean next() throws IOException {
        String line = source.readLine();
        text = line == null ? "" : line;
        number++;
        return line != null;
    }

    String text() {
        return text;
    }

    long number() {
        return number;
    }

    /** Splits at tabs, or at spaces if those may separate and there is no tab. Gives the count without empty last fields. */
    int split(boolean orSpaces) {
        fields.clear();
        char separator = orSpaces && text.indexOf('\t') < 0 ? ' ' : '\t';
        int filled = 0;
        int from = 0;
        while (from <= text.length()) {
            int to = text.indexOf(separator, from);
            to = to < 0 ? text.length() : to;
            String field = text.substring(from, to).strip();
            if (separator == '\t' || !field.isEmpty()) {
                fields.add(field);
            }
            filled = field.isEmpty() ? filled : fields.size();
            from = to + 1;
        }
        if (orSpaces && isQuoted(field(0))) {
            // R's write.table puts all text in quotes.
            fields.replaceAll(field -> isQuoted(field) ? field.substring(1, field.length() - 1) : field);
        }
        return filled;
    }

    private static boolean isQuoted(String field) {
        return field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
    }

    void requireColumns(int least, int most, String expected) throws IOException {
        if (fields.size() < least) {
            throw new IOException("line " + number + " ends after column " + fields.size() + ", but " + expected
                    + " are expected: " + Text.quote(text));
        }
        for (int column = most; column < fields.size(); column++) {
            if (!fields.get(column).isEmpty()) {
                throw bad(column, "surplus", "the end of the line after " + expected);
            }
        }
    }

    String field(int column) {
        return column < fields.size() ? fields.get(column) : "";
    }

    @Nullable
    String optional(int column) {
        String field = field(column);
        return field.isEmpty() || field.equals(".") ? null : field;
    }

    int integer(int column, String name, int least, int most) throws IOException {
        return integer(field(column), column, name, least, most);
    }

    /** Parses a part of a field. */
    int integer(String part, int column, String name, int least, int most) throws IOException {
        long value = whole(part);
        if (value < least || value > most) {
            throw bad(column, name, part, "a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    private static long whole(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException notPlain) {
            // R writes 100000 as 1e+05. In 2.000, the point may separate thousands.
            double value = THOUSANDS.matcher(text).matches()
                    ? Double.NaN
                    : Numeral.finite(text).orElse(Double.NaN);
            return value == Math.rint(value) ? (long) value : Long.MIN_VALUE;
        }
    }

    double real(int column, String name) throws IOException {
        String field = optional(column);
        if (field == null || field.equals("NA")) {
            return DoubleList.MISSING;
        }
        return Numeral.any(field).orElseThrow(() -> bad(column, name, "a number or \".\""));
    }

    /** A field's number, or NaN if it holds none. */
    double numberOrNaN(int column) {
        return optional(column) == null
                ? Double.NaN
                : Numeral.finite(field(column)).orElse(Double.NaN);
    }

    IOException bad(int column, String name, String expected) {
        return bad(column, name, field(column), expected);
    }

    IOException bad(int column, String name, String value, String expected) {
        return new IOException("line " + number + ", column " + (column + 1) + " (" + name + "): found "
                + Text.quote(value) + ", but " + expected + " is expected");
    }
}
