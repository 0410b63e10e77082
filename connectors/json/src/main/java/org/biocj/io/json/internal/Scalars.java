package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Instant;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.RawList;
import org.jspecify.annotations.Nullable;

/** How single values are spelt in typed JSON, and the names of non-finite numbers, which records share. */
public final class Scalars {
    private Scalars() {}

    /** The number that a string stands for where JSON has no number for it, or null. */
    public static @Nullable Double nonFinite(String text) {
        return switch (text) {
            case "NaN" -> Double.NaN;
            case "Inf", "Infinity" -> Double.POSITIVE_INFINITY;
            case "-Inf", "-Infinity" -> Double.NEGATIVE_INFINITY;
            default -> null;
        };
    }

    /** The reverse of {@link #nonFinite}. */
    static String nameOf(double nonFinite) {
        return Double.isNaN(nonFinite) ? "NaN" : nonFinite > 0 ? "Inf" : "-Inf";
    }

    /** Writes a number, null, or one of the strings that jsonlite takes for NaN and the infinities. */
    public static void write(JsonGenerator out, double value) throws IOException {
        if (Math.abs(value) >= 1e7 && Math.abs(value) <= 0x1p53 && value == Math.rint(value)) {
            // Digits, where Java would use an exponent. The point keeps a smaller number from being read as an integer.
            out.writeNumber((long) value + (Math.abs(value) <= Integer.MAX_VALUE ? ".0" : ""));
        } else if (Double.isFinite(value)) {
            out.writeNumber(value);
        } else if (DoubleList.isMissingValue(value)) {
            out.writeNull();
        } else {
            out.writeString(nameOf(value));
        }
    }

    /** Writes one row of a list. A date or an instant is ISO 8601 text if that is exact, and otherwise its number. */
    public static void write(JsonGenerator out, AtomicList<?, ?> list, int row) throws IOException {
        if (list.isMissing(row)) {
            out.writeNull();
        } else if (list instanceof DoubleList doubles) {
            write(out, doubles.get(row));
        } else if (list instanceof IntegerList integers) {
            out.writeNumber(integers.get(row));
        } else if (list instanceof LongList longs) {
            out.writeNumber(longs.get(row));
        } else if (list instanceof BooleanList booleans) {
            out.writeBoolean(booleans.get(row));
        } else if (list instanceof RawList bytes) {
            out.writeNumber(Byte.toUnsignedInt(bytes.get(row)));
        } else if (list instanceof ComplexList numbers) {
            out.writeStartArray();
            write(out, numbers.get(row).real());
            write(out, numbers.get(row).imaginary());
            out.writeEndArray();
        } else if (list instanceof DurationList durations) {
            write(out, durations.amounts().get(row));
        } else if (list instanceof DateList dates) {
            double days = dates.epochDays().get(row);
            boolean exact = Math.abs(days) < 1e9 && Double.compare(days, (double) (long) days) == 0;
            textOrNumber(out, exact ? dates.get(row) : null, days);
        } else if (list instanceof InstantList instants) {
            double seconds = instants.epochSeconds().get(row);
            Instant instant = Math.abs(seconds) < 1e14 ? instants.get(row) : null;
            textOrNumber(
                    out, instant != null && Double.compare(seconds, seconds(instant)) == 0 ? instant : null, seconds);
        } else {
            out.writeString((String) list.getOrNull(row));
        }
    }

    /** An instant as {@link InstantList} keeps it. */
    public static double seconds(Instant instant) {
        return instant.getEpochSecond() + instant.getNano() / 1e9;
    }

    private static void textOrNumber(JsonGenerator out, @Nullable Object text, double number) throws IOException {
        if (text == null) {
            write(out, number);
        } else {
            out.writeString(text.toString());
        }
    }
}
