package org.biocj.utils.arrays;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Reads text as numbers or dates. What is none is an error, never a missing value. */
public final class StrictParser {
    private StrictParser() {}

    /** Decimal numbers, "Inf" and "NaN". */
    public static double[] doubles(List<@Nullable String> texts) {
        double[] values = new double[texts.size()];
        Arrays.fill(values, Missing.DOUBLE);
        each(
                "parseDoubles",
                "a number",
                texts,
                (text, row) -> values[row] = Numeral.any(text).orElseThrow(NumberFormatException::new));
        return values;
    }

    /** Whole numbers whose size is at most the largest. */
    public static long[] wholeNumbers(String operation, List<@Nullable String> texts, long largest) {
        long[] values = new long[texts.size()];
        Arrays.fill(values, Missing.LONG);
        each(operation, "a whole number from -" + largest + " to " + largest, texts, (text, row) -> {
            if (Numeral.finite(text).isEmpty()) {
                throw new NumberFormatException();
            }
            values[row] = new BigDecimal(text.replace('\u2212', '-')).longValueExact();
            if (values[row] < -largest || values[row] > largest) {
                throw new ArithmeticException();
            }
        });
        return values;
    }

    /** Dates, as days since 1970. */
    public static double[] epochDays(List<@Nullable String> texts, DateTimeFormatter format) {
        // Java's usual rules make 30 February the 28th, and its strict ones want an era beside "yyyy".
        DateTimeFormatter strict = new DateTimeFormatterBuilder()
                .append(format)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(format.getLocale())
                .withResolverStyle(ResolverStyle.STRICT);
        double[] days = new double[texts.size()];
        Arrays.fill(days, Missing.DOUBLE);
        each(
                "parseDates",
                "a date in the given format",
                texts,
                (text, row) ->
                        days[row] = (double) LocalDate.parse(text, strict).toEpochDay());
        return days;
    }

    private static void each(
            String operation, String expected, List<@Nullable String> texts, ObjIntConsumer<String> parse) {
        for (int row = 0; row < texts.size(); row++) {
            String given = texts.get(row);
            String text = given == null ? "" : given.strip();
            try {
                if (!text.isEmpty() && !text.equals("NA")) {
                    parse.accept(text, row);
                }
            } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
                throw new IllegalArgumentException(
                        operation + ": position " + row + " is " + Text.quote(given) + ", but " + expected
                                + " is expected",
                        e);
            }
        }
    }
}
