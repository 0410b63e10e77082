package org.biocj.io.arrow.internal;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.VariableWidthFieldVector;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Problem;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;

/** Arrow's flat types as typed lists. No value turns into a missing one. */
final class ScalarDecoders {
    private static final double SECONDS_PER_DAY = 86_400;

    private ScalarDecoders() {}

    static Decoder of(Field field, ColumnPath place) {
        ArrowType type = field.getType();
        return switch (type.getTypeID()) {
            case Null, Bool -> booleans();
            case Int -> integers((ArrowType.Int) type, SchemaNotes.hasType(field, SchemaNotes.RAW), place);
            case FloatingPoint -> doubles();
            case Decimal -> decimals(place);
            case Utf8, LargeUtf8, Utf8View -> strings(place);
            case Binary, LargeBinary, BinaryView, FixedSizeBinary -> binaries(place);
            case Date ->
                counts(
                        ((ArrowType.Date) type).getUnit() == DateUnit.DAY ? 1 : SECONDS_PER_DAY * 1000,
                        place,
                        DateList::fromEpochDays);
            case Timestamp ->
                instants((ArrowType.Timestamp) type, SchemaNotes.hasType(field, SchemaNotes.ZONELESS), place);
            case Time -> durations(((ArrowType.Time) type).getUnit(), field, place);
            case Duration -> durations(((ArrowType.Duration) type).getUnit(), field, place);
            default ->
                throw place.failure(
                        Problem.Kind.UNSUPPORTED, "has the Arrow type " + type + ", which is not supported");
        };
    }

    private static Decoder booleans() {
        var values = BooleanList.builder();
        return Decoder.byRow((vector, row) -> values.add((Boolean) vector.getObject(row)), values::build);
    }

    private static Decoder integers(ArrowType.Int type, boolean raw, ColumnPath place) {
        if (type.getBitWidth() == 64) {
            return longs(type.getIsSigned(), place);
        }
        LongList.Builder values = LongList.builder();
        return Decoder.byRow(
                (vector, row) -> {
                    if (vector.isNull(row)) {
                        values.addMissing();
                    } else {
                        values.add(integer(vector, row));
                    }
                },
                () -> narrow(values.build(), raw && type.getBitWidth() == 8));
    }

    static long integer(FieldVector vector, int row) {
        return ((BaseIntVector) vector).getValueAsLong(row);
    }

    private static Column narrow(LongList values, boolean raw) {
        int[] ints = new int[values.length()];
        for (int row = 0; row < ints.length; row++) {
            if (Math.abs(values.getOrElse(row, 0)) > Integer.MAX_VALUE) {
                return values;
            }
            ints[row] = (int) values.getOrElse(row, IntegerList.MISSING);
        }
        if (raw && !values.hasMissing()) {
            byte[] bytes = new byte[ints.length];
            for (int row = 0; row < ints.length; row++) {
                bytes[row] = (byte) ints[row];
            }
            return RawList.adopt(bytes);
        }
        return IntegerList.adopt(ints);
    }

    private static Decoder longs(boolean signed, ColumnPath place) {
        LongStream.Builder gathered = LongStream.builder();
        BitSet beyond = new BitSet();
        int[] count = {0};
        return Decoder.byRow(
                (vector, row) -> {
                    long value = vector.isNull(row) ? LongList.MISSING : integer(vector, row);
                    if (!vector.isNull(row) && (signed ? value == LongList.MISSING : value < 0)) {
                        beyond.set(count[0]);
                    }
                    gathered.add(value);
                    count[0]++;
                },
                () -> {
                    long[] values = gathered.build().toArray();
                    if (beyond.isEmpty()) {
                        return LongList.adopt(values);
                    }
                    place.warn("read as text, since no type of number holds all its values exactly");
                    var texts = StringList.builder();
                    for (int row = 0; row < values.length; row++) {
                        if (values[row] == LongList.MISSING && !beyond.get(row)) {
                            texts.addMissing();
                        } else {
                            texts.add(signed ? Long.toString(values[row]) : Long.toUnsignedString(values[row]));
                        }
                    }
                    return texts.build();
                });
    }

    private static Decoder doubles() {
        DoubleList.Builder values = DoubleList.builder();
        return Decoder.byRow(
                (vector, row) -> {
                    if (vector.isNull(row)) {
                        values.addMissing();
                    } else {
                        double value = ((FloatingPointVector) vector).getValueAsDouble(row);
                        values.add(DoubleList.isMissingValue(value) ? Double.NaN : value);
                    }
                },
                values::build);
    }

