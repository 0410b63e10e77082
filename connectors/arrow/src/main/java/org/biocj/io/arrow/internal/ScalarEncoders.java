package org.biocj.io.arrow.internal;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.DateDayVector;
import org.apache.arrow.vector.DurationVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.TimeStampVector;
import org.apache.arrow.vector.UInt1Vector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;

/** Typed lists as Arrow's flat types. */
final class ScalarEncoders {
    static final ArrowType.Int INT32 = new ArrowType.Int(32, true);
    private static final double MICROS = 1e6;

    private ScalarEncoders() {}

    static Optional<Encoder> of(Column column, ColumnPath place) {
        Encoder encoder = null;
        if (column instanceof BooleanList list) {
            encoder = Encoder.of(
                    list, ArrowType.Bool.INSTANCE, BitVector.class, (v, i, row) -> v.setSafe(i, list.get(row) ? 1 : 0));
        } else if (column instanceof IntegerList list) {
            encoder = Encoder.of(list, INT32, IntVector.class, (v, i, row) -> v.setSafe(i, list.get(row)));
        } else if (column instanceof LongList list) {
            encoder = Encoder.of(
                    list, new ArrowType.Int(64, true), BigIntVector.class, (v, i, row) -> v.setSafe(i, list.get(row)));
        } else if (column instanceof DoubleList list) {
            encoder = doubles(list);
        } else if (column instanceof StringList list) {
            encoder = strings(place.checked(list));
        } else if (column instanceof RawList list) {
            encoder = Encoder.of(
                            list,
                            new ArrowType.Int(8, false),
                            UInt1Vector.class,
                            (v, i, row) -> v.setSafe(i, list.get(row)))
                    .noting(Map.of(SchemaNotes.TYPE, SchemaNotes.RAW));
        } else if (column instanceof DateList list) {
            encoder = dates(list.epochDays(), place);
        } else if (column instanceof InstantList list) {
            encoder = instants(list, place);
        } else if (column instanceof DurationList list) {
            encoder = durations(list, place);
        }
        return Optional.ofNullable(encoder);
    }

    static Encoder strings(StringList list) {
        return Encoder.of(
                list,
                ArrowType.Utf8.INSTANCE,
                VarCharVector.class,
                (v, i, row) -> v.setSafe(i, list.get(row).getBytes(StandardCharsets.UTF_8)));
    }

    private static Encoder doubles(DoubleList list) {
        return Encoder.of(
                list,
                new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE),
                Float8Vector.class,
                (v, i, row) -> v.setSafe(i, list.get(row)));
    }

    private static Encoder dates(DoubleList days, ColumnPath place) {
        if (!fits(days, 1, Integer.MAX_VALUE, "days", place)) {
            return doubles(days);
        }
        return Encoder.of(
                days,
                new ArrowType.Date(DateUnit.DAY),
                DateDayVector.class,
                (v, i, row) -> v.setSafe(i, (int) Math.floor(days.get(row))));
    }

    private static Encoder instants(InstantList list, ColumnPath place) {
        DoubleList seconds = list.epochSeconds();
        if (!fits(seconds, MICROS, 0x1p63, "microseconds", place)) {
            return doubles(seconds);
        }
        // Without a zone, Arrow's timestamp would be a clock reading and no instant.
        Optional<String> zone = list.zone().filter(name -> !name.isEmpty());
        return Encoder.of(
                        seconds,
                        new ArrowType.Timestamp(TimeUnit.MICROSECOND, zone.orElse("UTC")),
                        TimeStampVector.class,
                        (v, i, row) -> v.setSafe(i, Math.round(seconds.get(row) * MICROS)))
                .noting(zone.isPresent() ? Map.of() : Map.of(SchemaNotes.TYPE, SchemaNotes.ZONELESS));
    }

    private static Encoder durations(DurationList list, ColumnPath place) {
        DoubleList amounts = list.amounts();
        double scale = MICROS * (double) list.unit().getDuration().toSeconds();
        if (!fits(amounts, scale, 0x1p63, "microseconds", place)) {
            return doubles(amounts);
        }
        return Encoder.of(
                        amounts,
                        new ArrowType.Duration(TimeUnit.MICROSECOND),
                        DurationVector.class,
                        (v, i, row) -> v.setSafe(i, Math.round(amounts.get(row) * scale)))
                .noting(Map.of(SchemaNotes.UNIT, list.unit().name()));
    }

    /** Whether the scaled values can be counts of a unit. Warns if they cannot, or only roughly. */
    private static boolean fits(DoubleList values, double scale, double limit, String unit, ColumnPath place) {
        boolean exact = true;
        for (int row = 0; row < values.length(); row++) {
            double value = values.getOrElse(row, 0);
            if (!Double.isFinite(value) || Math.abs(value * scale) >= limit) {
                place.warn("written as plain numbers, since Arrow's times cannot hold " + value);
                return false;
            }
            exact &= Math.rint(value * scale) / scale == value;
        }
        if (!exact) {
            place.warn("fractions of " + unit + " are dropped");
        }
        return true;
    }
}
