package org.biocj.utils;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.biocj.utils.internal.Text;

/** Reads text as numbers or dates. What is none is an error, never a missing value. */
final class Parsing {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d{1,4})?+");

    private Parsing() {}

    static DoubleList doubles(StringList texts) {
        double[] values = new double[texts.length()];
        Arrays.fill(values, DoubleList.MISSING);
        each(
                "parseDoubles",
                "a number",
                texts,
                (text, row) -> values[row] = switch (text) {
                    case "Inf", "+Inf" -> Double.POSITIVE_INFINITY;
                    case "-Inf" -> Double.NEGATIVE_INFINITY;
                    case "NaN" -> Double.NaN;
                    default -> finite(Double.parseDouble(decimal(text)));
                });
        return DoubleList.adopt(values).withNames(texts.names());
    }

    static LongList wholeNumbers(String operation, StringList texts, long largest) {
        long[] values = new long[texts.length()];
        Arrays.fill(values, LongList.MISSING);
        each(operation, "a whole number from -" + largest + " to " + largest, texts, (text, row) -> {
            values[row] = new BigDecimal(decimal(text)).longValueExact();
            if (values[row] < -largest || values[row] > largest) {
                throw new ArithmeticException();
            }
        });
        return LongList.adopt(values).withNames(texts.names());
    }

    static DateList dates(StringList texts, DateTimeFormatter format) {
        // Java's usual rules make 30 February the 28th, and its strict ones want an era beside "yyyy".
        DateTimeFormatter strict = new DateTimeFormatterBuilder()
                .append(format)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(format.getLocale())
                .withResolverStyle(ResolverStyle.STRICT);
        double[] days = new double[texts.length()];
        Arrays.fill(days, DoubleList.MISSING);
        each(
                "parseDates",
                "a date in the given format",
                texts,
                (text, row) ->
                        days[row] = (double) LocalDate.parse(text, strict).toEpochDay());
        return DateList.fromEpochDays(DoubleList.adopt(days)).withNames(texts.names());
    }

    private static String decimal(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw new NumberFormatException();
        }
        return text;
    }

    private static double finite(double value) {
        if (Double.isInfinite(value)) {
            throw new ArithmeticException();
        }
        return value;
    }

    private static void each(String operation, String expected, StringList texts, ObjIntConsumer<String> parse) {
        for (int row = 0; row < texts.length(); row++) {
            String text = texts.isMissing(row) ? "" : texts.get(row).strip();
            try {
                if (!text.isEmpty() && !text.equals("NA")) {
                    parse.accept(text, row);
                }
            } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
                throw new IllegalArgumentException(
                        operation + ": position " + row + " is " + Text.quote(texts.get(row)) + ", but " + expected
                                + " is expected",
                        e);
            }
        }
    }
}