    private static Decoder decimals(ColumnPath place) {
        DoubleList.Builder values = DoubleList.builder();
        Runnable rounded = once(place, "its decimals are rounded to doubles");
        return Decoder.byRow(
                (vector, row) -> {
                    if (vector.getObject(row) instanceof BigDecimal value) {
                        values.add(value.doubleValue());
                        if (BigDecimal.valueOf(value.doubleValue()).compareTo(value) != 0) {
                            rounded.run();
                        }
                    } else {
                        values.addMissing();
                    }
                },
                values::build);
    }

    private static Decoder strings(ColumnPath place) {
        var values = StringList.builder();

        return Decoder.byRow(
                (vector, row) -> {
                    if (vector.isNull(row)) {
                        values.addMissing();
                        return;
                    }
                    byte[] bytes = ((VariableWidthFieldVector) vector).get(row);
                    String text = new String(bytes, StandardCharsets.UTF_8);
                    if (text.indexOf(0xFFFD) >= 0 && !Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
                        throw place.failure(Problem.Kind.DAMAGE, "has text that is not UTF-8");
                    }
                    values.add(text);
                },
                values::build);
    }

    private static Decoder binaries(ColumnPath place) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        IntegerList.Builder lengths = IntegerList.builder();
        Runnable emptied = once(place, "null binary values become empty ones");
        return Decoder.byRow(
                (vector, row) -> {
                    if (vector.getObject(row) instanceof byte[] value) {
                        bytes.writeBytes(value);
                        lengths.add(value.length);
                    } else {
                        emptied.run();
                        lengths.add(0);
                    }
                },
                () -> CompressedList.of(RawList.adopt(bytes.toByteArray()), Partitioning.fromLengths(lengths.build())));
    }

    private static Decoder instants(ArrowType.Timestamp type, boolean zoneless, ColumnPath place) {
        String zone = Objects.requireNonNullElse(type.getTimezone(), "");
        return counts(perSecond(type.getUnit()), place, seconds -> {
            InstantList instants = InstantList.fromEpochSeconds(seconds);
            return zoneless ? instants : instants.withZone(zone.isEmpty() ? "UTC" : zone);
        });
    }

    private static Decoder durations(TimeUnit stored, Field field, ColumnPath place) {
        ChronoUnit unit = Stream.of(ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS)
                .filter(noted -> noted.name().equals(field.getMetadata().get(SchemaNotes.UNIT)))
                .findFirst()
                .orElse(ChronoUnit.SECONDS);
        return counts(
                perSecond(stored) * (double) unit.getDuration().toSeconds(),
                place,
                amounts -> DurationList.fromAmounts(amounts, unit));
    }

    /** Every type of time is a count of 32 or 64 bits. */
    private static Decoder counts(double divisor, ColumnPath place, Function<DoubleList, Column> wrap) {
        DoubleList.Builder values = DoubleList.builder();
        Runnable rounded = once(place, "its times are rounded to the precision of a double");
        long whole = (long) divisor;
        return Decoder.byRow(
                (vector, row) -> {
                    if (vector.isNull(row)) {
                        values.addMissing();
                        return;
                    }
                    long count = ((BaseFixedWidthVector) vector).getTypeWidth() == Integer.BYTES
                            ? vector.getDataBuffer().getInt((long) row * Integer.BYTES)
                            : vector.getDataBuffer().getLong((long) row * Long.BYTES);
                    long units = count / whole;
                    boolean small = count > -(1L << 53) && count < 1L << 53;
                    double value =
                            small ? (double) count / divisor : (double) units + (double) (count % whole) / divisor;
                    // Nanoseconds that are whole microseconds come back by rounding.
                    if (!small && (divisor != 1e9 || count % 1000 != 0)) {
                        rounded.run();
                    }
                    values.add(value);
                },
                () -> wrap.apply(values.build()));
    }

    private static double perSecond(TimeUnit unit) {
        return switch (unit) {
            case SECOND -> 1;
            case MILLISECOND -> 1e3;
            case MICROSECOND -> 1e6;
            case NANOSECOND -> 1e9;
        };
    }

    /** A warning that is given the first time only. */
    static Runnable once(ColumnPath place, String message) {
        boolean[] given = {false};
        return () -> {
            if (!given[0]) {
                given[0] = true;
                place.warn(message);
            }
        };
    }
}
